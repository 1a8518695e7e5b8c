package io.edgebed.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FairShareTest {
  private static final class Transfer extends Flow {
    @Override
    void fire() {}

    @Override
    void rateChanged(double before) {}
  }

  private static SharedCapacity link(double capacity) {
    var link = new SharedCapacity();
    link.capacity = capacity;
    return link;
  }

  private static Flow start(FairShare sharing, double demand, SharedCapacity... links) {
    var flow = new Transfer();
    sharing.add(flow, links, demand);
    return flow;
  }

  @Test
  void whatOneFlowCannotUseGoesToTheOthers() {
    var sharing = new FairShare(1e-9);
    SharedCapacity wide = link(10);
    SharedCapacity narrow = link(4);
    Flow both = start(sharing, 100, wide, narrow);
    Flow onWide = start(sharing, 100, wide);
    Flow onNarrow = start(sharing, 100, narrow);
    assertEquals(List.of(2.0, 8.0, 2.0), List.of(both.rate, onWide.rate, onNarrow.rate));
    sharing.remove(onNarrow);
    assertEquals(List.of(4.0, 6.0), List.of(both.rate, onWide.rate));
  }

  /** Rates are max-min fair when each flow has its demand, or the most of some full link. */
  @Property(tries = 100, seed = "1")
  void ratesStayMaxMinFairThroughAnyChanges(@ForAll long seed) {
    var random = new Random(seed);
    double tolerance = random.nextBoolean() ? 1e-9 : 1.0 / 128;
    var sharing = new FairShare(tolerance);
    List<SharedCapacity> links = new ArrayList<>();
    random.doubles(8, 1, 100).forEach(capacity -> links.add(link(capacity)));
    List<Flow> flows = new ArrayList<>();
    for (int change = 0; change < 100; change++) {
      Collections.shuffle(links, random);
      int kind = random.nextInt(10);
      if (kind == 0) {
        sharing.resize(links.get(0), random.nextDouble(1, 100));
      } else if (kind < 4 && !flows.isEmpty()) {
        sharing.remove(flows.remove(random.nextInt(flows.size())));
      } else {
        var path = links.subList(0, random.nextInt(1, 5)).toArray(SharedCapacity[]::new);
        flows.add(start(sharing, random.nextDouble(1, 50), path));
      }
      assertMaxMinFair(flows, links, tolerance + 1e-9);
    }
  }

  private static void assertMaxMinFair(List<Flow> flows, List<SharedCapacity> links, double slack) {
    Set<Flow> held = new HashSet<>();
    for (SharedCapacity link : links) {
      List<Flow> crossing = flows.stream().filter(f -> List.of(f.links).contains(link)).toList();
      DoubleSummaryStatistics rates =
          crossing.stream().mapToDouble(f -> f.rate).summaryStatistics();
      assertTrue(rates.getSum() <= link.capacity * (1 + slack));
      if (rates.getSum() >= link.capacity * (1 - slack)) {
        crossing.stream().filter(f -> f.rate >= rates.getMax() * (1 - slack)).forEach(held::add);
      }
    }
    flows.forEach(flow -> assertTrue(flow.rate == flow.demand || held.contains(flow)));
  }
}
