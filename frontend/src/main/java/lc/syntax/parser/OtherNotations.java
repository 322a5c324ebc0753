package lc.syntax.parser;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Tells from the line of an error which other notation was used, and how lc spells the same. */
public final class OtherNotations {
  /** How much of a line is looked at, on each side of the error. */
  private static final int REACH = 200;

  private static final int MAX_QUOTED = 100;
  static final String NAME = "[\\p{L}_&&[^λ]][\\p{L}\\p{Nd}\\p{No}_'&&[^λ]]*+";
  private static final String NAMES = NAME + "(?:[ ,]++" + NAME + ")*+";
  private static final String LAMBDA = "(?:λ|\\\\(?:lambda )?)\\s*";

  /**
   * {@code from} is rewritten as {@code to} where it lies around the error; null if it cannot be.
   */
  private record Rule(Pattern from, @Nullable String to, String explanation) {
    Rule(String from, @Nullable String to, String explanation) {
      this(Pattern.compile(from), to, explanation);
    }
  }

  private static final String FUNCTION = "a function starts with λ or \\";
  private static final String COMMENT =
      "a comment starts with -- or #, and goes to the end of its line";
  private static final String DEFINITION = "a definition is name = term";
  private static final String UNTYPED = "lc is untyped, so leave the types out";

  private static final List<Rule> RULES =
      List.of(
          new Rule("//.*|/\\*.*|\\{-.*|\\(\\*.*", null, COMMENT),
          new Rule(
              "\\b(?:eval|conf)\\s+" + NAME + "\\s*:(?!=).*",
              null,
              "this is a proof for Elsa; give its file to lc on the command line"),
          new Rule(
              "\\[\\s*"
                  + NAME
                  + "\\s*(?::=|↦|→|->|←|<-|\\\\|=)[^\\]]*\\]|[\\[{][^\\]}/]+/\\s*"
                  + NAME
                  + "\\s*[\\]}]",
              null,
              "there is no notation for substitution; for M[x := N], reduce (λx. M) N"),
          new Rule(
              "\\b(?:def|function|fn|func)\\s+("
                  + NAME
                  + ")\\s*\\(("
                  + NAMES
                  + ")\\)\\s*(?::|=|\\{)\\s*(?:return\\s+)?([^;}]*);?\\s*\\}?",
              "$1 #2 = $3",
              DEFINITION),
          new Rule(
              "\\bfunction\\s*\\((" + NAMES + ")\\)\\s*\\{\\s*(?:return\\s+)?([^;}]*);?\\s*\\}",
              "λ#1. $2",
              FUNCTION),
          new Rule(
              LAMBDA + "\\(?(" + NAME + ")\\s*::?(?!=)(?:[^.()]|\\([^.()]*\\))*+\\)?\\s*\\.\\s*",
              "λ$1. ",
              UNTYPED),
          new Rule(
              "(?<!\\\\)\\b(?:fun|fn|lambda|function)\\s+(" + NAMES + ")\\s*(?:->|=>|→|:|\\.)\\s*",
              "λ#1. ",
              FUNCTION),
          new Rule("\\(\\s*(?:lambda|fn|λ)\\s*[(\\[](" + NAMES + ")[)\\]]\\s*", "(λ#1. ", FUNCTION),
          new Rule(
              LAMBDA + "(" + NAME + "(?:\\s*[.,]\\s*" + NAME + ")+)\\s*(?:\\.|->|→)\\s*",
              "λ#1. ",
              "spaces separate parameters, and one dot ends them"),
          new Rule(
              LAMBDA + "\\((" + NAMES + ")\\)\\s*(?:\\.|->|→)?\\s*",
              "λ#1. ",
              "parameters take no parentheses"),
          new Rule(
              "(?<![λ\\\\\\p{L}\\p{Nd}\\p{No}_'])(?:\\(("
                  + NAMES
                  + ")\\)|("
                  + NAME
                  + "))\\s*(?:=>|->|→|↦|⇒)\\s*",
              "λ#1#2. ",
              FUNCTION),
          new Rule(
              "\\\\(?:to|mapsto|rightarrow|Rightarrow|cdot)\\b.*",
              null,
              "write a dot after the parameters: \\lambda x. body"),
          new Rule("\\|(" + NAMES + ")\\|\\s*", "λ#1. ", FUNCTION),
          new Rule("^\\s*" + NAME + "\\s*::?(?!=).*", null, UNTYPED));

  private static final Pattern DEFINER =
      Pattern.compile(
          "^\\s*(?:def|val|const|var|let(?:\\s+rec)?)\\s+(?=" + NAME + "[^=]*=)(?!.*\\bin\\b)");

  /**
   * Definitions with no {@code =}: {@code def id λx. x}, {@code id λx. x} and {@code id == λx. x}.
   */
  private static final Pattern SIGNLESS_DEFINITION =
      Pattern.compile(
          "(?:def(?:n|ine)?\\s+("
              + NAME
              + ")\\s++"
              + "|(?:(?:val|var|const|fun|fn|function|set)\\s+("
              + NAME
              + ")\\s*+\\(?"
              + "|(?=\\S\\S)("
              + NAME
              + ")\\s++(?:==\\s*+)?)(?=[λ\\\\]))");

  private static final Pattern GROUP = Pattern.compile("([$#])(\\d)");
  private static final Pattern CONDITIONAL =
      Pattern.compile("\\bif\\s+(.+?)\\s+then\\s+(.+?)\\s+else\\s+([^;)]+)");

  private OtherNotations() {}

  /** What to say of the text around {@code place}; null if it is in no notation that is known. */
  public static @Nullable String hintAt(Span place) {
    String text = place.file().text();
    int start = place.start();
    while (start > 0
        && start > place.start() - REACH
        && !SourceFile.isLineEnd(text.charAt(start - 1))) {
      start--;
    }
    String line = place.file().lineFrom(start, place.start() + REACH);
    int column = place.start() - start;
    for (Rule rule : RULES) {
      for (Matcher found = rule.from().matcher(line); found.find(); ) {
        if (found.start() <= column && column <= found.end()) {
          return rule.explanation()
              + (rule.to() == null ? "" : ": write " + quoted(respelled(line)));
        }
      }
    }
    return null;
  }

  /** What to say of a statement that starts with a free variable; null if that is no known slip. */
  public static @Nullable String hintForOpening(Span statement) {
    String line =
        statement
            .file()
            .lineFrom(statement.start(), Math.min(statement.end(), statement.start() + REACH));
    if (line.matches("(?:eval|conf)\\s+" + NAME + "\\s*")
        && statement.end() > statement.start() + line.length()) {
      return "a proof starts with eval NAME :";
    }
    Matcher found = SIGNLESS_DEFINITION.matcher(line);
    if (!found.lookingAt()) {
      return null;
    }
    int name = found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3;
    String term = line.substring(found.end(name)).replaceFirst("^\\s*==", "");
    return DEFINITION + ": write " + quoted(found.group(name) + " = " + term);
  }

  /** For the {@code then} of a conditional. */
  public static String hintForConditional(Span then) {
    String text = then.file().text();
    Matcher found =
        CONDITIONAL.matcher(
            then.file()
                .lineFrom(
                    Math.max(0, text.lastIndexOf("if ", then.start())), then.start() + REACH));
    String own =
        found.lookingAt()
            ? Stream.of(1, 2, 3)
                .map(i -> asArgument(found.group(i).strip()))
                .collect(Collectors.joining(" "))
            : "c a b";
    return "if is a function of three arguments, with no then or else: write if " + quoted(own);
  }

  static String hintForLet(Span let) {
    String line = let.file().lineFrom(let.start(), let.start() + REACH);
    return "write let a = term in body"
        + (DEFINER.matcher(line).find()
            ? "; or, for a definition, " + quoted(respelled(line))
            : "");
  }

  /**
   * Users' text as it can stand in a hint: one line, short, and with no commands for a terminal.
   */
  static String quoted(String text) {
    String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    return line.length() <= MAX_QUOTED
        ? line
        : line.substring(0, line.offsetByCodePoints(MAX_QUOTED, -1)) + "…";
  }

  private static String asArgument(String term) {
    return term.contains(" ") ? "(" + term + ")" : term;
  }

  /**
   * In a rule's {@code to}, $1 is a group, and #1 is a group of names, which it puts spaces
   * between.
   */
  private static String respelled(String line) {
    String text = line;
    for (Rule rule : RULES) {
      String to = rule.to();
      if (to != null) {
        text = replaced(rule.from(), text, found -> filled(to, found));
      }
    }
    return DEFINER.matcher(text).replaceFirst("").replaceFirst(";\\s*$", "");
  }

  private static String filled(String template, MatchResult found) {
    return replaced(
        GROUP,
        template,
        mark -> {
          String group = requireNonNullElse(found.group(Integer.parseInt(mark.group(2))), "");
          return mark.group(1).equals("#") ? group.replaceAll("[\\s.,]+", " ") : group.strip();
        });
  }

  private static String replaced(Pattern pattern, String text, Function<MatchResult, String> by) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Matcher found = pattern.matcher(text); found.find(); copied = found.end()) {
      result.append(text, copied, found.start()).append(by.apply(found));
    }
    return result.append(text, copied, text.length()).toString();
  }
}
