package lc.polyglot.language;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import lc.output.report.Answer;
import lc.polyglot.context.LcContext;
import lc.polyglot.interop.Binding;
import lc.polyglot.interop.NoValue;
import lc.polyglot.interop.Results;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.values.Value;
import lc.session.Reduction;
import lc.settings.Flag;
import lc.syntax.linker.LinkedSource;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Statement;
import lc.syntax.parser.Syntax;
import lc.term.Definition;
import lc.term.Term;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** A parsed source, which any context of its engine can run. */
final class Program {
  private final ParsedSource parsed;

  /** A linking of the source, with its compiled terms. */
  private record Prepared(LinkedSource linked, Loader loader, Map<Term, CompiledTerm> terms) {
    Prepared(LinkedSource linked, Loader loader) {
      this(linked, loader, new ConcurrentHashMap<>());
    }
  }

  /** Another context reuses it if every outside name means the same there. */
  private volatile @Nullable Prepared latest;

  Program(ParsedSource parsed) {
    this.parsed = parsed;
  }

  /** Takes in its definitions, runs its statements and gives the last one's value. */
  @TruffleBoundary
  Object run(LcContext context) {
    return context.serve(
        machine -> {
          Prepared program = prepare(context);
          context.evaluator().letGoOf(context.names().adopt(program.linked()));
          return run(program, context, machine);
        });
  }

  /**
   * Runs it as the body of a function: these variables are in scope, and its definitions stay its
   * own. A variable that is null has a value which is not known.
   */
  Object runAmong(Map<String, @Nullable Value> variables, LcContext context) {
    return context.serve(
        machine -> {
          Namespace names = context.names().copy();
          variables.forEach(
              (name, value) -> {
                if (value != null) {
                  names.define(Binding.definition(context, name, value));
                }
              });
          LinkedSource linked = context.linker().link(parsed, names).orThrow();
          for (String name : linked.assumed().keySet()) {
            if (variables.containsKey(name) && variables.get(name) == null) {
              throw LcException.program(
                  "the value of '" + name + "' is not kept here",
                  "a function keeps only the variables that it still needs");
            }
          }
          return run(new Prepared(linked, context.loader()), context, machine);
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
    Prepared known = latest;
    if (known != null
        && known.loader() == context.loader()
        && !context.settings().has(Flag.CLOSED)
        && known.linked().holdsIn(context.names())) {
      return known;
    }
    LinkedSource linked = context.linker().link(parsed, context.names()).orThrow();
    Prepared fresh = new Prepared(linked, context.loader());
    // What an import gives depends on the context's files and permissions. How a textbook's words
    // are split depends on all of its names.
    if (parsed.syntax() != Syntax.TEXTBOOK
        && parsed.statements().stream().noneMatch(Statement.Import.class::isInstance)) {
      latest = fresh;
    }
    return fresh;
  }
}
