package io.edgebed.schemes.vcdn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.edgebed.schemes.vcdn.ProxyRule.Action;
import io.edgebed.schemes.vcdn.ProxyRule.Decision;
import io.edgebed.schemes.vcdn.ProxyRule.Need;
import io.edgebed.schemes.vcdn.ProxyRule.Option;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProxyRuleTest {
  private static final int PLENTY = 1000;

  /** The cost table of the paper's Fig. 2, by proxy and then by region. */
  private static final List<List<Double>> TABLE =
      List.of(
          List.of(3.0, 7.0, 5.0, 11.0), List.of(9.0, 5.0, 5.0, 3.0), List.of(3.0, 5.0, 8.0, 2.0));

  private static Option proxy(int proxy, double transfer, double running, double busySeconds) {
    return new Option(proxy, TABLE.get(proxy), transfer, running, busySeconds, PLENTY);
  }

  /** A viewer in each of these regions, with 10 bytes and 10 seconds to go. */
  private static List<Need> viewers(int... regions) {
    return Arrays.stream(regions).mapToObj(region -> new Need(region, 10, 10)).toList();
  }

  private static Decision decide(double hysteresis, Option other, int... regions) {
    return new ProxyRule(hysteresis, proxy(0, 0, 0, 0), List.of(other), viewers(regions)).decide();
  }

  @Test
  void aClusterIsReplicatedForOnceItsSavingPassesTransferAndRunningCost() {
    // Region 3 saves (11 - 3) × 10 = 80 on proxy 1; region 0 would lose.
    assertEquals(
        new Decision(Action.REPLICATE, Map.of(1, List.of(1))), decide(0, proxy(1, 49, 3, 0), 0, 3));
    assertEquals(Action.STAY, decide(0, proxy(1, 50, 3, 0), 0, 3).action());
  }

  @Test
  void aProxyThatRunsAnywayIsChargedOnlyForTheExtraTime() {
    assertEquals(Action.REPLICATE, decide(0, proxy(1, 50, 7, 6), 0, 3).action());
    assertEquals(Action.STAY, decide(0, proxy(1, 50, 8, 6), 0, 3).action());
  }

  @Test
  void hysteresisAsksForAMarginOnTheOutlay() {
    assertEquals(Action.REPLICATE, decide(0.1, proxy(1, 72, 0, 0), 0, 3).action());
    assertEquals(Action.STAY, decide(0.1, proxy(1, 73, 0, 0), 0, 3).action());
  }

  @Test
  void aTitleMovesWhenOneProxyIsBetterForAll() {
    assertEquals(
        new Decision(Action.MOVE, Map.of(1, List.of(0, 1))), decide(0, proxy(1, 20, 1, 0), 1, 3));
  }

  @Test
  void aMoveSavesTheOwnRunningCostOnlyIfNothingElseIsServed() {
    List<Option> running = List.of(proxy(1, 20, 9, 10));
    assertEquals(
        Action.MOVE, new ProxyRule(0, proxy(0, 0, 9, 0), running, viewers(0)).decide().action());
    assertEquals(
        Action.STAY, new ProxyRule(0, proxy(0, 0, 9, 1), running, viewers(0)).decide().action());
  }

  @Test
  void aProxyTakesNoMoreViewersThanItHasRoomFor() {
    var small = new Option(1, TABLE.get(1), 0, 0, 0, 2);
    assertEquals(
        new Decision(Action.REPLICATE, Map.of(1, List.of(1, 2))), decide(0, small, 1, 3, 3));
  }

  @Test
  void overloadGoesToTheNextCheapestProxyEvenAtALoss() {
    List<Option> others = List.of(proxy(1, 0, 0, 0), proxy(2, 500, 0, 0));
    var rule =
        new ProxyRule(
            0,
            proxy(0, 0, 0, 0),
            others,
            List.of(new Need(0, 5, 5), new Need(0, 9, 9), new Need(0, 7, 7)));
    assertEquals(Action.STAY, rule.decide().action());
    assertEquals(new Decision(Action.REPLICATE, Map.of(2, List.of(1, 2))), rule.relieve(2));
  }

  @Property(tries = 200, seed = "4")
  void withFreeTransfersAndRunningEveryClusterGetsItsCheapestProxy(@ForAll long seed) {
    var random = new Random(seed);
    List<Option> proxies =
        IntStream.range(0, 5)
            .mapToObj(
                id ->
                    new Option(
                        id,
                        random.ints(4, 1, 9).asDoubleStream().boxed().toList(),
                        0,
                        0,
                        0,
                        PLENTY))
            .toList();
    List<Need> needs = viewers(random.ints(6, 0, 4).toArray());
    int[] server = new int[needs.size()];
    new ProxyRule(0.1, proxies.get(0), proxies.subList(1, 5), needs)
        .decide()
        .handOffs()
        .forEach((proxy, viewers) -> viewers.forEach(v -> server[v] = proxy));
    for (int viewer = 0; viewer < server.length; viewer++) {
      Need need = needs.get(viewer);
      assertEquals(
          proxies.stream().mapToDouble(p -> p.delivery(need)).min().orElseThrow(),
          proxies.get(server[viewer]).delivery(need));
    }
  }
}
