package io.edgebed.network.live;

import io.edgebed.input.Location;
import io.edgebed.network.Addresses;
import io.edgebed.network.HostSpec;
import io.edgebed.network.LinkModel;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.kernel.HostNamespaces;
import io.edgebed.network.kernel.Sandbox;
import io.edgebed.network.statistics.Fidelity;
import io.edgebed.network.statistics.Verdict;
import io.edgebed.topology.GapReport;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.units.BitRate;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * What came of filling an emulated path with one real TCP flow: ten links and a round trip of 4 ms.
 *
 * @param goodput what the receiver got, in bits per second
 * @param expected what the rate leaves after headers and frame overhead
 */
public record LoadTrial(BitRate rate, double goodput, double expected, Fidelity fidelity) {
  private static final int LINKS = 10;
  private static final Duration LINK_DELAY = Duration.ofNanos(200_000);
  private static final Duration SETTLING = Duration.ofMillis(400);
  private static final Duration MEASURING = Duration.ofMillis(800);
  private static final double PAYLOAD_SHARE = 1448.0 / 1538;
  private static final double ENOUGH = 0.95;
  private static final int CHUNK_BYTES = 1 << 18;

  /** Takes a little over a second. Call {@link Sandbox#enter()} first. */
  public static LoadTrial run(BitRate rate, boolean bursts)
      throws IOException, InterruptedException {
    NetworkSpec spec = path(rate, bursts);
    var address = new InetSocketAddress(Addresses.format(Addresses.ofHost(1)), 5001);
    var received = new AtomicLong();
    try (var hosts = HostNamespaces.create(spec, "cubic");
        var network = LiveNetwork.start(spec, hosts.all());
        var server = hosts.get(1).namespace().call(ServerSocketChannel::open).bind(address);
        var sender = hosts.get(0).namespace().call(() -> SocketChannel.open(address));
        var receiver = server.accept()) {
      // With no linger, closing discards what is unsent, and the namespaces go at once.
      sender.setOption(StandardSocketOptions.SO_LINGER, 0);
      pump(sender::write, new AtomicLong());
      pump(receiver::read, received);
      Thread.sleep(SETTLING.toMillis());
      network.beginMeasurement();
      long start = System.nanoTime();
      long before = received.get();
      Thread.sleep(MEASURING.toMillis());
      double goodput =
          8e9 * (double) (received.get() - before) / (double) (System.nanoTime() - start);
      double expected = PAYLOAD_SHARE * (double) rate.bitsPerSecond();
      return new LoadTrial(rate, goodput, expected, network.statistics().fidelity());
    }
  }

  /** Whether the flow filled the path, and the verdict was faithful. */
  public boolean passed() {
    return goodput >= ENOUGH * expected && fidelity.verdict().grade() == Verdict.Grade.FAITHFUL;
  }

  private interface Transfer {
    int move(ByteBuffer bytes) throws IOException;
  }

  /** Moves bytes on a thread of its own until the socket is closed. */
  private static void pump(Transfer transfer, AtomicLong total) {
    ByteBuffer bytes = ByteBuffer.allocateDirect(CHUNK_BYTES);
    Runnable work =
        () -> {
          int moved = 0;
          while (moved >= 0) {
            total.addAndGet(moved);
            try {
              moved = transfer.move(bytes.clear());
            } catch (IOException closed) {
              moved = -1;
            }
          }
        };
    var thread = new Thread(work, "edgebed-load");
    thread.setDaemon(true);
    thread.start();
  }

  private static NetworkSpec path(BitRate rate, boolean bursts) {
    var direction = new ReadyTopology.Direction(rate, LINK_DELAY, 1, 0, Map.of());
    Location here = Location.of("load trial");
    List<ReadyTopology.Router> routers =
        IntStream.rangeClosed(0, LINKS)
            .mapToObj(i -> new ReadyTopology.Router("r" + i, "", i, 0))
            .toList();
    List<ReadyTopology.Link> links =
        IntStream.range(0, LINKS)
            .mapToObj(i -> new ReadyTopology.Link(i, i + 1, here, direction, direction))
            .toList();
    return NetworkSpec.builder(new ReadyTopology("path", false, routers, links, GapReport.NONE))
        .host(new HostSpec("a", Addresses.ofHost(0), "r0", LinkModel.IDEAL, LinkModel.IDEAL))
        .host(new HostSpec("b", Addresses.ofHost(1), "r" + LINKS, LinkModel.IDEAL, LinkModel.IDEAL))
        .bursts(bursts)
        .build();
  }
}
