package io.edgebed.network.live;

import static io.edgebed.network.Networks.event;
import static io.edgebed.network.Networks.topology;
import static io.edgebed.network.Networks.withHosts;
import static io.edgebed.network.live.VirtualNetwork.BODY;
import static io.edgebed.network.live.VirtualNetwork.MS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.edgebed.network.Addresses;
import io.edgebed.network.LinkEvent;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.Networks;
import io.edgebed.network.live.VirtualNetwork.Arrival;
import io.edgebed.network.statistics.DropCause;
import io.edgebed.network.statistics.LinkStatistics;
import io.edgebed.network.statistics.NetworkStatistics;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forwarding, ICMP, multicast and rerouting, in virtual time. */
class RoutersTest {
  private static final int OTHER = Addresses.ofHost(1);
  private static final int GROUP = 0xef010203;
  private static final int JOIN = 4;
  private static final int LEAVE = 3;
  private static final int ALLOW = 5;
  private static final int BLOCK = 6;

  @Test
  void eachRouterAnswersTheProbeThatExpiresThere() {
    try (var network = new VirtualNetwork(withHosts(topology("0 1", "1 2"), 0, 2))) {
      for (int ttl = 1; ttl <= 4; ttl++) {
        byte value = (byte) ttl;
        network.udp(10 * MS * ttl, 0, OTHER, 60, frame -> frame.put(Ipv4.TTL, value));
      }
      network.finish();
      for (int router = 0; router < 3; router++) {
        Arrival answer = network.arrivals.get(router);
        assertEquals(Icmp.TIME_EXCEEDED, answer.icmpKind());
        assertEquals(Addresses.ofRouter(router), answer.source());
        assertEquals(router, answer.frame().getInt(BODY + 8 + 28), "the probe is quoted");
      }
      assertEquals(1, network.arrivals.get(3).host());
      assertEquals(1, Ipv4.ttl(network.arrivals.get(3).frame()));
    }
  }

  @Test
  void anUnknownAddressIsUnreachableButABroadcastGetsNoAnswer() {
    try (var network = new VirtualNetwork(Networks.oneLink(""))) {
      network.udp(0, 0, Addresses.ofHost(9), 60, frame -> {});
      network.udp(0, 0, -1, 60, frame -> {});
      assertEquals(2, network.finish().packets().drops().of(DropCause.NO_ROUTE));
      assertEquals(1, network.arrivals.size());
      assertEquals(Icmp.HOST_UNREACHABLE, network.arrivals.get(0).icmpKind());
    }
  }

  @Test
  void tooBigAPacketThatMayNotBeFragmentedTellsTheMtu() {
    try (var network = new VirtualNetwork(Networks.oneLink("mtu=1280"))) {
      network.tcp(0, 1, 0, 2 * 1448 + 100);
      assertEquals(2, network.finish().packets().drops().of(DropCause.TOO_BIG));
      assertEquals(List.of(0, 0, 1), network.arrivals.stream().map(Arrival::host).toList());
      assertEquals(Icmp.FRAGMENTATION_NEEDED, network.arrivals.get(0).icmpKind());
      assertEquals(1280, Ipv4.u16(network.arrivals.get(0).frame(), BODY + 6));
    }
  }

  @Test
  void otherPacketsAreFragmented() {
    try (var network = new VirtualNetwork(Networks.oneLink("mtu=600"))) {
      network.udp(0, 1500);
      network.finish();
      List<ByteBuffer> frames = network.arrivals.stream().map(Arrival::frame).toList();
      assertEquals(List.of(596, 596, 348), frames.stream().map(Ipv4::length).toList());
      assertEquals(
          List.of(0x2000, 0x2000 + 72, 144),
          frames.stream().map(frame -> Ipv4.u16(frame, Ipv4.FRAGMENT)).toList());
    }
  }

  @Test
  void flowsSpreadOverParallelLinksAndEachKeepsToOne() {
    try (var network = new VirtualNetwork(withHosts(topology("0 1", "0 1"), 0, 1))) {
      for (int i = 0; i < 7 * 400; i++) {
        network.tcp(i * MS, i % 400, 0, 0);
      }
      List<LinkStatistics> links = network.finish().links();
      assertEquals(1400, links.get(0).packets(), 200);
      assertEquals(0, links.get(0).packets() % 7);
      assertEquals(2800, links.get(0).packets() + links.get(2).packets());
    }
  }

  @Test
  void multicastCrossesEachLinkOnceAndFollowsJoinsAndLeaves() {
    try (var network =
        new VirtualNetwork(withHosts(topology("0 1", "1 2", "1 3"), 0, 2, 2, 3, 1))) {
      assertEquals(List.of(), receivers(network, 0, 0));
      for (int host = 1; host <= 3; host++) {
        report(network, 10, host, JOIN);
      }
      assertEquals(List.of(1, 2, 3), receivers(network, 20, 0));
      report(network, 30, 3, LEAVE);
      assertEquals(List.of(1, 2), receivers(network, 40, 0));
      NetworkStatistics figures = network.finish();
      assertEquals(
          List.of(2L, 2L, 1L),
          Stream.of(0, 2, 4).map(link -> figures.links().get(link).packets()).toList());
      assertEquals(Map.of(DropCause.NO_MEMBERS, 1L), figures.packets().drops().byCause());
    }
  }

  @Test
  void aSourceSpecificJoinGetsThatSourceAlone() {
    try (var network = new VirtualNetwork(withHosts(topology("0 1"), 0, 0, 1))) {
      report(network, 0, 2, ALLOW, Addresses.ofHost(0));
      assertEquals(List.of(2), receivers(network, 10, 0));
      assertEquals(List.of(), receivers(network, 20, 1));
      report(network, 30, 2, JOIN);
      report(network, 30, 2, BLOCK, Addresses.ofHost(0));
      assertEquals(List.of(), receivers(network, 40, 0));
      assertEquals(List.of(2), receivers(network, 50, 1));
    }
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void routesAndTreesFollowAFailureAfterTheConvergenceDelay(boolean multicast) {
    NetworkSpec.Builder builder =
        withHosts(topology("0 1", "0 2", "2 1"), 0, 1)
            .event(event("10.5ms", "r0,r1", new LinkEvent.Down()))
            .event(event("40.5ms", "r0,r1", new LinkEvent.Up()))
            .convergence(Duration.ofMillis(5));
    try (var network = new VirtualNetwork(builder)) {
      report(network, 0, 1, JOIN);
      for (int i = 0; i < 60; i++) {
        network.udp(i * MS, 0, multicast ? GROUP : OTHER, 60, frame -> {});
      }
      NetworkStatistics figures = network.finish();
      // The packet on the wire, and the five sent before routes changed.
      assertEquals(Map.of(DropCause.LINK_DOWN, 6L), figures.links().get(0).drops().byCause());
      assertEquals(54, network.arrivals.size());
      for (Arrival arrival : network.arrivals) {
        boolean detour = arrival.serial() > 15 && arrival.serial() <= 45;
        assertEquals(detour ? 2 : 1, arrival.time() / MS - arrival.serial());
      }
    }
  }

  private static void report(
      VirtualNetwork network, int millis, int host, int kind, int... sources) {
    network.send(
        millis * MS,
        host,
        frame -> SyntheticFrames.igmp(frame, Addresses.ofHost(host), GROUP, kind, sources));
  }

  private static List<Integer> receivers(VirtualNetwork network, int millis, int source) {
    network.arrivals.clear();
    network.udp(millis * MS, source, GROUP, 100, frame -> {});
    network.runUntil((millis + 9) * MS);
    return network.arrivals.stream().map(Arrival::host).sorted().toList();
  }
}
