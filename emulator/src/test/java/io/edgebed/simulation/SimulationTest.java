package io.edgebed.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.engine.Observations;
import io.edgebed.input.BadInputException;
import io.edgebed.network.LinkEvent;
import io.edgebed.network.Networks;
import io.edgebed.node.ViewingRecord;
import io.edgebed.scenario.NetworkKeys;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final long TITLE_BYTES = 1_000_000;

  private static SmallPlan ring() {
    return SmallPlan.on("0 1", "1 2", "2 3", "3 4", "4 0")
        .edges(0, 1, 2)
        .edges(1, 3, 4)
        .clients(0, 1, 2)
        .clients(1, 3, 4)
        .clientAccess("rate=50Mbit/s delay=2ms")
        .titles(10, "4s", "2Mbit/s")
        .randomViewings(60);
  }

  private static void assertAllComplete(Observations run) {
    for (ViewingRecord viewing : run.viewings()) {
      assertNull(viewing.failure());
      assertEquals(TITLE_BYTES, viewing.bytes());
    }
  }

  @Test
  void everyViewerGetsItsTitle() {
    for (String scheme : List.of("origin-only", "balanced", "li-wu", "greedy-global", "pull-lru")) {
      Observations run = ring().simulate(scheme);
      assertEquals(60, run.viewings().size());
      assertAllComplete(run);
    }
  }

  @Test
  void oneSeedGivesOneResultEvenWithLossAndJitter() {
    Supplier<SmallPlan> plan = () -> ring().links("r0>r1", "loss=2% jitter=1ms rate=20Mbit/s");
    assertEquals(plan.get().simulate("balanced"), plan.get().simulate("balanced"));
    assertNotEquals(plan.get().simulate("balanced"), plan.get().seed(2).simulate("balanced"));
  }

  @Test
  void aCongestionControlWithNoModelIsRefused() {
    SmallPlan plan = ring().set(NetworkKeys.CONGESTION_CONTROL, "vegas");
    String message =
        assertThrows(BadInputException.class, () -> plan.simulate("balanced")).getMessage();
    assertTrue(message.contains("no model of vegas"), message);
  }

  @Test
  void startUpIsALookupAHandshakeAndTheRoundsOfSlowStart() {
    // The first segment is 125 kB, or 87 packets: flights of 10, 20, 40 and 17.
    ViewingRecord viewing =
        SmallPlan.on("0 1")
            .edges(0, 0)
            .clients(0, 1)
            .clientAccess("delay=24ms")
            .titles(1, "4s", "1Mbit/s")
            .viewing("0s", 0, 0)
            .simulate("origin-only")
            .viewings()
            .get(0);
    assertEquals(50e6, (double) viewing.lookupNanos(), 0.1e6);
    assertEquals(50e6, (double) viewing.rttNanos(), 0.1e6);
    assertEquals((1 + 1 + 4) * 50e6, (double) viewing.startupNanos(), 1e6);
  }

  @Test
  void viewersOutliveTheirEdge() {
    Observations run = ring().kill("3s", 1).simulate("balanced");
    assertAllComplete(run);
    assertTrue(run.viewings().stream().anyMatch(v -> v.notes().containsKey("retries")));
  }

  @Test
  void viewersOutliveALink() {
    Observations run =
        ring()
            .network(net -> net.event(Networks.event("3s", "r0>r1", new LinkEvent.Down())))
            .simulate("origin-only");
    assertAllComplete(run);
    List<Long> series = run.links().get(0).bytesByStep();
    assertEquals(0, series.subList(31, series.size()).stream().mapToLong(b -> b).sum());
  }
}
