package io.edgebed.node.host;

/** A request that has arrived whole. The connection's next one waits until this is answered. */
public interface Exchange {
  Request request();

  /** The connection that it came on: the same object for all of that connection's requests. */
  Caller caller();

  /**
   * Answers, now or later, exactly once. The answer to a HEAD request goes without its body.
   *
   * @param sent runs when the whole answer has been handed to TCP; never, if the caller has gone
   */
  void respond(Response response, Runnable sent);

  default void respond(Response response) {
    respond(response, () -> {});
  }

  /** The server's end of a connection. */
  interface Caller {
    int address();

    /** Runs a task when the connection has closed. */
    void onClose(Runnable task);
  }
}
