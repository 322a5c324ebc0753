package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendAnchor;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import lc.fixtures.Contexts;
import lc.fixtures.Outcome;
import lc.fixtures.Scale;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GraalVM's debuggers and profiler. */
class ToolsTest {
  private static final String PROGRAM =
      """
      swap = λa b.
        pair b a
      first = λp.
        p true
      first (swap x y)
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void aDebuggerBreaksStepsAndReadsVariables(String strategy) {
    List<String> stops = new ArrayList<>();
    Source source = Source.newBuilder("lc", PROGRAM, "swap.lc").buildLiteral();
    try (Context context = Contexts.builder("lc.Strategy=" + strategy).build();
        DebuggerSession session =
            Debugger.find(context.getEngine())
                .startSession(
                    event -> {
                      if (event.getSuspendAnchor() == SuspendAnchor.BEFORE) {
                        stops.add(describe(event));
                      }
                      if (stops.size() == 1) {
                        event.prepareStepInto(1);
                      }
                    })) {
      session.install(Breakpoint.newBuilder(source.getURI()).lineIs(2).build());
      assertEquals("y", context.eval(source).toString());
    }
    assertEquals(2, stops.size(), stops.toString());
    assertEquals("swap: pair b a [a=x, b=y]", stops.getFirst());
    assertEquals(
        strategy.equals("value")
            ? "first: p true [p=λp. p y x]"
            : "pair: p a b [a=y, b=x, p=λx. λy. x]",
        stops.getLast());
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void aWatchSeesTheVariablesAndTheDefinitions(String strategy) {
    String program =
        """
      other = pear
      unused = plum
      pick unused chosen =
        chosen I
      outer kept = K (pick I kept) kept
      outer apple
      """;
    Source source = Source.newBuilder("lc", program, "pick.lc").buildLiteral();
    List<String> seen = new ArrayList<>();
    try (Context context = Contexts.builder("lc.Strategy=" + strategy).build();
        DebuggerSession session =
            Debugger.find(context.getEngine())
                .startSession(
                    event -> {
                      for (String watch :
                          List.of(
                              "K chosen I",
                              "mine = chosen other; mine",
                              "chosen == apple",
                              "I 0",
                              "unused",
                              "chosen (")) {
                        try {
                          seen.add(event.getTopStackFrame().eval(watch).toDisplayString());
                        } catch (DebugException e) {
                          seen.add(Text.firstGroup("error: (.*)", e.getMessage()));
                        }
                      }
                    })) {
      session.install(Breakpoint.newBuilder(source.getURI()).lineIs(4).oneShot().build());
      assertEquals("apple (λx. x)", context.eval(source).toString());
      assertEquals("mine", context.eval("lc", "mine").toString());
    }
    assertEquals(
        List.of(
            "apple",
            "apple pear",
            "true",
            "λf. λx. x",
            "the value of 'unused' is not kept here",
            "this parenthesis is never closed"),
        seen);
  }

  @ParameterizedTest
  @CsvSource({"value, n == 2", "normal, n == 2", "value, eq n 2", "normal, eq n 2"})
  void aBreakpointStopsOnlyWhenItsConditionHolds(String strategy, String condition) {
    Source source =
        Source.newBuilder(
                "lc",
                "double n =\n  add n n\ntoHostNumber (sum (map double [1, 2, 3]))",
                "double.lc")
            .buildLiteral();
    List<Integer> stops = new ArrayList<>();
    try (Context context = Contexts.builder("lc.Strategy=" + strategy).build();
        DebuggerSession session =
            Debugger.find(context.getEngine())
                .startSession(
                    event -> stops.add(event.getTopStackFrame().eval("toHostNumber n").asInt()))) {
      Breakpoint breakpoint = Breakpoint.newBuilder(source.getURI()).lineIs(2).build();
      breakpoint.setCondition(condition);
      session.install(breakpoint);
      assertEquals(12, context.eval(source).asInt());
    }
    assertEquals(List.of(2), stops.stream().distinct().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void theDebugAdapterEvaluatesConditionsAndWatches(String strategy) throws IOException {
    String program =
        "wanted = pear\npick chosen =\n  I chosen\npick apple (pick pear) (pick plum)\n";
    Path file = Files.writeString(folder.toRealPath().resolve("pick.lc"), program);
    Process process =
        Lc.process(
                "-s",
                strategy,
                "--dap=127.0.0.1:0",
                "--dap.Suspend=false",
                "--dap.WaitAttached",
                file.toString())
            .start();
    try (DapClient editor =
        attachTo(process, file, "{\"line\":3,\"condition\":\"chosen == wanted\"}")) {
      String thread = stoppedThread(editor);
      String frame = Text.firstGroup("\"id\":(\\d+)", editor.request("stackTrace", thread));
      String watched =
          editor.request(
              "evaluate", "{\"expression\":\"K chosen I wanted\",\"frameId\":" + frame + "}");
      assertTrue(watched.contains("\"result\":\"pear pear\""), watched);
      editor.request("continue", thread);
      assertEquals("apple pear plum\n", Text.readUntil(process.getInputStream(), "\n"));
    } finally {
      process.destroyForcibly();
    }
  }

  private static String describe(SuspendedEvent event) {
    List<String> variables = new ArrayList<>();
    for (DebugValue variable : event.getTopStackFrame().getScope().getDeclaredValues()) {
      variables.add(variable.getName() + "=" + variable.toDisplayString());
    }
    return "%s: %s %s"
        .formatted(
            event.getTopStackFrame().getName(),
            event.getSourceSection().getCharacters(),
            variables);
  }

  @Test
  void theSamplerNamesHotDefinitions() {
    Outcome outcome =
        Lc.launch(
            "--cpusampler",
            "--engine.Compilation=" + Scale.IS_FULL,
            "--as",
            "bool",
            "-e",
            "flip = λb. b false true; " + Scale.of(500_000, 10_000_000) + " flip true");
    assertEquals("true", outcome.result());
    assertTrue(outcome.err().matches("(?s).*Sampling Histogram.*\n flip +\\|\\|.*"), outcome.err());
  }

  @Test
  void theDebugAdapterStopsAtABreakpoint() throws IOException {
    Path file = Files.writeString(folder.toRealPath().resolve("swap.lc"), PROGRAM);
    Process process =
        Lc.process(
                "--dap=127.0.0.1:0", "--dap.Suspend=false", "--dap.WaitAttached", file.toString())
            .start();
    try (DapClient editor = attachTo(process, file, "{\"line\":2}")) {
      String thread = stoppedThread(editor);
      String stack = editor.request("stackTrace", thread);
      assertTrue(stack.contains("\"name\":\"swap\""), stack);
      editor.request("continue", thread);
      assertEquals("y\n", Text.readUntil(process.getInputStream(), "\n"));
    } finally {
      process.destroyForcibly();
    }
  }

  private static DapClient attachTo(Process process, Path file, String breakpoint)
      throws IOException {
    String greeting = Text.readUntil(process.getErrorStream(), "\n");
    DapClient editor =
        new DapClient(Integer.parseInt(Text.firstGroup("listening on .*:(\\d+)", greeting)));
    editor.request("initialize", "{\"adapterID\":\"lc\"}");
    editor.event("initialized");
    editor.request("attach", "{}");
    editor.request(
        "setBreakpoints",
        "{\"source\":{\"path\":\"" + file + "\"},\"breakpoints\":[" + breakpoint + "]}");
    editor.request("configurationDone", "{}");
    return editor;
  }

  /** The adapter numbers threads as it meets them, its own too. */
  private static String stoppedThread(DapClient editor) throws IOException {
    return "{" + Text.firstGroup("(\"threadId\":\\d+)", editor.event("stopped")) + "}";
  }

  @Test
  void aSignalEndsTheWaitForADebuggerQuietly() throws IOException {
    Process process = Lc.process("--inspect=127.0.0.1:0", "-e", PROGRAM).start();
    Text.readUntil(process.getErrorStream(), "devtools://");
    Lc.shell(folder, "kill " + process.pid()).result();
    Outcome outcome = Lc.outcomeOf(process);
    assertNotEquals(0, outcome.status());
    assertFalse(outcome.err().contains("internal error"), outcome.err());
  }

  @Test
  void theInspectorPausesAtTheFirstStatement() throws Exception {
    Process process =
        Lc.process("--inspect=127.0.0.1:0", "--inspect.Path=lc", "-e", PROGRAM).start();
    BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          private final StringBuilder message = new StringBuilder();

          @Override
          public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean isLast) {
            message.append(part);
            if (isLast) {
              messages.add(message.toString());
              message.setLength(0);
            }
            socket.request(1);
            return null;
          }
        };
    try (HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()) {
      String address =
          Text.firstGroup("(ws://\\S+)", Text.readUntil(process.getErrorStream(), "/lc\n"));
      WebSocket socket =
          client.newWebSocketBuilder().buildAsync(URI.create(address), listener).get();
      for (String method :
          List.of("Runtime.enable", "Debugger.enable", "Runtime.runIfWaitingForDebugger")) {
        socket.sendText("{\"id\":1,\"method\":\"" + method + "\"}", true).get();
      }
      String message;
      do {
        message = messages.take();
      } while (!message.contains("Debugger.paused"));
      assertTrue(message.contains("\"lineNumber\":4"), message);
      socket.sendText("{\"id\":2,\"method\":\"Debugger.resume\"}", true).get();
      assertEquals("y\n", Text.readUntil(process.getInputStream(), "\n"));
      socket.abort();
    } finally {
      process.destroyForcibly();
    }
  }
}
