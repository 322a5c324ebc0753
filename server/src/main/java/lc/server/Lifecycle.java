package lc.server;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Lets messages through to the server only between {@code initialize} and {@code shutdown}. */
final class Lifecycle implements Endpoint {
  private final Endpoint server;
  private boolean isInitialized;
  private boolean isShutDown;

  Lifecycle(Endpoint server) {
    this.server = server;
  }

  private static CompletableFuture<?> refusal(ResponseErrorCode code, String reason) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(new ResponseError(code, reason, null)));
  }

  @Override
  public CompletableFuture<?> request(String method, Object parameter) {
    boolean initializes = method.equals("initialize");
    if (isShutDown) {
      return refusal(ResponseErrorCode.InvalidRequest, "the server has been shut down");
    } else if (!isInitialized && !initializes) {
      return refusal(
          ResponseErrorCode.ServerNotInitialized, "the first request must be initialize");
    } else if (isInitialized && initializes) {
      return refusal(ResponseErrorCode.InvalidRequest, "the server has been initialized already");
    }
    isInitialized = true;
    isShutDown = method.equals("shutdown");
    try {
      return server.request(method, parameter);
    } catch (UnsupportedOperationException notImplemented) {
      return refusal(ResponseErrorCode.MethodNotFound, "the server does not answer " + method);
    }
  }

  @Override
  public void notify(String method, Object parameter) {
    if (method.equals("exit") || (isInitialized && !isShutDown)) {
      try {
        server.notify(method, parameter);
      } catch (UnsupportedOperationException notImplemented) {
        // A notification gets no answer, so there is no one to tell.
      }
    }
  }
}
