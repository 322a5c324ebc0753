package lc.launcher.repl;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import lc.settings.Flag;
import lc.settings.Quantities;
import lc.settings.Settings;
import lc.syntax.notation.Format;
import lc.syntax.parser.Syntax;
import lc.term.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * A setting that a command can change, with its values as text.
 *
 * @param change throws {@link IllegalArgumentException}, saying what was expected, at a wrong value
 */
record Setting(
    String name,
    List<String> choices,
    Function<Settings, Object> value,
    BiFunction<Settings, String, Settings> change) {
  static final List<String> SWITCH = List.of("on", "off");

  static final List<Setting> ALL =
      List.of(
          choice("strategy", Strategy.values(), Settings::strategy, Settings::with),
          choice("syntax", Syntax.values(), Settings::syntax, Settings::with),
          choice("print", Format.values(), Settings::format, Settings::with),
          new Setting(
              "as",
              List.of(
                  "auto named nat bool string list:nat pair:nat,nat size bits off".split(" ", -1)),
              now -> Objects.toString(now.measure(), Objects.toString(now.decodeAs(), "off")),
              (now, text) ->
                  text.equals("off") || text.equals("term")
                      ? now.showing(null, null)
                      : now.showingAs(text)),
          flag(Flag.NORMALIZE),
          flag(Flag.ETA),
          flag(Flag.TRACE),
          flag(Flag.STEPS),
          flag(Flag.TIME));

  /** Null unless the command is that of a setting. */
  static @Nullable Setting of(String command) {
    return ALL.stream().filter(it -> command.equals(":" + it.name)).findFirst().orElse(null);
  }

  private static <T> Setting choice(
      String name,
      T[] all,
      Function<Settings, Object> value,
      BiFunction<Settings, T, Settings> with) {
    return new Setting(
        name,
        Stream.of(all).map(Object::toString).toList(),
        value,
        (now, text) -> with.apply(now, Quantities.oneOf(text, all)));
  }

  private static Setting flag(Flag flag) {
    return new Setting(
        flag.name().toLowerCase(Locale.ROOT),
        SWITCH,
        now -> now.has(flag) ? "on" : "off",
        (now, text) -> now.with(flag, text.equals("on")));
  }

  boolean isSwitch() {
    return choices.equals(SWITCH);
  }
}
