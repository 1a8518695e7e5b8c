package io.edgebed.network.live;

import io.edgebed.network.Addresses;
import io.edgebed.network.statistics.DropCause;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** What every router does with a packet: forward, copy, fragment or answer it. */
final class Routers {
  private final PacketPool pool;
  private final Schedule schedule;
  private final Ledger ledger;
  private final Forwarding forwarding;
  private final int count;
  private final PacketLine fragments = new PacketLine();
  private FlowTable flows = new FlowTable();

  Routers(Link.Surroundings around, Forwarding forwarding) {
    this.pool = around.pool();
    this.schedule = around.schedule();
    this.ledger = around.ledger();
    this.count = around.routers();
    this.forwarding = forwarding;
  }

  FlowTable flows() {
    return flows;
  }

  void forgetFlows() {
    flows = new FlowTable();
  }

  /** Sends a new packet on its way from a node. Without a path it returns false. */
  boolean originate(Packet packet, int node, long now) {
    packet.flow = flows.flowOf(node, packet.buffer.bytes);
    Hop first = forwarding.pathOf(packet.flow);
    if (first == null) {
      return false;
    }
    packet.flow.counters.sent(packet);
    packet.hop = first;
    offer(packet, now);
    return true;
  }

  /** Handles a packet that has reached the router at the end of its hop. */
  void receive(Packet packet, long now) {
    Hop next = packet.hop.next;
    if (next == null) {
      end(packet, now);
    } else if (packet.ttl <= 1) {
      complain(packet, packet.hop.link.toNode, Icmp.TIME_EXCEEDED, 0, now);
      ledger.drop(packet, DropCause.TTL_EXPIRED, now);
    } else {
      packet.ttl--;
      packet.routersPassed++;
      for (Hop branch = next.sibling; branch != null; branch = branch.sibling) {
        Packet copy = pool.copy(packet);
        ledger.generated(copy.segments);
        copy.hop = branch;
        copy.order = packet.order;
        offer(copy, now);
      }
      packet.hop = next;
      offer(packet, now);
    }
  }

  /** Hands a packet to its hop's link. */
  void offer(Packet packet, long now) {
    Link link = packet.hop.link;
    if (packet.leadBytes() <= link.mtu() || !link.isUp()) {
      link.offer(packet, now);
      return;
    }
    Packet single = packet;
    if (packet.segments > 1) {
      single = pool.split(packet, 1);
      schedule.remainder(packet);
    }
    if ((Ipv4.u16(single.buffer.bytes, Ipv4.FRAGMENT) & Ipv4.DONT_FRAGMENT) == 0) {
      fragment(single, now);
    } else {
      int router = link.fromNode < count ? link.fromNode : link.toNode;
      complain(single, router, Icmp.FRAGMENTATION_NEEDED, link.mtu(), now);
      ledger.drop(single, DropCause.TOO_BIG, now);
    }
  }

  private void end(Packet packet, long now) {
    int router = packet.hop.link.toNode;
    ByteBuffer frame = packet.buffer.bytes;
    DropCause deadEnd = packet.hop.deadEnd;
    if (deadEnd != null) {
      complain(packet, router, Icmp.HOST_UNREACHABLE, 0, now);
      ledger.drop(packet, deadEnd, now);
      return;
    }
    if (packet.flow.destination == Addresses.ofRouter(router) && Icmp.isEchoRequest(frame)) {
      Buffer reply = pool.buffers.take(Icmp.echoLength(frame));
      if (reply != null) {
        Icmp.writeEchoReply(reply, router, frame);
      }
      answer(reply, router, packet, now);
    } else if (packet.flow.protocol == Ipv4.UDP || packet.flow.protocol == Ipv4.TCP) {
      complain(packet, router, Icmp.PORT_UNREACHABLE, 0, now);
    }
    ledger.absorb(packet);
  }

  private void complain(Packet packet, int router, int kind, int mtu, long now) {
    if (packet.flow.node < count || !Icmp.deservesError(packet.buffer.bytes)) {
      return;
    }
    Buffer offending = pool.buffers.scratch();
    Frames.onWire(packet, 0, offending);
    Buffer message = pool.buffers.take(Icmp.errorLength(offending.bytes));
    if (message != null) {
      Icmp.writeError(message, router, kind, mtu, offending.bytes);
    }
    answer(message, router, packet, now);
  }

  /** Sends a router's message, for which there may have been no memory. */
  private void answer(@Nullable Buffer message, int router, Packet cause, long now) {
    ledger.generated(1);
    if (message == null) {
      ledger.lose(cause.hop.link, DropCause.OUT_OF_BUFFERS, 1, now);
      return;
    }
    Packet packet = pool.wrap(message, now);
    packet.readWait = cause.readWait;
    if (!originate(packet, router, now)) {
      ledger.lose(cause.hop.link, DropCause.NO_ROUTE, 1, now);
      pool.release(packet);
    }
  }

  /** RFC 791, except that only the first fragment keeps the header's options. */
  private void fragment(Packet packet, long now) {
    Link link = packet.hop.link;
    Frames.onWire(packet, 0, pool.buffers.scratch());
    ByteBuffer whole = pool.buffers.scratch().bytes;
    int header = Ipv4.headerBytes(whole);
    for (int at = Ipv4.body(whole); at < Ipv4.end(whole); header = Ipv4.PLAIN_HEADER) {
      int size = Math.min((link.mtu() - header) & ~7, Ipv4.end(whole) - at);
      Buffer buffer = pool.buffers.take(Ipv4.START + header + size);
      ledger.generated(1);
      if (buffer == null) {
        ledger.lose(link, DropCause.OUT_OF_BUFFERS, 1, now);
      } else {
        cut(whole, header, at, size, buffer.bytes);
        Packet piece = pool.wrap(buffer, now);
        piece.flow = packet.flow;
        piece.hop = packet.hop;
        piece.sentAt = packet.sentAt;
        piece.readWait = packet.readWait;
        piece.routersPassed = packet.routersPassed;
        fragments.add(piece);
      }
      at += size;
    }
    ledger.absorb(packet);
    // Only now, since a link that is being captured uses the scratch buffer too.
    for (Packet piece = fragments.poll(); piece != null; piece = fragments.poll()) {
      link.offer(piece, now);
    }
  }

  private static void cut(ByteBuffer whole, int header, int at, int size, ByteBuffer piece) {
    int more = at + size < Ipv4.end(whole) ? Ipv4.MORE_FRAGMENTS : 0;
    int place = Ipv4.u16(whole, Ipv4.FRAGMENT) + (at - Ipv4.body(whole)) / 8;
    piece.put(0, whole, 0, Ipv4.START + header).put(Ipv4.START + header, whole, at, size);
    piece.put(Ipv4.START, (byte) (0x40 | header / 4));
    piece.putShort(Ipv4.LENGTH, (short) (header + size));
    piece.putShort(Ipv4.FRAGMENT, (short) (place | more));
    Ipv4.seal(piece);
  }
}
