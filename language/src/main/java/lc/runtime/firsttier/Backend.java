package lc.runtime.firsttier;

import lc.output.report.Profile;
import lc.output.report.TimeProfile;
import lc.runtime.values.EntryPoint;
import lc.term.Definition;
import org.jspecify.annotations.Nullable;

/** The compiler, as running code sees it: entry points are built when they are first needed. */
public interface Backend {
  /** See {@link Code#entry}. */
  EntryPoint entry(Code code, int argumentCount);

  /** A definition, which is lowered the first time. */
  CompiledTerm globalOf(Definition definition);

  /**
   * What calls a native function from the given body; {@code caller} is null if that is unknown.
   */
  EntryPoint nativeCall(@Nullable Origin caller);

  Heat heat();

  SpecializedCodes specializedCodes();

  /** Whether its code is for counting the textbook's steps, and so shares no work. */
  boolean countsSteps();

  /** Null unless its steps are counted by definition. */
  @Nullable Profile profile();

  /** Null unless its code is to say whose it is as it runs. */
  @Nullable TimeProfile timeProfile();

  Primitives primitives();

  /** Whether arguments are passed by need. */
  boolean isLazy();
}
