package io.edgebed.workload;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Demand that moves between regions: one area after another has most of the viewers. */
final class HotArea {
  static final Key<Duration> STAY =
      Key.optional(
          "workload.hot_area.stay",
          ValueType.interval(),
          "How long an area is the hot one before the next takes over, starting with the first. None is, if absent.");
  static final Key<Double> SHARE =
      Key.of(
          "workload.hot_area.share",
          ValueType.fraction(),
          "80%",
          "The share of the viewers that is drawn from the hot area. The rest come from any client, there too.");
  static final List<Key<?>> KEYS = List.of(STAY, SHARE);

  private final List<List<Site>> areas;
  private final long stay;
  private final double share;
  private final Random random;

  HotArea(Cdn cdn, Settings settings, long seed) {
    Sections.requireLeader(settings, STAY, KEYS);
    areas =
        List.copyOf(
            cdn.sites(Role.CLIENT).stream()
                .collect(Collectors.groupingBy(Site::area, TreeMap::new, Collectors.toList()))
                .values());
    stay = settings.find(STAY).map(Duration::toNanos).orElse(0L);
    share = settings.get(SHARE);
    random = Seeds.random(seed, "hot area");
  }

  /** A client of the area that is hot at that time, or else the one given. */
  Site attract(Site client, long nanos) {
    if (stay == 0 || random.nextDouble() >= share) {
      return client;
    }
    List<Site> hot = areas.get((int) (nanos / stay % areas.size()));
    return hot.get(random.nextInt(hot.size()));
  }
}
