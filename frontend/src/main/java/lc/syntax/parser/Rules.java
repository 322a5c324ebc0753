package lc.syntax.parser;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lc.term.source.Diagnostic;
import lc.term.source.Hint;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** The table in {@code slips.txt}, which explains itself. It is read when it is first needed. */
public final class Rules {
  /** How much of a line is looked at, on each side of a place. */
  private static final int REACH = 200;

  private static final int MAX_QUOTED = 100;
  private static final String NAME = "(?:[\\p{L}_&&[^λ]][\\p{L}\\p{Nd}\\p{No}_'&&[^λ]]*+)";
  private static final Pattern PLACEHOLDER = Pattern.compile("([$#@])(\\d)|\\{(word|more)\\}");
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
  static final List<Rule> ALL = read();

  record Rule(String finding, List<String> words, Map<String, String> lines) {
    Pattern pattern() {
      return PATTERNS.computeIfAbsent(
          lines.getOrDefault("sees", ".*"),
          text ->
              Pattern.compile(
                  text.replace("<names>", "(?:<name>(?:[ ,]++<name>)*+)")
                      .replace("<name>", NAME)
                      .replace("<λ>", "(?:λ|\\\\(?:lambda )?)\\s*")));
    }
  }

  private Rules() {}

  private static List<Rule> read() {
    List<Rule> rules = new ArrayList<>();
    for (String line : SourceFile.ofResource(Rules.class, "slips.txt").text().split("\n", -1)) {
      if (line.startsWith(" ")) {
        int gap = line.indexOf(' ', 2);
        rules
            .getLast()
            .lines()
            .put(
                line.substring(2, gap),
                line.substring(gap).strip().replace('␣', ' ').replace("∅", ""));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        List<String> words = List.of(line.split(" ", -1));
        rules.add(
            new Rule(words.getFirst(), words.subList(1, words.size()), new LinkedHashMap<>()));
      }
    }
    return rules;
  }

  /** What the first rule that fits says of a finding; null if none does. */
  public static @Nullable Diagnostic on(String finding, Span place, String word, String more) {
    int start = place.file().lineStart(place.start(), REACH);
    String line = place.file().text().substring(start, place.file().lineEnd(place.start(), REACH));
    int column = place.start() - start;
    for (Rule rule : ALL) {
      if (!rule.finding().equals(finding)
          || !(rule.words().isEmpty() || rule.words().contains(word))) {
        continue;
      }

      for (Matcher seen = rule.pattern().matcher(line); seen.find(); ) {
        if (seen.start() <= column && column <= seen.end()) {
          String hint =
              filled(requireNonNull(rule.lines().get("hint")), seen, word, more)
                  + (rule.lines().containsKey("writes")
                      ? ": write " + quoted(rewritten(line))
                      : "");
          String remedy = rule.lines().get("remedy");
          return new Diagnostic(
              filled(rule.lines().getOrDefault("says", ""), seen, word, more),
              place,
              List.of(),
              new Hint(hint, remedy == null ? null : Remedy.valueOf(remedy), ""));
        }
      }
    }
    return null;
  }

  /** A syntax error, with the hint of a rule if one fits. */
  public static LcException explained(LcException error) {
    Span place = error.diagnostic().span();
    Diagnostic found = place == null ? null : on("error", place, "", "");
    return found == null ? error : error.withHint(requireNonNull(found.hint()));
  }

  /** What lc calls the thing that others know by this word; null if there is no such thing. */
  public static @Nullable String synonymOf(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    for (String spelling : List.of(lower, lower.replaceAll("[-_?]", ""))) {
      for (Map.Entry<String, String> line : ALL.getLast().lines().entrySet()) {
        if (line.getKey().equals(spelling)
            || List.of(line.getValue().split(" ", -1)).contains(spelling)) {
          return line.getKey();
        }
      }
    }
    return null;
  }

  private static String rewritten(String line) {
    String text = line;
    for (Rule rule : ALL) {
      String template = rule.lines().get("writes");
      text =
          template == null
              ? text
              : replaced(rule.pattern(), text, seen -> filled(template, seen, "", ""));
    }
    return text.replaceFirst(";\\s*$", "");
  }

  private static String filled(String template, MatchResult seen, String word, String more) {
    return replaced(
        PLACEHOLDER,
        template,
        mark -> {
          if (mark.group(3) != null) {
            return quoted(mark.group(3).equals("word") ? word : more);
          }
          String group =
              quoted(requireNonNullElse(seen.group(Integer.parseInt(mark.group(2))), ""));
          return switch (mark.group(1)) {
            case "#" -> group.replaceAll("[\\s.,]+", " ");
            case "@" -> group.contains(" ") ? "(" + group + ")" : group;
            default -> group;
          };
        });
  }

  /**
   * Users' text as it can stand in a hint: one line, short, and with no commands for a terminal.
   */
  private static String quoted(String text) {
    String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    return line.length() <= MAX_QUOTED
        ? line
        : line.substring(0, line.offsetByCodePoints(MAX_QUOTED, -1)) + "…";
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
