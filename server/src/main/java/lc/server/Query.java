package lc.server;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lc.analysis.Analysis;
import lc.analysis.Synopsis;
import lc.syntax.parser.Characters;
import lc.syntax.parser.NameIndex.Mention;
import lc.syntax.parser.ProofFile;
import lc.syntax.parser.Syntax;
import lc.term.Definition;
import lc.term.limits.Budget;
import lc.term.limits.MemoryLimit;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** One request about a place in a text, with the answers that need no other text. */
final class Query {

  private static final long MAX_BYTES = 256 * MemoryLimit.MIB;

  final Buffers buffers;
  final Budget budget;
  final Positions positions = new Positions();
  final Analysis analysis;
  final @Nullable Mention mention;
  private final SourceFile file;
  private final int offset;

  Query(Buffers buffers, SourceFile file, Position position, Budget budget) {
    this.budget = budget;
    this.buffers = buffers;
    this.file = file;
    offset = positions.offsetOf(file, position);
    analysis = new Analysis(file, Syntax.LC, buffers, budget);
    mention = analysis.mentionAt(offset);
  }

  static Budget newBudget() {
    return new Budget(null, () -> MAX_BYTES);
  }

  @Nullable Span declaration() {
    return mention == null ? null : analysis.declarationOf(mention);
  }

  List<Location> definition() {
    Span declaration = declaration();
    return declaration == null ? List.of() : List.of(buffers.locationOf(declaration, positions));
  }

  @Nullable Hover hover(boolean asMarkdown) {
    Definition definition = mention == null ? null : analysis.definitionOf(mention);
    if (mention == null || definition == null) {
      return null;
    }
    Synopsis synopsis = Synopsis.of(definition, budget);
    String type =
        synopsis.type() == null ? "" : "\n\n" + definition.name() + " : " + synopsis.type();
    String reading = Synopsis.readingOf(definition, analysis, budget);
    String value = reading == null ? "" : "\n\n" + definition.name() + " == " + reading;
    return new Hover(
        verbatim(synopsis.source() + value + type, asMarkdown), positions.rangeOf(mention.span()));
  }

  /** In Markdown it is a block of code, whose fence is longer than any row of backticks in it. */
  private static MarkupContent verbatim(String text, boolean asMarkdown) {
    if (!asMarkdown) {
      return new MarkupContent(MarkupKind.PLAINTEXT, text);
    }
    String fence = "```";
    while (text.contains(fence)) {
      fence += "`";
    }
    return new MarkupContent(MarkupKind.MARKDOWN, fence + "lc\n" + text + "\n" + fence);
  }

  List<CompletionItem> completions() {
    // The text to replace is found here, and not left to the editor. An editor would take in the λ
    // before a name, and leave out the name's primes.
    String text = file.text();
    int start = startOfName(offset);
    int moduleStart = text.startsWith(".", start - 1) ? startOfName(start - 1) : start;
    String module = text.substring(moduleStart, start);
    List<String> members =
        analysis.visible().keySet().stream().filter(name -> name.startsWith(module)).toList();
    // In λA.size the dot ends a binder, even if there is a module of that name.
    boolean isMember =
        module.length() > 1
            && !members.isEmpty()
            && !analysis.variablesAt(offset).contains(module.substring(0, module.length() - 1));
    Range typed = positions.rangeOf(new Span(file, isMember ? moduleStart : start, offset));
    Map<String, CompletionItem> items = new LinkedHashMap<>();
    for (String name : isMember ? List.<String>of() : analysis.variablesAt(offset)) {
      items.putIfAbsent(name, itemFor(name, CompletionItemKind.Variable, typed));
    }
    for (String name : isMember ? members : analysis.visible().keySet()) {
      CompletionItem item = itemFor(name, CompletionItemKind.Function, typed);
      item.setData(buffers.uriOf(file));
      items.putIfAbsent(name, item);
    }
    return List.copyOf(items.values());
  }

  private int startOfName(int end) {
    String text = file.text();
    int start = end;
    while (start > 0
        && (Characters.isNamePart(text.codePointBefore(start)) || isHyphenInName(start - 1))) {
      start = text.offsetByCodePoints(start, -1);
    }
    return start;
  }

  private boolean isHyphenInName(int at) {
    return at > 0
        && file.text().charAt(at) == '-'
        && Characters.isNamePart(file.text().codePointBefore(at));
  }

  private static CompletionItem itemFor(String name, CompletionItemKind kind, Range typed) {
    CompletionItem item = new CompletionItem(name);
    item.setKind(kind);
    item.setSortText((kind == CompletionItemKind.Variable ? "0" : "1") + name);
    item.setTextEdit(Either.forLeft(new TextEdit(typed, name)));
    return item;
  }

  CompletionItem explained(CompletionItem item, boolean asMarkdown) {
    Definition definition = analysis.visible().get(item.getLabel());
    if (definition != null) {
      Synopsis synopsis = Synopsis.of(definition, budget);
      item.setDetail(synopsis.type());
      item.setDocumentation(verbatim(synopsis.source(), asMarkdown));
    }
    return item;
  }

  List<DocumentSymbol> outline() {
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (Definition definition : analysis.definitions()) {
      int end = requireNonNull(definition.span()).end();
      symbols.add(
          symbolOf(definition.name(), SymbolKind.Function, Analysis.nameSpanOf(definition), end));
    }
    for (ProofFile.Proof proof : analysis.proofs()) {
      int end = requireNonNull(proof.termAfter(proof.steps().size()).span()).end();
      symbols.add(symbolOf(proof.name(), SymbolKind.Constant, proof.nameSpan(), end));
    }
    symbols.sort(Comparator.comparingInt(symbol -> symbol.getRange().getStart().getLine()));
    return symbols;
  }

  private DocumentSymbol symbolOf(String name, SymbolKind kind, Span nameSpan, int end) {
    Range whole = positions.rangeOf(new Span(file, nameSpan.start(), end));
    return new DocumentSymbol(name, kind, whole, positions.rangeOf(nameSpan));
  }
}
