package io.edgebed.node.sockets;

import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.netty.channel.Channel;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.HttpMessage;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpServerExpectContinueHandler;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.Consumer;

/** The server's end of an HTTP connection. It hands the node one request at a time. */
@SuppressWarnings("FutureReturnValueIgnored") // A channel's failures reach its handlers.
final class HttpServerEnd extends HttpEnd implements Exchange.Caller {
  /** Reading stops while so many requests wait, so that a caller cannot fill the memory. */
  private static final int MOST_WAITING = 64;

  private final Channel channel;
  private final Consumer<Exchange> service;
  private final int address;
  private final Deque<Call> waiting = new ArrayDeque<>();
  private boolean answering;

  HttpServerEnd(SocketHost host, EpollSocketChannel channel, Consumer<Exchange> service) {
    super(host);
    this.channel = channel;
    this.service = service;
    this.address = Addresses.of(channel.remoteAddress().getAddress());
  }

  void install() {
    channel.pipeline().addLast(new HttpServerCodec(), new HttpServerExpectContinueHandler(), this);
  }

  @Override
  public int address() {
    return address;
  }

  @Override
  public void onClose(Runnable task) {
    channel.closeFuture().addListener(closed -> host.later(task));
  }

  @Override
  Channel channel() {
    return channel;
  }

  @Override
  void progressed() {
    // Only a client runs out of patience.
  }

  @Override
  void received(HttpMessage head, Map<String, String> headers, Payload content) {
    var line = (HttpRequest) head;
    boolean keepAlive =
        HttpUtil.isKeepAlive(head) && head.protocolVersion().equals(HttpVersion.HTTP_1_1);
    waiting.add(
        new Call(new Request(line.method().name(), line.uri(), headers, content), keepAlive));
    host.callBack(this::serveNext);
  }

  @Override
  void malformed() {
    if (answering) {
      channel.close();
    } else {
      answering = true;
      new Call(Request.get(""), false).respond(Response.of(Response.BAD_REQUEST));
    }
  }

  private void serveNext() {
    if (channel.isActive()) {
      channel.config().setAutoRead(waiting.size() < MOST_WAITING);
      if (!answering && !waiting.isEmpty()) {
        answering = true;
        service.accept(waiting.remove());
      }
    }
  }

  private final class Call implements Exchange {
    private final Request request;
    private final boolean keepAlive;
    private boolean answered;

    Call(Request request, boolean keepAlive) {
      this.request = request;
      this.keepAlive = keepAlive;
    }

    @Override
    public Request request() {
      return request;
    }

    @Override
    public Caller caller() {
      return HttpServerEnd.this;
    }

    @Override
    public void respond(Response response, Runnable sent) {
      if (answered) {
        throw new IllegalStateException(request.target() + " was answered twice");
      }
      answered = true;
      var head =
          new DefaultHttpResponse(
              HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(response.status()));
      HttpUtil.setKeepAlive(head, keepAlive);
      Payload content = request.method().equals("HEAD") ? Payload.EMPTY : response.body();
      write(
          head,
          response.headers(),
          response.body().length(),
          content,
          () -> {
            sent.run();
            if (!keepAlive) {
              channel.close();
            }
          });
      answering = !keepAlive;
      if (!waiting.isEmpty()) {
        host.later(HttpServerEnd.this::serveNext);
      }
    }
  }
}
