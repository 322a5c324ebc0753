package lc.syntax.linker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.ListLiteral;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.source.Hint;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Finds the functions that, under call by value, call themselves on every call: directly, through
 * each other or through Z. That strategy evaluates everything which is not under a λ, so the text
 * of a function is enough to show this.
 *
 * <p>Merely defining such a function is harmless. So its body gets a replacement, a term that
 * reports the error if it is ever run.
 */
public final class EndlessRecursion {
  private static final int MAX_QUOTED = 160;

  /** A call that a body is sure to make, with the head of its spine and its number of arguments. */
  private record Call(Application term, Term head, int arguments, int depth) {}

  /** A function without its leading λs. */
  private record Opened(Term body, int arity) {
    static Opened of(Term function) {
      Term body = function;
      int arity = 0;
      for (; body instanceof Abstraction binder && !(body instanceof ListLiteral); arity++) {
        body = binder.body();
      }
      return new Opened(body, arity);
    }
  }

  private final Function<LcException, Term> failure;
  private final Set<Definition> seen = Collections.newSetFromMap(new WeakHashMap<>());
  private final Replacements replacements = new Replacements();

  /**
   * Creates a finder.
   *
   * @param failure makes a term whose evaluation throws
   */
  public EndlessRecursion(Function<LcException, Term> failure) {

    this.failure = failure;
  }

  public Replacements replacements() {
    return replacements;
  }

  /** Looks at a term that is about to run, and at the definitions that it needs. */
  public void examine(Term term) {
    Map<Definition, List<Call>> recursive = new LinkedHashMap<>();
    ArrayDeque<Term> todo = new ArrayDeque<>(List.of(term));
    while (!todo.isEmpty()) {
      Term next = todo.pop();
      Generators.in(next).forEach(this::examineGenerator);
      for (Definition definition : Terms.references(next)) {
        if (seen.add(definition)) {
          todo.push(definition.term());
          if (definition.isRecursive() && definition.term() instanceof Abstraction) {
            recursive.put(definition, certainCalls(Opened.of(definition.term()).body()));
          }
        }
      }
    }
    while (recursive.values().removeIf(calls -> callInto(recursive.keySet(), calls) == null)) {
      // This removes the functions that are not certain to call one of the rest. Each one that
      // remains calls another that remains, so none can return.
    }
    recursive.forEach(
        (definition, calls) ->
            refuse(
                Opened.of(definition.term()).body(),
                requireNonNull(callInto(recursive.keySet(), calls)),
                definition.name()));
  }

  private static @Nullable Call callInto(Set<Definition> functions, List<Call> calls) {
    for (Call call : calls) {
      if (call.head() instanceof Reference callee
          && functions.contains(callee.definition())
          && call.arguments() >= Opened.of(callee.definition().term()).arity()) {
        return call;
      }
    }
    return null;
  }

  private void examineGenerator(Application use) {
    Term generator = Terms.unfolded(use.argument());
    Opened opened = Opened.of(generator);
    for (Call call : opened.arity() > 1 ? certainCalls(opened.body()) : List.<Call>of()) {
      if (call.head() instanceof Variable self
          && self.index() == call.depth() + opened.arity() - 1
          && call.arguments() >= opened.arity() - 1) {
        // A generator that has a name may also be used without Z, so this use gets its own copy.
        Application body = (Application) opened.body();
        Term ownBody = new Application(body.function(), body.argument(), body.span());
        replacements.put(
            use, use.with(use.function(), withBody(generator, ownBody, opened.arity())));
        refuse(ownBody, call, ((Abstraction) generator).name());
        return;
      }
    }
  }

  private static Term withBody(Term function, Term body, int arity) {
    ArrayDeque<Abstraction> binders = new ArrayDeque<>();
    for (Term rest = function; binders.size() < arity; rest = binders.getFirst().body()) {
      binders.push((Abstraction) rest);
    }
    Term whole = body;
    for (Abstraction binder : binders) {
      whole = binder.withBody(whole);
    }
    return whole;
  }

  /** The calls outside all λs but those that are applied on the spot, as a let's is. */
  private static List<Call> certainCalls(Term body) {
    record Part(Term term, int depth) {}
    List<Call> calls = new ArrayList<>();
    ArrayDeque<Part> todo = new ArrayDeque<>(List.of(new Part(body, 0)));
    while (!todo.isEmpty()) {
      Part part = todo.pop();
      Term head = part.term();
      int arguments = 0;
      for (; head instanceof Application call; head = call.function(), arguments++) {
        todo.push(new Part(call.argument(), part.depth()));
      }
      if (head instanceof Abstraction && arguments > 0) {
        int bound = 0;
        for (; bound < arguments && head instanceof Abstraction binder; bound++) {
          head = binder.body();
        }
        todo.push(new Part(head, part.depth() + bound));
      } else if (arguments > 0) {
        calls.add(new Call((Application) part.term(), head, arguments, part.depth()));
      }
    }
    return calls;
  }

  private void refuse(Term body, Call call, String name) {
    LcException error =
        new LcException(
                LcException.Kind.ENDLESS,
                "this never finishes: by value, every call of '" + name + "' makes this call too",
                call.term().span(),
                null)
            .withHint(
                new Hint(
                    "", Remedy.NORMAL_ORDER, ", or delay the branches: " + delayed(body, call)))
            .withNotes(
                "all arguments are evaluated before a call, and so are both branches of an if");
    replacements.put(body, failure.apply(error));
  }

  /** The user's own conditional around the call, with its branches under λs. */
  private static String delayed(Term body, Call call) {
    Span place = call.term().span();
    for (Call outer : certainCalls(body)) {
      if (outer.term().function() instanceof Application first
          && (outer.arguments() > 2 || outer.head() instanceof Variable)) {
        Span test = first.function().span();
        Span yes = first.argument().span();
        Span no = outer.term().argument().span();
        if (place != null
            && test != null
            && yes != null
            && no != null
            && yes.start() <= place.start()
            && place.end() <= no.end()
            && no.end() - test.start() < MAX_QUOTED) {
          return (test.text() + " (λ_. " + yes.text() + ") (λ_. " + no.text() + ") I")
              .replaceAll("\\s+", " ");
        }
      }
    }
    return "if c (λ_. a) (λ_. b) I";
  }
}
