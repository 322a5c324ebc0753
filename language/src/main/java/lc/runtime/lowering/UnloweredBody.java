package lc.runtime.lowering;

import java.util.ArrayList;
import java.util.List;
import lc.runtime.firsttier.Atom;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.Value;
import lc.syntax.linker.Replacements;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.ListLiteral;
import lc.term.Term;
import lc.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A body whose head and arguments are still a term. It lowers them when the body is first reached.
 */
final class UnloweredBody implements Body.Lowerer {
  /**
   * A λ up to this size is not specialized for its constant arguments. It gains more from sharing
   * one code with its copies.
   */
  private static final int MAX_COMBINATOR_NODES = 32;

  private final Lowering lowering;
  private final Term spine;
  private final Site inside;

  /**
   * Never read. The table of shared code holds its keys weakly, so this reference keeps the entry
   * for as long as the code lives.
   */
  @SuppressWarnings("unused")
  private final SharedCode.@Nullable Key key;

  private Body.@Nullable Work work;
  private boolean isUnderWay;

  private UnloweredBody(Lowering lowering, Term spine, Site inside, SharedCode.@Nullable Key key) {
    this.key = key;
    this.lowering = lowering;
    this.spine = spine;
    this.inside = inside;
  }

  /** The code of an abstraction or application, whose values read back as {@code shownAs}. */
  static Code codeOf(
      Term term,
      Term shownAs,
      Site site,
      int @Nullable [] captures,
      SharedCode.@Nullable Key key,
      Lowering lowering) {
    Loader loader = lowering.loader();

    Abstraction generator = Recursion.generatorOf(term, site, loader);
    boolean isClosed = captures != null && captures.length == 0;
    Value self = generator != null && isClosed ? loader.primitives().placeholder() : null;
    Site inside = generator == null ? site : site.underFixedPoint(generator.name(), self);
    Term written = generator == null ? term : generator.body();
    Term spine = written;
    Body.Form form = Body.Form.DELAY;
    if (written instanceof Abstraction abstraction) {
      form = generator == null ? Body.Form.LAMBDA : Body.Form.FIXED_POINT;
      inside = inside.under(abstraction.name());
      CallLog calls = loader.mode().observers().calls;
      spine = calls == null ? abstraction.body() : calls.bodyOf(abstraction, loader);
    }
    Origin origin = new Origin(shownAs, written, site.depth(), inside.binders(), site.owner());
    Code code =
        Code.of(
            new Body(origin, form, captures, new UnloweredBody(lowering, spine, inside, key)),
            loader);
    if (self != null) {
      code.tieKnot(self);
    }
    return code;
  }

  @Override
  public Body.Work lower() {
    synchronized (lowering.loader()) {
      if (isUnderWay) {
        // This body is being lowered already. Only evaluating one of its arguments ahead can get
        // here, so that attempt is ended.
        throw lowering.loader().cannotFold();
      } else if (work == null) {
        isUnderWay = true;
        try {
          work = lowerParts();
        } finally {
          isUnderWay = false;
        }
      }
      return work;
    }
  }

  /**
   * Lowers the head and the arguments. The arguments come first: if the head is a λ, its code
   * depends on which of them are constants.
   */
  private Body.Work lowerParts() {

    List<Term> lastFirst = new ArrayList<>();
    Replacements replacements = lowering.loader().mode().replacements();
    Term head = lowering.accelerate(replacements.of(spine), inside);
    while (head instanceof Application application
        && lastFirst.size() < Body.MAX_ARGUMENTS
        && Recursion.generatorOf(head, inside, lowering.loader()) == null) {
      lastFirst.add(application.argument());
      head = replacements.of(application.function());
    }
    // A let of a constant needs no variable: closures under it capture nothing for it.
    boolean bindsConstants =
        head instanceof Abstraction
            && !lastFirst.isEmpty()
            && lowering.loader().mode().fidelity() != Fidelity.OBSERVED
            && !Terms.hasAtMost(MAX_COMBINATOR_NODES, head);
    Atom[] arguments = new Atom[lastFirst.size()];
    Site headSite = inside;
    for (int i = arguments.length - 1; i >= 0; i--) {
      boolean isOutermostLet = i == 0 && inside.owner().equals(Lowering.ANONYMOUS);
      Site site =
          inside.asArgument(
              isOutermostLet && head instanceof Abstraction let ? let.name() : inside.owner());
      arguments[i] = lowering.atomOf(lastFirst.get(arguments.length - 1 - i), site);
      Value constant = bindsConstants ? lowering.constantOf(arguments[i]) : null;
      arguments[i] = constant == null ? arguments[i] : new Atom.Constant(constant);
      headSite = headSite.appliedTo(constant);
    }
    // A λ that is applied here, or that only takes a further parameter, is code and never data.
    return new Body.Work(
        head instanceof Abstraction && !(head instanceof ListLiteral)
            ? lowering.nestedOf(head, headSite)
            : lowering.atomOf(head, headSite),
        List.of(arguments));
  }
}
