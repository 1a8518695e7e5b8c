package io.edgebed.network.live;

import io.edgebed.network.statistics.FlowStatistics;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The packets that enter at one node with one five-tuple, and the path that they take. */
final class Flow {
  final int node;
  final int source;
  final int destination;
  final int protocol;
  final int ports;
  final int hash;
  final FlowCounters counters;

  @Nullable Hop path;

  /** The state of routes and groups for which the path holds. */
  long pathVersion = -1;

  @Nullable Flow nextInBucket;

  Flow(int node, ByteBuffer frame, int hash, FlowCounters counters) {
    this.node = node;
    this.source = frame.getInt(Ipv4.SOURCE);
    this.destination = frame.getInt(Ipv4.DESTINATION);
    this.protocol = Ipv4.protocol(frame);
    this.ports = Ipv4.ports(frame);
    this.hash = hash;
    this.counters = counters;
  }

  FlowStatistics.Key key() {
    return new FlowStatistics.Key(source, destination, protocol, ports >>> 16, ports & 0xffff);
  }
}
