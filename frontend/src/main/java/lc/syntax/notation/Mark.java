package lc.syntax.notation;

/** What to write around a subterm that is singled out. */
public record Mark(String before, String after) {}
