package io.edgebed.assessment.hybrid;

import io.edgebed.network.NetworkSpec;
import io.edgebed.network.routing.Routes;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Distances;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.tree.DistributionTree;
import io.edgebed.schemes.tree.LinkPrices;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** The figures of a distribution tree, as {@link TreeAssessor}'s metrics define them. */
public record TreeQuality(double price, int depth, int fanOut, int linkStress, double stretch) {
  /** Of equally short routes between two servers, one flow's is counted. */
  public static TreeQuality of(
      DistributionTree tree, Cdn cdn, NetworkSpec network, Settings settings) {
    Map<String, Integer> routers = new HashMap<>();
    network.routers().forEach(name -> routers.put(name, routers.size()));
    ToIntFunction<Site> routerOf = site -> Objects.requireNonNull(routers.get(site.router()));
    Routes routes = Routes.of(network);
    Distances distances = cdn.distances();
    int[] copies = new int[network.links().size()];
    long[] alongTree = new long[cdn.servers().size()];
    var stretches = new DoubleSummaryStatistics();
    List<Integer> topDown = tree.subtree(0);
    for (int id : topDown.subList(1, topDown.size())) {
      Site edge = cdn.site(id);
      Site parent = cdn.site(tree.parent(id));
      for (int link :
          routes
              .betweenRouters(routerOf.applyAsInt(parent), routerOf.applyAsInt(edge), 0)
              .orElseThrow()) {
        copies[link]++;
      }
      alongTree[id] = alongTree[parent.id()] + distances.delayMicros(parent, edge);
      int direct = distances.delayMicros(cdn.origin(), edge);
      if (direct > 0) {
        stretches.accept((double) alongTree[id] / direct);
      }
    }
    return new TreeQuality(
        LinkPrices.of(cdn, settings).total(tree, cdn),
        tree.depth(),
        topDown.stream().mapToInt(server -> tree.children(server).size()).max().orElse(0),
        Arrays.stream(copies).max().orElse(0),
        stretches.getCount() == 0 ? Double.NaN : stretches.getAverage());
  }
}
