package io.edgebed.node.worker;

import io.edgebed.linux.NetworkNamespace;
import io.edgebed.linux.SocketDrops;
import io.edgebed.node.Node;
import io.edgebed.node.NodeGroup;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.Scheduler;
import io.edgebed.node.sockets.SocketLoop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.HdrHistogram.Histogram;

/** One run's nodes in a worker. Every call comes on the loop's thread. */
final class Shift {
  /** A timer that always runs, so that a frozen worker shows even if its nodes have set none. */
  private static final long PROBE_NANOS = 50_000_000;

  private final SocketLoop loop;
  private final Map<Integer, NetworkNamespace> namespaces = new HashMap<>();
  private final NodeGroup nodes;

  /** Differs between workers. Dozens that all woke at once would make each other late. */
  private final long probePhase;

  private Scheduler.Timer probe = () -> {};
  private long dropsBeforePlay;

  Shift(SocketLoop loop, Message.Install order, UnaryOperator<Host> adapter) throws IOException {
    this.loop = loop;
    for (Message.Berth berth : order.berths()) {
      if (berth.namespace() != null) {
        namespaces.put(berth.site(), NetworkNamespace.open(Path.of(berth.namespace())));
      }
    }
    List<Integer> sites = order.berths().stream().map(Message.Berth::site).toList();
    probePhase =
        sites.isEmpty() ? 0 : PROBE_NANOS * sites.get(0) / order.deployment().cdn().sites().size();
    nodes =
        new NodeGroup(
            order.deployment(),
            sites,
            loop,
            site -> adapter.apply(loop.host(site.address(), namespaces.get(site.id()))));
  }

  void prepare(Node.Preparation whole) {
    nodes.prepare(whole);
  }

  void play(long startTime, Runnable played) throws IOException {
    dropsBeforePlay = socketDrops();
    loop.takeLateness();
    nodes.play(startTime, played);
    probeAt(startTime + probePhase);
  }

  Message.Report finish() throws IOException {
    probe.cancel();
    Histogram lateness = loop.takeLateness();
    NodeGroup.Records records = nodes.finish();
    long drops = socketDrops() - dropsBeforePlay;
    namespaces.values().forEach(NetworkNamespace::close);
    return new Message.Report(
        records,
        lateness.getTotalCount(),
        1000 * lateness.getValueAtPercentile(95),
        1000 * lateness.getMaxValue(),
        drops);
  }

  private void probeAt(long time) {
    probe = loop.at(time, () -> probeAt(time + PROBE_NANOS));
  }

  private long socketDrops() throws IOException {
    long drops = namespaces.isEmpty() ? SocketDrops.read() : 0;
    for (NetworkNamespace namespace : namespaces.values()) {
      drops += namespace.call(SocketDrops::read);
    }
    return drops;
  }
}
