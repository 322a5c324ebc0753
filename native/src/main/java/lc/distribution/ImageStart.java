package lc.distribution;

import java.util.concurrent.ExecutionException;

/** Starts the native image, which holds both the launcher and the language server. */
final class ImageStart {
  private ImageStart() {}

  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    if (arguments.length > 0 && arguments[0].equals("--lsp")) {
      lc.server.Main.main(arguments);
    } else {
      lc.launcher.Main.main(arguments);
    }
  }
}
