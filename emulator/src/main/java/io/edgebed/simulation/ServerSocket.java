package io.edgebed.simulation;

/** The answering end of a TCP connection. */
class ServerSocket implements TcpConnection.End {
  final SimulatedHost host;
  final TcpConnection tcp;
  private final OpenSocket open;

  ServerSocket(SimulatedHost host, TcpConnection tcp) {
    this.host = host;
    this.tcp = tcp;
    open = host.sockets.add(() -> close(true));
  }

  final boolean isOpen() {
    return tcp.serverEnd() != null;
  }

  final void close(boolean crashed) {
    open.closed();
    tcp.closeServer(crashed);
  }

  @Override
  public void ended(String reason) {
    open.closed();
  }
}
