package io.edgebed.node.sockets;

import io.edgebed.node.host.Payload;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.DefaultLastHttpContent;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpMessage;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.LastHttpContent;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What both ends of an HTTP connection do: gather whole messages, and write bodies only as fast as
 * TCP takes them, so that a title is never held in memory for a slow peer.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A channel's failures reach its handlers.
abstract class HttpEnd extends SimpleChannelInboundHandler<HttpObject> {
  private static final int PIECE_BYTES = 64 << 10;
  private static final int FIRST_BODY_BYTES = 1 << 20;
  private static final int MOST_BODY_BYTES = 256 << 20;

  private static final class Outgoing {
    final HttpMessage head;
    final Payload body;
    final Runnable sent;
    long written;

    Outgoing(HttpMessage head, Payload body, Runnable sent) {
      this.head = head;
      this.body = body;
      this.sent = sent;
    }
  }

  final SocketHost host;
  private final Deque<Outgoing> outgoing = new ArrayDeque<>();
  private boolean writing;
  private @Nullable HttpMessage incoming;
  private byte[] body = new byte[0];
  private int bodyLength;

  HttpEnd(SocketHost host) {
    this.host = host;
  }

  abstract Channel channel();

  abstract void received(HttpMessage head, Map<String, String> headers, Payload content);

  /** The peer has sent something that is not HTTP, or too much of it. */
  abstract void malformed();

  /** Bytes have moved, in either direction. */
  abstract void progressed();

  /** Queues a message. Its head says how long {@code declared} is, whatever is sent as its body. */
  final void write(
      HttpMessage head,
      Map<String, String> headers,
      long declared,
      Payload content,
      Runnable sent) {
    headers.forEach(head.headers()::set);
    HttpUtil.setContentLength(head, declared);
    outgoing.add(new Outgoing(head, content, sent));
    writeWhileThereIsRoom();
  }

  private void writeWhileThereIsRoom() {
    if (writing) {
      return;
    }
    writing = true;
    try {
      while (!outgoing.isEmpty() && channel().isActive() && channel().isWritable()) {
        writePiece(outgoing.element());
      }
    } finally {
      writing = false;
    }
  }

  private void writePiece(Outgoing message) {
    if (message.written == 0) {
      channel().write(message.head);
    }
    byte[] piece = new byte[(int) Math.min(PIECE_BYTES, message.body.length() - message.written)];
    message.body.read(message.written, piece);
    message.written += piece.length;
    boolean last = message.written == message.body.length();
    if (last) {
      outgoing.remove();
    }
    ByteBuf bytes = Unpooled.wrappedBuffer(piece);
    channel()
        .writeAndFlush(last ? new DefaultLastHttpContent(bytes) : new DefaultHttpContent(bytes))
        .addListener(
            done -> {
              if (!done.isSuccess()) {
                host.closeAfter(channel(), done.cause());
              } else if (last) {
                host.later(message.sent);
              }
              progressed();
            });
  }

  @Override
  public final void channelWritabilityChanged(ChannelHandlerContext context) {
    host.callBack(this::writeWhileThereIsRoom);
  }

  @Override
  protected final void channelRead0(ChannelHandlerContext context, HttpObject part) {
    progressed();
    if (part.decoderResult().isFailure()) {
      incoming = null;
      malformed();
      return;
    }
    if (part instanceof HttpMessage head) {
      incoming = head;
      body = new byte[(int) Math.min(FIRST_BODY_BYTES, HttpUtil.getContentLength(head, 0L))];
      bodyLength = 0;
    }
    if (part instanceof HttpContent content && incoming != null) {
      gather(incoming, content);
    }
  }

  private void gather(HttpMessage head, HttpContent part) {
    int more = part.content().readableBytes();
    if (more > MOST_BODY_BYTES - bodyLength) {
      incoming = null;
      malformed();
      return;
    }
    if (bodyLength + more > body.length) {
      body =
          Arrays.copyOf(
              body, Math.min(MOST_BODY_BYTES, Math.max(bodyLength + more, 2 * body.length)));
    }
    part.content().readBytes(body, bodyLength, more);
    bodyLength += more;
    if (part instanceof LastHttpContent) {
      Payload whole = Payload.of(body).slice(0, bodyLength);
      incoming = null;
      body = new byte[0];
      Map<String, String> headers = new HashMap<>();
      head.headers()
          .forEach(
              field ->
                  headers.putIfAbsent(field.getKey().toLowerCase(Locale.ROOT), field.getValue()));
      received(head, headers, whole);
    }
  }

  @Override
  public final void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
    if (failure instanceof io.netty.handler.codec.PrematureChannelClosureException) {
      context.close();
    } else {
      host.closeAfter(context.channel(), failure);
    }
  }
}
