package lc.polyglot.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Recognises {@code .lc} files and their encoding. */
public final class LcFileDetector implements TruffleFile.FileTypeDetector {
  public LcFileDetector() {}

  @Override
  public @Nullable String findMimeType(TruffleFile file) {
    String name = file.getName();
    return name != null && name.endsWith(".lc") ? LcLanguage.MIME_TYPE : null;
  }

  @Override
  public Charset findEncoding(TruffleFile file) throws IOException {
    try (InputStream in = file.newInputStream()) {
      int mark = in.read() << 8 | in.read();
      return mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : UTF_8;
    }
  }
}
