package lc.polyglot.context;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import lc.syntax.linker.FileAccess;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Imports through the context's file system, and so only with its permission. */
final class ContextFiles implements FileAccess {
  private final TruffleLanguage.Env env;

  ContextFiles(TruffleLanguage.Env env) {
    this.env = env;
  }

  @Override
  public SourceBytes read(String path, @Nullable SourceFile importer) throws IOException {
    try {
      TruffleFile file =
          importer == null || importer.path() == null
              ? env.getPublicTruffleFile(path)
              : env.getPublicTruffleFile(importer.path()).resolveSibling(path);
      try (InputStream in = file.newInputStream()) {
        return SourceBytes.read(path, file.getCanonicalFile().getPath(), in);
      }
    } catch (SecurityException e) {
      throw new IOException("this context is not allowed to read files", e);
    } catch (InvalidPathException | UnsupportedOperationException e) {
      throw new IOException("not a valid path", e);
    }
  }
}
