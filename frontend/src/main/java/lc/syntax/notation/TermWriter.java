package lc.syntax.notation;

import java.util.ArrayDeque;
import java.util.List;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/** Writes a term on one line, with the fewest parentheses but those around a λ as an argument. */
final class TermWriter {
  /** Hears of each subterm as it begins. */
  @FunctionalInterface
  interface Observer {
    Observer NONE = _ -> null;

    /** What to do once the subterm has been written, if anything. */
    @Nullable Runnable begin(Term term);
  }

  private enum Exit {
    BINDER,
    CLOSED_TERM
  }

  private final Style style;
  private final Observer observer;
  private final Budget budget;
  private final TextSink out;
  private final Names names;

  /** Terms and text that are still to be written, and exits to be taken between them. */
  private final ArrayDeque<Object> todo = new ArrayDeque<>();

  TermWriter(Style style, Observer observer, Budget budget, TextSink out) {
    this.style = style;
    this.observer = observer;
    this.budget = budget;
    this.out = out;
    this.names = new Names(budget);
  }

  void write(Term root) {
    todo.push(root);
    while (!todo.isEmpty()) {
      budget.poll();
      Object next = todo.pop();
      if (next instanceof String text) {
        out.write(text);
      } else if (next instanceof Term term) {
        begin(term);
      } else if (next instanceof Runnable atEnd) {
        atEnd.run();
      } else if (next == Exit.BINDER) {
        names.unbind();
      } else {
        names.leaveClosedTerm();
      }
    }
  }

  private void begin(Term term) {
    Runnable atEnd = observer.begin(term);
    if (atEnd != null) {
      todo.push(atEnd);
    }
    if (names.entersClosedTerm(term)) {
      todo.push(Exit.CLOSED_TERM);
    }
    List<Term> elements = Brackets.elementsOf(term);
    if (elements != null) {
      todo.push(Brackets.CLOSE);
      for (int i = elements.size() - 1; i >= 0; i--) {
        todo.push(elements.get(i));
        todo.push(i == 0 ? Brackets.OPEN : ", ");
      }
    } else if (term instanceof Application application) {
      push(application.argument(), needsParentheses(application.argument()));
      todo.push(style.space());
      push(application.function(), application.function() instanceof Abstraction);
    } else if (term instanceof Abstraction abstraction) {
      out.write(style.lambda());
      if (style.usesNames()) {
        out.write(style.spelling().apply(names.bind(abstraction)));
        todo.push(Exit.BINDER);
      }
      out.write(style.dot());
      todo.push(abstraction.body());
    } else if (term instanceof Variable variable && !style.usesNames()) {
      out.write(Integer.toString(style.firstIndex() + variable.index()));
    } else {
      out.write(style.spelling().apply(names.nameOf(term)));
    }
  }

  private void push(Term term, boolean parenthesised) {
    if (parenthesised) {
      todo.push(")");
      todo.push(term);
      todo.push("(");
    } else {
      todo.push(term);
    }
  }

  private static boolean needsParentheses(Term argument) {
    return argument instanceof Abstraction
        || (argument instanceof Application && !Brackets.isList(argument));
  }
}
