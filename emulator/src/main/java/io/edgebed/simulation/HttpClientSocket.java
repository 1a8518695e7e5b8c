package io.edgebed.simulation;

import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The client's end of a keep-alive HTTP connection. */
final class HttpClientSocket extends ClientSocket implements HttpConnection {
  private final int server;
  private final int hostLength;
  private final ArrayDeque<Call> unanswered = new ArrayDeque<>(1);
  private long establishedAt;
  private @Nullable String failure;
  private boolean abandoned;

  HttpClientSocket(SimulatedHost host, int address, long patienceNanos) {
    super(host, address, Host.HTTP_PORT, patienceNanos);
    server = address;
    hostLength = Addresses.format(address).length();
  }

  @Override
  public void send(Request request, Listener listener) {
    if (isClosed()) {
      String reason = Objects.requireNonNullElse(failure, "connection closed");
      host.after(0, () -> tellOfFailure(listener, reason));
      return;
    }
    if (unanswered.isEmpty()) {
      startWaiting();
    }
    var call = new Call(request, listener);
    unanswered.add(call);
    tcp.toServer.write(call);
  }

  @Override
  public long handshakeNanos() {
    return tcp.handshakeNanos();
  }

  @Override
  public void close() {
    abandoned = true;
    close(false);
  }

  @Override
  void established() {
    establishedAt = clock.now();
  }

  @Override
  boolean awaitsAnswer() {
    return !unanswered.isEmpty();
  }

  @Override
  void failed(String reason) {
    failure = reason;
    while (!unanswered.isEmpty()) {
      tellOfFailure(unanswered.remove().listener, reason);
    }
  }

  /** Takes the answer to the oldest request. */
  void answered(Response response) {
    if (!isClosed()) {
      Call call = unanswered.remove();
      call.listener.answered(response, Math.max(call.madeAt, establishedAt));
    }
  }

  private void tellOfFailure(Listener listener, String reason) {
    if (!abandoned && host.isAlive()) {
      listener.failed(reason);
    }
  }

  private final class Call extends Message {
    final Request request;
    final Listener listener;
    final long madeAt = clock.now();

    Call(Request request, Listener listener) {
      super(HttpWire.bytesOf(request, hostLength));
      this.request = request;
      this.listener = listener;
    }

    @Override
    void fire() {
      if (tcp.serverEnd() instanceof HttpServerSocket socket) {
        socket.received(HttpWire.asReceived(request, server), HttpClientSocket.this);
      }
    }
  }
}
