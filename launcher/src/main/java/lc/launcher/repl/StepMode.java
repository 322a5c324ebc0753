package lc.launcher.repl;

import java.io.IOException;
import lc.output.report.Walkthrough;
import lc.settings.Settings;
import lc.term.Term;
import lc.term.limits.Budget;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;

/** {@code :step}: a key for each step. */
final class StepMode {
  private static final int CTRL_C = 3;
  private static final int CTRL_D = 4;
  private static final int ESCAPE = 27;
  private static final int MAX_DIGITS = 8;

  private final Terminal terminal;
  private final Screen screen;

  private final Budget budget;

  StepMode(Terminal terminal, Screen screen, Budget budget) {
    this.terminal = terminal;
    this.screen = screen;

    this.budget = budget;
  }

  void walkThrough(Term term, Settings settings) {
    Walkthrough walk = new Walkthrough(term, settings, budget);
    screen.report("Space or Enter: next step; a number: that redex; b: back; q: stop\n");
    screen.report(walk.show() + "\n");
    while (walk.redexCount() > 0) {
      int key = readKey();
      if (key < 0 || key == 'q' || key == CTRL_C || key == CTRL_D || key == ESCAPE) {
        return;
      }
      boolean moved;
      String refusal;
      if (key >= '0' && key <= '9') {
        int number = readNumber(key - '0', walk.redexCount());
        moved = walk.choose(number);
        refusal = "there is no redex " + number;
      } else if (key == 'b') {
        moved = walk.back();
        refusal = "this is the start";
      } else {
        moved = walk.step();
        refusal = settings.strategy() + " stops here; pick a redex by its number, or q to stop";
      }
      screen.report((moved ? walk.show() : "-- " + refusal) + "\n");
    }
    screen.report("-- normal form\n");
  }

  /** Reads digits for as long as a longer number could name a redex. */
  private int readNumber(int firstDigit, int largest) {
    int number = firstDigit;
    for (int digits = 1; number > 0 && number * 10 <= largest && digits < MAX_DIGITS; digits++) {
      screen.report("-- redex " + number + "? Enter, or another digit\n");
      int key = readKey();
      if (key < '0' || key > '9') {
        break;
      }
      number = number * 10 + key - '0';
    }
    return number;
  }

  private int readKey() {
    Attributes usual = terminal.enterRawMode();
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
    terminal.setAttributes(raw);
    try {
      return terminal.reader().read();
    } catch (IOException e) {
      return -1;
    } finally {
      terminal.setAttributes(usual);
      budget.restart();
      screen.startEntry();
    }
  }
}
