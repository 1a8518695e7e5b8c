package io.edgebed.network.live;

import static io.edgebed.network.Networks.oneLink;
import static io.edgebed.network.live.VirtualNetwork.MS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.edgebed.network.Addresses;
import io.edgebed.network.LinkEvent;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.Networks;
import io.edgebed.network.live.VirtualNetwork.Arrival;
import io.edgebed.network.statistics.DropCause;
import io.edgebed.network.statistics.Drops;
import io.edgebed.network.statistics.FlowStatistics;
import io.edgebed.network.statistics.LinkStatistics;
import io.edgebed.network.statistics.NetworkStatistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One link in virtual time. At 8 Mbit/s, 962 IP bytes and their overhead take exactly 1 ms. */
class LinkTest {
  private static final String SLOW = "rate=8Mbit/s delay=5ms ";
  private static final int ONE_MS = 962;

  @Test
  void packetsArriveAfterQueueingSerialisationAndDelay() {
    try (var network = new VirtualNetwork(oneLink(SLOW))) {
      network.udp(0, ONE_MS);
      network.udp(0, ONE_MS);
      network.udp(10 * MS, 462);
      LinkStatistics link = network.finish().links().get(0);
      assertEquals(List.of(6 * MS, 7 * MS, 15 * MS + MS / 2), network.times());
      assertEquals(2500, link.wireBytes());
      assertEquals(Duration.ofMillis(1), link.queueDelay());
      assertEquals(ONE_MS, link.maxQueueBytes());
    }
  }

  @ParameterizedTest
  @CsvSource({"0packets,1", "3packets,4", "2886B,4", "2885B,3", "5ms,6", "auto,31"})
  void aQueueHoldsItsSizeBesideThePacketBeingSent(String size, int carried) {
    try (var network = new VirtualNetwork(oneLink(SLOW + "queue=" + size))) {
      IntStream.range(0, 50).forEach(i -> network.udp(0, ONE_MS));
      Drops drops = network.finish().links().get(0).drops();
      assertEquals(carried, network.arrivals.size());
      assertEquals(Map.of(DropCause.QUEUE_FULL, 50L - carried), drops.byCause());
    }
  }

  @ParameterizedTest
  @CsvSource({"0.3", "0.5", "0.8"})
  void poissonArrivalsWaitAsInAnMd1Queue(double load) {
    try (var network = new VirtualNetwork(oneLink("rate=800kbit/s queue=100000packets"))) {
      var random = new SplittableRandom(7);
      long time = 0;
      for (int i = 0; i < 200_000; i++) {
        time += (long) (random.nextExponential() * MS / load);
        network.udp(time, 62);
        network.arrivals.clear();
      }
      double expected = load / (2 * (1 - load)) * MS;
      double waited = network.finish().links().get(0).meanQueueDelay().toNanos();
      assertEquals(expected, waited, 0.04 * expected);
    }
  }

  @Test
  void randomLossHasItsRateAndFollowsTheSeed() {
    List<Integer> first = survivors(oneLink("loss=10%").seed(1));
    assertEquals(18_000, first.size(), 150);
    assertEquals(first, survivors(oneLink("loss=10%").seed(1)));
    assertNotEquals(first, survivors(oneLink("loss=10%").seed(2)));
  }

  @Test
  void gilbertElliottLossComesInSpellsOfTheirMeanLength() {
    List<Integer> got = survivors(oneLink("burst-loss=5%:25%"));
    long spells =
        IntStream.range(1, got.size()).filter(i -> got.get(i) > got.get(i - 1) + 1).count();
    assertEquals(0.05 / 0.30, 1 - got.size() / 20_000.0, 0.02);
    assertEquals(4, (20_000.0 - got.size()) / spells, 0.35);
  }

  @Test
  void jitterKeepsOrderUnlessAskedNotTo() {
    List<Integer> sorted = IntStream.range(0, 20_000).boxed().toList();
    assertEquals(sorted, survivors(oneLink("delay=5ms jitter=3ms")));
    List<Integer> mixed = survivors(oneLink("delay=5ms jitter=3ms reorder=yes"));
    assertNotEquals(sorted, mixed);
    assertEquals(sorted, mixed.stream().sorted().toList());
  }

  @Test
  void jitterSpreadsDelayEvenly() {
    try (var network = new VirtualNetwork(oneLink("rate=unlimited delay=5ms jitter=3ms"))) {
      IntStream.range(0, 10_000).forEach(i -> network.udp(10 * MS * i, 100));
      FlowStatistics flow = network.finish().flows().get(0);
      assertEquals(2 * MS, flow.minDelay().toNanos(), 0.01 * MS);
      assertEquals(8 * MS, flow.maxDelay().toNanos(), 0.01 * MS);
      assertEquals(5 * MS, flow.meanDelay().toNanos(), 0.06 * MS);
      // Two draws from a range differ by a third of it on average.
      assertEquals(2 * MS, flow.meanJitter().toNanos(), 0.06 * MS);
    }
  }

  @Test
  void aTraceGivesOpportunitiesThatAreSharedWastedAndRepeated(@TempDir Path folder)
      throws IOException {
    Path trace = Files.writeString(folder.resolve("trace"), "2\n2\n7\n10\n");
    try (var network = new VirtualNetwork(oneLink("delay=0s trace=" + trace))) {
      for (int length : new int[] {1500, 700, 700, 700}) {
        network.udp(0, length);
      }
      network.udp(11 * MS, 1500);
      network.finish();
      assertEquals(List.of(2 * MS, 2 * MS, 2 * MS, 7 * MS, 12 * MS), network.times());
    }
  }

  @Test
  void codelDropsAfterAnIntervalAndThenEverFaster() {
    try (var network = new VirtualNetwork(oneLink(SLOW + "aqm=codel queue=9999packets"))) {
      IntStream.range(0, 300).forEach(i -> network.udp(0, ONE_MS));
      network.finish();
      List<Arrival> got = network.arrivals;
      List<Long> dropTimes =
          IntStream.range(1, got.size())
              .filter(i -> got.get(i).serial() > got.get(i - 1).serial() + 1)
              .mapToObj(i -> got.get(i).time() / MS - 6)
              .toList();
      // Above the target from 5 ms; then 100 ms, 100 ms and 100/sqrt(2) ms.
      assertEquals(List.of(105L, 205L, 276L), dropTimes);
    }
  }

  @Test
  void redHoldsTheQueueWhereItsDropsMatchTheExcess() {
    try (var network = new VirtualNetwork(oneLink(SLOW + "aqm=red queue=200packets"))) {
      IntStream.range(0, 60_000).forEach(i -> network.udp(i * MS * 9 / 10, ONE_MS));
      LinkStatistics link = network.finish().links().get(0);
      assertEquals(0.1, link.drops().of(DropCause.AQM) / 60_000.0, 0.005);
      assertEquals(0, link.drops().of(DropCause.QUEUE_FULL));
      // Even spacing about doubles the base probability: 5% is halfway from 30 to 90 packets.
      assertEquals(60, link.meanQueueDelay().toMillis(), 6);
    }
  }

  @ParameterizedTest
  @CsvSource({"red,2,true", "red,0,false", "codel,1,true", "codel,0,false"})
  void ecnMarksOnlyPacketsThatUnderstandIt(String aqm, byte bits, boolean marks) {
    try (var network = new VirtualNetwork(oneLink(SLOW + "ecn=yes queue=300packets aqm=" + aqm))) {
      for (int i = 0; i < 1500; i++) {
        network.udp(i * MS * 9 / 10, 0, Addresses.ofHost(1), ONE_MS, f -> f.put(Ipv4.TOS, bits));
      }
      LinkStatistics link = network.finish().links().get(0);
      long seen = network.arrivals.stream().filter(a -> a.frame().get(Ipv4.TOS) == 3).count();
      assertEquals(link.marked(), seen);
      assertEquals(marks, seen > 0);
      assertEquals(marks, link.drops().total() == 0);
    }
  }

  @Test
  void aNewRateAppliesToPacketsThatAreAlreadyQueued() {
    var faster = new LinkEvent.Change(Networks.change("rate=80Mbit/s delay=1ms"));
    try (var network =
        new VirtualNetwork(oneLink(SLOW).event(Networks.event("9.5ms", "r0>r1", faster)))) {
      IntStream.range(0, 20).forEach(i -> network.udp(0, ONE_MS));
      LinkStatistics link = network.finish().links().get(0);
      // Ten wait 0 to 9 ms, and ten 10 to 10.9 ms. None overtakes those on the wire.
      assertEquals(Duration.ofNanos(149_500_000), link.queueDelay());
      assertEquals(15 * MS, network.arrivals.get(19).time());
      assertEquals(19, network.arrivals.get(19).serial());
    }
  }

  @Test
  void timeSeriesAddUpAndCoarsenInLongRuns() {
    try (var network =
        new VirtualNetwork(oneLink(SLOW + "queue=0packets").sampleInterval(Duration.ofMillis(1)))) {
      for (int i = 0; i < 40_000; i++) {
        network.udp(i * MS, ONE_MS);
        network.udp(i * MS, ONE_MS);
        network.arrivals.clear();
      }
      NetworkStatistics figures = network.statistics();
      assertEquals(Duration.ofMillis(4), figures.sampleInterval());
      List<LinkStatistics.Sample> samples = figures.links().get(0).samples();
      assertEquals(10_000, samples.size());
      for (int i = 0; i < samples.size(); i++) {
        var drops = new Drops(Map.of(DropCause.QUEUE_FULL, 4L));
        assertEquals(new LinkStatistics.Sample(i, 4000, 0, drops), samples.get(i));
      }
    }
  }

  private static List<Integer> survivors(NetworkSpec.Builder builder) {
    try (var network = new VirtualNetwork(builder)) {
      IntStream.range(0, 20_000).forEach(i -> network.udp(i * MS / 10, 60));
      network.finish();
      return network.arrivals.stream().map(Arrival::serial).toList();
    }
  }
}
