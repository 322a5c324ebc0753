package lc.polyglot;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import lc.compiler.Compilers;
import lc.limits.Limits;
import lc.source.LcException;
import lc.source.SourceBytes;
import lc.source.SourceFile;
import lc.syntax.ParsedSource;
import lc.syntax.Parser;
import lc.syntax.Syntax;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;

/** The untyped lambda calculus. Contexts that share an engine share an instance, and its code. */
@TruffleLanguage.Registration(
    id = LcLanguage.ID,
    name = "Lambda calculus",
    implementationName = "lc",
    defaultMimeType = LcLanguage.MIME_TYPE,
    characterMimeTypes = LcLanguage.MIME_TYPE,
    fileTypeDetectors = LcFileDetector.class,
    contextPolicy = TruffleLanguage.ContextPolicy.SHARED)
@ProvidedTags({
  StandardTags.RootTag.class,
  StandardTags.RootBodyTag.class,
  StandardTags.StatementTag.class,
  StandardTags.CallTag.class,
  StandardTags.ExpressionTag.class
})
public final class LcLanguage extends TruffleLanguage<LcContext> {
  public static final String ID = "lc";
  static final String MIME_TYPE = "text/x-lc";

  private final TrufflePlatform platform = new TrufflePlatform(this);
  private final Compilers compilers = new Compilers(platform);

  public LcLanguage() {}

  TrufflePlatform platform() {
    return platform;
  }

  Compilers compilers() {
    return compilers;
  }

  @Override
  protected LcContext createContext(Env env) {
    return new LcContext(this, env);
  }

  @Override
  protected void finalizeContext(LcContext context) {
    context.close();
  }

  @Override
  protected void disposeContext(LcContext context) {
    context.close();
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    Source source = request.getSource();
    SourceFile file = platform.register(source);
    Syntax syntax = LcContext.current().settings().syntax;
    try {
      SourceBytes.checkSize(file.name(), source.getLength());
      ParsedSource parsed = Parser.parse(file, syntax, Limits.none());
      if (parsed.error() != null) {
        throw parsed.error();
      }
      return new ProgramRootNode(this, source, parsed).getCallTarget();
    } catch (LcException e) {
      throw GuestError.of(e, platform);
    }
  }

  @Override
  protected Object getScope(LcContext context) {
    return new GlobalScope(context);
  }

  @Override
  protected Object getLanguageView(LcContext context, Object value) {
    return new ForeignView(value);
  }

  @Override
  protected OptionDescriptors getOptionDescriptors() {
    return new LcOptionsOptionDescriptors();
  }

  /** Parsed sources are shared, and only the syntax has a say in them. */
  @Override
  protected boolean areOptionsCompatible(OptionValues first, OptionValues second) {
    return first.get(LcOptions.SYNTAX) == second.get(LcOptions.SYNTAX);
  }
}
