package lc.reasoning.proof;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import lc.syntax.parser.ProofFile;
import lc.syntax.parser.Statement;
import lc.term.Definition;
import lc.term.Free;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Rewriter;
import lc.term.Term;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** The definitions of a file of proofs. Each sees those above it, and every proof sees them all. */
public final class ProofScope extends Rewriter {
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Consumer<LcException> onError;
  private boolean isInDefinition = true;

  /** {@code onError} is told if a definition repeats a name, or uses one that is not above it. */
  public ProofScope(ProofFile file, Consumer<LcException> onError) {
    this.onError = onError;
    for (Statement.Define let : file.definitions()) {
      Definition definition = new Definition(let.name(), let.span());
      definition.define(fold(let.term()));
      if (definitions.putIfAbsent(let.name(), definition) != null) {
        onError.accept(
            LcException.program(
                    "'" + let.name() + "' is defined twice", "give one of them another name")
                .at(let.span()));
      }
    }
    isInDefinition = false;
  }

  public Map<String, Definition> definitions() {
    return definitions;
  }

  @Override
  protected @Nullable Term enter(Term term, int depth) {
    if (!(term instanceof Free name)) {
      return term.hasNames() && term.label() == null ? null : term;
    }
    Definition definition = definitions.get(name.label());
    if (definition != null) {
      return new Reference(definition, name.span());
    } else if (!isInDefinition) {
      return name;
    }
    onError.accept(
        LcException.program(
                "'" + name.label() + "' is not defined",
                "a let may only use its parameters, and the lets above it")
            .at(name.span()));
    return new Opaque(name.label(), name);
  }
}
