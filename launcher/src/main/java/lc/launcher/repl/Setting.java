package lc.launcher.repl;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import lc.settings.Flag;
import lc.settings.Quantities;
import lc.settings.Settings;
import lc.syntax.notation.Format;
import lc.syntax.parser.Syntax;
import lc.term.Strategy;

/** The settings that a command can change, with their values as text. */
enum Setting {
  STRATEGY,
  SYNTAX,
  PRINT,
  AS,
  NORMALIZE,
  ETA,
  TRACE,
  STEPS,
  TIME;

  static final List<String> SWITCH = List.of("on", "off");

  boolean isSwitch() {
    return choices().equals(SWITCH);
  }

  List<String> choices() {
    return switch (this) {
      case STRATEGY -> Stream.of(Strategy.values()).map(Strategy::toString).toList();
      case PRINT -> Stream.of(Format.values()).map(Format::toString).toList();
      case AS ->
          List.of(
              "auto",
              "named",
              "nat",
              "bool",
              "string",
              "list:nat",
              "pair:nat,nat",
              "size",
              "bits",
              "off");
      case SYNTAX -> Stream.of(Syntax.values()).map(Syntax::toString).toList();
      case NORMALIZE, ETA, TRACE, STEPS, TIME -> SWITCH;
    };
  }

  String get(Settings settings) {
    return switch (this) {
      case STRATEGY -> settings.strategy().toString();
      case PRINT -> settings.format().toString();
      case AS -> Objects.toString(settings.measure(), Objects.toString(settings.decodeAs(), "off"));
      case SYNTAX -> settings.syntax().toString();
      case NORMALIZE, ETA, TRACE, STEPS, TIME -> settings.has(Flag.valueOf(name())) ? "on" : "off";
    };
  }

  /** Throws {@link IllegalArgumentException}, saying what was expected, at a wrong value. */
  Settings changed(Settings settings, String value) {
    return switch (this) {
      case STRATEGY -> settings.with(Quantities.oneOf(value, Strategy.values()));
      case PRINT -> settings.with(Quantities.oneOf(value, Format.values()));
      case AS ->
          value.equals("off") || value.equals("term")
              ? settings.showing(null, null)
              : settings.showingAs(value);
      case SYNTAX -> settings.with(Quantities.oneOf(value, Syntax.values()));
      case NORMALIZE, ETA, TRACE, STEPS, TIME ->
          settings.with(Flag.valueOf(name()), value.equals("on"));
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
