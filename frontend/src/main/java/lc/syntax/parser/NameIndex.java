package lc.syntax.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import lc.term.Definition;
import lc.term.Opaque;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What an editor wants from a parser beside the statements: every error, and where each name
 * stands. A parser that is given one goes on after an error.
 */
public final class NameIndex {
  /** Past this, a text is hardly a program, and each error may cost a look at all of it. */
  public static final int MAX_ERRORS = 100;

  /**
   * A name in the text.
   *
   * @param declaration where the parser saw it introduced, which may be here; null if no λ binds it
   */
  public record Mention(String name, Span span, @Nullable Span declaration) {}

  private record Scope(String name, int start, int end) {}

  private final List<Diagnostic> errors = new ArrayList<>();
  private final NavigableMap<Integer, Mention> mentions = new TreeMap<>();
  private final List<Scope> scopes = new ArrayList<>();
  private final ArrayDeque<Scope> openScopes = new ArrayDeque<>();

  /** A definition whose term could not be read. It keeps its name from looking undefined. */
  public static Statement.Define unread(String name, Span span) {
    return new Statement.Define(name, new Opaque(name, span), 0, span);
  }

  /** Whether {@link #unread} has made a definition. */
  public static boolean isUnread(Definition definition) {
    return definition.term() instanceof Opaque opaque && opaque.value() instanceof Span;
  }

  public List<Diagnostic> errors() {
    return errors;
  }

  /** By the offsets at which they start. */
  public NavigableMap<Integer, Mention> mentions() {
    return mentions;
  }

  /** The variables that are bound at an offset, innermost first. */
  public List<String> variablesAt(int offset) {
    return scopes.stream()
        .filter(scope -> scope.start() <= offset && offset <= scope.end())
        .map(Scope::name)
        .toList();
  }

  void mention(String name, Span span, @Nullable Span declaration) {
    mentions.put(span.start(), new Mention(name, span, declaration));
  }

  void openScope(String name, int start) {
    openScopes.push(new Scope(name, start, start));
  }

  void closeScope(int end) {
    Scope open = openScopes.pop();
    scopes.add(new Scope(open.name(), open.start(), end));
  }

  /** Notes an error in a statement that reaches to {@code end}; false if that is enough errors. */
  boolean recover(LcException error, int end) {
    while (!openScopes.isEmpty()) {
      closeScope(end);
    }
    errors.add(error.diagnostic());
    return errors.size() < MAX_ERRORS;
  }
}
