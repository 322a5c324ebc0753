package lc.launcher;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.compiler.tiers.Dump;
import lc.compiler.tiers.Jit;
import lc.compiler.tiers.TierOptions;
import lc.settings.Settings;
import lc.settings.StreamUnit;
import org.jspecify.annotations.Nullable;

/** What a command line asks for. */
final class Invocation {
  Settings settings = Settings.DEFAULT;
  final List<String> files = new ArrayList<>();
  final List<String> texts = new ArrayList<>();
  final Map<String, String> graalOptions = new LinkedHashMap<>();
  @Nullable Duration timeout;

  @Nullable Long maxMemory;
  boolean mayInline = true;
  boolean mayCompute = true;
  int stackDepth;

  @Nullable StreamUnit io;
  @Nullable Jit jit;
  int hotThreshold = TierOptions.DEFAULT.hotThreshold();

  @Nullable Dump dump;
  @Nullable String watchedName;
  boolean profilesTime;
  @Nullable String testFile;
  final Set<String> forbidden = new LinkedHashSet<>();
  boolean readsProofs;
  boolean choosesFormat;
  boolean help;
  boolean version;

  boolean hasProgram() {
    return !files.isEmpty() || !texts.isEmpty();
  }
}
