package lc.output.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.syntax.notation.Brackets;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Encodings;
import lc.term.Free;
import lc.term.Numeral;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one normal form for people to read. Each part may have a <em>model</em>: the same part
 * of a neighbour in a list, which settles how a term with several readings is taken.
 */
final class Reader {
  private final Glossary glossary;
  private final boolean expectsText;
  private final boolean foldsConstructors;
  private final Budget budget;
  private final Shapes shapes;

  private final ArrayDeque<Runnable> todo = new ArrayDeque<>();
  private final ArrayDeque<Term> done = new ArrayDeque<>();

  /**
   * The new level of each open binder, by its old level. Levels change because the λs of data are
   * dropped.
   */
  private final Map<Integer, Integer> newLevels = new HashMap<>();

  /** The pairs whose chain of second parts has been found not to end in the empty list. */
  private final Set<Term> notLists = Collections.newSetFromMap(new IdentityHashMap<>());

  private final boolean hasPair;
  private boolean hasFolded;

  /** How many binders stand around a part, before and after rewriting. */
  private record Depth(int before, int after) {
    Depth inData(int count) {
      return new Depth(before + count, after);
    }
  }

  Reader(Glossary glossary, boolean expectsText, boolean foldsConstructors, Budget budget) {
    this.foldsConstructors = foldsConstructors;
    this.glossary = glossary;
    this.expectsText = expectsText;
    this.budget = budget;
    this.shapes = new Shapes(budget);
    this.hasPair = glossary.hasUsual("pair");
  }

  Reading read(Term normal) {
    later(shapes.fold(normal), null, new Depth(0, 0));
    while (!todo.isEmpty()) {
      budget.poll();
      todo.pop().run();
    }
    return new Reading(done.pop(), hasFolded);
  }

  /** Work is done in the reverse of the order in which it is put off. */
  private void later(Term term, @Nullable Term model, Depth depth) {
    todo.push(() -> visit(term, model, depth));
  }

  private void visit(Term term, @Nullable Term model, Depth depth) {
    if (term instanceof Variable variable) {
      int level = requireNonNull(newLevels.get(depth.before() - 1 - variable.index()));
      done.push(Variable.of(depth.after() - 1 - level));
    } else if (term instanceof Application application) {
      todo.push(this::apply);
      later(application.argument(), null, depth);
      later(application.function(), null, depth);
    } else if (term instanceof Abstraction abstraction) {
      visitAbstraction(abstraction, model, depth);
    } else if (term instanceof Numeral numeral && glossary.defines(numeral.label())) {
      done.push(numeral.unfold(budget));
    } else {
      hasFolded |= term instanceof Numeral;
      done.push(term);
    }
  }

  private void visitAbstraction(Abstraction term, @Nullable Term model, Depth depth) {
    Shapes.Pair pair = shapes.pairOf(term);
    List<Term> elements = pair == null ? null : elementsOf(term, model);
    Shapes.Selection data = foldsConstructors ? shapes.selectionOf(term) : null;
    String constructor =
        data == null || data.fields().isEmpty()
            ? null
            : constructorOf(term, data, elements != null);
    if (data != null && constructor != null) {
      say(constructor);
      for (Term field : data.fields().reversed()) {
        todo.push(this::apply);
        later(field, null, depth.inData(data.cases()));
      }
      return;
    } else if (elements != null) {
      visitList(elements, shapes.pairOf(model), depth);
      return;
    } else if (pair != null && hasPair) {
      visitPair(pair, shapes.pairOf(model), depth);
      return;
    }
    String word = term.reach() == 0 ? wordFor(term, model) : null;
    if (word != null) {
      say(word);
      return;
    }
    newLevels.put(depth.before(), depth.after());
    todo.push(() -> done.push(new Abstraction(term.name(), done.pop())));
    later(term.body(), null, new Depth(depth.before() + 1, depth.after() + 1));
  }

  /**
   * A list keeps its brackets, unless it was made by a constructor that has a binder of its own.
   */
  private @Nullable String constructorOf(Abstraction term, Shapes.Selection data, boolean isList) {
    if (!isList) {
      return glossary.constructors.nameOf(term, data);
    }
    return term.name().equals("p") ? null : glossary.constructors.writtenAs(term, data);
  }

  private void visitPair(Shapes.Pair pair, Shapes.@Nullable Pair model, Depth depth) {
    say("pair");
    todo.push(this::apply);
    later(pair.second(), model == null ? null : model.second(), depth.inData(1));
    todo.push(this::apply);
    later(pair.first(), model == null ? null : model.first(), depth.inData(1));
  }

  private void visitList(List<Term> elements, Shapes.@Nullable Pair model, Depth depth) {
    hasFolded = true;
    if (elements.stream().allMatch(this::isCharacter)) {
      StringBuilder text = new StringBuilder();
      elements.forEach(element -> text.appendCodePoint((int) ((Numeral) element).count()));
      say(Encodings.quote(text.toString()));
      return;
    }
    todo.push(
        () -> {
          List<Term> read = new ArrayList<>();
          while (read.size() < elements.size()) {
            read.add(done.pop());
          }
          Collections.reverse(read);
          done.push(Brackets.around(read));
        });
    Term neighbour = clearestOf(elements, model == null ? null : model.first());
    for (int i = elements.size() - 1; i >= 0; i--) {
      later(elements.get(i), neighbour, depth.inData(i + 1));
    }
  }

  /** The elements of a chain of pairs, if it is to be read as a list; else null. */
  private @Nullable List<Term> elementsOf(Term first, @Nullable Term model) {
    if (notLists.contains(first) || isPairAlone(model)) {
      return null;
    }
    List<Term> cells = new ArrayList<>();
    List<Term> elements = new ArrayList<>();
    Term rest = first;
    for (Shapes.Pair pair = shapes.pairOf(rest); pair != null; pair = shapes.pairOf(rest)) {
      cells.add(rest);
      elements.add(pair.first());
      rest = pair.second();
    }
    if (endsList(rest)) {
      return elements;
    }
    notLists.addAll(cells);
    return null;
  }

  private boolean endsList(Term term) {
    return Shapes.isZero(term) && !(hasPair && Shapes.isWrittenAsZero(term));
  }

  /** Whether it is a pair that cannot be the start of a list. */
  private boolean isPairAlone(@Nullable Term term) {
    Shapes.Pair pair = shapes.pairOf(term);
    return pair != null && shapes.pairOf(pair.second()) == null && !endsList(pair.second());
  }

  /** The element that leaves the least doubt about what the others are. */
  private @Nullable Term clearestOf(List<Term> elements, @Nullable Term otherwise) {
    return elements.stream()
        .filter(this::isPairAlone)
        .findFirst()
        .orElseGet(
            () ->
                elements.stream()
                    .filter(element -> !Shapes.isZero(element))
                    .findFirst()
                    .orElse(otherwise));
  }

  private @Nullable String wordFor(Term closed, @Nullable Term model) {
    String usual =
        Shapes.isZero(closed)
            ? readingOfZero(closed, model)
            : Shapes.isTrue(closed) ? ownNameOr("true", closed) : null;
    String word = usual == null && foldsConstructors ? ownNameOf(closed) : usual;
    return word != null ? word : glossary.nameOf(closed, budget);
  }

  private @Nullable String readingOfZero(Term zero, @Nullable Term model) {
    Shapes.Pair list = isPairAlone(model) ? null : shapes.pairOf(model);
    if (list != null) {
      return isCharacter(list.first()) ? "\"\"" : "[]";
    }
    boolean isNumber =
        model instanceof Numeral || (!Shapes.isTrue(model) && Shapes.isWrittenAsZero(zero));
    return isNumber && !glossary.defines("0") ? "0" : ownNameOr("false", zero);
  }

  private @Nullable String ownNameOr(String usual, Term choice) {
    String own = ownNameOf(choice);
    return own == null && glossary.hasUsual(usual) ? usual : own;
  }

  private @Nullable String ownNameOf(Term choice) {
    Shapes.Selection shape = shapes.selectionOf(choice);
    if (shape == null || !shape.fields().isEmpty()) {
      return null;
    }
    return foldsConstructors
        ? glossary.constructors.nameOf(choice, shape)
        : glossary.constructors.writtenAs(choice, shape);
  }

  private boolean isCharacter(Term term) {
    long c = expectsText && term instanceof Numeral numeral ? numeral.count() : 0;
    return c <= Character.MAX_CODE_POINT
        && (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE)
        && (!Character.isISOControl((int) c) || c == '\n' || c == '\t' || c == '\r');
  }

  /**
   * Adds a word, such as a number or a name, to the result. It goes in as a free variable, so that
   * the printer renames any binder that would hide it.
   */
  private void say(String word) {
    hasFolded = true;
    done.push(new Free(word, null));
  }

  private void apply() {
    Term argument = done.pop();
    done.push(new Application(done.pop(), argument));
  }
}
