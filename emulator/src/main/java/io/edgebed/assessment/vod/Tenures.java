package io.edgebed.assessment.vod;

import io.edgebed.engine.Observations;
import io.edgebed.node.Deployment;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.node.vcdn.MovingReplicas;
import io.edgebed.results.Figure.Span;
import io.edgebed.schemes.cdn.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** When an edge held which titles, and when it ran, from the events that it recorded. */
final class Tenures {
  private static final String RUNNING = "running";

  private final List<Span> replicas;
  private final List<Span> running;

  /**
   * A VCDN proxy says when it runs. Under any other scheme an edge runs while it holds a replica,
   * or all the time that it is up if it serves from a cache; one that is never used is never
   * started.
   */
  Tenures(Site edge, Deployment deployment, Observations observed) {
    NodeRecord record = observed.nodes().get(edge.id());
    String lane = edge.name() + " (" + edge.router() + ")";
    double end = observed.play().toNanos() / 1e9;
    replicas = spans(lane, record.events(), ContentStore.REPLICA_EVENT, end);
    List<NodeRecord.Event> switches = new ArrayList<>();
    if (deployment.scheme().distribution().equals(MovingReplicas.NAME)) {
      switches.addAll(record.events());
    } else {
      boolean caches =
          record.counter("cache_hit_bytes") + record.counter("cache_miss_bytes") > 0
              || (replicas.isEmpty() && record.counter(ContentServer.EGRESS_BYTES) > 0);
      double base = caches ? 1 : 0;
      double reasons = base;
      switches.add(new NodeRecord.Event(0, MovingReplicas.RUNNING_EVENT, "", reasons));
      for (NodeRecord.Event event : record.events()) {
        switch (event.kind()) {
          case ContentStore.REPLICA_EVENT -> reasons += event.value();
          case "killed" -> reasons = 0;
          case "restarted" -> reasons = base;
          default -> {}
        }
        switches.add(
            new NodeRecord.Event(event.nanos(), MovingReplicas.RUNNING_EVENT, "", reasons));
      }
    }
    running =
        spans(lane, switches, MovingReplicas.RUNNING_EVENT, end).stream()
            .map(s -> new Span(lane, RUNNING, s.fromSeconds(), s.toSeconds()))
            .toList();
  }

  /**
   * A positive value opens a subject's span, any other closes it, and a node's death closes all.
   */
  private static List<Span> spans(
      String lane, List<NodeRecord.Event> events, String kind, double end) {
    List<Span> spans = new ArrayList<>();
    Map<String, Double> open = new LinkedHashMap<>();
    for (NodeRecord.Event event : events) {
      double now = Math.min(end, event.nanos() / 1e9);
      if (event.kind().equals("killed") || event.kind().equals("restarted")) {
        open.forEach((subject, since) -> spans.add(new Span(lane, subject, since, now)));
        open.clear();
      } else if (event.kind().equals(kind) && event.value() > 0) {
        open.putIfAbsent(event.subject(), now);
      } else if (event.kind().equals(kind) && open.containsKey(event.subject())) {
        spans.add(new Span(lane, event.subject(), open.remove(event.subject()), now));
      }
    }
    open.forEach((subject, since) -> spans.add(new Span(lane, subject, since, end)));
    return spans;
  }

  List<Span> replicas() {
    return replicas;
  }

  List<Span> running() {
    return running;
  }

  double runningSecondsAfter(double seconds) {
    return running.stream()
        .mapToDouble(span -> Math.max(0, span.toSeconds() - Math.max(seconds, span.fromSeconds())))
        .sum();
  }
}
