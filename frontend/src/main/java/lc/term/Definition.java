package lc.term;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A name for a closed term. Its term is set once, by the linker. Marks and cached facts are added
 * later.
 */
public final class Definition {
  private final String name;
  private final @Nullable Span span;
  private @Nullable Term term;
  private String label;
  private Definition original = this;
  private boolean recursive;
  private boolean permanent;
  private int parameterCount;

  /** What each {@link DefinitionMap} holds for it. */
  final Map<Object, Object> attachments = new ConcurrentHashMap<>(2);

  /** Declares a definition whose term may mention it; {@code span} is the whole statement. */
  public Definition(String name, @Nullable Span span) {
    this.name = name;
    this.label = name;
    this.span = span;
  }

  public static Definition of(String name, Term term) {
    Definition definition = new Definition(name, null);
    definition.define(term);
    return definition;
  }

  public void define(Term linked) {
    define(linked, 0);
  }

  public void define(Term linked, int parameters) {
    term = linked;
    parameterCount = parameters;
  }

  /** How many parameters were written before its {@code =}, or before that of its original. */
  public int parameterCount() {
    return original.parameterCount;
  }

  /** False until the linker has come to it. */
  public boolean isDefined() {
    return term != null;
  }

  public void markRecursive() {
    recursive = true;
  }

  /**
   * Marks this definition as only another name for {@code other}. If that is an alias too, it must
   * have been marked first.
   */
  public void markAliasOf(Definition other) {
    original = other.original;
  }

  /** Marks it as one that all engines in the JVM share, as they do the prelude. */
  public void markPermanent() {
    permanent = true;
  }

  public boolean isPermanent() {
    return permanent;
  }

  /** Notes the module that it has been imported as, unless it has been given one already. */
  public void markMemberOf(String module) {
    label = label.equals(name) ? module + "." + name : label;
  }

  /** How a result shows it: by its name, with that of its module. */
  public String label() {
    return label;
  }

  public String name() {
    return name;
  }

  public @Nullable Span span() {
    return span;
  }

  public Term term() {
    return requireNonNull(term);
  }

  /** Its term, or for an alias that of the definition it comes down to. */
  public Term originalTerm() {
    return original.term();
  }

  /** Whether unfolding it leads back to it, directly or through others. */
  public boolean isRecursive() {
    return recursive;
  }
}
