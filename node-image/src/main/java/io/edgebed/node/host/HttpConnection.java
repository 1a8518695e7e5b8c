package io.edgebed.node.host;

import java.util.function.Consumer;

/** The client's end of one keep-alive connection. */
public interface HttpConnection {
  /**
   * Sends a request as soon as the connection is up, without waiting for earlier answers. Answers
   * come in order. Once the connection has failed, every request on it fails.
   */
  void send(Request request, Listener listener);

  /** The round-trip time of the TCP handshake, once an answer has come. */
  long handshakeNanos();

  /** Closes the connection. Unanswered requests hear nothing more. */
  void close();

  /** Hears how one request ended. */
  interface Listener {
    /**
     * The whole answer has just arrived.
     *
     * @param sentAt when the request was handed to the established connection
     */
    void answered(Response response, long sentAt);

    void failed(String reason);

    static Listener of(Consumer<Response> answered, Consumer<String> failed) {
      return new Listener() {
        @Override
        public void answered(Response response, long sentAt) {
          answered.accept(response);
        }

        @Override
        public void failed(String reason) {
          failed.accept(reason);
        }
      };
    }
  }
}
