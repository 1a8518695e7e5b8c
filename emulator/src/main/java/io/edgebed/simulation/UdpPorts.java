package io.edgebed.simulation;

import io.edgebed.network.Addresses;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One host's UDP sockets. */
final class UdpPorts {
  /** Linux's net.ipv4.ip_default_ttl. */
  private static final int DEFAULT_TTL = 64;

  /** What a unicast port has for a group. */
  private static final int NO_GROUP = 0;

  private final SimulatedHost host;
  private final DatagramCarrier carrier;

  /** The lists are never changed, so a listener may open and close ports as it hears. */
  private final Map<Long, List<Port>> bound = new HashMap<>();

  UdpPorts(SimulatedHost host, DatagramCarrier carrier) {
    this.host = host;
    this.carrier = carrier;
  }

  DatagramPort open(int wanted, DatagramPort.Listener listener) {
    int port = wanted;
    while (port == 0 || (wanted == 0 && bound.containsKey(key(NO_GROUP, port)))) {
      port = host.freePort();
    }
    if (bound.containsKey(key(NO_GROUP, port))) {
      throw new IllegalStateException("UDP port " + port + " is already open");
    }
    return bind(new Port(NO_GROUP, port, listener));
  }

  DatagramPort join(int group, int port, DatagramPort.Listener listener) {
    if (!Addresses.isMulticast(group)) {
      throw new IllegalArgumentException(Addresses.format(group) + " is no multicast group");
    }
    carrier.join(group, host.index);
    return bind(new Port(group, port, listener));
  }

  void receive(Datagram datagram) {
    int group = Addresses.isMulticast(datagram.toAddress()) ? datagram.toAddress() : NO_GROUP;
    for (Port port : bound.getOrDefault(key(group, datagram.toPort()), List.of())) {
      if (!port.closed) {
        port.listener.received(datagram.fromAddress(), datagram.fromPort(), datagram.payload());
      }
    }
  }

  private Port bind(Port port) {
    bound.merge(
        key(port.group, port.number),
        List.of(port),
        (others, one) -> Stream.concat(others.stream(), one.stream()).toList());

    return port;
  }

  private static long key(int group, int port) {
    return (long) group << 16 | port;
  }

  private final class Port implements DatagramPort {
    final int group;
    final int number;
    final Listener listener;
    private final OpenSocket open = host.sockets.add(this::close);
    boolean closed;
    private int ttl = DEFAULT_TTL;

    Port(int group, int number, Listener listener) {
      this.group = group;
      this.number = number;
      this.listener = listener;
    }

    @Override
    public void send(int address, int port, Payload payload) {
      if (closed || payload.length() > Datagram.LARGEST) {
        return;
      }
      var datagram = new Datagram(host.address, number, address, port, payload);
      if (Addresses.isMulticast(address)) {
        carrier.multicast(host.index, datagram);
      } else {
        carrier.unicast(host.index, host.hosts.indexOf(address), ttl, datagram);
      }
    }

    @Override
    public void setTtl(int ttl) {
      this.ttl = ttl;
    }

    @Override
    public void close() {

      if (!closed) {
        closed = true;
        open.closed();
        bound.computeIfPresent(
            key(group, number),
            (key, ports) ->
                ports.size() == 1 ? null : ports.stream().filter(port -> !port.closed).toList());
        if (group != NO_GROUP) {
          carrier.leave(group, host.index);
        }
      }
    }
  }
}
