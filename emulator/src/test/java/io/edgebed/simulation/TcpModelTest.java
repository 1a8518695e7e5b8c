package io.edgebed.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.network.LinkEvent;
import io.edgebed.network.Networks;
import io.edgebed.node.host.HttpConnection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sets the TCP model beside what can be worked out on paper. The round trip is 20 ms. */
class TcpModelTest {
  private static final long MEGABYTE = 1_000_000;
  private static final List<String> CONTROLS = List.of("cubic", "reno", "bbr");

  private static void assertNear(double expected, double actual, double share) {
    assertEquals(expected, actual, expected * share);
  }

  private static double roundTripsFor(Bench bench, HttpConnection connection, int segments) {
    return bench.finish(bench.get(connection, segments * Bench.MSS - 100L)).millis() / 20;
  }

  @Test
  void aHandshakeTakesOneRoundTripAndItsPacketsTime() {
    var bench = new Bench(Bench.path("rate=1Mbit/s"));
    HttpConnection connection = bench.connect(1, 0);
    bench.finish(bench.get(connection, 1));
    assertEquals(20e6 + (60 + 38) * 8e3, (double) connection.handshakeNanos(), 1e3);
  }

  @Test
  void slowStartDoublesFromTenSegments() {
    int[][] roundsBySegments = {{10, 1}, {11, 2}, {30, 2}, {31, 3}, {70, 3}, {150, 4}, {151, 5}};
    for (int[] expected : roundsBySegments) {
      var bench = new Bench(Bench.path(""));
      assertEquals(expected[1], roundTripsFor(bench, bench.connect(1, 0), expected[0]), 0.1);
    }
  }

  @Test
  void aConnectionKeepsItsWindowUntilItHasBeenIdle() {
    var bench = new Bench(Bench.path(""));
    HttpConnection connection = bench.connect(1, 0);
    roundTripsFor(bench, connection, 150);
    assertEquals(1, roundTripsFor(bench, connection, 150), 0.15);
    bench.runFor(5 * Bench.SECOND);
    assertEquals(4, roundTripsFor(bench, connection, 150), 0.1);
  }

  @Test
  void aLongFlowFillsItsLink() {
    for (String control : CONTROLS) {
      var bench = new Bench(Bench.path("rate=20Mbit/s"), control);
      assertNear(Bench.goodput(20), bench.download(50 * MEGABYTE).megabitsPerSecond(), 0.02);
    }
  }

  @Test
  void aLinkCountsContentHeadersAndFrames() {
    var bench = new Bench(Bench.path("rate=20Mbit/s"));
    bench.download(10 * MEGABYTE);
    assertNear(10e6 * Bench.FRAME / Bench.MSS, (double) bench.fabric.links[0].bytes, 0.002);
  }

  @Test
  void theSendBufferLimitsAFlowOnAVeryFastPath() {
    var bench = new Bench(Bench.path("rate=100Gbit/s"));
    double windowPerRoundTrip = Tcp.SEND_BUFFER_BYTES * 8 / 20e3 * Bench.MSS / 1500;
    assertNear(windowPerRoundTrip, bench.download(4000 * MEGABYTE).megabitsPerSecond(), 0.02);
  }

  @Test
  void flowsShareALinkEqually() {
    for (String control : CONTROLS) {
      var bench = new Bench(Bench.path("rate=40Mbit/s queue=100ms"), control);
      List<Bench.Download> downloads =
          IntStream.range(0, 4)
              .mapToObj(i -> bench.get(bench.connect(1, 0), 50 * MEGABYTE))
              .toList();
      DoubleSummaryStatistics rates =
          downloads.stream()
              .mapToDouble(each -> bench.finish(each).megabitsPerSecond())
              .summaryStatistics();
      assertNear(Bench.goodput(10), rates.getMin(), 0.02);
      assertNear(Bench.goodput(10), rates.getMax(), 0.2);
    }
  }

  /** Mathis, Semke, Mahdavi and Ott (1997): MSS / RTT × 1.31 / √p, where losses are random. */
  @Test
  void renoUnderRandomLossFollowsTheSquareRootLaw() {
    for (double loss : new double[] {0.0005, 0.002, 0.01}) {
      var bench = new Bench(Bench.path("loss=" + 100 * loss + "%"), "reno");
      double expected = Bench.MSS * 8 / 20e3 * 1.31 / Math.sqrt(loss);
      assertNear(expected, bench.download(1000 * MEGABYTE).megabitsPerSecond(), 0.15);
      assertNear(loss * 1e9 / Bench.MSS, (double) bench.drops(0, Drop.RANDOM_LOSS), 0.15);
    }
  }

  @Test
  void bbrIgnoresRandomLoss() {
    var bench = new Bench(Bench.path("rate=50Mbit/s loss=1%"), "bbr");
    assertNear(Bench.goodput(50), bench.download(50 * MEGABYTE).megabitsPerSecond(), 0.05);
  }

  /** A sawtooth between half the pipe and all of it. */
  @Test
  void renoGetsThreeQuartersOfALinkWithAlmostNoQueue() {
    var bench = new Bench(Bench.path("rate=100Mbit/s queue=3packets"), "reno");
    assertNear(0.75 * Bench.goodput(100), bench.download(500 * MEGABYTE).megabitsPerSecond(), 0.05);
    assertTrue(bench.drops(0, Drop.QUEUE_FULL) > 0);
  }

  private static double meanQueueMillis(String settings) {
    var bench = new Bench(Bench.path("rate=20Mbit/s queue=200ms " + settings));
    bench.get(bench.connect(1, 0), 1000 * MEGABYTE);
    bench.runFor(10 * Bench.SECOND);
    double sum = 0;
    for (int i = 0; i < 200; i++) {
      bench.runFor(100 * Bench.MILLISECOND);
      sum += bench.fabric.links[0].standingDelay() / 1e6;
    }
    return sum / 200;
  }

  @Test
  void cubicFillsADeepQueueUnlessItIsManaged() {
    assertEquals(170, meanQueueMillis(""), 30);
    assertEquals(30, meanQueueMillis("aqm=red"), 15);
    assertEquals(5, meanQueueMillis("aqm=codel"), 4);
  }

  @Test
  void marksSlowASenderWithoutLoss() {
    var bench = new Bench(Bench.path("rate=20Mbit/s queue=200ms aqm=codel ecn=true"));
    bench.download(50 * MEGABYTE);
    assertEquals(Map.of(), bench.fabric.links[0].drops);
  }

  @Test
  void aFlowFollowsAChangeOfRate() {
    var slower = new LinkEvent.Change(Networks.change("rate=10Mbit/s"));
    var bench = new Bench(Bench.path("rate=40Mbit/s").event(Networks.event("5s", "r0>r1", slower)));
    long bytes = Math.round(Bench.goodput(40 * 5 + 10 * 10) * MEGABYTE / 8);
    assertNear(15_000, bench.download(bytes).millis(), 0.03);
  }

  @Test
  void aFlowFollowsATrace(@TempDir Path folder) throws IOException {
    // One packet a millisecond for two seconds, then nothing for eight.
    Path trace = folder.resolve("trace");
    IntStream times = IntStream.concat(IntStream.rangeClosed(1, 2000), IntStream.of(10_000));
    Files.write(trace, times.mapToObj(Integer::toString).toList());
    var bench = new Bench(Bench.path("queue=1MB trace=" + trace));
    assertEquals(1100, bench.download(1000L * Bench.MSS).millis(), 100);
    assertTrue(bench.download(1500L * Bench.MSS).millis() > 8000);
  }

  @Test
  void aSenderBacksOffThroughAnOutageAndThenCarriesOn() {
    var bench =
        new Bench(
            Bench.path("rate=10Mbit/s queue=20ms")
                .event(Networks.event("1s", "r0>r1", new LinkEvent.Down()))
                .event(Networks.event("3s", "r0>r1", new LinkEvent.Up())));
    double unhindered = 5 * 8e3 / Bench.goodput(10);
    double pause = bench.download(5 * MEGABYTE).millis() - unhindered;
    // The timer doubles, so the first try after the outage comes 1 + 2 + 4 + 8 timeouts into it.
    // A timeout is 200 ms more than the round trip, to which the queue adds up to 20 ms.
    // Growing again from one segment then costs some round trips more.
    assertTrue(pause > 15 * 220 && pause < 15 * 240 + 300, "paused for " + pause);
  }

  @Test
  void aReceiverThatAsksAgainAtOnceAcknowledgesEverySecondSegment() {
    var bench = new Bench(Bench.path("rate=20Mbit/s"));
    HttpConnection connection = bench.connect(1, 0);
    Link back = bench.fabric.links[1];
    roundTripsFor(bench, connection, 100);
    long before = back.packets;
    roundTripsFor(bench, connection, 10);
    assertEquals(1 + 5, back.packets - before);

    bench.runFor(Bench.SECOND);
    before = back.packets;
    roundTripsFor(bench, connection, 10);
    assertEquals(1 + 10, back.packets - before);
  }

  @Test
  void hyStartEndsSlowStartBeforeTheQueueOverflows() {
    var cubic = new Bench(Bench.path("rate=50Mbit/s queue=20ms"));
    var reno = new Bench(Bench.path("rate=50Mbit/s queue=20ms"), "reno");
    cubic.download(MEGABYTE);
    reno.download(MEGABYTE);
    assertEquals(0, cubic.drops(0, Drop.QUEUE_FULL));
    assertTrue(reno.drops(0, Drop.QUEUE_FULL) > 10);
  }

  @Property(tries = 150, seed = "1")
  void onAnyLinkTransfersEndNoFasterThanItAllowsAndLeaveNothingBehind(@ForAll long seed) {
    var random = new Random(seed);
    int megabits = pick(random, List.of(1, 10, 1000));
    String settings =
        String.join(
            " ",
            "rate=" + megabits + "Mbit/s",
            "delay=" + pick(random, List.of("0ms", "5ms", "300ms")),
            "jitter=" + pick(random, List.of("0ms", "3ms")),
            "loss=" + pick(random, List.of("0%", "1%", "10%")),
            "queue=" + pick(random, List.of("auto", "0packets", "5packets", "1MB")),
            "aqm=" + pick(random, List.of("droptail", "red", "codel")),
            "mtu=" + pick(random, List.of(576, 1500)));
    var bench = new Bench(Bench.path(settings), pick(random, CONTROLS));
    List<HttpConnection> connections =
        List.of(bench.connect(1, 0), bench.connect(1, 0), bench.connect(1, 0));
    List<Bench.Download> downloads =
        random
            .longs(8, 1, 300_000)
            .mapToObj(bytes -> bench.get(pick(random, connections), bytes))
            .toList();
    downloads.forEach(download -> assertNull(bench.finish(download).failure, settings));

    long bytes = downloads.stream().mapToLong(download -> download.bytes).sum();
    Link link = bench.fabric.links[0];
    assertTrue(link.bytes > bytes, settings);
    assertTrue(bench.clock.now() > bytes * 8000 / megabits, settings);
    assertEquals(0, link.count, settings);
    assertEquals(0, link.standingDelay(), settings);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void aClosedPortRefusesAndADeadPathTimesOut() {
    var bench = new Bench(Bench.path(""));
    bench.host(0).shutDown();
    assertEquals("connection refused", bench.download(1).failure);

    bench = new Bench(Bench.path("loss=100%"));
    HttpConnection connection = bench.host(1).connect(Bench.address(0), 5 * Bench.SECOND);
    Bench.Download download = bench.finish(bench.get(connection, 1));
    assertEquals("timed out", download.failure);
    assertEquals(5 * Bench.SECOND, download.endedAt);
  }
}
