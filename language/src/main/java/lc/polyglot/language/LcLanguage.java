package lc.polyglot.language;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import lc.compiler.nodes.Platform;
import lc.compiler.specializer.Compiler;
import lc.compiler.tiers.Tiers;
import lc.polyglot.context.GuestError;
import lc.polyglot.context.LcContext;
import lc.polyglot.context.LcOptions;
import lc.polyglot.interop.GlobalScope;
import lc.polyglot.interop.TrufflePlatform;
import lc.polyglot.tools.Tools;
import lc.runtime.lowering.Loaders;
import lc.syntax.linker.StandIns;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Syntax;
import lc.term.source.LcException;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import org.graalvm.polyglot.SandboxPolicy;
import org.jspecify.annotations.Nullable;

/**
 * The untyped lambda calculus, as Truffle registers it. The policy {@code SHARED} lets all contexts
 * of an engine use one instance, and so share its compiled code. For that reason, no code may hold
 * the state of a context.
 */
@TruffleLanguage.Registration(
    id = LcLanguage.ID,
    name = "Lambda calculus",
    implementationName = "lc",
    version = "1.0.0",
    sandbox = SandboxPolicy.CONSTRAINED,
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
  private volatile @Nullable Loaders loaders;

  private volatile @Nullable Tiers tiers;
  private volatile @Nullable Tools tools;
  private volatile boolean isShared;

  public LcLanguage() {}

  /** The platform of the context that this thread is in. */
  public static Platform currentPlatform() {
    return LcContext.current().language().platform;
  }

  public TrufflePlatform platform() {
    return platform;
  }

  public Loaders loaders() {
    return requireNonNull(loaders);
  }

  public Tools tools() {
    return requireNonNull(tools);
  }

  public Tiers tiers() {
    return requireNonNull(tiers);
  }

  /** Whether it belongs to an engine that the host made, and so may serve many contexts. */
  public boolean isShared() {
    return isShared;
  }

  @Override
  protected void initializeMultipleContexts() {
    isShared = true;
  }

  @Override
  protected synchronized LcContext createContext(Env env) {
    if (loaders == null) {
      tools = new Tools(platform);
      tiers = new Tiers(platform, LcOptions.tiersOf(env.getOptions()), null);
      loaders =
          new Loaders(
              mode -> new Compiler(tiers(), mode),
              new StandIns(),
              env.getOptions().get(LcOptions.ARITHMETIC));
    }
    // A limit on statements is attached before its context is made.
    tools().lookForTools();
    return new LcContext(this, env);
  }

  @Override
  protected void disposeContext(LcContext context) {
    context.close();
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    Source source = request.getSource();
    SourceFile file = platform.register(source);
    Syntax syntax = LcContext.current().settings().syntax();
    try {
      SourceBytes.checkSize(file.name(), source.getLength());
      ParsedSource parsed = Parser.parse(file, syntax, LcContext.current().untimedLimits());
      if (parsed.error() != null) {
        throw parsed.error();
      }
      return new ProgramRootNode(this, source, parsed).getCallTarget();
    } catch (LcException e) {
      throw GuestError.raise(e, platform);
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
    return LcOptions.descriptors();
  }

  /**
   * Tells Truffle whether two contexts can share this instance. They share parsed sources and
   * compiled code, so the options that affect those must agree.
   */
  @Override
  protected boolean areOptionsCompatible(OptionValues first, OptionValues second) {
    return first.get(LcOptions.SYNTAX) == second.get(LcOptions.SYNTAX)
        && first.get(LcOptions.ARITHMETIC).equals(second.get(LcOptions.ARITHMETIC))
        && LcOptions.tiersOf(first).equals(LcOptions.tiersOf(second));
  }
}
