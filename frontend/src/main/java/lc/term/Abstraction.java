package lc.term;

import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** {@code λname. body}. */
public sealed class Abstraction extends Term permits ListLiteral {
  private final String name;
  private final Term body;

  public Abstraction(String name, Term body, @Nullable Span span) {
    this(name, body, body.flags(), hashOver(body.shapeHash()), span);
  }

  public Abstraction(String name, Term body) {
    this(name, body, null);
  }

  Abstraction(String name, Term body, int flags, int shapeHash, @Nullable Span span) {
    super(Math.max(0, body.reach() - 1), flags & ~HAS_WEAK_WORK, shapeHash, span);
    this.name = name;
    this.body = body;
  }

  static int hashOver(int bodyHash) {
    return Integer.rotateLeft(bodyHash, 7) * 0x2C1B3C6D + 1;
  }

  public final String name() {
    return name;
  }

  public Term body() {
    return body;
  }

  public final Abstraction withBody(Term newBody) {
    return newBody == body ? this : new Abstraction(name, newBody, span());
  }

  /** Whether its variable occurs in its body. This takes a walk over the body. */
  public final boolean usesParameter() {
    Nodes nodes = new Nodes(body());
    for (Term node = nodes.next(); node != null; node = nodes.next()) {
      if (node.reach() <= nodes.depth()) {
        nodes.skipParts();
      } else if (node.reach() == nodes.depth() + 1) {
        return true;
      }
    }
    return false;
  }
}
