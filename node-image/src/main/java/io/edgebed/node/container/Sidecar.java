package io.edgebed.node.container;

import io.edgebed.linux.UnixSocket;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.HttpConnection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A host whose HTTP port belongs to a user's image. Its node still sends heartbeats and pushes
 * replicas, and the image is started and stopped with it.
 */
final class Sidecar implements Host {
  private final Host host;
  private final ControlLine line;

  Sidecar(Host host, ControlLine line) {
    this.host = host;
    this.line = line;
  }

  @Override
  public void serveHttp(Consumer<Exchange> service) {
    say(ControlLine.Kind.SERVE);
  }

  @Override
  public void shutDown() {
    host.shutDown();
    say(ControlLine.Kind.HALT);
  }

  @Override
  public long now() {
    return host.now();
  }

  @Override
  public Timer at(long time, Runnable task) {
    return host.at(time, task);
  }

  @Override
  public HttpConnection connect(int address, long patienceNanos) {
    return host.connect(address, patienceNanos);
  }

  @Override
  public DatagramPort openPort(int port, DatagramPort.Listener listener) {
    return host.openPort(port, listener);
  }

  @Override
  public DatagramPort joinGroup(int group, int port, DatagramPort.Listener listener) {
    return host.joinGroup(group, port, listener);
  }

  @Override
  public void serveQueries(int port, QueryService service) {
    host.serveQueries(port, service);
  }

  @Override
  public void query(
      int address, int port, byte[] message, long patienceNanos, Consumer<Optional<byte[]>> reply) {
    host.query(address, port, message, patienceNanos, reply);
  }

  private void say(ControlLine.Kind kind) {
    try {
      line.say(kind, "", UnixSocket.NO_DESCRIPTOR);
    } catch (IOException e) {
      throw new UncheckedIOException("the orchestrator has gone", e);
    }
  }
}
