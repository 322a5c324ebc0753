package lc.launcher.repl;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import lc.session.Session;
import lc.settings.Settings;
import lc.syntax.linker.Namespace;
import lc.term.Definition;
import lc.term.source.LcException;
import lc.term.source.Spelling;

/** The entries that start with a colon. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          ":help",
          ":load",
          ":reload",
          ":quit",
          ":defs",
          ":print",
          ":all",
          ":as",
          ":save",
          ":save!",
          ":step",
          ":strategy",
          ":time",
          ":trace",
          ":type",
          ":normalize",
          ":syntax",
          ":eta",
          ":steps");

  private static final String HELP =
      """
      Type a term to reduce it, name = term to define it, or a == b to compare.
      Write \\ for λ. An unfinished term goes on in the next line. Tab completes.
      The last result is called it.

        :load FILE           run a file and take its definitions
        :reload              read the loaded files again
        :save FILE           write your definitions to a file; :save! replaces one
        :defs [NAME]         list your definitions, or show one; :defs prelude lists those
        :step TERM           reduce one step a key, or pick each redex by its number
        :type TERM           show its principal simple type
        :strategy [S]        value, name, normal or applicative
        :normalize [on|off]  go on under λ
        :eta [on|off]        η-reduce results, and both sides of ==
        :trace [on|off]      show each step
        :steps [on|off]      count the steps
        :time [on|off]       show how long each result takes
        :syntax [S]          lc, textbook, compact, debruijn, debruijn1, ait or blc
        :print [F]           term, debruijn, debruijn1, ast, blc, ski, latex, diagram or svg
        :as [T]              auto, named, nat, bool, string, list:T, pair:T,U or size; off shows terms again
        :all                 show the whole of the last result
        :help, :quit

      Put a term after a setting to use it just once:  :as nat mul 6 7    :trace S K K x
      """;

  private final Workspace workspace;

  private final Screen screen;
  private final StepMode stepMode;
  private boolean wantsToQuit;

  Commands(Workspace workspace, Screen screen, StepMode stepMode) {
    this.workspace = workspace;

    this.screen = screen;
    this.stepMode = stepMode;
  }

  boolean wantsToQuit() {
    return wantsToQuit;
  }

  void run(String entry) {
    String[] words = entry.split("\\s+", 2);
    String name = resolve(words[0]);
    String argument = words.length > 1 ? words[1] : "";
    switch (name) {
      case ":help" -> screen.report(HELP);
      case ":quit" -> wantsToQuit = true;
      case ":load" -> {
        workspace.load(fileName(name, argument));
        reportDefinitionCount();
      }
      case ":reload" -> {
        workspace.reload();
        reportDefinitionCount();
      }
      case ":save", ":save!" -> {
        int count = workspace.save(fileName(name, argument), name.endsWith("!"));
        screen.report("saved " + definitions(count) + "\n");
      }
      case ":defs" -> showDefinitions(argument);
      case ":step" ->
          stepMode.walkThrough(
              workspace.term(required(name, "a term", argument)), workspace.session().settings());
      case ":type" -> screen.report(workspace.typeOf(required(name, "a term", argument)) + "\n");
      case ":all" -> {
        if (!workspace.session().showLastResult()) {
          screen.report("there is no result yet\n");
        }
      }
      default -> change(requireNonNull(Setting.of(name)), argument);
    }
  }

  /**
   * The command that a word means. A word may be the start of a command, if no other starts that
   * way, or if that command is itself the start of all the others.
   */
  private static String resolve(String word) {
    if (NAMES.contains(word)) {
      return word;
    }
    List<String> matches = NAMES.stream().filter(name -> name.startsWith(word)).toList();
    if (word.equals(":?")) {
      return ":help";
    } else if (!matches.isEmpty()
        && matches.stream().allMatch(name -> name.startsWith(matches.getFirst()))) {
      return matches.getFirst();
    }
    String hint =
        matches.isEmpty()
            ? Spelling.suggest(word, NAMES)
            : "it begins " + String.join(" ", matches);
    throw LcException.usage(
        "unknown command " + word, requireNonNullElse(hint, ":help lists the commands"));
  }

  private void change(Setting setting, String argument) {
    Session session = workspace.session();
    Settings settings = session.settings();
    String before = setting.value().apply(settings).toString();
    String[] words = argument.split("\\s+", 2);
    String value = words[0];
    String term = words.length > 1 ? words[1] : "";
    if (setting.isSwitch() && !Setting.SWITCH.contains(value)) {
      value = argument.isEmpty() && before.equals("on") ? "off" : "on";
      term = argument;
    }
    try {
      session.use(setting.change().apply(settings, value.isEmpty() ? before : value));
    } catch (IllegalArgumentException e) {
      throw LcException.usage(
          ":" + setting.name() + " wants " + e.getMessage() + ", not '" + value + "'", null);
    }
    if (term.isEmpty()) {
      screen.report(setting.name() + ": " + setting.value().apply(session.settings()) + "\n");
      return;
    }
    try {
      workspace.enter(term);
    } finally {
      session.use(settings);
    }
  }

  private void showDefinitions(String name) {
    Namespace names = workspace.session().names();
    Definition definition = names.find(name);
    if (definition != null) {
      screen.report(workspace.snapshot().statementFor(definition) + "\n");
    } else if (name.equals("prelude")) {
      screen.report(String.join(" ", names.pristine().visible().keySet()) + "\n");
    } else if (!name.isEmpty()) {
      String hint = Spelling.suggest(name, names.visible().keySet());
      throw LcException.usage("'" + name + "' is not defined", hint);
    } else if (names.own().isEmpty()) {
      screen.report("you have no definitions yet; :defs prelude lists the prelude's\n");
    } else {
      screen.report(String.join("\n", workspace.snapshot().statements()) + "\n");
    }
  }

  private void reportDefinitionCount() {
    screen.report("you have " + definitions(workspace.session().names().own().size()) + "\n");
  }

  private static String definitions(int count) {
    return count + (count == 1 ? " definition" : " definitions");
  }

  private static String fileName(String command, String argument) {
    String name = required(command, "a file name", argument).replaceFirst("^([\"'])(.*)\\1$", "$2");
    return name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name;
  }

  private static String required(String command, String what, String argument) {
    if (argument.isEmpty()) {
      throw LcException.usage(command + " needs " + what, null);
    }
    return argument;
  }
}
