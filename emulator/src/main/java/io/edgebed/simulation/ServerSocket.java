package io.edgebed.simulation;

/** The answering end of a TCP connection. */
class ServerSocket implements TcpConnection.End, SimulatedHost.Socket {
  final SimulatedHost host;
  final TcpConnection tcp;

  ServerSocket(SimulatedHost host, TcpConnection tcp) {
    this.host = host;
    this.tcp = tcp;
    host.opened(this);
  }

  final boolean isOpen() {
    return tcp.serverEnd() != null;
  }

  @Override
  public final void close(boolean crashed) {
    host.closed(this);
    tcp.closeServer(crashed);
  }

  @Override
  public void ended(String reason) {
    host.closed(this);
  }
}
