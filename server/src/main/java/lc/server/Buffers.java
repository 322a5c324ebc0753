package lc.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.LocalFiles;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/**
 * The texts that the editor has open, at one moment, in front of the files on disk. A source's
 * <em>key</em> is its real path, or its name if it has none.
 */
final class Buffers implements FileAccess {
  /** An open text, and the editor's count of its changes. */
  record Buffer(String uri, int version, SourceFile file) {}

  /** By key, with the one that was changed last at the end. */
  private final Map<String, Buffer> open;

  Buffers() {
    this(Map.of());
  }

  private Buffers(Map<String, Buffer> open) {
    this.open = open;
  }

  static String keyOf(SourceFile file) {
    return requireNonNullElse(file.path(), file.name());
  }

  private static SourceFile fileOf(String uri, String text) {
    Path path = Addresses.fileAt(uri);
    return path == null
        ? SourceFile.typed(uri, text)
        : new SourceFile(String.valueOf(path.getFileName()), path.toString(), text);
  }

  Buffers with(String uri, int version, String text) {
    Map<String, Buffer> changed = new LinkedHashMap<>(without(uri).open);
    SourceFile file = fileOf(uri, text);
    changed.put(keyOf(file), new Buffer(uri, version, file));
    return new Buffers(changed);
  }

  Buffers without(String uri) {
    Map<String, Buffer> changed = new LinkedHashMap<>(open);
    changed.values().removeIf(buffer -> buffer.uri().equals(uri));
    return new Buffers(changed);
  }

  /** The one that was changed last comes first. */
  List<Buffer> all() {
    return List.copyOf(open.values()).reversed();
  }

  /** The editor's count of the changes to a source; null unless that is open. */
  @Nullable Integer versionOf(SourceFile file) {
    Buffer buffer = open.get(keyOf(file));
    return buffer == null ? null : buffer.version();
  }

  /** What the editor calls a source. */
  String uriOf(SourceFile file) {
    Buffer buffer = open.get(keyOf(file));
    if (buffer != null) {
      return buffer.uri();
    }
    // All that is neither open nor on disk is in the library, which the distribution has a copy of.
    Path lib = Path.of(System.getProperty("lc.home", ""), "lib").toAbsolutePath().normalize();
    return lib.resolve(keyOf(file)).toUri().toString();
  }

  Location locationOf(Span span, Positions positions) {
    return new Location(uriOf(span.file()), positions.rangeOf(span));
  }

  SourceFile sourceAt(String uri) throws IOException {
    String key = keyOf(fileOf(uri, ""));
    return open.containsKey(key) ? open.get(key).file() : read(key, null).decode();
  }

  @Override
  public SourceBytes read(String path, @Nullable SourceFile importer) throws IOException {
    Path original = importer == null ? null : Addresses.originalOf(importer.name());
    if (original != null) {
      return read(path, new SourceFile("", original.toString(), ""));
    }
    Path file = Addresses.real(LocalFiles.resolve(path, importer));
    Buffer buffer = open.get(file.toString());
    if (buffer != null) {
      byte[] bytes = buffer.file().text().getBytes(UTF_8);
      return SourceBytes.read(
          buffer.file().name(), file.toString(), new ByteArrayInputStream(bytes));
    } else if (Files.exists(file) && !Files.isRegularFile(file)) {
      // Reading a pipe could wait for ever, and stdin is the editor's.
      throw new IOException("it is not a regular file");
    }
    return new LocalFiles().read(path, importer);
  }
}
