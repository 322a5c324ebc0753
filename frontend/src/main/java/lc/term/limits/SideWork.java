package lc.term.limits;

/**
 * All work that the user has set no limit for, and how much each kind gets. The unit is one node of
 * a term that is visited or built, and a JVM gets through some tens of millions in a second. Counts
 * are used and not time, so that the same input always has the same outcome.
 */
public enum SideWork {
  /** A look for a proof that a term is endless. A batch pays for one in each row that fails. */
  LOOP_SEARCH(4_000),
  /** The same, in a run that has gone on for seconds. */
  LONG_LOOP_SEARCH(4_000_000),
  /** Rewriting a term, to show how far a failed reduction got. */
  TERM_SO_FAR(4_000_000),
  /** Finding a normal form that was not asked for, to show it beside a result or in a message. */
  NORMAL_FORM(1_000_000),
  /** Folding and writing such a term. */
  EXCERPT(20_000_000),
  /** Finding the normal form of one definition, so that a result can be called by its name. */
  NAME(50_000),
  /** The same for all definitions together. */
  ALL_NAMES(50_000_000),
  /** Decoding a result under a limit on steps or size. That limit is added to this. */
  DECODING(1_250_000),
  /** A type that was not asked for. */
  TYPE(3_000_000),
  /** Checking one step of a proof. */
  PROOF_STEP(250_000_000),
  PROOF_STEP_WHILE_EDITING(10_000_000),
  /** Finding out why a step is wrong. */
  EXPLANATION(20_000_000),
  /** Trying whether a wrong step would be right as several. */
  OTHER_OPERATOR(4_000_000),
  /** One assertion about a submission, if no limit on time or steps is set. */
  ASSERTION(1_250_000),

  /** One request of an editor, or the page's check of all proofs. */
  EDITOR_REQUEST(200_000_000),
  /** Counting a result's steps in the page. */
  PAGE_EXTRA(6_000_000),
  /** The moves that the page's stepper makes for one request. */
  PAGE_MOVES(10_000_000);

  /** The engine takes about this many steps in the time that one node of a term needs. */
  private static final int STEPS_PER_NODE = 8;

  private final int nodes;

  SideWork(int nodes) {
    this.nodes = nodes;
  }

  public int nodes() {
    return nodes;
  }

  /** How many steps the engine may take for it. */
  public long steps() {
    return (long) STEPS_PER_NODE * nodes;
  }
}
