package io.edgebed.schemes.vcdn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.placement.LineCdn;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.vcdn.Optimum.Fetch;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OptimumTest {
  private static final long MB = 1_000_000;
  private static final long SECOND = 1_000_000_000L;
  private static final Prices PRICES = new Prices(Settings.DEFAULTS.with(Prices.SERVICE, "0"));

  @Test
  void aReplicaIsKeptThroughAShortLullAndFetchedAgainAfterALongOne() {
    Cdn cdn = new LineCdn().edges(0, 4).clients(0, 4).titles(1, 2 * MB).build();
    Site client = cdn.sites(Role.CLIENT).get(0);
    LongFunction<Double> cost =
        lull ->
            Optimum.cost(
                cdn,
                PRICES,
                List.of(
                    new Fetch(0, client, 0, 5 * MB), new Fetch(lull * SECOND, client, 0, 5 * MB)));
    assertEquals(8 + 3, cost.apply(3), 1e-9);
    assertEquals(8 + 8, cost.apply(30), 1e-9);
    assertEquals(
        4,
        Optimum.cost(cdn, PRICES, List.of(new Fetch(0, client, 0, MB))),
        1e-9,
        "the origin is cheaper for a little");
  }

  @Test
  void titlesShareTheRunningCostOfTheirProxy() {
    Cdn cdn = new LineCdn().edges(0, 4).clients(0, 4).titles(2, 2 * MB).build();
    Site client = cdn.sites(Role.CLIENT).get(0);
    List<Fetch> both =
        IntStream.range(0, 4)
            .mapToObj(i -> new Fetch(i / 2 * 5 * SECOND, client, i % 2, 5 * MB))
            .toList();
    assertEquals(8 + 8 + 5, Optimum.cost(cdn, PRICES, both), 1e-9);
  }

  @Test
  void aCopyCanComeFromAnotherEdge() {
    Cdn cdn = new LineCdn().edges(0, 4, 6).clients(0, 4, 6).titles(1, MB).build();
    List<Fetch> fetches =
        cdn.sites(Role.CLIENT).stream().map(client -> new Fetch(0, client, 0, 9 * MB)).toList();
    assertEquals(4 + 2, Optimum.cost(cdn, PRICES, fetches), 1e-9);
  }
}
