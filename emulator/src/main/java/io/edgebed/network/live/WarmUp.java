package io.edgebed.network.live;

import io.edgebed.RunFailedException;
import io.edgebed.input.Location;
import io.edgebed.linux.Descriptors;
import io.edgebed.linux.InterfaceCounters;
import io.edgebed.linux.LinuxException;
import io.edgebed.linux.NativeMemory;
import io.edgebed.network.Addresses;
import io.edgebed.network.HostSpec;
import io.edgebed.network.LinkEvent;
import io.edgebed.network.LinkModel;
import io.edgebed.network.LinkSelector;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.kernel.Attachment;
import io.edgebed.topology.GapReport;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.units.BitRate;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * Loads and compiles the packet path before anything is measured. It drives the real loop over
 * socket pairs, with traffic that takes every common branch: code that the JIT has not seen used is
 * left out, and costs a recompilation when it is first needed.
 */
final class WarmUp {
  private static final int HOSTS = 4;
  private static final int GROUP = 0xef000001;
  private static final int ROUNDS = 2;
  private static final int FRAMES = 1500;

  /** On a crowded machine it is better to start half warm than late. */
  private static final long LONGEST_ROUND_NANOS = 1_000_000_000;

  private static boolean done;

  private WarmUp() {}

  private record Pipe(int descriptor, int hostEnd) implements Attachment {
    @Override
    public InterfaceCounters counters() {
      return new InterfaceCounters(0, 0, 0, 0, 0, 0);
    }

    @Override
    public long socketDrops() {
      return 0;
    }
  }

  static synchronized void once() {
    if (done) {
      return;
    }
    NetworkSpec spec = network();
    List<Pipe> pipes = new ArrayList<>();
    try (var memory = new NativeMemory(1 << 17)) {
      for (int host = 0; host < HOSTS; host++) {
        int[] ends = Descriptors.packetPipe();
        pipes.add(new Pipe(ends[0], ends[1]));
      }
      for (int round = 0; round < ROUNDS; round++) {
        try (var network = new LiveNetwork(spec, pipes)) {
          network.beginMeasurement();
          drive(pipes, memory);
          network.statistics();
        }
      }
      done = true;
    } catch (LinuxException e) {
      throw new RunFailedException("the network does not start: " + e.getMessage(), e);
    } finally {
      for (Pipe pipe : pipes) {
        Descriptors.close(pipe.descriptor());
        Descriptors.close(pipe.hostEnd());
      }
    }
  }

  private static void drive(List<Pipe> pipes, NativeMemory memory) {
    ByteBuffer frame = memory.bytes().slice();
    var random = new SplittableRandom(1);
    long start = System.nanoTime();
    for (int i = 0; i < FRAMES && System.nanoTime() - start < LONGEST_ROUND_NANOS; i++) {
      int host = random.nextInt(HOSTS);
      int end = pipes.get(host).hostEnd();
      if (Descriptors.write(end, memory.address(), compose(frame, host, random)) < 0
          || i % 32 == 0) {
        LockSupport.parkNanos(i % 512 == 0 ? 2_000_000 : 50_000);
      }
      int read;
      do {
        read = Descriptors.read(end, memory.address(), frame.capacity());
      } while (read > 0);
    }
  }

  private static int compose(ByteBuffer frame, int host, SplittableRandom random) {
    int source = Addresses.ofHost(host);
    int destination = Addresses.ofHost((host + 1 + random.nextInt(HOSTS - 1)) % HOSTS);
    int port = 1024 + random.nextInt(64);
    int kind = random.nextInt(100);
    if (kind < 1) {
      return SyntheticFrames.igmp(frame, source, GROUP, random.nextInt(4) == 0 ? 3 : 4);
    }
    if (kind < 10) {
      int target = kind < 2 ? Addresses.ofHost(HOSTS) : kind < 6 ? GROUP : destination;
      return SyntheticFrames.udp(frame, source, target, port, 40 + random.nextInt(1400));
    }
    int payload = kind < 60 ? 0 : random.nextInt(kind < 96 ? 4000 : 60_000);
    return SyntheticFrames.tcp(frame, source, destination, port, payload);
  }

  /** A ring of four routers, with links of every common kind, and one that fails. */
  private static NetworkSpec network() {
    Location here = Location.of("warm-up");
    List<ReadyTopology.Router> routers = new ArrayList<>();
    List<ReadyTopology.Link> links = new ArrayList<>();
    List<HostSpec> hosts = new ArrayList<>();
    LinkModel slow = LinkModel.IDEAL.with("rate", "100Mbit/s").with("queue", "10packets");
    List<LinkModel> access =
        List.of(
            LinkModel.IDEAL,
            slow.with("delay", "1ms"),
            slow.with("aqm", "codel:100us:1ms").with("jitter", "10us"),
            LinkModel.IDEAL.with("rate", "1Gbit/s").with("aqm", "red"));
    for (int i = 0; i < HOSTS; i++) {
      var direction =
          new ReadyTopology.Direction(
              new BitRate(i % 2 == 0 ? 10_000_000_000L : 1_000_000_000L),
              Duration.ofNanos(300_000L * i),
              1,
              i == 2 ? 0.01 : 0,
              Map.of());
      routers.add(new ReadyTopology.Router("r" + i, "", i, 0));
      links.add(new ReadyTopology.Link(i, (i + 1) % HOSTS, here, direction, direction));
      hosts.add(new HostSpec("h" + i, Addresses.ofHost(i), "r" + i, access.get(i), access.get(i)));
    }
    LinkSelector failing = LinkSelector.between("r1", "r2");
    return NetworkSpec.builder(new ReadyTopology("warm-up", false, routers, links, GapReport.NONE))
        .hosts(hosts)
        .event(new LinkEvent(Duration.ofMillis(20), failing, new LinkEvent.Down(), here))
        .event(new LinkEvent(Duration.ofMillis(30), failing, new LinkEvent.Up(), here))
        .convergence(Duration.ofMillis(2))
        .sampleInterval(Duration.ofMillis(5))
        .build();
  }
}
