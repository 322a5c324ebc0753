package lc.lowering;

import lc.runtime.Atom;
import lc.runtime.Code;
import lc.runtime.Embedded;
import lc.runtime.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Numeral;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Variable;

/** Lowers closed terms, in time linear in their size and with no Java recursion. */
public final class Lowering {
  /** The owner of code that is part of no definition. */
  public static final String ANONYMOUS = "(top level)";

  private final Target target;
  private final Numerals numerals;

  public Lowering(Target target) {
    this.target = target;
    this.numerals = new Numerals(this, target);
  }

  public Code lower(Term term) {
    return lower(term, term, ANONYMOUS);
  }

  /** A recursive function's closure reads back as its name. */
  public Code lower(Definition definition) {
    Term term = definition.term();
    boolean keepsName = definition.isRecursive() && term instanceof Abstraction;
    return lower(term, keepsName ? new Reference(definition, null) : term, definition.name());
  }

  public Value numeral(long number) {
    return numerals.valueOf(number);
  }

  Code lower(Term term, Term shownAs, String owner) {
    OpenBody open = new OpenBody(term, shownAs, Site.outermost(owner), target, null);
    while (true) {
      if (!open.isComplete()) {
        Term part = open.nextPart();
        if (part instanceof Abstraction || part instanceof Application) {
          open = new OpenBody(part, part, open.siteOfNextPart(), target, open);
        } else {
          open.add(leaf(part, open.inside));
        }
      } else if (open.parent != null) {
        open.parent.add(new Atom.Nested(open.close()));
        open = open.parent;
      } else {
        return open.close();
      }
    }
  }

  private Atom leaf(Term term, Site site) {
    if (term instanceof Variable variable) {
      Value constant = site.constantOf(variable);
      return constant == null
          ? new Atom.Local(site.levelOf(variable))
          : new Atom.Constant(constant);
    } else if (term instanceof Reference reference) {
      return new Atom.Global(reference.definition());
    } else if (term instanceof Numeral numeral) {
      return new Atom.Constant(numerals.valueOf(numeral));
    } else if (term instanceof Opaque opaque) {
      return new Atom.Constant(((Embedded) opaque.value()).toValue(target.primitives()));
    }
    return new Atom.Constant(target.primitives().free(term));
  }
}
