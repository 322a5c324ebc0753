package lc.term;

/** A value that an embedding host supplied. Only the engine looks inside. */
public final class Opaque extends Term {
  private final String label;
  private final Object value;

  public Opaque(String label, Object value) {
    super(0, HAS_NAMES, label.hashCode(), null);
    this.label = label;
    this.value = value;
  }

  public Object value() {
    return value;
  }

  @Override
  public String label() {
    return label;
  }
}
