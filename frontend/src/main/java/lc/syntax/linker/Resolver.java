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
import lc.syntax.parser.OtherNotations;
import lc.syntax.parser.Statement;
import lc.syntax.parser.Syntax;
import lc.term.Abstraction;
import lc.term.Application;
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
import lc.term.source.Hint;
import lc.term.source.LcException;
import lc.term.source.Span;
import lc.term.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Replaces the unbound names in one source's statements by what they mean. */
final class Resolver extends Rewriter {
  private static final int MAX_WARNINGS = 100;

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
  private final Lint lint = new Lint(this::knownNames, name -> meaningSoFar(name) != null);
  private @Nullable Statement current;
  private boolean metUnread;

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

  LinkedSource resolve(
      List<Statement> statements, @Nullable LcException error, boolean keepsGoing) {
    List<Definition> definitions = declare(statements);
    Iterator<Definition> declared = definitions.iterator();
    Set<Definition> incomplete = new HashSet<>();
    List<Statement> actions = new ArrayList<>();
    boolean stopped = false;
    for (Statement statement : statements) {
      current = statement;
      metUnread = false;
      stopped |= misspelled != null;
      if (statement instanceof Statement.Define define) {
        warn(Equations.warningFor(define, this::meaningSoFar));
        Definition definition = declared.next();
        above.put(define.name(), definition);
        definition.define(fold(define.term()), define.parameterCount());
        if (keepsGoing && misspelled != null) {
          definition.define(NameIndex.unread(define.name(), define.span()).term());
          actions.add(takeFailure(statement, false));
        } else if (metUnread) {
          incomplete.add(definition);
        }
      } else if (!(statement instanceof Statement.Import)) {
        Statement action = resolveAction(statement);
        if (keepsGoing && misspelled != null) {
          action =
              takeFailure(statement, !(statement instanceof Statement.Compare it && it.asserted()));
        }
        stopped |= metUnread;
        if (!stopped) {
          actions.add(action);
        }
      }
    }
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

  private Statement takeFailure(Statement statement, boolean hasResult) {
    Statement failure =
        new Statement.Unreadable(requireNonNull(misspelled), hasResult, statement.span());
    misspelled = null;
    metUnread = false;
    return failure;
  }

  boolean isUsersName(String name) {
    return firstDefinitions.containsKey(name)
        || imported.containsKey(name)
        || outside.own().containsKey(name);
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
    return new Statement.Evaluate(fold(((Statement.Evaluate) statement).term()), statement.span());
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
    } else if (term instanceof Abstraction abstraction) {
      lint.enterBinder(abstraction);
    }
    return null;
  }

  @Override
  protected Term abstraction(Abstraction term, Term body, int depth) {
    lint.leaveBinder();
    return term.withBody(body);
  }

  @Override
  protected Term application(Application term, Term function, Term argument) {
    warn(Operands.warningFor(function, argument));
    return term.with(function, argument);
  }

  private void warn(@Nullable Diagnostic warning) {
    if (warning != null && warnings.size() < MAX_WARNINGS) {
      warnings.add(warning);
    }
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
    } else if (closed) {
      Hint hint =
          requireNonNullElse(
              lint.hintFor(free, requireNonNull(current)),
              new Hint("define it, or bind it with a λ"));
      throw LcException.program("'" + name + "' is a free variable", null).withHint(hint).at(span);
    }
    Hint hint = syntax.isStandalone() ? null : lint.firstHintFor(free, requireNonNull(current));
    if (hint != null) {
      warnings.add(new Diagnostic("'" + name + "' is a free variable", span, List.of(), hint));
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
    return new LcException(
        LcException.Kind.SYNTAX,
        "unexpected '.': there is no module '" + module + "'",
        place,
        requireNonNullElse(
            OtherNotations.hintAt(place),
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
