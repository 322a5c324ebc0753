package lc.launcher.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lc.output.report.Console;
import lc.syntax.linker.FileAccess;
import lc.term.source.Diagnostic;
import org.jline.reader.impl.history.DefaultHistory;

/**
 * The REPL's history, on disk as lines of a time in milliseconds, a colon and an escaped entry. A
 * damaged line costs only itself, and a file that cannot be written costs one warning.
 */
final class HistoryFile extends DefaultHistory {
  private static final int MAX_LINES = 100_000;
  private static final Pattern LINE = Pattern.compile("(\\d{1,18}):([^\\uFFFD]*)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  private final Path file;
  private final Console console;
  private boolean hasFailed;

  /** Whether the file ends in the middle of a line. */
  private boolean isCutShort;

  HistoryFile(Console console) {
    String state = requireNonNullElse(System.getenv("XDG_STATE_HOME"), "");
    String home = requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    this.file =
        (state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state)).resolve("lc/history");
    this.console = console;
  }

  @Override
  public void load() {
    try {
      String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
      isCutShort = !text.isEmpty() && !text.endsWith("\n");
      List<String> lines = text.lines().toList();
      for (String line : lines) {
        Matcher entry = LINE.matcher(line);
        if (entry.matches()) {
          internalAdd(
              Instant.ofEpochMilli(Long.parseLong(entry.group(1))), unescape(entry.group(2)));
        }
      }
      if (lines.size() > MAX_LINES + MAX_LINES / 4) {
        Path draft = Files.createTempFile(file.getParent(), "history", null);
        Files.write(draft, lines.subList(lines.size() - MAX_LINES, lines.size()));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      warn(e);
    }
  }

  @Override
  public void add(Instant time, String entry) {
    int before = last();
    super.add(time, entry);
    if (last() == before || hasFailed) {
      return;
    }
    String escaped = get(last()).replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    String line = (isCutShort ? "\n" : "") + time.toEpochMilli() + ":" + escaped + "\n";
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, line.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      isCutShort = false;
    } catch (IOException e) {
      warn(e);
    }
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            found ->
                switch (found.group(1)) {
                  case "n" -> "\n";
                  case "r" -> "\r";
                  default -> Matcher.quoteReplacement(found.group(1));
                });
  }

  private void warn(IOException e) {
    if (!hasFailed) {
      hasFailed = true;
      String message = "cannot keep the history in " + file + ": " + FileAccess.reason(e);
      console.warn(new Diagnostic(message, null, null));
    }
  }
}
