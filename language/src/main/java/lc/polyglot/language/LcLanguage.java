package lc.polyglot.language;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.source.Source;
import java.util.Map;
import lc.polyglot.context.GuestError;
import lc.polyglot.context.Instance;
import lc.polyglot.context.LcContext;
import lc.polyglot.context.LcOptions;
import lc.polyglot.interop.Builtin;
import lc.polyglot.interop.GlobalScope;
import lc.polyglot.interop.TrufflePlatform;
import lc.polyglot.tools.Tools;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.term.Definition;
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

  private static final ContextReference<LcContext> CONTEXT =
      ContextReference.create(LcLanguage.class);

  private static final Map<String, Definition> BUILT_IN = Builtin.define();

  private final TrufflePlatform platform = new TrufflePlatform(this, CONTEXT);
  private @Nullable Instance instance;
  private volatile boolean isShared;

  public LcLanguage() {}

  /** The context that this thread is in. */
  public static LcContext currentContext() {
    return CONTEXT.get(null);
  }

  @Override
  protected void initializeMultipleContexts() {
    isShared = true;
  }

  @Override
  protected synchronized LcContext createContext(Env env) {
    if (instance == null) {
      instance =
          Instance.of(LcLanguage.class, platform, platform::nativeCall, env.getOptions(), isShared);
    }
    // A limit on statements is attached before its context is made.
    instance.tools().lookForTools();
    return new LcContext(instance, env, BUILT_IN);
  }

  @Override
  protected void disposeContext(LcContext context) {
    context.close();
  }

  @Override
  protected CallTarget parse(ParsingRequest request) {
    Source source = request.getSource();
    Tools tools = currentContext().instance().tools();
    return new ProgramRootNode(this, tools, source, programOf(source), request.getArgumentNames())
        .getCallTarget();
  }

  @Override
  protected ExecutableNode parse(InlineParsingRequest request) {
    return new InlineNode(
        this, programOf(request.getSource()), request.getLocation().getRootNode());
  }

  private Program programOf(Source source) {
    LcContext context = currentContext();
    SourceFile file = platform.register(source);
    try {
      SourceBytes.checkSize(file.name(), source.getLength());
      ParsedSource parsed =
          Parser.parse(file, context.settings().syntax(), context.untimedBudget());
      if (parsed.error() != null) {
        throw parsed.error();
      }
      return new Program(parsed);
    } catch (LcException e) {
      throw GuestError.raise(e, context);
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

  @Override
  protected boolean areOptionsCompatible(OptionValues first, OptionValues second) {
    return LcOptions.areCompatible(first, second);
  }
}
