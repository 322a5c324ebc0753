package lc.lowering;

import java.util.ArrayList;
import java.util.List;
import lc.runtime.Atom;
import lc.runtime.Body;
import lc.runtime.Code;
import lc.runtime.Origin;
import lc.runtime.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/** A body whose parts are being lowered: its arguments first, as its head may bind them. */
final class OpenBody {
  /** A longer application is cut up, so that no root grows with the size of the program. */
  private static final int MAX_ARGUMENTS = 16;

  final @Nullable OpenBody parent;
  final Site inside;
  private final Target target;
  private final Origin origin;
  private final Body.Form form;
  private final @Nullable Value self;
  private final Term head;
  private final List<Term> arguments;
  private final List<Atom> atoms = new ArrayList<>();

  OpenBody(Term term, Term shownAs, Site site, Target target, @Nullable OpenBody parent) {
    this.parent = parent;
    this.target = target;
    Abstraction generator = generatorOf(term, site);
    boolean isClosedFixedPoint = generator != null && Recursion.usesOnlyConstants(term, site);
    self = isClosedFixedPoint ? target.primitives().placeholder() : null;
    Site outside = generator == null ? site : site.underFixedPoint(generator.name(), self);
    Term written = generator == null ? term : generator.body();
    Term spine = written;
    if (written instanceof Abstraction abstraction) {
      form = generator == null ? Body.Form.LAMBDA : Body.Form.FIXED_POINT;
      inside = outside.under(abstraction.name());
      spine = abstraction.body();
    } else {
      form = Body.Form.DELAY;
      inside = outside;
    }
    List<Term> lastFirst = new ArrayList<>();
    while (spine instanceof Application application
        && lastFirst.size() < MAX_ARGUMENTS
        && generatorOf(spine, inside) == null) {
      lastFirst.add(application.argument());
      spine = application.function();
    }
    head = spine;
    arguments = lastFirst.reversed();
    origin = new Origin(shownAs, written, site.depth(), inside.binders(), site.owner());
  }

  private @Nullable Abstraction generatorOf(Term term, Site site) {
    return target.isLazy() ? Recursion.generatorOf(term, site) : null;
  }

  boolean isComplete() {
    return atoms.size() > arguments.size();
  }

  Term nextPart() {
    return atHead() ? head : arguments.get(atoms.size());
  }

  Site siteOfNextPart() {
    if (!atHead()) {
      boolean isOutermostLet = atoms.isEmpty() && inside.owner().equals(Lowering.ANONYMOUS);
      return inside.asArgument(
          isOutermostLet && head instanceof Abstraction let ? let.name() : inside.owner());
    }
    Site site = inside;
    for (Atom argument : atoms.reversed()) {
      site = site.appliedTo(bindsArguments() ? constantOf(argument) : null);
    }
    return site;
  }

  void add(Atom atom) {
    Value folded =
        !atHead()
                && bindsArguments()
                && atom instanceof Atom.Nested nested
                && nested.code().isThunk()
                && nested.code().size() == 0
            ? target.fold(nested.code())
            : null;
    atoms.add(folded == null ? atom : new Atom.Constant(folded));
  }

  Code close() {
    boolean isClosed = self != null || origin.source().reach() == 0;
    int[] captures = isClosed ? new int[0] : Captures.of(atoms, origin.depth());
    List<Atom> argumentAtoms = List.copyOf(atoms.subList(0, arguments.size()));
    Code code = Code.of(new Body(origin, form, captures, atoms.getLast(), argumentAtoms), target);
    if (self != null) {
      self.tieKnot(code);
    }
    return code;
  }

  private boolean atHead() {
    return atoms.size() == arguments.size();
  }

  /** A {@code let} of a constant needs no variable: closures under it capture nothing for it. */
  private boolean bindsArguments() {
    return head instanceof Abstraction && !target.isObserved();
  }

  private static @Nullable Value constantOf(Atom atom) {
    if (atom instanceof Atom.Nested nested && nested.code().isLambda()) {
      return nested.code().size() == 0 ? nested.code().versions().closed() : null;
    }
    return atom instanceof Atom.Constant constant ? constant.value() : null;
  }
}
