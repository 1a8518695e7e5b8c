package io.edgebed.simulation;

import org.jspecify.annotations.Nullable;

/** A TCP connection's life: the handshake, a stream each way, and the end. */
final class TcpConnection {
  /** One end's program. */
  interface End {
    /** The other end has closed or refused the connection; this end is closed too. */
    void ended(String reason);
  }

  final TcpStream toServer;
  final TcpStream toClient;

  private final VirtualClock clock;
  private final SimulatedHosts hosts;
  private final RoutePair routes;
  private final int port;
  private final int server;
  private final int clientAddress;
  private final Runnable whenEstablished;
  private @Nullable End clientEnd;
  private @Nullable End serverEnd;
  private boolean established;
  private long handshakeNanos;
  private long establishedAt;

  /** Sends the SYN. The client's end hears nothing before this returns. */
  TcpConnection(
      SimulatedHost client, int address, int port, End clientEnd, Runnable whenEstablished) {
    this.hosts = client.hosts;
    this.clock = hosts.fabric.clock;
    this.port = port;
    this.server = hosts.indexOf(address);
    this.clientAddress = client.address;
    this.clientEnd = clientEnd;
    this.whenEstablished = whenEstablished;
    routes = new RoutePair(hosts.fabric, client.index, client.freePort(), server, address, port);
    toServer = new TcpStream(hosts.fabric, routes, true);
    toClient = new TcpStream(hosts.fabric, routes, false);
    sendSyn(Tcp.INITIAL_TIMEOUT);
  }

  int clientAddress() {
    return clientAddress;
  }

  boolean established() {
    return established;
  }

  long handshakeNanos() {
    return handshakeNanos;
  }

  /** When anything last got through, either way. */
  long lastMoved() {
    return Math.max(establishedAt, Math.max(toServer.lastMoved(), toClient.lastMoved()));
  }

  /** The server's program, while its end is open. */
  @Nullable End serverEnd() {
    return serverEnd;
  }

  /** Closes the client's end. What it has written is still sent, unless it crashed. */
  void closeClient(boolean crashed) {
    if (clientEnd != null) {
      clientEnd = null;
      if (crashed) {
        toServer.discard();
      }
      if (established) {
        toServer.write(Message.of(0, this::clientHasClosed));
      }
    }
  }

  /** Closes the server's end. What it has written is still sent, unless it crashed. */
  void closeServer(boolean crashed) {
    if (serverEnd != null) {
      serverEnd = null;
      if (crashed) {
        toClient.discard();
      }
      toClient.write(Message.of(0, this::serverHasClosed));
    }
  }

  private void sendSyn(long timeout) {
    if (clientEnd == null) {
      return;
    }
    routes.refresh();
    long sentAt = clock.now();
    long there = routes.from(true).cross(Tcp.SYN_BYTES);
    if (there == Route.LOST) {
      retrySyn(sentAt, timeout);
    } else {
      clock.after(there, () -> answerSyn(sentAt, timeout));
    }
  }

  private void retrySyn(long sentAt, long timeout) {
    clock.at(sentAt + timeout, () -> sendSyn(Math.min(Tcp.LONGEST_TIMEOUT, 2 * timeout)));
  }

  private void answerSyn(long sentAt, long timeout) {
    SimulatedHost listener = hosts.at(server);
    boolean listens = listener.listensOn(port);
    long back = routes.from(false).cross(listens ? Tcp.SYN_BYTES : Tcp.RESET_BYTES);
    if (back == Route.LOST) {
      retrySyn(sentAt, timeout);
    } else if (listens) {
      clock.after(back, () -> establish(listener, sentAt));
    } else {
      clock.after(back, () -> endClient("connection refused"));
    }
  }

  private void establish(SimulatedHost listener, long synSentAt) {
    if (clientEnd == null) {
      routes.from(true).carry(1, Tcp.RESET_BYTES);
    } else if (!listener.listensOn(port)) {
      clock.after(clock.now() - synSentAt, () -> endClient("connection reset"));
    } else {
      established = true;
      establishedAt = clock.now();
      handshakeNanos = establishedAt - synSentAt;
      routes.from(true).carry(1, Tcp.HEADER_BYTES);
      serverEnd = listener.accept(this, port);
      toClient.open(toServer);
      toServer.open(toClient);
      whenEstablished.run();
    }
  }

  private void clientHasClosed() {
    End end = serverEnd;
    serverEnd = null;
    toClient.discard();
    if (end != null) {
      // The server's FIN rides on its acknowledgement of the client's, and is itself acknowledged.
      routes.from(true).carry(1, Tcp.HEADER_BYTES);
      end.ended("connection closed");
    }
  }

  private void serverHasClosed() {
    toServer.discard();
    endClient("connection closed");
  }

  private void endClient(String reason) {
    End end = clientEnd;
    clientEnd = null;
    if (end != null) {
      end.ended(reason);
    }
  }
}
