package lc.launcher.repl;

import java.util.List;
import lc.session.Session;
import lc.syntax.parser.Characters;
import lc.syntax.parser.Parser;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;

/** Tells JLine whether an entry is complete, and which word the cursor is in. */
final class EntryParser extends DefaultParser {
  private final Session session;

  EntryParser(Session session) {
    this.session = session;
    setEscapeChars(null);
    setQuoteChars(new char[0]);
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && isIncomplete(line)) {
      throw new EOFError(-1, -1, "the term is incomplete");
    }
    // In a command's first two words, a colon or a slash is part of the word.
    boolean inCommand = line.substring(0, cursor).matches("\\s*:\\S*(\\s+\\S*)?");
    int start = cursor;
    while (start > 0
        && (inCommand
            ? !Character.isWhitespace(line.charAt(start - 1))
            : Characters.isNamePart(line.charAt(start - 1)))) {
      start--;
    }
    String word = line.substring(start, cursor);
    return new ArgumentList(
        line, List.of(word), 0, word.length(), cursor, null, word.length(), word.length());
  }

  /** An empty line gives up on an entry, so that its error shows. */
  private boolean isIncomplete(String entry) {
    if (entry.stripLeading().startsWith(":") || entry.matches("(?s).*\\n\\s*")) {
      return false;
    }
    LcException error =
        Parser.parse(SourceFile.typed("", entry), session.settings().syntax(), Budget.none())
            .error();
    return error != null && error.kind() == LcException.Kind.INCOMPLETE;
  }

  /** So that a completion is never put in quotes. */
  @Override
  public boolean isDelimiterChar(CharSequence line, int position) {
    return false;
  }
}
