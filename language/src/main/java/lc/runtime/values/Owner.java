package lc.runtime.values;

/** The definition that some running code is part of; the user's own, or else the prelude's. */
public record Owner(String name, boolean isUsers) {}
