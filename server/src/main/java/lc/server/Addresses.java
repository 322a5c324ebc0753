package lc.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the URIs by which editors name texts. Many leave brackets, spaces and other scripts
 * unescaped, which {@link java.net.URI} refuses.
 */
final class Addresses {
  private static final Pattern LOCAL_FILE =
      Pattern.compile("(?is)file:(?://(?:localhost)?|(?!//))(/.*)");

  /**
   * Version control shows an old state of a file under a scheme of its own, with the file's path.
   */
  private static final Pattern OLD_VERSION =
      Pattern.compile("(?is)git(?:fs|lens)?:(?://[^/]*)?(/[^?]*).*");

  private Addresses() {}

  /** Null unless the address is that of a local file, which need not exist yet. */
  static @Nullable Path fileAt(String uri) {
    return pathIn(LOCAL_FILE.matcher(uri));
  }

  /** The file of which the address shows an old version; null for any other address. */
  static @Nullable Path originalOf(String uri) {
    return pathIn(OLD_VERSION.matcher(uri));
  }

  private static @Nullable Path pathIn(Matcher address) {
    if (!address.matches()) {
      return null;
    }
    // The decoder is meant for forms: it takes a plus for a space, and refuses a stray percent
    // sign.
    String escaped = address.group(1).replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    try {
      return real(Path.of(URLDecoder.decode(escaped, UTF_8)));
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** The one path for all ways of naming a file, as far as its folders exist. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path folder = path.toAbsolutePath().getParent();
      return folder == null ? path : real(folder).resolve(path.getFileName()).normalize();
    }
  }
}
