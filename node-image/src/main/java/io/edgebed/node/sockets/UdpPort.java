package io.edgebed.node.sockets;

import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.epoll.EpollDatagramChannel;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.unix.IntegerUnixChannelOption;
import io.netty.channel.unix.RawUnixChannelOption;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** A UDP socket, for unicast or for one multicast group. */
@SuppressWarnings("FutureReturnValueIgnored") // A datagram may be lost.
final class UdpPort extends SimpleChannelInboundHandler<DatagramPacket> implements DatagramPort {
  private static final int IPPROTO_IP = 0;
  private static final ChannelOption<Integer> TTL =
      new IntegerUnixChannelOption("edgebed.ttl", IPPROTO_IP, 2);
  private static final ChannelOption<Integer> MULTICAST_TTL =
      new IntegerUnixChannelOption("edgebed.multicast_ttl", IPPROTO_IP, 33);
  private static final ChannelOption<ByteBuffer> ADD_MEMBERSHIP =
      new RawUnixChannelOption("edgebed.add_membership", IPPROTO_IP, 35, 8);
  private static final int LARGEST_DATAGRAM = 65_536;

  /** The kernel lowers this to net.core.rmem_max. What overflows counts against the verdict. */
  private static final int RECEIVE_BUFFER = 4 << 20;

  private final SocketHost host;
  private final Listener listener;
  private final EpollDatagramChannel channel;

  UdpPort(SocketHost host, int local, int port, Listener listener) {
    this.host = host;
    this.listener = listener;
    channel = host.open(() -> new EpollDatagramChannel(SocketProtocolFamily.INET));
    channel
        .config()
        .setReuseAddress(port != 0)
        .setReceiveBufferSize(RECEIVE_BUFFER)
        .setRecvByteBufAllocator(
            new FixedRecvByteBufAllocator(LARGEST_DATAGRAM).maxMessagesPerRead(64))
        .setOption(MULTICAST_TTL, 255);
    channel.pipeline().addLast(this);
    host.bind(channel, local, port);
  }

  /** Netty's own join looks the interface up in the thread's namespace, not in the socket's. */
  void join(int group, int ownAddress) {
    channel
        .config()
        .setOption(ADD_MEMBERSHIP, ByteBuffer.allocate(8).putInt(group).putInt(ownAddress).flip());
  }

  @Override
  public void send(int address, int port, Payload datagram) {
    channel.writeAndFlush(
        new DatagramPacket(
            Unpooled.wrappedBuffer(datagram.toBytes()), SocketHost.endpoint(address, port)));
  }

  @Override
  public void setTtl(int ttl) {
    if (channel.isOpen()) {
      channel.config().setOption(TTL, ttl);
    }
  }

  @Override
  public void close() {
    channel.close();
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
    Payload datagram = Payload.of(ByteBufUtil.getBytes(packet.content()));
    InetSocketAddress from = packet.sender();
    if (channel.isOpen()) {
      host.callBack(
          () -> listener.received(Addresses.of(from.getAddress()), from.getPort(), datagram));
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
    if (!(failure instanceof IOException)) {
      host.closeAfter(channel, failure);
    }
  }
}
