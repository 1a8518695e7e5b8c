package io.edgebed.node.host;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * One machine, as its node sees it. Every call and every callback happens on one thread, and no
 * callback runs inside the call that set it up. Addresses are IPv4.
 */
public interface Host extends Scheduler {
  int HTTP_PORT = 80;

  /** Answers HTTP/1.1 on {@link #HTTP_PORT}. */
  void serveHttp(Consumer<Exchange> service);

  /**
   * Opens a TCP connection to another host's {@link #HTTP_PORT}.
   *
   * @param patienceNanos how long it may stand still, with a request unanswered, before it fails
   */
  HttpConnection connect(int address, long patienceNanos);

  /** Opens a UDP port; 0 takes any free one. */
  DatagramPort openPort(int port, DatagramPort.Listener listener);

  /** Joins an IP multicast group until the port is closed, and hears what is sent to it. */
  DatagramPort joinGroup(int group, int port, DatagramPort.Listener listener);

  /** Answers TCP messages that each follow a two-byte length, as DNS does. */
  void serveQueries(int port, QueryService service);

  /**
   * Sends one such message on a new connection.
   *
   * @param reply gets the answer, or nothing if the connection fails or stands still too long
   */
  void query(
      int address, int port, byte[] message, long patienceNanos, Consumer<Optional<byte[]>> reply);

  /** Ends the node as a crash would: sockets close, and no timer or callback runs again. */
  void shutDown();

  /** Answers a message, or gives nothing to close the connection. */
  interface QueryService {
    Optional<byte[]> answer(int from, byte[] message);
  }
}
