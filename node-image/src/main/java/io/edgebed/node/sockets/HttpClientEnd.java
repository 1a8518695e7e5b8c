package io.edgebed.node.sockets;

import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.node.host.Scheduler;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMessage;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpStatusClass;
import io.netty.handler.codec.http.HttpVersion;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The client's end of an HTTP connection, with pipelining. */
@SuppressWarnings("FutureReturnValueIgnored") // A channel's failures reach its handlers.
final class HttpClientEnd extends HttpEnd implements HttpConnection {
  private static final class Pending {
    final Request request;
    final Listener listener;
    long sentAt;

    Pending(Request request, Listener listener) {
      this.request = request;
      this.listener = listener;
    }
  }

  private final String server;
  private final long patienceNanos;
  private final EpollSocketChannel channel;
  private final Deque<Pending> unanswered = new ArrayDeque<>();
  private Scheduler.@Nullable Timer patience;
  private @Nullable String failure;
  private boolean connected;
  private long lastProgress;
  private long handshakeNanos;

  HttpClientEnd(SocketHost host, int address, long patienceNanos) {
    super(host);
    this.server = Addresses.format(address);
    this.patienceNanos = patienceNanos;
    channel = host.dial(address, Host.HTTP_PORT, this::dialled);
    channel.pipeline().addLast(new HttpClientCodec(), this);
  }

  @Override
  public void send(Request request, Listener listener) {
    var pending = new Pending(request, listener);
    if (unanswered.isEmpty()) {
      progressed();
    }
    unanswered.add(pending);
    if (failure != null) {
      host.later(this::failUnanswered);
      return;
    }
    if (patience == null) {
      patience = host.after(patienceNanos, this::checkPatience);
    }
    if (connected) {
      transmit(pending);
    }
  }

  @Override
  public long handshakeNanos() {
    return handshakeNanos;
  }

  @Override
  public void close() {
    unanswered.clear();
    fail("the connection was closed");
  }

  @Override
  Channel channel() {
    return channel;
  }

  @Override
  void progressed() {
    lastProgress = host.now();
  }

  @Override
  void received(HttpMessage head, Map<String, String> headers, Payload content) {
    HttpResponseStatus status = ((HttpResponse) head).status();
    if (status.codeClass() == HttpStatusClass.INFORMATIONAL || failure != null) {
      return;
    }
    Pending pending = unanswered.poll();
    if (pending == null) {
      malformed();
    } else {
      host.callBack(
          () ->
              pending.listener.answered(
                  new Response(status.code(), headers, content), pending.sentAt));
    }
  }

  @Override
  void malformed() {
    fail(channel.isActive() ? "a malformed answer" : "connection closed");
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    fail("connection closed");
  }

  private void dialled(boolean up) {
    if (!up || !channel.isActive()) {
      fail("connection refused");
    } else if (failure == null) {
      connected = true;
      // Nothing has been sent yet, so the kernel's only sample is the handshake's.
      handshakeNanos = 1000 * channel.tcpInfo().rtt();
      progressed();
      unanswered.forEach(this::transmit);
    }
  }

  private void transmit(Pending pending) {
    Request request = pending.request;
    var head =
        new DefaultHttpRequest(
            HttpVersion.HTTP_1_1, HttpMethod.valueOf(request.method()), request.target());
    head.headers().set(HttpHeaderNames.HOST, server);
    pending.sentAt = host.now();
    write(head, request.headers(), request.body().length(), request.body(), () -> {});
  }

  private void checkPatience() {
    patience = null;
    if (unanswered.isEmpty()) {
      return;
    }
    if (host.now() - lastProgress >= patienceNanos) {
      fail("timed out");
    } else {
      patience = host.at(lastProgress + patienceNanos, this::checkPatience);
    }
  }

  private void fail(String reason) {
    if (failure == null) {
      failure = reason;
      if (patience != null) {
        patience.cancel();
      }
      channel.close();
      host.later(this::failUnanswered);
    }
  }

  private void failUnanswered() {
    while (!unanswered.isEmpty()) {
      unanswered.remove().listener.failed(Objects.requireNonNull(failure));
    }
  }
}
