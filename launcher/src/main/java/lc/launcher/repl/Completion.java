package lc.launcher.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import lc.session.Session;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, their arguments and defined names. */
final class Completion implements Completer {
  private final Session session;

  Completion(Session session) {
    this.session = session;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String before = line.line().substring(0, line.cursor() - line.word().length()).strip();
    for (String choice : choicesAfter(before, line.word())) {
      candidates.add(new Candidate(choice, choice, null, null, null, null, !choice.endsWith("/")));
    }
  }

  private Collection<String> choicesAfter(String before, String word) {
    if (before.isEmpty() && word.startsWith(":")) {
      return Commands.NAMES;
    } else if (List.of(":load", ":l", ":save", ":save!").contains(before)) {
      return filesIn(word.substring(0, word.lastIndexOf('/') + 1));
    }
    Setting setting = Setting.of(before);
    return setting != null && !setting.isSwitch()
        ? setting.choices()
        : session.names().visible().keySet();
  }

  private static List<String> filesIn(String folder) {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files
          .map(file -> folder + file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
          .toList();
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }
}
