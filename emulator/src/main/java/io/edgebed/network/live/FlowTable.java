package io.edgebed.network.live;

import io.edgebed.network.routing.Routes;
import io.edgebed.network.statistics.FlowStatistics;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds a packet's flow. The first flows get counters of their own, and later ones share a set. */
final class FlowTable {
  static final int MOST_RECORDED = 50_000;

  private static final int BUCKETS = 1 << 15;

  private final @Nullable Flow[] recorded = new Flow[BUCKETS];

  /** Emptied when full: a flow that is still alive comes back with its next packet. */
  private final @Nullable Flow[] unrecorded = new Flow[BUCKETS];

  private final List<Flow> inOrder = new ArrayList<>();
  private final FlowCounters rest = new FlowCounters();
  private int unrecordedFlows;

  Flow flowOf(int node, ByteBuffer frame) {
    int source = frame.getInt(Ipv4.SOURCE);
    int destination = frame.getInt(Ipv4.DESTINATION);
    int protocol = Ipv4.protocol(frame);
    int ports = Ipv4.ports(frame);
    int hash = Routes.flowHash(source, destination, protocol, ports >>> 16, ports & 0xffff);
    int bucket = hash & (BUCKETS - 1);
    for (int table = 0; table < 2; table++) {
      Flow flow = (table == 0 ? recorded : unrecorded)[bucket];
      for (; flow != null; flow = flow.nextInBucket) {
        if (flow.ports == ports
            && flow.source == source
            && flow.destination == destination
            && flow.protocol == protocol
            && flow.node == node) {
          return flow;
        }
      }
    }
    return add(node, frame, hash);
  }

  /** Copies the counters now, and leaves the slower work to whoever asks for the result. */
  Supplier<List<FlowStatistics>> snapshot(long origin) {
    Flow[] flows = inOrder.toArray(new Flow[0]);
    FlowCounters[] copies = new FlowCounters[flows.length];
    for (int i = 0; i < flows.length; i++) {
      copies[i] = flows[i].counters.copy();
    }
    FlowCounters others = unrecordedFlows > 0 ? rest.copy() : null;
    return () -> {
      List<FlowStatistics> all = new ArrayList<>();
      for (int i = 0; i < flows.length; i++) {
        all.add(copies[i].statistics(flows[i].key(), origin));
      }
      if (others != null) {
        all.add(others.statistics(null, origin));
      }
      return List.copyOf(all);
    };
  }

  private Flow add(int node, ByteBuffer frame, int hash) {
    boolean own = inOrder.size() < MOST_RECORDED;
    var flow = new Flow(node, frame, hash, own ? new FlowCounters() : rest);
    if (own) {
      inOrder.add(flow);
    } else if (++unrecordedFlows > BUCKETS) {
      Arrays.fill(unrecorded, null);
      unrecordedFlows = 1;
    }
    @Nullable Flow[] table = own ? recorded : unrecorded;
    flow.nextInBucket = table[hash & (BUCKETS - 1)];
    table[hash & (BUCKETS - 1)] = flow;
    return flow;
  }
}
