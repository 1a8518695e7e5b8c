package io.edgebed.plan;

import io.edgebed.input.BadInputException;
import io.edgebed.network.LinkDirection;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.routing.Routes;
import io.edgebed.node.Deployment;
import io.edgebed.node.Distribution;
import io.edgebed.node.push.TreePush;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.units.BitRate;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.Arrays;

/**
 * Foresees a push that the links' rates alone make too slow, which would waste its whole timeout.
 */
public final class PushTime {
  private PushTime() {}

  /**
   * Refuses a trial whose replicas cannot arrive in time. Headers, loss, traces and routes that
   * ECMP may vary are left out, so what is refused is certain to fail.
   *
   * @throws BadInputException with the slowest link and the cure
   */
  public static void check(Trial trial) {
    Deployment deployment = trial.deployment();
    if (!Distribution.KNOWN.get(deployment.scheme().distribution()).pushesPlacement()) {
      return;
    }
    NetworkSpec network = trial.plan().network();
    long[] bytes = bytesByLink(deployment, network);
    LinkDirection slowest = null;
    double longest = 0;
    for (LinkDirection link : network.links()) {
      double seconds = (double) bytes[link.id()] * Byte.SIZE / link.model().meanBitsPerSecond();
      if (link.model().trace() == null && seconds > longest) {
        slowest = link;
        longest = seconds;
      }
    }
    Duration timeout = deployment.settings().get(TreePush.TIMEOUT);
    if (slowest != null && longest > (double) timeout.toNanos() / 1e9) {
      throw deployment
          .settings()
          .refuse(
              TreePush.TIMEOUT,
              "the replicas of %s need at least %s s to cross the link %s at %s, and have %s. Raise this key, make the catalogue smaller, or give the links a rate of your own, as with --set backbone.rate=1Gbit/s."
                  .formatted(
                      deployment.scheme().name(),
                      (long) longest,
                      slowest,
                      new BitRate(Math.round(slowest.model().meanBitsPerSecond())),
                      Durations.format(timeout)));
    }
  }

  private static long[] bytesByLink(Deployment deployment, NetworkSpec network) {
    long[] bytes = new long[network.links().size()];
    Routes routes = Routes.of(network);
    for (Site edge : deployment.cdn().edges()) {
      long needed = TreePush.bytesFor(deployment, edge.id());
      int parent = deployment.tree().parent(edge.id());
      if (needed > 0 && routes.hasOnePath(parent, edge.id())) {
        routes
            .betweenHosts(parent, edge.id(), 0)
            .ifPresent(path -> Arrays.stream(path).forEach(link -> bytes[link] += needed));
      }
    }
    return bytes;
  }
}
