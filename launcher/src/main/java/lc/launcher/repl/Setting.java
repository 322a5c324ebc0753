package lc.launcher.repl;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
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
              "auto", "nat", "bool", "string", "list:nat", "pair:nat,nat", "size", "bits", "off");
      case SYNTAX -> Stream.of(Syntax.values()).map(Syntax::toString).toList();
      case NORMALIZE, ETA, TRACE, STEPS, TIME -> SWITCH;
    };
  }

  String get(Settings settings) {
    return switch (this) {
      case STRATEGY -> settings.strategy.toString();
      case PRINT -> settings.format.toString();
      case AS -> Objects.toString(settings.measure, Objects.toString(settings.decodeAs, "off"));
      case NORMALIZE -> settings.normalize ? "on" : "off";
      case SYNTAX -> settings.syntax.toString();
      case ETA -> settings.eta ? "on" : "off";
      case STEPS -> settings.countSteps ? "on" : "off";
      case TRACE -> settings.trace ? "on" : "off";
      case TIME -> settings.showTime ? "on" : "off";
    };
  }

  /** Throws {@link IllegalArgumentException}, saying what was expected, at a wrong value. */
  void set(Settings settings, String value) {
    switch (this) {
      case STRATEGY -> settings.strategy = Quantities.oneOf(value, Strategy.values());
      case PRINT -> settings.format = Quantities.oneOf(value, Format.values());
      case AS -> {
        if (value.equals("off") || value.equals("term")) {
          settings.showAsTerms();
        } else {
          settings.showAs(value);
        }
      }
      case NORMALIZE -> settings.normalize = value.equals("on");
      case SYNTAX -> settings.syntax = Quantities.oneOf(value, Syntax.values());
      case ETA -> settings.eta = value.equals("on");
      case STEPS -> settings.countSteps = value.equals("on");
      case TRACE -> settings.trace = value.equals("on");
      case TIME -> settings.showTime = value.equals("on");
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
