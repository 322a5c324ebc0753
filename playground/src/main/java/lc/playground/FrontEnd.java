package lc.playground;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Syntax;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/**
 * The functions that a worker calls. Every call names all that it depends on, and what was made for
 * the one before is used again if it fits.
 */
public final class FrontEnd {
  private static final Latest<Editing> EDITING = new Latest<>();
  private static final Latest<Program> PROGRAM = new Latest<>();
  private static final Latest<Steering> STEERING = new Latest<>();

  /** See {@code Program} in {@code protocol.ts}. */
  public interface Source extends JSObject {
    @JSProperty
    String getText();

    @JSProperty
    String getSyntax();

    @JSProperty
    String getStrategy();

    @JSProperty
    boolean getNormalize();
  }

  /** A cache of one thing. */
  private static final class Latest<T> {
    private List<Object> key = List.of();
    private @Nullable T value;

    T get(List<Object> wanted, Supplier<T> make) {
      if (value == null || !key.equals(wanted)) {
        value = make.get();
        key = wanted;
      }
      return value;
    }
  }

  private FrontEnd() {}

  @JSExport
  public static JSObject check(Source source) {
    return answer(() -> editingOf(source).check());
  }

  @JSExport
  public static JSObject names(Source source, int offset) {
    return answer(() -> editingOf(source).namesAt(offset));
  }

  @JSExport
  public static JSObject synopsis(Source source, int offset) {
    return answer(() -> editingOf(source).synopsisAt(offset));
  }

  @JSExport
  public static JSObject definitions(Source source) {
    return answer(() -> editingOf(source).definitions());
  }

  @JSExport
  public static JSObject outline(Source source) {
    return answer(() -> programOf(source).outline());
  }

  @JSExport
  public static JSObject outcome(Source source, int statement) {
    return answer(() -> programOf(source).outcomeOf(statement, settingsOf(source)));
  }

  @JSExport
  public static JSObject term(Source source, int statement) {
    return answer(() -> programOf(source).termOf(statement));
  }

  @JSExport
  public static JSObject steps(Source source, int statement) {
    return answer(() -> programOf(source).stepsOf(statement, settingsOf(source)));
  }

  @JSExport
  public static JSObject judge(Source source, String tests) {
    return answer(
        () -> {
          Budget budget = new PageMemory().budget();
          return new Evaluation(new Namespace(true))
              .judge(
                  Parser.pastErrors(fileOf(source), syntaxOf(source), budget),
                  Parser.parse(SourceFile.typed("exercise", tests), Syntax.LC, budget),
                  settingsOf(source));
        });
  }

  @JSExport
  public static JSObject scene(
      Source source, int statement, int moves, int[] choices, boolean nameless) {
    return answer(
        () -> Scene.after(steeringOf(source, statement), Route.of(moves, choices), nameless));
  }

  @JSExport
  public static JSObject trace(
      Source source, int statement, int moves, int[] choices, boolean nameless, boolean isLatex) {
    return answer(
        () ->
            new Reply()
                .with(
                    "text",
                    Trace.of(
                        steeringOf(source, statement),
                        Route.of(moves, choices),
                        nameless,
                        isLatex)));
  }

  private static JSObject answer(Supplier<Reply> work) {
    try {
      return work.get().toJavaScript();
    } catch (LcException e) {
      return new Reply().with("refusal", Message.of(e).text()).toJavaScript();
    }
  }

  private static Editing editingOf(Source source) {
    return EDITING.get(
        List.of(source.getText(), source.getSyntax()),
        () -> new Editing(fileOf(source), syntaxOf(source)));
  }

  private static Program programOf(Source source) {
    return PROGRAM.get(
        List.of(source.getText(), source.getSyntax()),
        () -> new Program(fileOf(source), syntaxOf(source)));
  }

  private static Steering steeringOf(Source source, int statement) {
    Term term = programOf(source).actions.get(statement).terms().getFirst();
    return STEERING.get(
        List.of(term, source.getStrategy(), source.getNormalize()),
        () -> new Steering(term, settingsOf(source)));
  }

  private static SourceFile fileOf(Source source) {
    return SourceFile.typed("program", source.getText());
  }

  private static Syntax syntaxOf(Source source) {
    return Syntax.valueOf(source.getSyntax().toUpperCase(Locale.ROOT));
  }

  private static Settings settingsOf(Source source) {
    return Settings.DEFAULT
        .with(Strategy.valueOf(source.getStrategy().toUpperCase(Locale.ROOT)))
        .with(Flag.NORMALIZE, source.getNormalize());
  }
}
