package io.edgebed.node.sockets;

import io.edgebed.linux.NetworkNamespace;
import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.HttpConnection;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.handler.codec.DecoderException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One host's sockets. Each is made inside the host's namespace, and stays there. */
@SuppressWarnings("FutureReturnValueIgnored") // A channel's failures reach its handlers.
final class SocketHost implements Host {
  private static final int BACKLOG = 4096;

  private final SocketLoop loop;
  private final int address;
  private final @Nullable NetworkNamespace namespace;
  private final Set<Channel> channels = new LinkedHashSet<>();
  private boolean down;

  SocketHost(SocketLoop loop, int address, @Nullable NetworkNamespace namespace) {
    this.loop = loop;
    this.address = address;
    this.namespace = namespace;
  }

  @Override
  public long now() {
    return loop.now();
  }

  @Override
  public Timer at(long time, Runnable task) {
    return loop.at(time, () -> callBack(task));
  }

  @Override
  public void serveHttp(Consumer<Exchange> service) {
    listen(HTTP_PORT, channel -> new HttpServerEnd(this, channel, service).install());
  }

  @Override
  public HttpConnection connect(int server, long patienceNanos) {
    return new HttpClientEnd(this, server, patienceNanos);
  }

  @Override
  public DatagramPort openPort(int port, DatagramPort.Listener listener) {
    return new UdpPort(this, address, port, listener);
  }

  @Override
  public DatagramPort joinGroup(int group, int port, DatagramPort.Listener listener) {
    var member = new UdpPort(this, group, port, listener);
    member.join(group, address);
    return member;
  }

  @Override
  public void serveQueries(int port, QueryService service) {
    listen(port, channel -> TcpQueries.answer(this, channel, service));
  }

  @Override
  public void query(
      int server, int port, byte[] message, long patienceNanos, Consumer<Optional<byte[]>> reply) {
    TcpQueries.ask(this, server, port, message, patienceNanos, reply);
  }

  @Override
  public void shutDown() {
    down = true;
    List.copyOf(channels).forEach(Channel::close);
  }

  /** Calls the node, unless it has been shut down. */
  void callBack(Runnable task) {
    if (!down) {
      loop.guarded(task);
    }
  }

  /** The same, once the present call has returned. */
  void later(Runnable task) {
    loop.thread().execute(() -> callBack(task));
  }

  /** Closes a channel that has failed. What is not the peer's doing stops the run. */
  void closeAfter(Channel channel, Throwable failure) {
    channel.close();
    if (!(failure instanceof IOException || failure instanceof DecoderException)) {
      loop.fail(failure);
    }
  }

  /** Makes a socket on this host, and hands it to the loop. */
  <C extends Channel> C open(Supplier<C> socket) {
    try {
      return adopt(namespace == null ? socket.get() : namespace.call(socket::get));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void bind(Channel channel, int local, int port) {
    Throwable failure = channel.bind(endpoint(local, port)).cause();
    if (failure != null) {
      throw new IllegalStateException(
          "cannot bind " + Addresses.format(local) + ":" + port + ": " + failure.getMessage(),
          failure);
    }
  }

  /** Starts to connect a new socket, and later tells whether that worked. */
  EpollSocketChannel dial(int server, int port, Consumer<Boolean> connected) {
    EpollSocketChannel channel = open(() -> new EpollSocketChannel(SocketProtocolFamily.INET));
    channel.config().setTcpNoDelay(true).setConnectTimeoutMillis(0);
    channel
        .config()
        .setOption(io.netty.channel.epoll.EpollChannelOption.IP_BIND_ADDRESS_NO_PORT, true);
    bind(channel, address, 0);
    channel
        .connect(endpoint(server, port))
        .addListener(done -> later(() -> connected.accept(done.isSuccess())));
    return channel;
  }

  static InetSocketAddress endpoint(int address, int port) {
    return new InetSocketAddress(Addresses.toInet(address), port);
  }

  private <C extends Channel> C adopt(C channel) {
    Throwable failure = loop.thread().register(channel).cause();
    if (failure != null) {
      throw new IllegalStateException("cannot watch a socket: " + failure.getMessage(), failure);
    }
    channels.add(channel);
    channel.closeFuture().addListener(closed -> channels.remove(channel));
    if (down) {
      loop.thread().execute(channel::close);
    }
    return channel;
  }

  private void listen(int port, Consumer<EpollSocketChannel> accepted) {
    EpollServerSocketChannel listener =
        open(() -> new EpollServerSocketChannel(SocketProtocolFamily.INET));
    listener.config().setReuseAddress(true).setBacklog(BACKLOG);
    listener
        .pipeline()
        .addLast(
            new ChannelInboundHandlerAdapter() {
              @Override
              public void channelRead(ChannelHandlerContext context, Object connection) {
                var channel = (EpollSocketChannel) connection;
                channel.config().setTcpNoDelay(true);
                accepted.accept(channel);
                adopt(channel);
              }

              @Override
              public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
                loop.fail(failure);
              }
            });
    bind(listener, address, port);
  }
}
