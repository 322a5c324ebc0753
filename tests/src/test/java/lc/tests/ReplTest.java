package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The REPL, in a real terminal. */
class ReplTest {
  @TempDir Path folder;

  private Tmux start() throws InterruptedException {
    Tmux terminal = new Tmux(folder, "\"$LC\"");
    terminal.expect("λ>");
    return terminal;
  }

  @Test
  void resultsSayWhatTheyAre() throws InterruptedException {
    try (Tmux terminal = start()) {
      terminal.exchange("succ 1", "\n2  -- λf. λx. f ((λf. λx. f x) f x)");
      terminal.exchange(
          "mul it it", "\n4  -- λf. (λf. λx. f ((λf. λx. f x) f x)) ((λf. λx. f ((λf. λx. f …");
      terminal.exchange("\\a b. b", "\nfalse  -- λa. λb. b");
      terminal.exchange("\\x. (\\y. y y) (\\y. y y)", "\nλx. (λy. y y) (λy. y y)");
      terminal.exchange("1000 f x", "…\n-- cut short; :all shows the whole result");
      terminal.exchange("div (pow 10 30) 8", "…");
      terminal.expect("\n125000000000000000000000000000  -- λf. λx. f (");
      terminal.exchange(":steps I (I a)", "\nsteps: 2");
      terminal.exchange(":eta \\x. g x", "\ng");
      terminal.exchange(":syntax compact (\\xy.yx)ab", "\nb a");
      terminal.exchange("1000", "…");
      terminal.exchange(":all", ")))");
      terminal.exchange(":as nat pow 2 10", "\n1024");
      terminal.exchange(":strategy normal", "strategy: normal");
      terminal.exchange(":print debruijn succ 0", "λ. λ. 1 0  -- 1");
      terminal.exchange(":type B", "\n(a → b) → (c → a) → c → b");
      terminal.exchange(":time I a", " ms");
      terminal.exchange(":trace I b", "1: b");
      terminal.exchange(":strategy lazy", "not 'lazy'");
      terminal.exchange(":hlep", "did you mean :help?");
      terminal.exchange(":help", ":trace S K K x");
      terminal.enter(":quit");
      terminal.expect("exit status 0");
    }
  }

  @Test
  void editingHelpsAndHistoryLasts() throws InterruptedException {
    try (Tmux terminal = start()) {
      terminal.type("(isz");
      terminal.press("Tab");
      terminal.type("(I 0)");
      terminal.expect("(iszero \033[7m(");
      terminal.press("Enter");
      terminal.expect("\n..");
      terminal.exchange(") yes no", "\nyes");
      terminal.type(":stra");
      terminal.press("Tab");
      terminal.exchange("", "strategy: value");
      terminal.exchange("(\\x. x) remembered", "\nremembered");
      terminal.press("C-d");
      terminal.expect("exit status 0");
    }
    try (Tmux terminal = start()) {
      terminal.press("Up");
      terminal.expect("λ> (\\x. x) remembered");
    }
  }

  @Test
  void interruptKeepsDefinitions() throws InterruptedException {
    try (Tmux terminal = start()) {
      terminal.enter("w = \\x. x x");
      terminal.enter("flip = \\b. not b; 1000000000000000 flip true");
      terminal.expect("working…");
      terminal.press("C-c");
      terminal.expect("interrupted; it was running 'flip'\nλ>");
      terminal.exchange("w a", "\na a");
    }
  }

  @Test
  void interruptKeepsDefinitionsOnADumbTerminal() throws InterruptedException {
    try (Tmux terminal = new Tmux(folder, "trap : INT; TERM=dumb \"$LC\"")) {
      terminal.expect("λ>");
      terminal.enter("w = \\n. n not true");
      terminal.enter("w 1000000000000000");
      terminal.expect("working…");
      terminal.press("C-c");
      terminal.expect("interrupted");
      terminal.press("C-c");
      Thread.sleep(300);
      terminal.enter("w 2 yes no");
      terminal.expect("yes\nλ>");
    }
  }

  @Test
  void aDamagedHistoryKeepsItsReadableEntries() throws Exception {
    Path history = Files.createDirectories(folder.resolve(".local/state/lc")).resolve("history");
    byte[] bytes = "1:older\nrubbish\n2:(\\\\x.\\nx) kept\n3:cut λ".getBytes(UTF_8);
    Files.write(history, Arrays.copyOf(bytes, bytes.length - 1));
    try (Tmux terminal = start()) {
      terminal.press("Up");
      terminal.expect("x) kept");
      terminal.exchange("", "\nkept");
      terminal.exchange("I newer", "\nnewer");
    }
    String text = new String(Files.readAllBytes(history), UTF_8);
    assertTrue(text.matches("(?s)1:older\nrubbish\n.*3:cut .\n\\d+:I newer\n"), text);
  }

  @Test
  void aHistoryThatCannotBeWrittenGivesOneWarning() throws Exception {
    Files.createDirectories(folder.resolve(".local/state/lc/history"));
    try (Tmux terminal = start()) {
      terminal.expect("warning: cannot keep the history");
      terminal.enter("I one");
      terminal.expect("I one\none\nλ>");
    }
  }

  @Test
  void resultsFollowARedirection() throws Exception {
    try (Tmux terminal = new Tmux(folder, "\"$LC\" >results; \"$LC\" | tr a-z A-Z")) {
      terminal.expect("λ>");
      terminal.exchange("I first; )", "an application f x");
      terminal.enter(":quit");
      terminal.expect(":quit\nlc ");
      terminal.enter("I second");
      terminal.enter(":quit");
      terminal.expect("SECOND");
      assertFalse(terminal.screen().contains("WARNING"), terminal.screen());
    }
    assertEquals("first\n", Files.readString(folder.resolve("results")));
  }

  @Test
  void stepsFollowKeys() throws InterruptedException {
    try (Tmux terminal = new Tmux(folder, "NO_COLOR=1 \"$LC\"")) {
      terminal.expect("λ>");
      terminal.enter(":step K (I a) (I b)");
      terminal.expect("0: [1]K ([2]I a) ([3]I b)");
      terminal.type("3");
      terminal.expect("1: [1]K ([2]I a) b");
      terminal.type(" ");
      terminal.expect("2: [1]K a b");
      terminal.type("b");
      terminal.expect("2: [1]K a b\n1: ");
      terminal.type("111");
      terminal.expect("4: a\n-- normal form\nλ>");
    }
  }

  @Test
  void savedDefinitionsKeepTheirMeanings() throws Exception {
    Files.writeString(folder.resolve("my lib.lc"), "base = one");
    try (Tmux terminal = start()) {
      terminal.exchange(":load my lib.lc", "you have 1 definition");
      terminal.exchange("mine = K base; mine mine", "\none");
      Files.writeString(folder.resolve("my lib.lc"), "base = two");
      terminal.exchange(":reload", "you have 2 definitions");
      terminal.exchange("base = three; K = four; mine mine", "\ntwo");
      terminal.exchange(":defs base", "\nbase = three");
      terminal.exchange(":save my lib.lc", "replaces a file");
      terminal.exchange(":save kept.lc", "saved 5 definitions");
    }
    assertEquals("base = two", Files.readString(folder.resolve("my lib.lc")));
    assertEquals(
        "two three four",
        Lc.run(folder.resolve("kept.lc").toString(), "-e", "mine a base K").result());
  }

  @Test
  void onATerminalLongWorkShowsAndDataIsNamed() throws InterruptedException {
    String run = "\"$LC\" --timeout 4 -e 'mul 12 12; flip = λb. not b; 1000000000000000 flip true'";
    try (Tmux terminal = new Tmux(folder, run)) {
      terminal.expect("144  -- λf. (λf. λx. f (f (f");
      terminal.expect(" MiB (Ctrl-C stops it)");
      terminal.expect("it was running 'flip'");
      assertFalse(terminal.screen().contains("working"), terminal.screen());
    }
  }

  @Test
  void aTraceMarksItsRedexUnlessAskedNotTo() throws InterruptedException {
    String trace = "\"$LC\" --trace -e 'f (I a)' </dev/null";
    try (Tmux terminal = new Tmux(folder, trace + "; NO_COLOR=1 " + trace)) {
      terminal.expect("0: f (\033[4m\033[33mI a\033[0m");
      terminal.expect("1: f a\n0: f (I a)\n1: f a");
    }
  }

  @Test
  void aModuleIsSavedAsItsImport() throws Exception {
    Files.writeString(folder.resolve("a.lc"), "size = one; other = two");
    try (Tmux terminal = start()) {
      terminal.exchange("import \"a.lc\" as A; size = f A.size; size", "\nf one");
      terminal.exchange(":save kept.lc", "saved 2 definitions");
    }
    assertEquals(
        "f one two", Lc.run(folder.resolve("kept.lc").toString(), "-e", "size A.other").result());
  }

  @Test
  void theLastResultAndOtherNotationsAreSavedWithTheirMeanings() throws InterruptedException {
    try (Tmux terminal = start()) {
      terminal.exchange("a b", "\na b");
      terminal.exchange("first = it; c", "\nc");
      terminal.exchange("second = it; first", "\na b");
      terminal.exchange(":syntax compact T = \\xy.yx; d", "\nd");
      terminal.exchange(":reload", "you have 3 definitions");
      terminal.exchange(":save kept.lc", "saved 5 definitions");
    }
    assertEquals(
        "c (a b)", Lc.run(folder.resolve("kept.lc").toString(), "-e", "T first second").result());
  }
}
