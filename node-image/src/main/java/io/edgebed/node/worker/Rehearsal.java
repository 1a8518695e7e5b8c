package io.edgebed.node.worker;

import io.edgebed.node.Deployment;
import io.edgebed.node.Node;
import io.edgebed.node.NodeGroup;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.sockets.SocketLoop;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Distances;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.placement.Placement;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.tree.DistributionTree;
import io.edgebed.units.BitRate;
import io.edgebed.units.ByteSize;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A small CDN on loopback, played once before the first run. Without it, the first scheme's viewers
 * would wait for classes to load and compile, and that scheme would look slower than it is.
 */
public final class Rehearsal {
  private static final int LOOPBACK = 127 << 24;
  private static final int CLIENT = 3;
  private static final long GAP_NANOS = 2_000_000;

  /** Played a few at a time, so that a slow machine does not pile up open sockets. */
  private static final int AT_ONCE = 40;

  private Rehearsal() {}

  static void play(SocketLoop loop, int viewings, Runnable over) {
    var nodes =
        new NodeGroup(
            deployment(Math.min(AT_ONCE, viewings)),
            List.of(0, 1, 2, CLIENT),
            loop,
            site -> loop.host(site.address(), null));
    nodes.prepare(
        new Node.Preparation() {
          @Override
          public void done() {
            nodes.play(
                loop.now(),
                () -> {
                  nodes.finish();
                  if (viewings > AT_ONCE) {
                    play(loop, viewings - AT_ONCE, over);
                  } else {
                    over.run();
                  }
                });
          }

          @Override
          public void failed(String reason) {
            throw new IllegalStateException("the worker's rehearsal on loopback failed: " + reason);
          }
        });
  }

  /** An origin, an edge, a directory and a client, all on loopback addresses. */
  public static Deployment deployment(int viewings) {
    List<Site> sites = new ArrayList<>();
    for (Role role : List.of(Role.ORIGIN, Role.EDGE, Role.DIRECTORY, Role.CLIENT)) {
      int area = role == Role.EDGE || role == Role.CLIENT ? 0 : Site.NO_AREA;
      sites.add(
          new Site(
              sites.size(), role.label(), role, area, LOOPBACK + 2 + sites.size(), "loopback", 0));
    }
    List<Title> titles =
        IntStream.range(0, 2)
            .mapToObj(id -> new Title(id, "title-" + id, 40_000, new BitRate(32_000_000), id, null))
            .toList();
    var cdn =
        new Cdn(
            sites, new Distances(new int[1][1], new int[1][1]), titles, new ByteSize(1_000_000));
    Placement.Builder placement = Placement.on(cdn);
    placement.add(cdn.edges().get(0), titles.get(0));
    Settings player =
        Settings.DEFAULTS
            .with(PlayerKeys.SEGMENT, "2.5ms")
            .with(PlayerKeys.STARTUP, "2.5ms")
            .with(PlayerKeys.BUFFER, "5ms");
    return new Deployment(
        cdn,
        new Demand(1e9 / GAP_NANOS, List.of(0.5, 0.5), List.of(0.0, 0.0, 0.0, 1.0)),
        new DistributionTree(List.of(DistributionTree.NONE, 0)),
        placement.build(),
        Scheme.ofPlacement("origin-only"),
        player,
        0,
        viewings * GAP_NANOS,
        0,
        IntStream.range(0, viewings)
            .mapToObj(id -> new Viewing(id, CLIENT, id % 2, id * GAP_NANOS, 1))
            .toList(),
        List.of());
  }
}
