package lc.launcher;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lc.engine.StreamUnit;
import lc.session.Settings;
import org.jspecify.annotations.Nullable;

/** What a command line asks for. */
final class Invocation {
  final Settings settings = new Settings();
  final List<String> files = new ArrayList<>();
  final List<String> texts = new ArrayList<>();
  final Map<String, String> graalOptions = new LinkedHashMap<>();
  @Nullable Duration timeout;
  long maxMemory;
  @Nullable StreamUnit io;
  boolean help;
  boolean version;

  boolean hasProgram() {
    return !files.isEmpty() || !texts.isEmpty();
  }
}
