package lc.distribution;

import lc.launcher.Main;

/** Starts the launcher. */
final class Start {
  private Start() {}

  public static void main(String[] arguments) {
    Main.main(arguments);
  }
}
