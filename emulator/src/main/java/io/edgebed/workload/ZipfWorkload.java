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

/** Poisson arrivals at a steady rate, from any client alike, for titles of Zipf popularity. */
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
    return "Poisson arrivals at a steady rate, for titles of Zipf popularity.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(RATE, DURATION, EXPONENT);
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
    List<Viewing> viewings = new ArrayList<>();
    for (double at = gap(random, rate); at < duration.toNanos(); at += gap(random, rate)) {
      int found = Arrays.binarySearch(upTo, random.nextDouble());
      int title = Math.min(upTo.length - 1, found < 0 ? -found - 1 : found);
      viewings.add(
          new Viewing(
              viewings.size(),
              clients.get(random.nextInt(clients.size())).id(),
              title,
              (long) at,
              1));
    }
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
