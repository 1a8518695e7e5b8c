package io.edgebed.node.sockets;

import io.edgebed.linux.NetworkNamespace;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.Scheduler;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.epoll.EpollIoHandler;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** The one thread that serves any number of real hosts, and their clock. */
public final class SocketLoop implements Scheduler, AutoCloseable {
  static {
    // Netty names channels by a hardware address, and warns where there is none to find.
    System.getProperties().putIfAbsent("io.netty.machineId", "02:00:00:00:00:01");
  }

  private final EventLoopGroup group =
      new MultiThreadIoEventLoopGroup(1, EpollIoHandler.newFactory());
  private final EventLoop thread = group.next();
  private final Consumer<Throwable> broken;
  private final TreeSet<Alarm> alarms =
      new TreeSet<>(
          Comparator.<Alarm>comparingLong(alarm -> alarm.time)
              .thenComparingLong(alarm -> alarm.order));
  private final Histogram latenessMicros = new Histogram(2);
  private long alarmsSet;
  private long wakeTime = Long.MAX_VALUE;
  private @Nullable Future<?> wakeUp;

  /**
   * Starts the thread.
   *
   * @param broken hears, on that thread, whatever a task or callback throws
   */
  public SocketLoop(Consumer<Throwable> broken) {
    this.broken = broken;
  }

  /** Runs a task on the loop's thread. Only this and {@link #close} may be called from others. */
  public void execute(Runnable task) {
    thread.execute(() -> guarded(task));
  }

  /** A host in a network namespace, or in this thread's own if that is null. */
  public Host host(int address, @Nullable NetworkNamespace namespace) {
    return new SocketHost(this, address, namespace);
  }

  /** How late timers ran, in microseconds, since this was last asked. */
  public Histogram takeLateness() {
    Histogram taken = latenessMicros.copy();
    latenessMicros.reset();
    return taken;
  }

  /** CLOCK_MONOTONIC, which every process of the machine shares. */
  @Override
  public long now() {
    return System.nanoTime();
  }

  /** Timers of one time run in the order in which they were set, as in the simulator. */
  @Override
  public Timer at(long time, Runnable task) {
    var alarm = new Alarm(time, Math.max(time, now()), alarmsSet++, task);
    alarms.add(alarm);
    wakeBy(time);
    return alarm;
  }

  @Override
  public void close() {
    group.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
  }

  EventLoop thread() {
    return thread;
  }

  /** Netty would log a failure and carry on, and the run would end with plausible numbers. */
  void guarded(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  void fail(Throwable failure) {
    broken.accept(failure);
  }

  private void wakeBy(long time) {
    if (time < wakeTime) {
      if (wakeUp != null) {
        wakeUp.cancel(false);
      }
      wakeTime = time;
      wakeUp = thread.schedule(this::ring, time - now(), TimeUnit.NANOSECONDS);
    }
  }

  /** Timers that are set meanwhile wait for the next round, so that sockets get their turn. */
  private void ring() {
    long due = now();
    long setBefore = alarmsSet;
    wakeTime = Long.MIN_VALUE;
    while (!alarms.isEmpty() && alarms.first().time <= due && alarms.first().order < setBefore) {
      Alarm alarm = alarms.first();
      alarms.remove(alarm);
      latenessMicros.recordValue(Math.max(0, now() - alarm.earliest) / 1000);
      guarded(alarm.task);
    }
    wakeUp = null;
    wakeTime = Long.MAX_VALUE;
    if (!alarms.isEmpty()) {
      wakeBy(alarms.first().time);
    }
  }

  private final class Alarm implements Timer {
    final long time;
    final long earliest;
    final long order;
    final Runnable task;

    Alarm(long time, long earliest, long order, Runnable task) {
      this.time = time;
      this.earliest = earliest;
      this.order = order;
      this.task = task;
    }

    @Override
    public void cancel() {
      alarms.remove(this);
    }
  }
}
