package io.edgebed.emulation;

import io.edgebed.engine.Observations;
import io.edgebed.network.statistics.Drops;
import io.edgebed.network.statistics.LinkStatistics;
import io.edgebed.network.statistics.NetworkStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Cuts the network's link statistics into a run's stages. */
final class Traffic {
  private Traffic() {}

  /** The last two both count from the start of play. */
  static List<Observations.LinkTraffic> of(
      NetworkStatistics beforePlay, @Nullable NetworkStatistics warmUp, NetworkStatistics whole) {
    List<Observations.LinkTraffic> links = new ArrayList<>();
    for (LinkStatistics link : whole.links()) {
      int id = link.link().id();
      LinkStatistics early = warmUp == null ? null : warmUp.links().get(id);
      links.add(
          new Observations.LinkTraffic(
              beforePlay.links().get(id).wireBytes(),
              link.wireBytes() - (early == null ? 0 : early.wireBytes()),
              link.packets() - (early == null ? 0 : early.packets()),
              dropsSince(early == null ? Drops.NONE : early.drops(), link.drops()),
              whole.sampleInterval(),
              bytesByStep(link, whole)));
    }
    return links;
  }

  private static Map<String, Long> dropsSince(Drops earlier, Drops now) {
    Map<String, Long> drops = new TreeMap<>();
    now.byCause().forEach((cause, count) -> drops.put(cause.key(), count - earlier.of(cause)));
    drops.values().removeIf(count -> count == 0);
    return drops;
  }

  private static List<Long> bytesByStep(LinkStatistics link, NetworkStatistics whole) {
    if (link.samples().isEmpty()) {
      return List.of();
    }
    int last = link.samples().get(link.samples().size() - 1).index();
    long[] bytes =
        new long[1 + Math.max(last, (int) whole.elapsed().dividedBy(whole.sampleInterval()))];
    link.samples().forEach(sample -> bytes[sample.index()] += sample.wireBytes());
    return Arrays.stream(bytes).boxed().toList();
  }
}
