package lc.runtime.lowering;

import java.util.ArrayList;
import java.util.List;
import lc.output.report.Profile;
import lc.runtime.arithmetic.Operations;
import lc.runtime.firsttier.Atom;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Embedded;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Free;
import lc.term.ListLiteral;
import lc.term.Numeral;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/** Lowers closed terms, one body at a time, so that code which is never reached costs nothing. */
public final class Lowering {
  /** The owner of code that is part of no definition. */
  public static final String ANONYMOUS = "(top level)";

  private final Loader loader;
  private final Numerals numerals;
  private final Pairs pairs;

  private final SharedCode shared;
  private final @Nullable Arithmetic arithmetic;

  public Lowering(Loader loader) {
    this.loader = loader;
    this.numerals = new Numerals(this, loader);
    this.pairs = new Pairs(this);
    this.shared = new SharedCode(loader.mode().fidelity());
    this.arithmetic = loader.mode().maxBits() > 0 ? new Arithmetic(this, loader) : null;
  }

  /** A constant, or else the code of a closed thunk. */
  public Atom lower(Term term) {
    return lower(term, ANONYMOUS);
  }

  /**
   * Lowers a definition. A recursive function is made to read back as its name, since writing it
   * out would never end. When steps are counted, a recursive thunk is never updated, and it reads
   * back as its name too.
   */
  public Atom lower(Definition definition) {

    Term term = definition.term();
    Profile profile = loader.profile();
    Definition original = profile == null ? definition : profile.originalOf(definition);
    String owner = profile == null ? definition.name() : profile.ownerOf(definition);
    return original.isRecursive() && (term instanceof Abstraction || loader.countsSteps())
        ? new Atom.Nested(codeOf(term, new Reference(original, null), owner))
        : lower(term, owner);
  }

  private Atom lower(Term term, String owner) {
    return term instanceof Abstraction
        ? atomOf(term, Site.outermost(owner))
        : new Atom.Nested(codeOf(term, term, owner));
  }

  public Value numeral(Natural number) {
    if (number.isSmall() && number.small() < Long.MAX_VALUE) {
      return numerals.valueOf(number.small(), null);
    }
    // The number does not fit a count. No run could apply a function that often, so the count is
    // capped, and the payload keeps the true number for arithmetic.
    return numerals.valueOf(Long.MAX_VALUE, number);
  }

  /** Null unless arithmetic computes. */
  public @Nullable Operations operations() {
    return arithmetic == null ? null : arithmetic.operations();
  }

  /** The code of {@code λp. p first second}, which all pairs that are data share. */
  public Code pair() {
    return pairs.code();
  }

  /** The value of an atom, if it is the same in all runs and a little work finds it. */
  public @Nullable Value constantOf(Atom atom) {
    if (atom instanceof Atom.Nested(Code code, _) && code.size() == 0) {
      return code.isLambda() ? code.closed() : loader.fold(code);
    }
    return atom instanceof Atom.Constant constant ? constant.value() : null;
  }

  Loader loader() {
    return loader;
  }

  Numerals numerals() {
    return numerals;
  }

  /** See {@link Arithmetic#accelerate}. */
  Term accelerate(Term body, Site site) {
    return arithmetic == null || Origin.isOfNumeralLoop(site.owner())
        ? body
        : arithmetic.accelerate(body, site);
  }

  Code codeOf(Term closed, Term shownAs, String owner) {
    return UnloweredBody.codeOf(closed, shownAs, Site.outermost(owner), new int[0], null, this);
  }

  Atom atomOf(Term term, Site site) {
    Profile profile = Origin.isOfNumeralLoop(site.owner()) ? null : loader.profile();
    if (term instanceof Variable variable) {
      Value constant = site.constantOf(variable);
      return constant == null
          ? new Atom.Local(site.levelOf(variable))
          : new Atom.Constant(constant);
    } else if (term instanceof Reference reference) {
      return new Atom.Global(
          profile == null
              ? reference.definition()
              : profile.copyFor(site.owner(), reference.definition()));
    } else if (term instanceof Numeral numeral) {
      return new Atom.Constant(
          profile == null ? numerals.valueOf(numeral) : numerals.newValueOf(numeral, site.owner()));
    } else if (term instanceof Opaque opaque) {
      return new Atom.Constant(((Embedded) opaque.value()).toValue(loader.primitives()));
    } else if (term instanceof Free) {
      return new Atom.Constant(loader.primitives().free(term));
    }
    // A term of the shape λp. p a b usually becomes data, with the code that all pairs share. It
    // keeps its own code if a tool, a profile or a log must see it, or if arithmetic has a
    // hand in it: iszero has this shape too.
    boolean needsOwnCode =
        loader.mode().fidelity() == Fidelity.OBSERVED
            || profile != null
            || loader.mode().observers().calls != null
            || isArithmetic(term, site);
    Value pair = needsOwnCode ? null : pairs.valueOf(term, site);
    return pair != null ? new Atom.Constant(pair) : nestedOf(term, site);
  }

  private boolean isArithmetic(Term term, Site site) {
    return term.reach() == 0
        && term instanceof Abstraction lambda
        && !(term instanceof ListLiteral)
        && lambda.body() instanceof Application body
        && (Arithmetic.isPlainLoop(term) || accelerate(body, site.under(lambda.name())) != body);
  }

  /**
   * Whether a term may run as the code of an equal one. It may not where it matters which of the
   * two ran: a profile or a log tells the places apart, a replacement replaces the term in one
   * place only, a shortcut's own loop must not take that shortcut, and the steps of a numeral's
   * loop are not counted.
   */
  private boolean mayShareCode(Term term, Site site) {
    return loader.profile() == null
        && !loader.mode().observers().tellPlacesApart()
        && loader.mode().replacements().isEmpty()
        && !Arithmetic.isPlainLoop(term)
        && !Origin.isOfNumeralLoop(site.owner());
  }

  /** The code of an abstraction or application, which is that of an equal term if it can be. */
  Atom.Nested nestedOf(Term term, Site site) {
    List<@Nullable Value> constants = new ArrayList<>();
    int[] captures = site.capturesOf(term, constants);
    // Closures with too many captures look their variables up by level, so their code fits one
    // depth only.
    if (captures == null || !mayShareCode(term, site)) {
      return new Atom.Nested(UnloweredBody.codeOf(term, term, site, captures, null, this));
    }
    SharedCode.Key key = shared.keyOf(term, constants, site.owner());
    Code code = shared.find(key);
    if (code == null) {
      code = UnloweredBody.codeOf(term, term, site, captures, key, this);
      shared.add(key, code);
    }
    return new Atom.Nested(code, site.depth() - code.body().origin().depth());
  }
}
