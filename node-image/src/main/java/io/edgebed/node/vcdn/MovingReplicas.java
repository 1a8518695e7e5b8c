package io.edgebed.node.vcdn;

import io.edgebed.node.Deployment;
import io.edgebed.node.Distribution;
import io.edgebed.node.Node;
import io.edgebed.node.push.TreePush;
import io.edgebed.node.server.ContentServer;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.vcdn.Lease;
import io.edgebed.schemes.vcdn.Prices;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** VCDN's proxies, each of which decides for itself where the titles that it serves should go. */
public final class MovingReplicas implements Distribution {
  public static final String NAME = "vcdn";

  /** The event of an edge waking (value 1) or going dormant (value -1). */
  public static final String RUNNING_EVENT = "running";

  /** The event of a proxy having measured its mean hops to an area. */
  public static final String HOPS_EVENT = "hops";

  /**
   * Starts the kind of each event of a decision carried out. Its value is the viewers handed off.
   */
  public static final String DECISION_EVENT = "decision: ";

  /** The counter of viewers that a proxy redirected in mid-stream. */
  public static final String HAND_OFFS = "hand_offs";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Pushes any placement; then each proxy replicates, moves or goes dormant as its cost table says.";
  }

  @Override
  public List<Key<?>> keys() {
    List<Key<?>> own =
        List.of(
            VcdnKeys.PERIOD,
            VcdnKeys.HYSTERESIS,
            VcdnKeys.HOLD,
            VcdnKeys.IDLE,
            VcdnKeys.ORIGIN_PROXIES);
    return Stream.of(own, VcdnKeys.OF_POOL, Prices.KEYS, new TreePush().keys())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void check(Deployment deployment) {
    Settings settings = deployment.settings();
    List<String> lent =
        settings.find(Lease.ISP_PROXIES).orElse(List.of()).stream().map(Lease::edge).toList();
    requireEdges(deployment, Lease.ISP_PROXIES, lent);
    requireEdges(
        deployment,
        VcdnKeys.ORIGIN_PROXIES,
        settings.find(VcdnKeys.ORIGIN_PROXIES).orElse(List.of()));
    Recording.check(deployment);
  }

  private static void requireEdges(Deployment deployment, Key<?> key, List<String> names) {
    List<String> edges = deployment.cdn().edges().stream().map(Site::name).toList();
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      String folded = name.toLowerCase(Locale.ROOT);
      if (!edges.contains(folded)) {
        throw deployment
            .settings()
            .refuse(
                key,
                "there is no edge '"
                    + name
                    + "'. The edges run from "
                    + edges.get(0)
                    + " to "
                    + edges.get(edges.size() - 1)
                    + ".");
      }
      if (!seen.add(folded)) {
        throw deployment.settings().refuse(key, "'" + name + "' is listed twice. Remove one.");
      }
    }
  }

  @Override
  public boolean pushesPlacement() {
    return true;
  }

  @Override
  public void install(Node node) {
    new TreePush().install(node);
    Member.installCommon(node);
    if (!node.isServer()) {
      return;
    }
    LiveFeed.install(node);
    var activity = new Activity(node);
    var handOffs = new HandOffs(node, activity);
    var decider = new Decider(node, activity, handOffs);
    ContentServer.of(node).addGate(handOffs);
    node.route(Intake.FOLDER, new Intake(node, activity, decider)::receive);
    Recording.install(node, activity);
    Lease.of(node.site(), node.deployment().settings())
        .ifPresent(lease -> follow(lease, node, decider));
    long period = node.setting(VcdnKeys.PERIOD).toNanos();
    // Proxies take turns, so that each tends to see what the others have just done.
    long turn = period / node.cdn().servers().size() * node.site().id();
    node.onPlay(() -> node.host().after(turn, () -> node.every(period, decider::decide)));
  }

  private static void follow(Lease lease, Node node, Decider decider) {
    Presence presence = Presence.of(node);
    long now = node.clock().elapsed();
    if (now < lease.fromNanos() || now >= lease.untilNanos()) {
      presence.leave();
    }
    node.onPlay(
        () -> {
          if (now < lease.fromNanos()) {
            node.host()
                .at(
                    node.clock().hostTime(lease.fromNanos()),
                    () -> {
                      node.recorder().event(DECISION_EVENT + "join", "", 0);
                      presence.join();
                    });
          }
          if (now < lease.untilNanos() && lease.untilNanos() < Long.MAX_VALUE) {
            node.host()
                .at(
                    node.clock().hostTime(lease.untilNanos()),
                    () -> {
                      node.recorder()
                          .event(DECISION_EVENT + "leave", "", ContentServer.of(node).streams());
                      decider.bequeath();
                      presence.leave();
                    });
          }
        });
  }
}
