package lc.polyglot.language;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import lc.output.report.Answer;
import lc.polyglot.context.LcContext;
import lc.polyglot.interop.NoValue;
import lc.polyglot.interop.Results;
import lc.polyglot.tools.Tools;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Trampoline;
import lc.session.Reduction;
import lc.settings.Flag;
import lc.syntax.linker.LinkedSource;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Statement;
import lc.term.Definition;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/** Runs a source: takes in its definitions, runs its statements and gives the last one's value. */
final class ProgramRootNode extends RootNode {
  private final Tools tools;
  private final Source source;
  private final ParsedSource parsed;

  /**
   * The latest linking of the source, with its compiled terms. Another context reuses them if every
   * outside name means the same there.
   */
  private record Prepared(LinkedSource linked, Loader loader, Map<Term, CompiledTerm> terms) {}

  private volatile @Nullable Prepared prepared;

  ProgramRootNode(LcLanguage language, Tools tools, Source source, ParsedSource parsed) {
    super(language);
    this.tools = tools;
    this.source = source;
    this.parsed = parsed;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return run(LcLanguage.currentContext());
  }

  @TruffleBoundary
  private Object run(LcContext context) {

    return context.serve(
        machine -> {
          Prepared program = prepare(context);
          context.evaluator().letGoOf(context.names().adopt(program.linked()));
          return run(program, context, machine);
        });
  }

  private Object run(Prepared program, LcContext context, Trampoline machine) {
    // A source that is run again keeps its code, but a host function may answer differently.
    for (Definition definition : program.linked().definitions()) {
      context.runner().globalThunks().forget(definition);
    }
    Function<Term, CompiledTerm> compile =
        term -> program.terms().computeIfAbsent(term, program.loader()::compile);
    Reduction reduction = context.reduction(compile);
    Answer[] last = new Answer[1];
    for (Statement action : program.linked().actions()) {
      last[0] = Answer.of("true");
      if (action instanceof Statement.Evaluate(Term term, _)) {
        reduction.explainingFailure(action, () -> last[0] = context.evaluate(term, compile));
      } else {
        reduction.run(action, work -> last[0] = work.get());
      }
    }
    boolean endsInAction =
        !parsed.statements().isEmpty() && !parsed.statements().getLast().terms().isEmpty();
    return endsInAction ? Results.of(context, last[0], machine) : new NoValue(context);
  }

  private Prepared prepare(LcContext context) {
    Prepared known = prepared;
    if (known != null
        && known.loader() == context.loader()
        && !context.settings().has(Flag.CLOSED)
        && known.linked().holdsIn(context.names())) {
      return known;
    }
    LinkedSource linked = context.linker().link(parsed, context.names()).orThrow();
    Prepared fresh = new Prepared(linked, context.loader(), new ConcurrentHashMap<>());
    // What an import gives depends on the context's files and permissions.
    if (parsed.statements().stream().noneMatch(Statement.Import.class::isInstance)) {
      prepared = fresh;
    }
    return fresh;
  }

  /**
   * Truffle calls this when a tool wants to watch the source. That happens before any of its terms
   * is compiled, so they can still be compiled for the tool.
   */
  @Override
  protected void prepareForInstrumentation(Set<Class<?>> tags) {
    tools.noteAttached();
  }

  @Override
  public SourceSection getSourceSection() {
    return source.createSection(0, source.getLength());
  }

  @Override
  public String getName() {
    return source.getName();
  }
}
