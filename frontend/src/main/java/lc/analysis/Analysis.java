package lc.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.reasoning.proof.ProofScope;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.LinkedSource;
import lc.syntax.linker.Linker;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.NameIndex;
import lc.syntax.parser.NameIndex.Mention;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.ProofFile;
import lc.syntax.parser.ProofParser;
import lc.syntax.parser.Statement;
import lc.syntax.parser.Syntax;
import lc.term.Definition;
import lc.term.ListLiteral;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** One text, be it a program or proofs, read to its end whatever is wrong with it. Nothing runs. */
public final class Analysis {
  private final SourceFile file;
  private final Budget budget;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();

  /** The definition that each name means, by the offset of the name. */
  private final Map<Integer, Definition> meanings = new HashMap<>();

  private final NameIndex nameIndex = new NameIndex();
  private Map<String, Definition> visible = Map.of();
  private List<ProofFile.Proof> proofs = List.of();
  private @Nullable ProofScope proofScope;
  private boolean isWhole;

  /**
   * Analyses a text. If a limit is reached, the findings so far are kept and a warning is added.
   * Only an interrupt is thrown.
   */
  public Analysis(SourceFile file, Syntax syntax, FileAccess files, Budget budget) {
    this.file = file;
    this.budget = budget;
    try {
      // A text that parses as a program is one, even if it also looks like a file of proofs. The
      // launcher decides the same way.
      if (ProofParser.holdsProofs(file) && Parser.parse(file, syntax, budget).holdsProofs()) {
        readProofs(ProofParser.parse(file, budget, nameIndex));
      } else {
        readProgram(
            Parser.indexing(
                file, syntax, name -> new Namespace(true).find(name) != null, nameIndex, budget),
            new Linker(files, false, budget));
      }
      isWhole = true;
    } catch (LcException e) {
      problems.add(unchecked(e));
    }
    nameIndex.errors().forEach(error -> problems.add(Problem.of(error, true, start())));
    problems.sort(Comparator.comparingInt(problem -> problem.place().start()));
  }

  /** The warning for work that a limit has cut short. */
  Problem unchecked(LcException limit) {
    if (limit.kind() == LcException.Kind.INTERRUPTED) {
      throw limit;
    }
    String message = "this text is too much work to check in full while it is being edited";
    return Problem.of(new Diagnostic(message, null, "run lc on it"), false, start());
  }

  private Span start() {
    return new Span(file, 0, 0);
  }

  private void readProgram(ParsedSource parsed, Linker linker) {
    if (parsed.error() != null) {
      throw parsed.error();
    }
    Namespace names = new Namespace(true);
    LinkedSource linked = linker.linkAsParsed(parsed, names, true);
    budget.check();
    for (Statement action : linked.actions()) {
      if (action instanceof Statement.Unreadable broken && problems.size() < NameIndex.MAX_ERRORS) {
        problems.add(Problem.of(broken.error().diagnostic(), true, broken.span()));
      }
    }
    for (Diagnostic warning : linked.warnings()) {
      if (warning.span() != null && warning.span().file() == file) {
        problems.add(Problem.of(warning, false, start()));
      }
    }
    names.adopt(linked);
    take(linked.definitions(), names.visible());
    linked.actions().forEach(action -> action.terms().forEach(this::noteMeanings));
  }

  private void readProofs(ProofFile read) {
    ProofScope scope =
        new ProofScope(read, error -> problems.add(Problem.of(error.diagnostic(), true, start())));
    read.warnings().forEach(warning -> problems.add(Problem.of(warning, false, start())));
    proofs = read.proofs();
    proofScope = scope;
    take(List.copyOf(scope.definitions().values()), scope.definitions());
  }

  private void take(List<Definition> own, Map<String, Definition> reachable) {
    definitions.addAll(own);
    visible = reachable;
    for (Definition definition : own) {
      meanings.put(requireNonNull(definition.span()).start(), definition);
      noteMeanings(definition.term());
    }
  }

  private void noteMeanings(Term root) {
    Terms.walk(
        root,
        term -> {
          budget.poll();
          Span span = term.span();
          if (term instanceof Reference reference && span != null) {
            meanings.put(span.start(), reference.definition());
          }
          return term.hasFolded();
        });
  }

  public SourceFile file() {
    return file;
  }

  /** In the order of the text. Wrong steps are not among them; {@link ProofReview} finds those. */
  public List<Problem> problems() {
    return problems;
  }

  /** Whether all of the text was understood, so that no mention of a name can have been missed. */
  public boolean isSound() {
    return isWhole && problems.stream().noneMatch(Problem::isError);
  }

  /** The text's own, in its order. */
  public List<Definition> definitions() {
    return definitions;
  }

  /** What each name would mean at the end of the text. */
  public Map<String, Definition> visible() {
    return visible;
  }

  public List<String> variablesAt(int offset) {
    return nameIndex.variablesAt(offset);
  }

  public List<ProofFile.Proof> proofs() {
    return proofs;
  }

  /** Null for a program. */
  public @Nullable ProofScope proofScope() {
    return proofScope;
  }

  public Collection<Mention> mentions() {
    return nameIndex.mentions().values();
  }

  /** The name that holds an offset, or ends at it. */
  public @Nullable Mention mentionAt(int offset) {
    Map.Entry<Integer, Mention> last = nameIndex.mentions().floorEntry(offset);
    return last != null && offset <= last.getValue().span().end() ? last.getValue() : null;
  }

  /** Null for a variable, bound or free, and for a numeral. */
  public @Nullable Definition definitionOf(Mention mention) {
    Definition linked = meanings.get(mention.span().start());
    // The linker has not seen the names in proofs, or in statements that have an error. They get
    // the meaning that they would have at the end of the text.
    return linked == null && mention.declaration() == null ? visible.get(mention.name()) : linked;
  }

  /** Where a name was introduced; null if it is free, or a numeral. */
  public @Nullable Span declarationOf(Mention mention) {
    Definition definition = definitionOf(mention);
    return definition == null ? mention.declaration() : nameSpanOf(definition);
  }

  /**
   * Where a definition's name is written. The span is empty if the text spells the name differently
   * from its normalised form.
   */
  public static Span nameSpanOf(Definition definition) {
    Span whole = requireNonNull(definition.span());
    boolean isVerbatim = whole.file().text().startsWith(definition.name(), whole.start());
    return new Span(
        whole.file(), whole.start(), whole.start() + (isVerbatim ? definition.name().length() : 0));
  }

  /** Whether a term needs a definition that has an error, so that nothing can be said of it. */
  static boolean needsUnread(Term term) {
    return Terms.occurs(
        term, part -> part.hasNames() && !(part instanceof ListLiteral), Opaque.class::isInstance);
  }
}
