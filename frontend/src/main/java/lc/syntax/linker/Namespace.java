package lc.syntax.linker;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lc.term.Definition;
import org.jspecify.annotations.Nullable;

/** The names that earlier sources have left for later ones. */
public final class Namespace {
  private final Map<String, Definition> defined = new LinkedHashMap<>();
  private final Map<String, Definition> imported = new LinkedHashMap<>();
  private final boolean hasPrelude;
  private @Nullable Definition lastResult;
  private final Map<String, Definition> builtIn;

  public Namespace(boolean hasPrelude) {
    this(hasPrelude, Map.of());
  }

  /** Creates a namespace in which {@code builtIn} stands beside the prelude. */
  public Namespace(boolean hasPrelude, Map<String, Definition> builtIn) {
    this.hasPrelude = hasPrelude;
    this.builtIn = builtIn;
  }

  /** Takes in a source's definitions and imports, and gives those that they replace. */
  public List<Definition> adopt(LinkedSource source) {
    List<Definition> replaced = new ArrayList<>();
    source
        .imported()
        .forEach(
            (name, definition) -> {
              Definition old = imported.put(name, definition);
              if (old != null && old != definition) {
                replaced.add(old);
              }
            });
    source.definitions().forEach(definition -> replaced.addAll(define(definition)));
    return replaced;
  }

  /** Gives the definition that it replaces, if there is one. */
  public List<Definition> define(Definition definition) {
    Definition old = defined.remove(definition.name());
    defined.put(definition.name(), definition);
    return old == null || old == definition ? List.of() : List.of(old);
  }

  /** What a name would mean in a new statement, if it is not a numeral or free. */
  public @Nullable Definition find(String name) {
    Definition definition = findDefined(name);
    return definition != null ? definition : findFallback(name);
  }

  /** The REPL's last result. It is called {@code it}, unless a definition has that name. */
  public @Nullable Definition lastResult() {
    return lastResult;
  }

  public void setLastResult(@Nullable Definition result) {
    lastResult = result;
  }

  /** The definitions that are not the prelude's, imported ones first. */
  public Map<String, Definition> own() {
    Map<String, Definition> all = new LinkedHashMap<>(imported);
    all.putAll(defined);
    return all;
  }

  /** Every definition that a name can reach. */
  public Map<String, Definition> visible() {
    Map<String, Definition> all = new LinkedHashMap<>(hasPrelude ? Prelude.all() : Map.of());
    all.putAll(own());
    return all;
  }

  /** The same names, to which more can be added without changing these. */
  public Namespace copy() {
    Namespace copy = pristine();
    copy.defined.putAll(defined);
    copy.imported.putAll(imported);
    copy.lastResult = lastResult;
    return copy;
  }

  /** The names that a source starts with, before any other has run. */
  public Namespace pristine() {
    return new Namespace(hasPrelude, builtIn);
  }

  @Nullable Definition findImported(String name) {
    return imported.get(name);
  }

  @Nullable Definition findDefined(String name) {
    return defined.get(name);
  }

  /** What a name means when nothing above or below defines it. */
  @Nullable Definition findFallback(String name) {
    Definition definition = imported.getOrDefault(name, builtIn.get(name));
    if (definition == null && lastResult != null && lastResult.name().equals(name)) {
      return lastResult;
    }
    return definition == null && hasPrelude ? Prelude.find(name) : definition;
  }
}
