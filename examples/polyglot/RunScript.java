package polyglot;

import java.io.File;
import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/** Runs a script, given its language and its path, with every installed language in reach. */
final class RunScript {
  private RunScript() {}

  public static void main(String[] arguments) throws IOException {
    try (Context context = Context.newBuilder().allowAllAccess(true).build()) {
      context.eval(Source.newBuilder(arguments[0], new File(arguments[1])).build());
    } catch (PolyglotException e) {
      if (!e.isExit()) {
        System.err.println(e.getMessage());
      }
      System.exit(e.isExit() ? e.getExitStatus() : 1);
    }
  }
}
