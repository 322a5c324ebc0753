package lc.launcher.repl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.syntax.linker.Namespace;
import lc.syntax.notation.Format;
import lc.syntax.notation.Printer;
import lc.syntax.parser.Syntax;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Free;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Rewriter;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Writes definitions as a source file that gives each name the meaning it has now. One that was
 * replaced, but that others still use, is written under a new name.
 */
public final class Snapshot extends Rewriter {
  private final Namespace names;
  private final boolean keepsText;
  private final Budget budget;
  private final Map<Definition, String> hidden = new HashMap<>();
  private final ArrayDeque<Definition> todo = new ArrayDeque<>();

  /** The path of each module that was imported by name. */
  private final Map<String, String> modules;

  /** Creates a snapshot of sources that were written in {@code syntax}. */
  public Snapshot(Namespace names, Syntax syntax, Map<String, String> modules, Budget budget) {
    this.modules = modules;
    this.names = names;
    this.keepsText = syntax == Syntax.LC;
    this.budget = budget;
    names
        .own()
        .forEach(
            (name, definition) -> {
              if (!name.contains(".")) {
                todo.add(definition);
              }
            });
  }

  /** One statement for each definition. */
  public List<String> statements() {
    List<String> statements = new ArrayList<>();
    modules.forEach(
        (module, path) -> statements.add("import " + Encodings.quote(path) + " as " + module));
    while (!todo.isEmpty()) {
      statements.add(statementFor(todo.poll()));
    }
    return statements;
  }

  /** A definition as it was written, or else as it would be. */
  public String statementFor(Definition definition) {
    Term term = fold(definition.term());
    Span span = definition.span();
    if (keepsText && span != null && term == definition.term() && !hidden.containsKey(definition)) {
      return span.text();
    }
    StringBuilder text = new StringBuilder(hidden.getOrDefault(definition, definition.name()));
    new Printer(Format.TERM, false, budget).writeFolded(term, Map.of(), text.append(" = ")::append);
    return text.toString();
  }

  @Override
  protected @Nullable Term enter(Term term, int depth) {
    if (term instanceof Reference use) {
      String name = nameOf(use.definition());
      return name.equals(use.label())
              && (use.span() == null || name.contains(".") == use.span().text().contains("."))
          ? term
          : new Free(name, null);
    } else if (term instanceof Numeral numeral && names.find(numeral.label()) != null) {
      return numeral.unfold(budget);
    }
    return term.hasFolded() && term.label() == null ? null : term;
  }

  private String nameOf(Definition definition) {
    List<String> choices = new ArrayList<>(List.of(definition.name()));
    modules.keySet().forEach(module -> choices.add(module + "." + definition.name()));
    for (String name : choices) {
      if (names.find(name) == definition && definition != names.lastResult()) {
        return name;
      }
    }
    return hidden.computeIfAbsent(definition, this::rename);
  }

  private String rename(Definition definition) {
    todo.add(definition);
    String name = definition.name() + "_old";
    while (names.find(name) != null || hidden.containsValue(name)) {
      name += "'";
    }
    return name;
  }
}
