package lc.runtime.lowering;

import lc.output.report.TimeProfile;
import org.jspecify.annotations.Nullable;

/** What watches all code of some loaders. Each is set, if at all, before any code is lowered. */
public final class Observers {
  public @Nullable CallLog calls;
  public @Nullable TimeProfile time;

  public Observers() {}

  /** Whether it matters which of two equal terms runs. */
  boolean tellPlacesApart() {
    return calls != null || time != null;
  }
}
