package lc.syntax.linker;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** The files of the machine that lc runs on. */
public final class LocalFiles implements FileAccess {
  /** Where a path leads, from the folder of the file that imports it. */
  public static Path resolve(String path, @Nullable SourceFile importer) throws IOException {
    try {
      String origin = importer == null ? null : importer.path();
      return origin == null ? Path.of(path) : Path.of(origin).resolveSibling(path);
    } catch (InvalidPathException e) {
      throw new IOException("not a valid path", e);
    }
  }

  @Override
  public SourceBytes read(String path, @Nullable SourceFile importer) throws IOException {
    Path file = resolve(path, importer);
    String name = importer == null ? path : shortened(file.normalize());
    boolean isRegular = Files.isRegularFile(file);
    if (isRegular) {
      SourceBytes.checkSize(name, Files.size(file));
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no folder, so what it imports is relative to the working directory.
      return SourceBytes.read(name, isRegular ? file.toRealPath().toString() : null, in);
    }
  }

  @Override
  public boolean leadsTo(String path, @Nullable SourceFile importer, SourceBytes source) {
    try {
      return resolve(path, importer).toRealPath().toString().equals(source.path());
    } catch (IOException missing) {
      return false;
    }
  }

  private static String shortened(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) ? here.relativize(file) : file).toString();
  }
}
