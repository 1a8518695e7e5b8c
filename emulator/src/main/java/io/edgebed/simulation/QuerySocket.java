package io.edgebed.simulation;

import java.util.Optional;
import java.util.function.Consumer;

/** One message and its answer on a connection of their own, each after a two-byte length. */
final class QuerySocket extends ClientSocket {
  private static final int LENGTH_BYTES = 2;

  private final Consumer<Optional<byte[]>> reply;

  private QuerySocket(
      SimulatedHost host, int address, int port, long patience, Consumer<Optional<byte[]>> reply) {
    super(host, address, port, patience);
    this.reply = reply;
  }

  static void ask(
      SimulatedHost host,
      int address,
      int port,
      byte[] message,
      long patienceNanos,
      Consumer<Optional<byte[]>> reply) {
    var socket = new QuerySocket(host, address, port, patienceNanos, reply);
    socket.startWaiting();
    socket.tcp.toServer.write(
        Message.of(LENGTH_BYTES + message.length, () -> socket.serve(port, message)));
  }

  @Override
  boolean awaitsAnswer() {
    return true;
  }

  @Override
  void failed(String reason) {
    reply.accept(Optional.empty());
  }

  private void serve(int port, byte[] message) {
    if (tcp.serverEnd() instanceof ServerSocket server) {
      byte[] answer = server.host.queryService(port).answer(host.address, message).orElse(null);
      if (answer == null) {
        server.close(false);
      } else if (server.isOpen()) {
        tcp.toClient.write(Message.of(LENGTH_BYTES + answer.length, () -> answered(answer)));
      }
    }
  }

  private void answered(byte[] answer) {
    if (!isClosed()) {
      close(false);
      reply.accept(Optional.of(answer));
    }
  }
}
