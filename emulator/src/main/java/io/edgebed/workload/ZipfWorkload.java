package io.edgebed.workload;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Poisson arrivals for titles of Zipf popularity. Drift, a daily cycle, a hot area and a flash
 * crowd can be added in any mix; each has its own random stream. The operator foresees none of
 * them.
 */
public final class ZipfWorkload implements Workload {
  private static final int MOST_VIEWINGS = 10_000_000;

  public static final Key<Double> RATE =
      Key.of(
          "workload.viewings_per_second",
          ValueType.positive(),
          "10",
          "The mean rate at which viewers arrive, over all clients.");
  public static final Key<Duration> DURATION =
      Key.of("workload.duration", ValueType.interval(), "10s", "How long viewers keep arriving.");
  public static final Key<Double> EXPONENT =
      Key.of(
          "workload.zipf_exponent",
          ValueType.nonNegative(),
          "1",
          "The title of rank r is asked for in proportion to 1 / r to this power.");

  @Override
  public String name() {
    return "zipf";
  }

  @Override
  public String description() {
    return "Poisson arrivals for titles of Zipf popularity, with any of drift, a daily cycle, a hot area and a flash crowd.";
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.of(
            List.<Key<?>>of(RATE, DURATION, EXPONENT),
            Drift.KEYS,
            Diurnal.KEYS,
            HotArea.KEYS,
            FlashCrowd.KEYS,
            Audience.KEYS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Requests requests(Cdn cdn, Settings settings, long seed) {
    double rate = settings.get(RATE);
    Duration duration = settings.get(DURATION);
    if (rate * duration.toNanos() / 1e9 > MOST_VIEWINGS) {
      throw settings.refuse(
          RATE,
          "that makes more than "
              + MOST_VIEWINGS
              + " viewings. Lower it, or "
              + DURATION.path()
              + ".");
    }
    List<Double> shares = Demand.zipf(cdn.titles().size(), settings.get(EXPONENT));
    double[] upTo = shares.stream().mapToDouble(share -> share).toArray();
    for (int title = 1; title < upTo.length; title++) {
      upTo[title] += upTo[title - 1];
    }
    List<Site> clients = cdn.sites(Role.CLIENT);
    Random random = Seeds.random(seed, "viewings");
    var drift = new Drift(upTo.length, duration, settings, seed);
    var day = new Diurnal(settings, seed);
    var hotArea = new HotArea(cdn, settings, seed);
    double peak = rate * day.peak();
    List<Viewing> wishes = new ArrayList<>(FlashCrowd.viewings(cdn, duration, settings, seed));
    for (double at = gap(random, peak); at < duration.toNanos(); at += gap(random, peak)) {
      long start = (long) at;
      int found = Arrays.binarySearch(upTo, random.nextDouble());
      int rank = Math.min(upTo.length - 1, found < 0 ? -found - 1 : found);
      Site client = hotArea.attract(clients.get(random.nextInt(clients.size())), start);
      if (day.keeps(client.area(), start)) {
        wishes.add(new Viewing(0, client.id(), drift.titleAt(rank, start), start, 1));
      }
    }
    List<Viewing> viewings = Audience.settle(wishes, duration, cdn, settings, seed);
    List<Double> siteShares =
        cdn.sites().stream()
            .map(site -> site.role() == Role.CLIENT ? 1.0 / clients.size() : 0.0)
            .toList();
    return new Requests(new Demand(rate, shares, siteShares), viewings, duration);
  }

  private static double gap(Random random, double perSecond) {
    return -StrictMath.log(1 - random.nextDouble()) / perSecond * 1e9;
  }
}
