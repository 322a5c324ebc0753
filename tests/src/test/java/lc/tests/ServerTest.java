package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lc.term.Encodings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The language server, against the protocol itself. In these messages ' stands for a double quote.
 */
class ServerTest {
  private static final String CAPABLE =
      "{'textDocument':{'hover':{'contentFormat':['markdown']},'rename':{'prepareSupport':true},"
          + "'documentSymbol':{'hierarchicalDocumentSymbolSupport':true}},"
          + "'workspace':{'workspaceEdit':{'documentChanges':true}}}";

  private Path folder;
  private Process server;
  private Messages messages;
  private int lastId;

  @BeforeEach
  void start(@TempDir Path temporary) throws IOException {
    folder = temporary.toRealPath();
    server = Lc.process("--lsp").redirectError(ProcessBuilder.Redirect.DISCARD).start();
    messages = new Messages(server.getInputStream(), server.getOutputStream());
  }

  @AfterEach
  void stop() {
    server.destroyForcibly();
  }

  @Test
  void requestsAreAnsweredOnlyBetweenInitializeAndShutdown() throws Exception {
    open("untitled:early", "a = I");
    assertHas(ask("hover", "untitled:early", 0, 0, ""), "-32002");
    initialize("{}", "null");
    assertHas(request("initialize", "{'capabilities':{}}"), "-32600");
    assertHas(ask("hover", "untitled:early", 0, 0, ""), "cannot read");
    assertHas(ask("signatureHelp", "untitled:early", 0, 0, ""), "-32601");
    assertHas(request("shutdown", "null"), "'result':null");
    assertHas(ask("hover", "untitled:early", 0, 0, ""), "-32600");
    tell("exit", "null");
    assertEquals(0, server.waitFor());
  }

  @Test
  void itEndsWithTheProcessThatTheEditorNames() throws Exception {
    Process editor = new ProcessBuilder("sleep", "600").start();
    initialize("{}", "" + editor.pid());
    editor.destroyForcibly().waitFor();
    assertEquals(1, server.waitFor());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itUsesOnlyWhatTheEditorCanDo(boolean isCapable) throws IOException {
    assertEquals(
        isCapable, initialize(isCapable ? CAPABLE : "{}", "null").contains("prepareProvider"));
    open("untitled:1", "a = I");
    assertHas(ask("hover", "untitled:1", 0, 0, ""), isCapable ? "markdown" : "plaintext");
    assertHas(
        ask("documentSymbol", "untitled:1", 0, 0, ""), isCapable ? "selectionRange" : "location");
    assertHas(
        rename("untitled:1", 0, 0, "b"), isCapable ? "'version':7" : "'changes':{'untitled:1'");
  }

  @Test
  void aRequestCanBeCancelled() throws IOException {
    initialize("{}", "null");
    // Renaming checks the proofs, and these take all the time that they are given.
    open(
        "untitled:1",
        "let n = \\f x -> f (f (f x))\n"
            + IntStream.range(0, 9)
                .mapToObj("conf p%d : n n n n =~> a\n"::formatted)
                .collect(Collectors.joining()));
    int id = send("textDocument/rename", place("untitled:1", 0, 4, ",'newName':'v'"));
    tell("$/cancelRequest", "{'id':" + id + "}");
    assertHas(messages.firstWith("id", "" + id), "-32800");
    assertHas(ask("definition", "untitled:1", 1, 10, ""), "'line':0");
  }

  @Test
  void everySpellingOfAnAddressFindsItsFile() throws IOException {
    initialize("{}", "null");
    String path = write("odd [1]+λ 100%/lib.lc", "helper = K").resolveSibling("a.lc").toString();
    String escaped = Path.of(path).toUri().getRawPath();
    for (String uri :
        List.of(
            "file://" + path,
            "file://localhost" + escaped,
            "file:" + path,
            "git:" + escaped + "?%7Bref%7D")) {
      open(uri, "import \"lib.lc\"\nhelper");
      assertHas(ask("definition", uri, 1, 0, ""), "lib.lc");
      tell("textDocument/didClose", "{'textDocument':{'uri':'" + uri + "'}}");
    }
  }

  @Test
  void renamingReachesEveryUser() throws IOException {
    initialize("{}", "null");
    write("far/away/base.lc", "helper = K");
    write("outside/middle.txt", "import \"../far/away/base.lc\"\ntwice = helper helper");
    write("far/away/neighbour.lc", "import \"base.lc\"\nhelper");
    write("root/.hidden/user.lc", "import \"../main.lc\"\nhelper");
    write("root/bin/script", "#!/usr/bin/env lc\nimport \"../main.lc\"\nhelper")
        .toFile()
        .setExecutable(true);
    Files.createSymbolicLink(
        folder.resolve("root/link"),
        write("linked/alias.lc", "import \"../root/main.lc\"\nhelper").getParent());
    Path main = write("root/main.lc", "import \"../outside/middle.txt\"\nhelper twice");
    open("git:" + main + "?old", "import \"../outside/middle.txt\"\nhelper )");
    String edit = rename(main.toUri().toString(), 1, 0, "aide");
    assertHas(
        edit, "base.lc", "middle.txt", "neighbour.lc", "user.lc", "script", "alias.lc", "main.lc");
    assertFalse(edit.contains("git:"), edit);
    assertHas(rename("git:" + main + "?old", 1, 0, "aide"), "an old version");
  }

  @Test
  void renamingNeverBreaksAProof() throws IOException {
    initialize("{}", "null");
    open(
        "untitled:1",
        "let id = \\z -> z\nconf p : (\\x y -> x) id =b> \\y -> id\nconf q : id =d> \\z -> z");
    assertHas(rename("untitled:1", 1, 13, "w"), "cannot rename", "2:25");
    assertHas(rename("untitled:1", 0, 10, "w"), "cannot rename", "3:13");
    assertHas(rename("untitled:1", 1, 11, "w"), "'newText':'w'");
  }

  private static void assertHas(String message, String... parts) {
    for (String part : parts) {
      assertTrue(message.contains(part.replace('\'', '"')), part + " is not in " + message);
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void modulesAreFollowedCompletedAndRenamed() throws IOException {
    Path module = Files.writeString(folder.resolve("a.lc"), "size = I\n");
    String uri = folder.resolve("main.lc").toUri().toString();
    initialize("{}", "null");
    open(uri, "import \"a.lc\" as A\nA.size");
    assertHas(ask("definition", uri, 1, 3, ""), "a.lc");
    String completions = ask("completion", uri, 1, 2, "");
    assertHas(completions, "'newText':'A.size'");
    assertFalse(completions.contains("succ"), completions);
    String edit = rename(uri, 1, 3, "count");
    assertHas(edit, "'start':{'line':1,'character':2}");
    assertHas(edit, "a.lc");
    messages.firstWith("diagnostics", "[]");
    Files.writeString(module, "other = I\n");
    Files.setLastModifiedTime(module, FileTime.fromMillis(0));
    assertHas(messages.firstWith("severity", "1"), "the module A has no");
  }

  private String initialize(String capabilities, String processId) throws IOException {
    return request(
        "initialize",
        "{'processId':%s,'rootUri':'%s','capabilities':%s}"
            .formatted(processId, folder.resolve("root").toUri(), capabilities));
  }

  private void open(String uri, String text) throws IOException {
    tell(
        "textDocument/didOpen",
        "{'textDocument':{'uri':'%s','languageId':'lc','version':7,'text':%s}}"
            .formatted(uri, Encodings.quote(text)));
  }

  private String rename(String uri, int line, int column, String name) throws IOException {
    return ask("rename", uri, line, column, ",'newName':'" + name + "'");
  }

  private String ask(String method, String uri, int line, int column, String more)
      throws IOException {
    return request("textDocument/" + method, place(uri, line, column, more));
  }

  private static String place(String uri, int line, int column, String more) {
    return "{'textDocument':{'uri':'%s'},'position':{'line':%d,'character':%d}%s}"
        .formatted(uri, line, column, more);
  }

  private String request(String method, String parameters) throws IOException {
    return messages.firstWith("id", "" + send(method, parameters));
  }

  private int send(String method, String parameters) throws IOException {
    tell(method, parameters + ",'id':" + ++lastId);
    return lastId;
  }

  private void tell(String method, String parameters) throws IOException {
    messages.send(
        "{'jsonrpc':'2.0','method':'%s','params':%s}"
            .formatted(method, parameters)
            .replace('\'', '"'));
  }
}
