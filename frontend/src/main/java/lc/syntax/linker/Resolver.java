package lc.syntax.linker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lc.syntax.parser.Characters;
import lc.syntax.parser.NameIndex;
import lc.syntax.parser.Rules;
import lc.syntax.parser.Statement;
import lc.syntax.parser.Syntax;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Free;
import lc.term.ListLiteral;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Rewriter;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import lc.term.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Replaces the unbound names in one source's statements by what they mean. */
final class Resolver extends Rewriter {

  private final Namespace outside;
  private final Map<String, Definition> imported;
  private final Syntax syntax;
  private final Predicate<String> isUnread;
  private final boolean closed;
  private final List<Diagnostic> warnings;
  private final Budget budget;
  private final Map<String, Definition> above = new HashMap<>();
  private final Map<String, Definition> firstDefinitions = new HashMap<>();
  private final Map<String, Optional<Definition>> assumed = new HashMap<>();

  private boolean metUnread;

  /** If free variables are errors, the first one. */
  private @Nullable Free firstFree;

  /**
   * The error for a hyphen or a dot in a name that has no meaning. Only such a name can hold one.
   */
  private @Nullable LcException misspelled;

  /** Creates a resolver; {@code isUnread} tells the names that an error may have hidden. */
  Resolver(
      Namespace outside,
      Map<String, Definition> imported,
      Syntax syntax,
      Predicate<String> isUnread,
      boolean closed,
      List<Diagnostic> warnings,
      Budget budget) {
    this.outside = outside;
    this.imported = imported;
    this.syntax = syntax;
    this.isUnread = isUnread;
    this.closed = closed;
    this.warnings = warnings;
    this.budget = budget;
  }

  /** {@code file} is null if there are no slips to look for. */
  LinkedSource resolve(
      @Nullable SourceFile file,
      List<Statement> statements,
      @Nullable LcException error,
      boolean keepsGoing) {
    List<Definition> definitions = declare(statements);
    FreeNames freeNames =
        new FreeNames(
            this::knownNames,
            name -> meaningSoFar(name) != null,
            name -> isUnread.test(name) || name.contains(".") || name.contains("-"),
            definitions);
    Lint lint = file == null || syntax.isStandalone() ? null : new Lint(file, syntax, freeNames);
    List<Statement> resolved = new ArrayList<>();
    Iterator<Definition> declared = definitions.iterator();
    Set<Definition> incomplete = new HashSet<>();
    List<Statement> actions = new ArrayList<>();
    boolean stopped = false;
    for (Statement statement : statements) {

      metUnread = false;
      stopped |= misspelled != null;
      if (statement instanceof Statement.Define define) {
        if (lint != null) {
          lint.reviewEquation(define, this::meaningSoFar);
        }
        Definition definition = declared.next();
        above.put(define.name(), definition);
        definition.define(fold(define.term()), define.parameterCount());
        resolved.add(
            new Statement.Define(
                define.name(), definition.term(), define.parameterCount(), define.span()));
        if (keepsGoing && misspelled != null) {
          definition.define(NameIndex.unread(define.name(), define.span()).term());
          actions.add(takeFailure(statement, false));
        } else if (metUnread) {
          incomplete.add(definition);
        }
      } else if (!(statement instanceof Statement.Import)) {
        Statement action = resolveAction(statement);
        if (keepsGoing && misspelled != null) {
          action = takeFailure(statement, !statement.isAssertion());
        }
        resolved.add(action);
        stopped |= metUnread;
        if (!stopped) {
          actions.add(action);
        }
      }
    }
    List<Diagnostic> slips =
        lint == null ? List.of() : lint.review(resolved, error == null && statements.isEmpty());
    if (firstFree != null) {
      throw notClosed(firstFree, slips);
    }
    warnings.addAll(slips);
    DefinitionGraph graph = new DefinitionGraph(definitions);
    graph.markRecursionAndAliases();
    if (!incomplete.isEmpty()) {
      Set<Definition> unusable = graph.dependentsOf(incomplete);
      definitions.removeIf(unusable::contains);
      actions = actions.stream().takeWhile(action -> !uses(action, unusable)).toList();
    }
    return new LinkedSource(
        actions, definitions, imported, assumed, warnings, misspelled != null ? misspelled : error);
  }

  private static LcException notClosed(Free free, List<Diagnostic> slips) {
    LcException error =
        LcException.program(
                "'" + free.label() + "' is a free variable", "define it, or bind it with a λ")
            .at(free.span());
    for (Diagnostic slip : slips) {
      if (slip.message().equals(error.getMessage())) {
        return error.withHint(requireNonNull(slip.hint()));
      }
    }
    return error;
  }

  private Statement takeFailure(Statement statement, boolean hasResult) {
    Statement failure =
        new Statement.Unreadable(requireNonNull(misspelled), hasResult, statement.span());
    misspelled = null;
    metUnread = false;
    return failure;
  }

  private List<Definition> declare(List<Statement> statements) {
    List<Definition> definitions = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Define define) {
        definitions.add(new Definition(define.name(), define.span()));
        firstDefinitions.putIfAbsent(define.name(), definitions.getLast());
      }
    }
    return definitions;
  }

  private Statement resolveAction(Statement statement) {
    if (statement instanceof Statement.Unreadable) {
      return statement;
    } else if (statement instanceof Statement.Compare c) {
      return new Statement.Compare(fold(c.left()), fold(c.right()), c.asserted(), c.span());
    }
    Term term = ((Statement.Evaluate) statement).term();
    Term claim = claimIn(term, statement.span());
    return claim == null
        ? new Statement.Evaluate(fold(term), statement.span())
        : new Statement.Compare(fold(claim), Encodings.TRUE, true, statement.span());
  }

  /** For {@code assert claim}, where that word has no meaning of its own, the claim; else null. */
  private @Nullable Term claimIn(Term term, Span statement) {
    if (syntax.isStandalone() || !statement.file().text().startsWith("assert", statement.start())) {
      return null;
    }
    List<Term> spine = Terms.spine(term);
    boolean isClaim =
        "assert".equals(spine.getFirst().label())
            && spine.size() > 1
            && definitionOf("assert") == null
            && !isUnread.test("assert");
    return isClaim ? Terms.apply(spine.get(1), spine.subList(2, spine.size())) : null;
  }

  private static boolean uses(Statement action, Set<Definition> definitions) {
    return action.terms().stream()
        .anyMatch(term -> !Collections.disjoint(Terms.references(term), definitions));
  }

  @Override
  protected @Nullable Term enter(Term term, int depth) {
    budget.poll();
    if (term instanceof Free free) {
      return meaningOf(free);
    } else if (!term.hasNames() || term.label() != null) {
      return term;
    } else if (term instanceof ListLiteral list) {
      return resolveElements(list);
    }
    return null;
  }

  private Term resolveElements(ListLiteral list) {
    List<Term> elements = new ArrayList<>(list.elements());

    elements.replaceAll(this::fold);

    return elements.equals(list.elements()) ? list : Encodings.list(elements, list.span());
  }

  private Term meaningOf(Free free) {
    String name = free.label();
    if (!syntax.isStandalone()) {
      Definition definition = definitionOf(name);
      if (definition != null) {
        return new Reference(definition, free.span());
      } else if (Numeral.isNumeral(name)) {
        return Numeral.parse(name, free.span());
      } else if (isUnread.test(name)) {
        return free;
      }
    }
    Span span = free.span();
    if (span != null && name.contains(".")) {
      misspelled = requireNonNullElse(misspelled, noMember(name, span));
      metUnread = true;
      return free;
    } else if (span != null && span.text().contains("-") && !span.text().startsWith("\\")) {
      int hyphen = span.start() + span.text().indexOf('-');
      misspelled =
          requireNonNullElse(
              misspelled, Characters.unexpected(new Span(span.file(), hyphen, hyphen + 1)));
      metUnread = true;
      return free;
    } else if (closed && firstFree == null) {
      firstFree = free;
    }
    return free;
  }

  private LcException noMember(String name, Span span) {
    String module = name.substring(0, name.indexOf('.'));
    List<String> members =
        knownNames().stream().filter(known -> known.startsWith(module + ".")).toList();
    if (!members.isEmpty()) {
      return LcException.program(
              "the module " + module + " has no '" + name.substring(module.length() + 1) + "'",
              Spelling.suggest(name, members))
          .at(span);
    }
    int dot = span.start() + span.text().indexOf('.');
    Span place = new Span(span.file(), dot, dot + 1);
    return Rules.explained(
        new LcException(
            LcException.Kind.SYNTAX,
            "unexpected '.': there is no module '" + module + "'",
            place,
            "an abstraction starts with λ or \\, and a module comes from import \"file\" as "
                + module));
  }

  private @Nullable Definition definitionOf(String name) {
    Definition definition = above.get(name);
    if (definition != null) {
      return definition;
    }
    definition = outside.findDefined(name);
    if (definition == null) {
      definition = firstDefinitions.get(name);
    }
    if (definition == null) {
      metUnread |= isUnread.test(name);
      definition = imported.getOrDefault(name, outside.findFallback(name));
    }
    assumed.putIfAbsent(name, Optional.ofNullable(outside.find(name)));
    return definition;
  }

  private @Nullable Definition meaningSoFar(String name) {
    Definition own = above.getOrDefault(name, outside.findDefined(name));
    return own != null ? own : imported.getOrDefault(name, outside.findFallback(name));
  }

  private Set<String> knownNames() {
    Set<String> names = new LinkedHashSet<>(firstDefinitions.keySet());
    names.addAll(imported.keySet());
    names.addAll(outside.visible().keySet());
    return names;
  }
}
