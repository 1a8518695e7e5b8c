package io.edgebed.node.host;

/** A UDP socket. */
public interface DatagramPort {
  /** The most that one datagram carries in a 1500-byte packet. */
  int UNFRAGMENTED_BYTES = 1472;

  /** Sends to a host or a multicast group. The datagram may be lost. */
  void send(int address, int port, Payload datagram);

  /** Sets the TTL of later unicast datagrams. Each router on the way takes one. */
  void setTtl(int ttl);

  void close();

  /** Hears the datagrams that arrive. */
  interface Listener {
    void received(int fromAddress, int fromPort, Payload datagram);
  }
}
