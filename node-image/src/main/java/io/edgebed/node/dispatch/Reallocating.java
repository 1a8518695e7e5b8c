package io.edgebed.node.dispatch;

import io.edgebed.node.Distribution;
import io.edgebed.node.Node;
import io.edgebed.node.directory.StatusReporter;
import io.edgebed.node.push.TreePush;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.placement.Reallocation;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Pushes the placement, then keeps each area's allocation balanced as popularity drifts and servers
 * come and go. Whoever routes an area's requests plans for it: its dispatcher, or else the
 * directory.
 */
public final class Reallocating implements Distribution {
  /** The event of a new allocation; its value is the bytes that it has the servers fetch. */
  public static final String EVENT = "reallocation";

  /** Follows each of those, with the bytes that an allocation from scratch would have fetched. */
  public static final String FROM_SCRATCH_EVENT = "reallocation_from_scratch";

  static final Key<Duration> EVERY =
      Key.of(
          "reallocation.every",
          ValueType.interval(),
          "10s",
          "How often an area checks its allocation against the requests that it has seen. A server's death or return is acted on at once.");
  static final Key<Double> MEMORY =
      Key.of(
          "reallocation.memory",
          ValueType.fraction().where("fraction above 0", share -> share > 0),
          "50%",
          "The weight that earlier requests keep in the estimate of popularity, from one check to the next.");

  @Override
  public String name() {
    return "reallocate";
  }

  @Override
  public String description() {
    return "Pushes the placement, then runs balanced allocation again when popularity drifts or a server dies, moving few bytes.";
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.of(
            List.<Key<?>>of(EVERY, MEMORY, StatusReporter.HEARTBEAT),
            Reallocation.KEYS,
            new TreePush().keys())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public boolean pushesPlacement() {
    return true;
  }

  @Override
  public void install(Node node) {
    new TreePush().install(node);
    if (node.is(Role.EDGE)) {
      Site planner = plannerOf(node.site().area(), node);
      StatusReporter.of(node).reportTo(planner, false);
      node.route(Orders.FOLDER, new Stock(node, planner)::receive);
    } else if (node.is(Role.DISPATCHER) || node.is(Role.DIRECTORY)) {
      for (List<Site> area : node.cdn().areas()) {
        if (plannerOf(area.get(0).area(), node).equals(node.site())) {
          node.onPlay(new AreaPlanner(node, area)::start);
        }
      }
    }
  }

  private static Site plannerOf(int area, Node node) {
    return node.cdn().sites(Role.DISPATCHER).stream()
        .filter(
            site ->
                site.area() == area
                    && node.deployment().scheme().routing().equals(DispatcherRouting.NAME))
        .findFirst()
        .orElse(node.cdn().directory());
  }
}
