package lc.launcher;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lc.compiler.tiers.Dump;
import lc.compiler.tiers.Jit;
import lc.settings.Flag;
import lc.settings.Quantities;
import lc.settings.Settings;
import lc.settings.StreamUnit;
import lc.syntax.notation.Format;
import lc.syntax.parser.Syntax;
import lc.term.Strategy;
import lc.term.source.LcException;
import lc.term.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a command line. */
final class Arguments {
  private static final String SEE_HELP = "lc --help lists the options";

  /** Each option, and those that make no sense beside it. */
  private static final List<List<String>> CONFLICTS =
      List.of(
          List.of(
              "--io",
              "--trace",
              "--steps",
              "--max-steps",
              "--no-eval",
              "--print",
              "--as",
              "--json",
              "--bench",
              "--eta",
              "--max-size",
              "--keep-going"),
          List.of("--type", "--io", "--trace", "--steps", "--max-steps", "--print", "--as"),
          List.of("--profile", "--io", "--type", "--no-eval", "--trace", "--bench"),
          List.of(
              "--calls",
              "--trace",
              "--steps",
              "--max-steps",
              "--profile",
              "--no-eval",
              "--type",
              "--bench"),
          List.of(
              "--profile-time",
              "--trace",
              "--steps",
              "--max-steps",
              "--profile",
              "--no-eval",
              "--type"),
          List.of(
              "--test",
              "-e",
              "--io",
              "--trace",
              "--steps",
              "--profile",
              "--profile-time",
              "--calls",
              "--no-eval",
              "--type",
              "--bench",
              "--as",
              "--print"),
          List.of("--bench", "--trace"),
          List.of("--no-eval", "--trace"),
          List.of("--as", "--print"));

  /** Other names for options, among them those that the polyglot API knows them by. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "-s",
          "--strategy",
          "--lc.Strategy",
          "--strategy",
          "--lc.Syntax",
          "--syntax",
          "--lc.Timeout",
          "--timeout",
          "--lc.MaxSteps",
          "--max-steps",
          "--lc.MaxMemory",
          "--max-memory",
          "--lc.Jit",
          "--jit");

  private final Invocation call = new Invocation();
  private Settings settings = Settings.DEFAULT;
  private final Set<String> given = new HashSet<>();
  private final Iterator<String> rest;
  private @Nullable String attached;
  private String value = "";

  private Arguments(List<String> arguments) {
    rest = arguments.iterator();
  }

  static Invocation parse(List<String> arguments) {
    return new Arguments(arguments).parse();
  }

  private Invocation parse() {
    while (rest.hasNext()) {
      String argument = rest.next();
      if (argument.equals("--")) {
        rest.forEachRemaining(call.files::add);
      } else if (argument.equals("-") || !argument.startsWith("-")) {
        call.files.add(argument);
      } else {
        readOption(argument);
      }
    }
    for (List<String> conflict : CONFLICTS) {
      for (String other : conflict.subList(1, conflict.size())) {
        if (given.contains(conflict.getFirst()) && given.contains(other)) {
          throw LcException.usage(conflict.getFirst() + " cannot be used with " + other, null);
        }
      }
    }
    call.settings = settings;
    call.choosesFormat = given.contains("--print");
    if (!settings.has(Flag.EVALUATE) && settings.decodeAs() != null) {
      throw LcException.usage("--no-eval cannot be used with --as " + settings.decodeAs(), null);
    } else if (settings.has(Flag.PROFILE)
        && (settings.strategy() == Strategy.APPLICATIVE || settings.format() == Format.AST)) {
      throw LcException.usage("--profile cannot be used with -s applicative or --print ast", null);
    } else if ((call.watchedName != null || call.profilesTime)
        && call.io == null
        && settings.needsStepper()) {
      throw LcException.usage(
          "--calls and --profile-time cannot be used with -s " + settings.strategy(),
          "use -s value or -s normal");
    } else if (call.testFile == null ? !call.forbidden.isEmpty() : call.files.isEmpty()) {
      throw LcException.usage(
          call.testFile == null ? "--forbid needs --test" : "--test needs files to mark",
          "write lc --test tests.lc FILE...");
    } else if (call.testFile != null && (call.readsProofs || settings.syntax().isStandalone())) {
      throw LcException.usage("--test needs a syntax that has definitions", null);
    } else if (call.io != null
        && given.contains("--strategy")
        && !settings.strategy().isOutermostFirst()) {
      throw LcException.usage("--io evaluates by need, not by " + settings.strategy(), null);
    }
    return call;
  }

  private void readOption(String argument) {
    int equals = argument.startsWith("--") ? argument.indexOf('=') : -1;
    String name = equals < 0 ? argument : argument.substring(0, equals);
    attached = equals < 0 ? null : argument.substring(equals + 1);
    given.add(SYNONYMS.getOrDefault(name, name));
    try {
      apply(name);
    } catch (IllegalArgumentException e) {
      throw LcException.usage(name + " wants " + e.getMessage() + ", not '" + value + "'", null);
    }
    if (attached != null) {
      throw LcException.usage(name + " takes no value", SEE_HELP);
    }
  }

  private void apply(String name) {
    switch (SYNONYMS.getOrDefault(name, name)) {
      case "-e" -> call.texts.add(valueOf(name));
      case "--strategy" ->
          settings = settings.with(Quantities.oneOf(valueOf(name), Strategy.values()));
      case "-n", "--normalize" -> settings = settings.with(Flag.NORMALIZE, true);
      case "--eta" -> settings = settings.with(Flag.ETA, true);
      case "--trace" -> settings = settings.with(Flag.TRACE, true);
      case "--profile" -> settings = settings.with(Flag.PROFILE, true);
      case "--calls" -> call.watchedName = valueOf(name);
      case "--profile-time" -> call.profilesTime = true;
      case "--test" -> call.testFile = valueOf(name);
      case "--forbid" -> call.forbidden.add(valueOf(name));
      case "--steps" -> settings = settings.with(Flag.STEPS, true);
      case "--max-steps" ->
          settings = settings.withLimits(Quantities.count(valueOf(name)), settings.maxSize());
      case "--max-size" ->
          settings = settings.withLimits(settings.maxSteps(), Quantities.count(valueOf(name)));
      case "--keep-going" -> settings = settings.with(Flag.KEEP_GOING, true);
      case "--timeout" -> call.timeout = Quantities.seconds(valueOf(name));
      case "--max-memory" -> call.maxMemory = Quantities.bytes(valueOf(name));
      case "--no-eval" -> settings = settings.with(Flag.EVALUATE, false);
      case "--print" -> settings = settings.with(Quantities.oneOf(valueOf(name), Format.values()));
      case "--ascii" -> settings = settings.with(Flag.ASCII, true);
      case "--as" -> settings = settings.showingAs(valueOf(name));
      case "--syntax" -> {
        Object syntax =
            Quantities.oneOf(
                valueOf(name),
                Stream.concat(Stream.of(Syntax.values()), Stream.of("elsa")).toArray());
        call.readsProofs = !(syntax instanceof Syntax);
        settings = settings.with(syntax instanceof Syntax ofTerms ? ofTerms : Syntax.LC);
      }
      case "--type" -> settings = settings.with(Flag.TYPE, true);
      case "--io" -> call.io = Quantities.oneOf(valueOf(name), StreamUnit.values());
      case "--json" -> settings = settings.with(Flag.JSON, true);
      case "--bench" -> settings = settings.withBenchRuns(Quantities.positive(valueOf(name)));
      case "--lc.Normalize" -> settings = settings.with(Flag.NORMALIZE, truthOf());
      case "--lc.Eta" -> settings = settings.with(Flag.ETA, truthOf());
      case "--lc.Prelude" -> settings = settings.with(Flag.PRELUDE, truthOf());
      case "--lc.Closed" -> settings = settings.with(Flag.CLOSED, truthOf());
      case "--lc.Arithmetic" -> call.mayCompute = truthOf();
      case "--no-arithmetic" -> call.mayCompute = false;
      case "--lc.Inline" -> call.mayInline = truthOf();
      case "--lc.StackDepth" -> call.stackDepth = Quantities.positive(valueOf(name));
      case "--jit" -> call.jit = Quantities.oneOf(valueOf(name), Jit.values());
      case "--lc.HotThreshold" -> call.hotThreshold = Quantities.positive(valueOf(name));
      // It has no effect, and is only accepted.
      case "--lc.GraalDelay" -> Quantities.seconds(valueOf(name));
      case "--dump" -> call.dump = new Dump();
      case "--closed" -> settings = settings.with(Flag.CLOSED, true);
      case "--no-prelude" -> settings = settings.with(Flag.PRELUDE, false);
      case "-h", "--help" -> call.help = true;
      // The start script hands a call that begins with it to the server.
      case "--lsp" -> throw LcException.usage("--lsp must stand alone", null);
      case "--version" -> call.version = true;
      // GraalVM's launchers want this said; here such options are always allowed.
      case "--experimental-options" -> {}
      default -> passToGraal(name);
    }
  }

  private void passToGraal(String name) {
    if (!name.startsWith("--") || !Graal.isOption(name.substring(2))) {
      String suggestion = Spelling.suggest(name, Help.optionNames());
      throw LcException.usage("unknown option " + name, requireNonNullElse(suggestion, SEE_HELP));
    }
    call.graalOptions.put(name.substring(2), requireNonNullElse(attached, "true"));
    attached = null;
  }

  /** As in GraalVM's launchers, a switch with no value is on. */
  private boolean truthOf() {
    value = requireNonNullElse(attached, "true");
    attached = null;
    return Quantities.oneOf(value, new Boolean[] {true, false});
  }

  private String valueOf(String name) {
    if (attached == null && !rest.hasNext()) {
      throw LcException.usage(name + " needs a value", SEE_HELP);
    }
    value = attached != null ? attached : rest.next();
    attached = null;
    return value;
  }
}
