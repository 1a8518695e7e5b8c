package io.edgebed.network.live;

import static io.edgebed.network.Networks.HERE;
import static io.edgebed.network.live.SyntheticFrames.SEGMENT_PAYLOAD;
import static io.edgebed.network.live.VirtualNetwork.BODY;
import static io.edgebed.network.live.VirtualNetwork.MS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import io.edgebed.network.Addresses;
import io.edgebed.network.LinkEvent;
import io.edgebed.network.LinkSelector;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.Networks;
import io.edgebed.network.live.VirtualNetwork.Arrival;
import io.edgebed.network.statistics.DropCause;
import io.edgebed.network.statistics.Drops;
import io.edgebed.network.statistics.FlowStatistics;
import io.edgebed.network.statistics.LinkStatistics;
import io.edgebed.network.statistics.NetworkStatistics;
import io.edgebed.network.statistics.PacketBalance;
import io.edgebed.network.statistics.Verdict;
import io.edgebed.units.BitRate;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for any network and any traffic. */
class PacketNetworkTest {
  private static final long TRAIN = NetworkSpec.LONGEST_TRAIN.toNanos();
  private static final List<String> RATES =
      List.of("10Mbit/s", "150Mbit/s", "1Gbit/s", "2.5Gbit/s", "40Gbit/s", "unlimited");
  private static final List<String> TROUBLES =
      List.of(
          "",
          "loss=5%",
          "burst-loss=2%:30%",
          "jitter=1ms",
          "queue=7packets",
          "queue=90KB aqm=red",
          "aqm=codel:1ms:5ms",
          "mtu=900");

  @Property(tries = 60, seed = "1")
  void everyPacketIsDeliveredDroppedOrInFlight(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    NetworkSpec.Builder builder =
        chain(random, TROUBLES)
            .event(Networks.event("20ms", "r1,r2", new LinkEvent.Down()))
            .event(Networks.event("30ms", "r1,r2", new LinkEvent.Up()))
            .convergence(Duration.ofMillis(4));
    try (var network = new VirtualNetwork(builder)) {
      for (int i = 0; i < 200; i++) {
        long time = i * MS / 4;
        if (random.nextBoolean()) {
          network.tcp(time, random.nextInt(4), 0, random.nextInt(40_000));
        } else {
          int target = Addresses.ofHost(1 + random.nextInt(2));
          network.udp(time, 0, target, 40 + random.nextInt(3000), frame -> {});
        }
        if (i == 70) {
          network.model.beginMeasurement(time);
        }
        assertBalanced(i % 20 == 0 ? network.statistics() : null);
      }
      NetworkStatistics last = network.finish();
      assertBalanced(last);
      assertEquals(0, last.packets().inFlight());
    }
  }

  @Property(tries = 60, seed = "2")
  void aStreamKeepsItsOrderAndItsBytes(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    try (var network = new VirtualNetwork(chain(random, TROUBLES.subList(0, 7)))) {
      load(network, seed, true);
      int[] next = new int[3];
      for (Arrival arrival : network.arrivals) {
        ByteBuffer frame = arrival.frame();
        int flow = Ipv4.u16(frame, BODY);
        int sequence = frame.getInt(BODY + Frames.TCP_SEQUENCE);
        int payload = Ipv4.length(frame) - SyntheticFrames.TCP_HEADERS;
        assertTrue(sequence >= next[flow], "a flow overtook itself");
        next[flow] = sequence + payload;
        for (int i = 0; i < payload; i += 97) {
          assertEquals(VirtualNetwork.byteAt(sequence + i), frame.get(frame.limit() - payload + i));
        }
      }
    }
  }

  @Property(tries = 40, seed = "3")
  void noStretchOfTimeCarriesMoreThanTheRate(@ForAll long seed) {
    String rate = RATES.get(new SplittableRandom(seed).nextInt(4));
    double bytesPerNano = BitRate.parse(rate).bitsPerSecond() / 8e9;
    try (var network = new VirtualNetwork(Networks.oneLink("rate=" + rate))) {
      load(network, seed, true);
      long previous = 0;
      for (Arrival arrival : network.arrivals) {
        int segments = Frames.segments(arrival.frame());
        int wire = Ipv4.length(arrival.frame()) + 38 + (segments - 1) * (38 + 52);
        assertTrue(wire <= (arrival.time() - previous) * bytesPerNano + 1e-6);
        previous = arrival.time();
      }
    }
  }

  @Property(tries = 60, seed = "4")
  void burstsLoseTheSameSegmentsAndShiftNoneByMoreThanATrain(@ForAll long seed) {
    List<Map<Long, Long>> times = new ArrayList<>();
    for (boolean bursts : List.of(true, false)) {
      List<String> settings = List.of("queue=9MB", "queue=9MB loss=3%");
      try (var network = new VirtualNetwork(chain(new SplittableRandom(seed), settings))) {
        load(network, seed, bursts);
        times.add(segmentTimes(network));
      }
    }
    assertEquals(times.get(1).keySet(), times.get(0).keySet());
    times.get(1).forEach((segment, time) -> assertEquals(time, times.get(0).get(segment), TRAIN));
  }

  @ParameterizedTest
  @CsvSource({"30packets,droptail", "400KB,droptail", "400KB,red", "2MB,codel:1ms:10ms"})
  void burstsMeetTheSameCongestion(String queue, String aqm) {
    List<LinkStatistics> links = new ArrayList<>();
    for (boolean bursts : List.of(true, false)) {
      NetworkSpec.Builder builder =
          Networks.withHosts(Networks.topology("0 1", "1 2"), 0, 2)
              .override(LinkSelector.parse("r0>r1"), Networks.change("rate=3Gbit/s"), HERE)
              .override(
                  LinkSelector.parse("r1>r2"),
                  Networks.change("queue=" + queue + " aqm=" + aqm),
                  HERE);
      try (var network = new VirtualNetwork(builder)) {
        links.add(load(network, 5, bursts, 1500).links().get(2));
      }
    }
    long drops = links.get(1).drops().total();
    long delay = links.get(1).meanQueueDelay().toNanos();
    assertTrue(drops > 100);
    assertEquals(drops, links.get(0).drops().total(), 0.03 * drops);
    assertEquals(delay, links.get(0).meanQueueDelay().toNanos(), 0.03 * delay);
  }

  @Property(tries = 20, seed = "5")
  void damagedFramesAreCountedAndStopNothing(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    int from = Addresses.ofHost(0);
    int to = Addresses.ofHost(1);
    try (var network = new VirtualNetwork(Networks.oneLink("mtu=1000 queue=9MB"))) {
      for (int i = 0; i < 2000; i++) {
        network.send(
            i * MS,
            0,
            frame -> {
              int length =
                  switch (random.nextInt(3)) {
                    case 0 -> SyntheticFrames.tcp(frame, from, to, 1, random.nextInt(3000));
                    case 1 -> SyntheticFrames.udp(frame, from, to, 1, 28 + random.nextInt(2000));
                    default -> SyntheticFrames.igmp(frame, from, 0xef000001, 4, to);
                  };
              for (int damage = random.nextInt(4); damage > 0; damage--) {
                frame.put(random.nextInt(50), (byte) random.nextInt());
              }
              if (random.nextInt(4) > 0) {
                Ipv4.seal(frame);
              }
              return random.nextInt(5) == 0 ? random.nextInt(length) : length;
            });
        network.arrivals.clear();
      }
      network.udp(10_000 * MS, 100);
      NetworkStatistics figures = network.finish();
      assertBalanced(figures);
      assertTrue(figures.packets().drops().of(DropCause.MALFORMED) > 400);
      assertEquals(100, Ipv4.length(network.arrivals.get(network.arrivals.size() - 1).frame()));
    }
  }

  @Test
  void fullMemoryIsTheEmulatorsOwnDropAndNeverFaithful() {
    try (var network = new VirtualNetwork(Networks.oneLink("delay=1s queue=99MB"), 2_000_000)) {
      IntStream.range(0, 100).forEach(i -> network.tcp(i, 1, 0, 60_000));
      NetworkStatistics figures = network.finish();
      assertBalanced(figures);
      assertEquals(0, figures.packets().drops().modelled());
      assertEquals(Verdict.Grade.INVALID, figures.fidelity().verdict().grade());
    }
  }

  @Test
  void flowsBeyondTheTableAreCarriedAndSummed() {
    int flows = 2 * FlowTable.MOST_RECORDED;
    try (var network = new VirtualNetwork(Networks.oneLink(""))) {
      for (int i = 0; i < flows; i++) {
        int ports = i;
        network.udp(i * 10_000L, 0, Addresses.ofHost(1), 60, frame -> frame.putInt(BODY, ports));
      }
      List<FlowStatistics> all = network.finish().flows();
      assertEquals(FlowTable.MOST_RECORDED + 1, all.size());
      assertNull(all.get(all.size() - 1).key());
      assertEquals(flows, all.stream().mapToLong(FlowStatistics::receivedPackets).sum());
    }
  }

  @Test
  void steadyTrafficAllocatesNothing() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    NetworkSpec spec = Networks.oneLink("loss=1% aqm=codel queue=200KB").build();
    try (var model = new PacketNetwork(spec, BufferPool.DEFAULT_LIMIT)) {
      long before = 0;
      for (int i = 0; i < 40_000; i++) {
        before = i == 20_000 ? threads.getCurrentThreadAllocatedBytes() : before;
        ByteBuffer frame = model.intake().bytes;
        int length = SyntheticFrames.tcp(frame, Addresses.ofHost(0), Addresses.ofHost(1), 1, 9000);
        model.send(0, length, i * 70_000L, 0);
        for (Packet packet = model.takeArrival(); packet != null; packet = model.takeArrival()) {
          model.frameOf(packet);
          model.delivered(packet);
        }
      }
      // The time series may grow; one object for each burst would be 320 KB.
      assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 20_000);
    }
  }

  private static void assertBalanced(NetworkStatistics figures) {
    if (figures != null) {
      PacketBalance all = figures.packets();
      assertEquals(
          all.carriedOver() + all.sent() + all.generated(),
          all.delivered() + all.absorbed() + all.drops().total() + all.inFlight());
      assertEquals(
          all.drops(),
          figures.links().stream().map(LinkStatistics::drops).reduce(Drops.NONE, Drops::plus));
    }
  }

  private static NetworkSpec.Builder chain(SplittableRandom random, List<String> choices) {
    NetworkSpec.Builder builder = Networks.withHosts(Networks.topology("0 1", "1 2", "2 3"), 0, 3);
    for (String link : List.of("r0>r1", "r1>r2", "r2>r3", "r3>h1")) {
      String settings =
          "rate=%s delay=%dus %s"
              .formatted(
                  RATES.get(random.nextInt(RATES.size())),
                  random.nextInt(3) * random.nextInt(900),
                  choices.get(random.nextInt(choices.size())));
      builder.override(LinkSelector.parse(link), Networks.change(settings), HERE);
    }
    return builder;
  }

  private static void load(VirtualNetwork network, long seed, boolean bursts) {
    load(network, seed, bursts, 60);
  }

  /** Three TCP streams at about 1.2 Gbit/s in all, in bursts or as the same segments one by one. */
  private static NetworkStatistics load(
      VirtualNetwork network, long seed, boolean bursts, int count) {
    var random = new SplittableRandom(seed);
    int[] sent = new int[3];
    long time = 0;
    for (int i = 0; i < count; i++) {
      time += (long) (random.nextExponential() * 140_000);
      int flow = random.nextInt(sent.length);
      int left = 1 + random.nextInt(random.nextInt(3) == 0 ? 100 : 60_000);
      while (left > 0) {
        int payload = bursts ? left : Math.min(left, SEGMENT_PAYLOAD);
        network.tcp(time, flow, sent[flow], payload);
        sent[flow] += payload;
        left -= payload;
      }
    }
    return network.finish();
  }

  /** When each segment arrived, by flow and sequence number. */
  private static Map<Long, Long> segmentTimes(VirtualNetwork network) {
    Map<Long, Long> times = new HashMap<>();
    for (Arrival arrival : network.arrivals) {
      long first = (long) Ipv4.u16(arrival.frame(), BODY) << 32 | arrival.frame().getInt(BODY + 4);
      for (int i = 0; i < Frames.segments(arrival.frame()); i++) {
        times.put(first + (long) i * SEGMENT_PAYLOAD, arrival.time());
      }
    }
    return times;
  }
}
