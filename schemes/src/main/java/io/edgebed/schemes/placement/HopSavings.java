package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How many request-weighted hops one more copy would save, given the copies so far. */
final class HopSavings {
  private final List<Double> titleShares;
  private final double[] placeShares;
  private final int[][] hopsByServer;
  private final int[][] nearestCopyByTitle;

  HopSavings(Cdn cdn, Demand demand) {
    titleShares = demand.titleShares();
    List<List<Site>> places =
        List.copyOf(
            cdn.sites(Role.CLIENT).stream()
                .collect(Collectors.groupingBy(Site::place, TreeMap::new, Collectors.toList()))
                .values());
    placeShares =
        places.stream()
            .mapToDouble(at -> at.stream().mapToDouble(c -> demand.siteShares().get(c.id())).sum())
            .toArray();
    hopsByServer =
        cdn.servers().stream()
            .map(
                server ->
                    places.stream()
                        .mapToInt(at -> cdn.distances().hops(server, at.get(0)))
                        .toArray())
            .toArray(int[][]::new);
    nearestCopyByTitle = new int[cdn.titles().size()][];
    // Titles share the origin's row until they get a copy.
    Arrays.fill(nearestCopyByTitle, hopsByServer[0]);
  }

  double perByte(Title title, Site edge) {
    int[] nearest = nearestCopyByTitle[title.id()];
    int[] offered = hopsByServer[edge.id()];
    double saved = 0;
    for (int place = 0; place < nearest.length; place++) {
      saved += placeShares[place] * Math.max(0, nearest[place] - offered[place]);
    }
    return saved * titleShares.get(title.id()) / title.bytes();
  }

  void store(Title title, Site edge) {
    int[] before = nearestCopyByTitle[title.id()];
    int[] after = new int[before.length];
    Arrays.setAll(after, place -> Math.min(before[place], hopsByServer[edge.id()][place]));
    nearestCopyByTitle[title.id()] = after;
  }
}
