package lc.syntax.linker;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Where imports come from. */
public interface FileAccess {
  FileAccess NONE =
      new FileAccess() {
        // Every run makes this, and a class is in the start-up cache where a λ here is not.
        @Override
        public SourceBytes read(String path, @Nullable SourceFile importer) throws IOException {
          throw new IOException("there are no files here");
        }
      };

  /**
   * Reads {@code path}, which is relative to {@code importer} if that is a file. The result's own
   * path is the same for every way of naming that file.
   */
  SourceBytes read(String path, @Nullable SourceFile importer) throws IOException;

  /** Whether a path is another way to name a source that has been read. It opens nothing. */
  default boolean leadsTo(String path, @Nullable SourceFile importer, SourceBytes source) {
    return false;
  }

  /** Why a file could not be read, in a few words. */
  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
    return reason == null ? "it cannot be opened" : reason.toLowerCase(Locale.ROOT);
  }
}
