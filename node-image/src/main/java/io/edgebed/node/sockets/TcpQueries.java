package io.edgebed.node.sockets;

import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.Scheduler;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import io.netty.handler.codec.LengthFieldPrepender;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** TCP messages that each follow a two-byte length (RFC 1035, section 4.2.2). */
@SuppressWarnings("FutureReturnValueIgnored") // A channel's failures reach its handlers.
final class TcpQueries extends SimpleChannelInboundHandler<ByteBuf> {
  private static final int LENGTH_BYTES = 2;

  private final SocketHost host;
  private final Consumer<byte[]> received;

  private TcpQueries(SocketHost host, Channel channel, Consumer<byte[]> received) {
    this.host = host;
    this.received = received;
    channel
        .pipeline()
        .addLast(
            new LengthFieldBasedFrameDecoder(
                0xFFFF + LENGTH_BYTES, 0, LENGTH_BYTES, 0, LENGTH_BYTES),
            new LengthFieldPrepender(LENGTH_BYTES),
            this);
  }

  static void answer(SocketHost host, EpollSocketChannel channel, Host.QueryService service) {
    int from = Addresses.of(channel.remoteAddress().getAddress());
    new TcpQueries(
        host,
        channel,
        message ->
            service
                .answer(from, message)
                .ifPresentOrElse(
                    answer -> channel.writeAndFlush(Unpooled.wrappedBuffer(answer)),
                    channel::close));
  }

  static void ask(
      SocketHost host,
      int server,
      int port,
      byte[] message,
      long patienceNanos,
      Consumer<Optional<byte[]>> reply) {
    var connected = new CompletableFuture<Boolean>();
    Channel channel = host.dial(server, port, connected::complete);
    var answer = new AtomicReference<byte[]>();
    new TcpQueries(
        host,
        channel,
        bytes -> {
          answer.set(bytes);
          channel.close();
        });
    connected.thenAccept(
        up -> {
          if (up) {
            channel.writeAndFlush(Unpooled.wrappedBuffer(message));
          } else {
            channel.close();
          }
        });
    Scheduler.Timer patience = host.after(patienceNanos, channel::close);
    channel
        .closeFuture()
        .addListener(
            closed -> {
              patience.cancel();
              host.later(() -> reply.accept(Optional.ofNullable(answer.get())));
            });
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, ByteBuf message) {
    byte[] bytes = ByteBufUtil.getBytes(message);
    host.callBack(() -> received.accept(bytes));
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
    host.closeAfter(context.channel(), failure);
  }
}
