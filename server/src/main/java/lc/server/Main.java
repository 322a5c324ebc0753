package lc.server;

import java.util.concurrent.ExecutionException;
import lc.term.source.LcException;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Serves one editor on stdin and stdout, until that says to exit or goes away. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    // Some clients add --stdio of their own accord.
    for (String argument : arguments) {
      if (!argument.equals("--lsp") && !argument.equals("--stdio")) {
        System.err.println("lc: error: --lsp cannot be used with " + argument);
        System.exit(LcException.Kind.USAGE.exitStatus());
      }
    }
    Server server = new Server();
    Launcher<LanguageClient> launcher =
        new Connection()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(System.in)
            .setOutput(System.out)
            .create();
    server.connect(launcher.getRemoteProxy());
    launcher.startListening().get();
    server.exit();
  }

  /** LSP4J's usual connection, with the protocol's lifecycle in front of the server. */
  private static final class Connection extends LSPLauncher.Builder<LanguageClient> {
    @Override
    protected RemoteEndpoint createRemoteEndpoint(MessageJsonHandler json) {
      RemoteEndpoint endpoint =
          new RemoteEndpoint(
              new StreamMessageConsumer(output, json),
              new Lifecycle(ServiceEndpoints.toEndpoint(localServices)));
      endpoint.setJsonHandler(json);
      json.setMethodProvider(endpoint);
      return endpoint;
    }
  }
}
