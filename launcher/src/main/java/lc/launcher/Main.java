package lc.launcher;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.List;

/** The entry point of the {@code lc} process. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Streams streams =
        new Streams(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            isTerminal("in"),
            isTerminal("out"),
            isTerminal("err"));
    ProcessWatch watch = new ProcessWatch();
    watch.exit(new Command(streams, watch).run(List.of(arguments)));
  }

  /**
   * Java can only tell whether stdin and stdout are both a terminal, so the start script says which
   * is.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(String stream) {
    String told = System.getProperty("lc.terminal");
    return told != null ? told.contains(stream) : System.console() != null;
  }
}
