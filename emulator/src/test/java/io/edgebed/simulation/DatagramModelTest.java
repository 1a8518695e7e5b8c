package io.edgebed.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.edgebed.network.Networks;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DatagramModelTest {
  private static final int PORT = 9;
  private static final int GROUP = 0xEF010101;
  private static final Payload FULL = Payload.of(new byte[DatagramPort.UNFRAGMENTED_BYTES]);

  private static DatagramPort sender(Bench bench) {
    return bench.host(0).openPort(0, (address, port, datagram) -> {});
  }

  private static List<Long> arrivalsAt(Bench bench, int host) {
    List<Long> times = new ArrayList<>();
    bench.host(host).openPort(PORT, (address, port, datagram) -> times.add(bench.clock.now()));
    return times;
  }

  @Test
  void aBurstLeavesAtTheLinksRateAndOverflowsItsQueue() {
    var bench = new Bench(Bench.path("rate=12.304Mbit/s queue=5packets"));
    List<Long> arrivals = arrivalsAt(bench, 1);
    DatagramPort port = sender(bench);
    for (int i = 0; i < 10; i++) {
      port.send(Bench.address(1), PORT, FULL);
    }
    bench.runFor(Bench.SECOND);
    assertEquals(
        List.of(11L, 12L, 13L, 14L, 15L, 16L),
        arrivals.stream().map(time -> time / Bench.MILLISECOND).toList());
    assertEquals(4, bench.drops(0, Drop.QUEUE_FULL));
  }

  @Test
  void aLossyLinkLosesItsShare() {
    var bench = new Bench(Bench.path("loss=10% queue=20000packets"));
    List<Long> arrivals = arrivalsAt(bench, 1);
    DatagramPort port = sender(bench);
    for (int i = 0; i < 10_000; i++) {
      port.send(Bench.address(1), PORT, FULL);
      bench.runFor(Bench.MILLISECOND);
    }
    bench.runFor(Bench.SECOND);
    assertEquals(9000, arrivals.size(), 100);
    assertEquals(10_000, arrivals.size() + bench.drops(0, Drop.RANDOM_LOSS));
  }

  @Test
  void eachRouterTakesOneFromTheTtl() {
    var bench = new Bench(Networks.withHosts(Networks.topology("0 1", "1 2"), 0, 2));
    List<Long> arrivals = arrivalsAt(bench, 1);
    DatagramPort port = sender(bench);
    for (int ttl = 1; ttl <= 4; ttl++) {
      port.setTtl(ttl);
      port.send(Bench.address(1), PORT, FULL);
      bench.runFor(Bench.SECOND);
      assertEquals(ttl == 4 ? 1 : 0, arrivals.size());
    }
  }

  @Test
  void multicastCrossesEachLinkOnceAndOnlyTowardsMembers() {
    var bench = new Bench(Networks.withHosts(Networks.topology("0 1", "1 2", "1 3"), 0, 2, 2, 3));
    int[] heard = new int[4];
    List<DatagramPort> members = new ArrayList<>();
    for (int host : new int[] {1, 2, 3}) {
      members.add(bench.host(host).joinGroup(GROUP, PORT, (from, port, datagram) -> heard[host]++));
    }
    DatagramPort port = sender(bench);
    port.send(GROUP, PORT, FULL);
    bench.runFor(Bench.SECOND);
    members.get(2).close();
    port.send(GROUP, PORT, FULL);
    bench.runFor(Bench.SECOND);

    assertArrayEquals(new int[] {0, 2, 2, 1}, heard);
    assertEquals(
        List.of(2L, 0L, 2L, 0L, 1L, 0L),
        Arrays.stream(bench.fabric.links, 0, 6).map(link -> link.bytes / Bench.FRAME).toList());
  }

  @Test
  void tcpGetsWhatADatagramStreamLeaves() {
    var bench = new Bench(Bench.path("rate=20Mbit/s"));
    DatagramPort port = sender(bench);
    for (int i = 0; i < 30_000; i++) {
      bench.clock.at(i * Bench.MILLISECOND, () -> port.send(Bench.address(1), PORT, FULL));
    }
    double left = 20 - Bench.FRAME * 8e-3;
    assertEquals(Bench.goodput(left), bench.download(20_000_000).megabitsPerSecond(), 0.2);
  }
}
