package io.edgebed.network.live;

import io.edgebed.RunFailedException;
import io.edgebed.linux.LinuxException;
import io.edgebed.linux.TunDevice;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.kernel.Attachment;
import io.edgebed.network.statistics.NetworkStatistics;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A network that carries its hosts' packets in real time, on a thread of its own. Any thread may
 * call these methods.
 *
 * <pre>{@code
 * try (var hosts = HostNamespaces.create(spec, "cubic");
 *     var network = LiveNetwork.start(spec, hosts.all())) {
 *   network.beginMeasurement();
 *   ...
 *   Verdict verdict = network.statistics().fidelity().verdict();
 * }
 * }</pre>
 */
public final class LiveNetwork implements AutoCloseable {
  private static final long NOTICE_NANOS = 50_000_000;
  private static final long NOTICE_NANOS_PER_HOST = 300_000;

  private final List<Attachment> hosts;
  private final PacketLoop loop;
  private final Thread thread;
  private final Queue<Runnable> commands = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private final List<Capture> captures = new ArrayList<>();

  /** Each device's count of drops, when it was last looked at. */
  private final long[] overflows;

  private volatile boolean running = true;
  private volatile @Nullable Throwable failure;
  private long stoppedAt;
  private @Nullable NetworkStatistics last;
  private boolean closed;

  LiveNetwork(NetworkSpec spec, List<? extends Attachment> hosts) throws LinuxException {
    this.hosts = List.copyOf(hosts);
    overflows = new long[hosts.size()];
    newOverflows();
    loop = new PacketLoop(spec, hosts.stream().mapToInt(Attachment::descriptor).toArray());
    thread = new Thread(this::run, "edgebed-packet-loop");
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Runs made-up packets through the loop, so that the first real ones meet compiled code. It takes
   * about a third of a second, once for each process. {@link #start} calls it; call it earlier, on
   * another thread, to have it overlap other work.
   */
  public static void warmUp() {
    WarmUp.once();
  }

  /**
   * Starts to carry packets. Events wait for {@link #beginMeasurement()}.
   *
   * @param hosts in the order of {@link NetworkSpec#hosts()}; close them after the network
   * @throws RunFailedException if a host's device cannot be used
   */
  public static LiveNetwork start(NetworkSpec spec, List<? extends Attachment> hosts) {
    if (hosts.size() != spec.hosts().size()) {
      throw new IllegalArgumentException(
          "the network has " + spec.hosts().size() + " hosts, not " + hosts.size() + ".");
    }
    warmUp();
    try {
      for (Attachment host : hosts) {
        TunDevice.setOffloads(host.descriptor(), spec.bursts());
      }
      return new LiveNetwork(spec, hosts);
    } catch (LinuxException e) {
      throw new RunFailedException("the network does not start: " + e.getMessage(), e);
    }
  }

  /**
   * Sets every counter, time series and fidelity figure to zero. The network's events, traces and
   * hard limit count from the first call. A network that has stopped keeps its figures.
   *
   * @return what was measured up to this moment
   */
  public NetworkStatistics beginMeasurement() {
    return beginMeasurementAt(System.nanoTime());
  }

  /** Waits for an instant of {@link System#nanoTime()}, and begins the measurement exactly then. */
  public NetworkStatistics beginMeasurementAt(long nanoTime) {
    approach(nanoTime);
    return measure(nanoTime, true);
  }

  /**
   * What has been measured since the start, or since {@link #beginMeasurement()}. It stays
   * available after the network has stopped or been closed.
   *
   * @throws RunFailedException if the loop has failed
   */
  public NetworkStatistics statistics() {
    return statisticsAt(System.nanoTime());
  }

  /**
   * Waits for an instant of {@link System#nanoTime()}, and gives the statistics of exactly then.
   */
  public NetworkStatistics statisticsAt(long nanoTime) {
    approach(nanoTime);
    return measure(nanoTime, false);
  }

  /**
   * Writes what some link directions send from now on to a pcap file, which is complete once the
   * network is closed.
   *
   * @param links ids, as from {@link NetworkSpec#select}
   * @param snapLength the most bytes to keep of each packet
   */
  public synchronized void capture(List<Integer> links, Path file, int snapLength)
      throws IOException {
    if (closed) {
      throw new IllegalStateException("the network is closed");
    }
    var capture = new Capture(file, snapLength, Instant.now().minusNanos(loop.now()));
    captures.add(capture);
    Set<Integer> distinct = Set.copyOf(links);
    var begun = new CompletableFuture<Void>();
    onLoop(
        () -> {
          distinct.forEach(link -> loop.network.capture(link, capture));
          begun.complete(null);
        },
        begun);
  }

  /** Completes when no more packets are carried: at the hard limit, on a failure, or on closing. */
  public CompletableFuture<Void> stopped() {
    // Not on the loop's thread: a caller's action may wait for a lock whose holder awaits that one.
    return stopped.thenRunAsync(() -> {});
  }

  /**
   * Stops the loop and frees its memory. Packets that are under way are lost.
   *
   * @throws RunFailedException if a capture could not be written
   */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    running = false;
    loop.wake();
    stopped.join();
    try {
      last = failure == null ? statistics() : null;
    } finally {
      closed = true;
      loop.close();
      Capture.closeAll(captures);
    }
  }

  /** Waits, holding no lock, until there is just time to read the devices' counters. */
  private void approach(long nanoTime) {
    long wait = nanoTime - System.nanoTime() - NOTICE_NANOS - NOTICE_NANOS_PER_HOST * hosts.size();
    if (wait > 0) {
      stopped.copy().completeOnTimeout(null, wait, TimeUnit.NANOSECONDS).join();
    }
  }

  private synchronized NetworkStatistics measure(long nanoTime, boolean restart) {
    if (last != null) {
      return last;
    }
    long[] dropped = newOverflows();
    var result = new CompletableFuture<Supplier<NetworkStatistics>>();
    LongConsumer cut = time -> result.complete(snapshot(time, dropped, restart));
    if (!onLoop(() -> loop.setAlarm(loop.timeAt(nanoTime), cut), result)) {
      return snapshot(stoppedAt, dropped, false).get();
    }
    return result.join().get();
  }

  private Supplier<NetworkStatistics> snapshot(long now, long[] dropped, boolean restart) {
    loop.network.advance(now);
    for (int host = 0; host < dropped.length; host++) {
      if (dropped[host] > 0) {
        loop.network.overflowed(host, (int) Math.min(Integer.MAX_VALUE, dropped[host]), now);
      }
    }
    Supplier<NetworkStatistics> figures = loop.network.snapshot(now, loop.meter());
    if (restart && !loop.meter().isPastHardLimit()) {
      loop.network.beginMeasurement(now);
      loop.restartMeter(now);
    }
    return figures;
  }

  /** What each device has dropped since the last call, unless the network had stopped by then. */
  private long[] newOverflows() {
    long[] fresh = new long[overflows.length];
    for (int host = 0; host < fresh.length && !(running && stopped.isDone()); host++) {
      try {
        long total = hosts.get(host).counters().sendDrops();
        fresh[host] = total - overflows[host];
        overflows[host] = total;
      } catch (IOException hostIsGone) {
        fresh[host] = 0;
      }
    }
    return fresh;
  }

  /** Has the loop run a command, and says whether the result came before the loop ended. */
  private boolean onLoop(Runnable command, CompletableFuture<?> result) {
    commands.add(command);
    loop.wake();
    CompletableFuture.anyOf(result, stopped).join();
    Throwable cause = failure;
    if (cause != null) {
      throw new RunFailedException("the packet loop failed: " + cause, cause);
    }
    return result.isDone();
  }

  private void run() {
    try {
      loop.begin();
      while (running && !loop.meter().isPastHardLimit()) {
        loop.turn();
        runCommands();
      }
      loop.settle(loop.now());
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      stoppedAt = loop.now();
      stopped.complete(null);
    }
  }

  private void runCommands() {
    for (Runnable command = commands.poll(); command != null; command = commands.poll()) {
      command.run();
    }
  }
}
