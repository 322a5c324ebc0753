package lc.term;

import lc.source.Span;
import org.jspecify.annotations.Nullable;

/** {@code λname. body}. */
public final class Abstraction extends Term {
  private final String name;
  private final Term body;

  public Abstraction(String name, Term body, @Nullable Span span) {
    super(
        Math.max(0, body.reach() - 1),
        body.flags() & ~HAS_WEAK_WORK,
        Integer.rotateLeft(body.shapeHash(), 7) * 0x2C1B3C6D + 1,
        span);
    this.name = name;
    this.body = body;
  }

  public Abstraction(String name, Term body) {
    this(name, body, null);
  }

  public String name() {
    return name;
  }

  public Term body() {
    return body;
  }

  public Abstraction withBody(Term newBody) {
    return newBody == body ? this : new Abstraction(name, newBody, span());
  }
}
