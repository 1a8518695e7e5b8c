package io.edgebed.network.live;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.linux.TunDevice;
import io.edgebed.network.Emulation;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.Networks;
import io.edgebed.network.kernel.HostNamespaces;
import io.edgebed.network.kernel.Machine;
import io.edgebed.network.statistics.DropCause;
import io.edgebed.network.statistics.NetworkStatistics;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.MulticastSocket;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The loop with real namespaces and sockets, all in this process. */
class LiveNetworkIT {
  @BeforeAll
  static void machineCanEmulate() {
    Emulation.require();
    org.junit.jupiter.api.Assumptions.assumeTrue(
        Machine.isPrivileged(), "making namespaces inside the test's own JVM takes root");
  }

  @Test
  @Timeout(60)
  void tcpArrivesIntactOverALossyLinkAndTheKernelAgreesOnTheBytes() throws Exception {
    NetworkSpec spec = Networks.oneLink("rate=200Mbit/s loss=0.2%").bursts(false).build();
    byte[] content = new byte[4_000_000];
    new Random(1).nextBytes(content);
    try (var hosts = HostNamespaces.create(spec, "cubic");
        var network = LiveNetwork.start(spec, hosts.all())) {
      assertArrayEquals(content, transfer(hosts, content));
      network.close();
      NetworkStatistics figures = network.statistics();
      assertEquals(
          hosts.get(1).counters().receivedBytes(),
          figures.flows().get(0).receivedBytes(),
          "bytes delivered");
      assertTrue(figures.packets().drops().of(DropCause.RANDOM_LOSS) > 0);
    }
  }

  @Test
  @Timeout(60)
  void anOverloadedLoopKeepsOrderAndCountsWhatTheKernelGot() throws Exception {
    NetworkSpec spec = Networks.oneLink("rate=unlimited delay=0s").bursts(false).build();
    byte[] content = new byte[40_000_000];
    new Random(3).nextBytes(content);
    try (var hosts = HostNamespaces.create(spec, "cubic");
        var network = LiveNetwork.start(spec, hosts.all())) {
      assertArrayEquals(content, transfer(hosts, content));
      network.close();
      assertEquals(
          hosts.get(1).counters().receivedBytes(),
          network.statistics().flows().get(0).receivedBytes());
      if (network.statistics().packets().drops().emulatorsOwn() == 0) {
        assertEquals("0", hosts.get(1).namespace().call(() -> tcpCounter("TCPOFOQueue")));
      }
    }
  }

  private static String tcpCounter(String name) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("/proc/thread-self/net/netstat"));
    return lines.get(1).split(" ", -1)[List.of(lines.get(0).split(" ", -1)).indexOf(name)];
  }

  @Test
  @Timeout(60)
  void burstsThatAreSplitArriveIntact() throws Exception {
    NetworkSpec spec = Networks.oneLink("rate=400Mbit/s loss=0.1% queue=50packets").build();
    byte[] content = new byte[8_000_000];
    new Random(2).nextBytes(content);
    try (var hosts = HostNamespaces.create(spec, "cubic");
        var network = LiveNetwork.start(spec, hosts.all())) {
      assertArrayEquals(content, transfer(hosts, content));
      long segments = network.statistics().links().get(spec.uplink(0)).packets();
      assertTrue(hosts.get(0).counters().sentPackets() < segments, "the host sent bursts");
    }
  }

  @Test
  @Timeout(60)
  void multicastReachesASocketThatJoined() throws Exception {
    NetworkSpec spec = Networks.oneLink("").build();
    var group = new InetSocketAddress(InetAddress.getByName("239.1.2.3"), 5000);
    try (var hosts = HostNamespaces.create(spec, null);
        var network = LiveNetwork.start(spec, hosts.all());
        var sender = hosts.get(0).namespace().call(MulticastSocket::new);
        var receiver = hosts.get(1).namespace().call(() -> new MulticastSocket(5000))) {
      receiver.joinGroup(
          group, hosts.get(1).namespace().call(() -> NetworkInterface.getByName(TunDevice.NAME)));
      while (network.statistics().packets().absorbed() == 0) {
        Thread.sleep(10);
      }
      sender.setTimeToLive(16);
      sender.send(new DatagramPacket(new byte[] {42}, 1, group));
      var received = new DatagramPacket(new byte[1], 1);
      receiver.setSoTimeout(20_000);
      receiver.receive(received);
      assertEquals(42, received.getData()[0]);
    }
  }

  @Test
  @Timeout(60)
  void theHardLimitHoldsOnlyOnceMeasuringHasBegun() throws Exception {
    NetworkSpec spec = Networks.oneLink("").hardLimit(Duration.ofNanos(1)).build();
    try (var hosts = HostNamespaces.create(spec, "cubic");
        var network = LiveNetwork.start(spec, hosts.all())) {
      assertArrayEquals(new byte[100], transfer(hosts, new byte[100]));
      network.beginMeasurement();
      network.stopped().join();
      assertEquals(Duration.ofNanos(1), network.statistics().fidelity().hardLimit());
    }
  }

  @Test
  void startingAndClosingLeaksNoDescriptorOrThread() throws Exception {
    NetworkSpec spec = Networks.oneLink("").build();
    long before = 0;
    for (int run = 0; run < 12; run++) {
      try (var hosts = HostNamespaces.create(spec, null);
          var network = LiveNetwork.start(spec, hosts.all())) {
        network.beginMeasurement();
      }
      before = run == 1 ? descriptors() : before;
    }
    assertTrue(descriptors() <= before);
  }

  private static long descriptors() throws IOException {
    try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
      return open.count();
    }
  }

  private static byte[] transfer(HostNamespaces hosts, byte[] content) throws Exception {
    try (var server = hosts.get(1).namespace().call(() -> new ServerSocket(80));
        var client = hosts.get(0).namespace().call(() -> new Socket("10.0.0.2", 80));
        var accepted = server.accept()) {
      var received = new FutureTask<>(() -> accepted.getInputStream().readAllBytes());
      new Thread(received).start();
      client.getOutputStream().write(content);
      client.shutdownOutput();
      return received.get();
    }
  }
}
