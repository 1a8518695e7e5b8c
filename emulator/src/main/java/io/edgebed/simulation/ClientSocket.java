package io.edgebed.simulation;

/** The calling end of a TCP connection, which gives up when it stands still for too long. */
abstract class ClientSocket extends Event implements TcpConnection.End {
  final SimulatedHost host;
  final VirtualClock clock;
  final TcpConnection tcp;

  private final long patienceNanos;
  private final OpenSocket open;
  private long waitingSince;
  private boolean closed;

  ClientSocket(SimulatedHost host, int address, int port, long patienceNanos) {
    this.host = host;
    this.clock = host.clock;
    this.patienceNanos = patienceNanos;
    tcp = new TcpConnection(host, address, port, this, this::established);
    open = host.sockets.add(() -> close(true));
  }

  /** Hears that the handshake is over. */
  void established() {}

  abstract boolean awaitsAnswer();

  /** Hears that the connection has failed, and is closed. */
  abstract void failed(String reason);

  final boolean isClosed() {
    return closed;
  }

  /** Starts the patience, when a request is sent and none was unanswered. */
  final void startWaiting() {
    waitingSince = clock.now();
    if (!isSet()) {
      watch(waitingSince);
    }
  }

  final void close(boolean crashed) {
    if (!closed) {
      closed = true;
      clock.cancel(this);
      open.closed();
      tcp.closeClient(crashed);
    }
  }

  @Override
  public final void ended(String reason) {
    close(true);
    failed(reason);
  }

  @Override
  final void fire() {
    if (awaitsAnswer()) {
      long stillSince = Math.max(waitingSince, tcp.lastMoved());
      if (clock.now() - stillSince >= patienceNanos) {
        ended("timed out");
      } else {
        watch(stillSince);
      }
    }
  }

  private void watch(long since) {
    clock.set(this, since + Math.min(patienceNanos, Long.MAX_VALUE - since));
  }
}
