package io.edgebed.network.live;

import io.edgebed.linux.Descriptors;
import io.edgebed.linux.Epoll;
import io.edgebed.linux.Errno;
import io.edgebed.linux.LinuxException;
import io.edgebed.linux.NativeMemory;
import io.edgebed.linux.ThisThread;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.statistics.DropCause;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/**
 * Ties the model to the wall clock and to the hosts' devices: reads what hosts send, writes what is
 * due, and rests in between. One thread runs it; under pressure, a {@link Courier} does its
 * writing.
 */
final class PacketLoop implements AutoCloseable {
  /** A frozen process shows as a late wake-up, even when no packet is under way. */
  private static final long LONGEST_SLEEP = 10_000_000;

  /** A processor that has slept for long wakes slowly, so the loop gets up early and spins. */
  private static final long LONG_SLEEP = 300_000;

  private static final long SPIN = 60_000;

  /** When sleeps come this close together, their cost would take CPU from the hosts. */
  private static final long CROWDED_GAP = 300_000;

  /** The loop then lets deliveries gather for this long. What a host sends still wakes it. */
  private static final long CROWDED_SLEEP = 100_000;

  private static final long LONGEST_GAP = 5_000_000;
  private static final int GAPS_REMEMBERED = 64;

  /**
   * Frames read from one host, and frames written, before the others get their turn. Reading comes
   * first: a frame's wait in a device can only be bounded, while a late delivery is measured.
   */
  private static final int READS = 64;

  private static final int WRITES = 16;
  private static final int ERRANDS = 64;

  private static final int BELL = -1;

  final PacketNetwork network;

  private final NetworkSpec spec;
  private final int[] devices;
  private final Epoll epoll;
  private final int[] bell;
  private final NativeMemory chime = new NativeMemory(2);
  private final long zero = System.nanoTime();

  private final DeviceWaits waits;
  private final Pressure pressure = new Pressure(Runtime.getRuntime().availableProcessors());
  private final Courier courier;

  private FidelityMeter meter;

  private long turnStart;
  private long spinUntil;
  private long lastSleep;
  private long meanSleepGap = LONGEST_GAP;
  private long alarmAt = Schedule.NEVER;
  private LongConsumer alarm = time -> {};

  PacketLoop(NetworkSpec spec, int[] devices) throws LinuxException {
    this.spec = spec;
    this.devices = devices.clone();
    waits = new DeviceWaits(devices.length);
    meter = new FidelityMeter(null, 0);
    network = new PacketNetwork(spec, BufferPool.DEFAULT_LIMIT);
    epoll = new Epoll();
    bell = Descriptors.packetPipe();
    courier = new Courier();
    try {
      epoll.add(bell[0], BELL);
      for (int host = 0; host < devices.length; host++) {
        Descriptors.makeNonBlocking(devices[host]);
        epoll.add(devices[host], host);
      }
    } catch (LinuxException e) {
      close();
      throw e;
    }
  }

  /** The model time. */
  long now() {
    return System.nanoTime() - zero;
  }

  /** The model time at a reading of {@link System#nanoTime()}. */
  long timeAt(long nanoTime) {
    return nanoTime - zero;
  }

  /** Has an action run when the model has reached exactly this time, or now if that has passed. */
  void setAlarm(long time, LongConsumer action) {
    alarmAt = Math.max(time, now());
    alarm = action;
  }

  /** Ends the loop's sleep. Any thread may call this. */
  void wake() {
    Descriptors.write(bell[1], chime.address(), 1);
  }

  /** Call this on the loop's thread, just before the first turn. */
  void begin() {
    ThisThread.preferPunctuality();
    turnStart = now();
    // No hard limit yet: setting up has pauses, such as for garbage, that harm no measurement.
    meter = new FidelityMeter(null, turnStart);
    waits.quiet(turnStart);
  }

  void restartMeter(long now) {
    meter = new FidelityMeter(spec.hardLimit().orElse(null), now);
    turnStart = now;
  }

  FidelityMeter meter() {
    return meter;
  }

  /** Does what there is to do, or else rests until there may be something. */
  void turn() {
    long polledAt = now();
    int ready = epoll.poll();
    int work = 0;
    for (int i = 0; i < ready; i++) {
      int host = epoll.token(i);
      if (host == BELL) {
        Descriptors.read(bell[0], chime.address() + 1, 1);
      } else {
        work += receive(host) + deliver();
      }
    }
    if (Epoll.isComplete(ready)) {
      waits.quiet(polledAt);
    }
    work += deliver();
    long end = now();
    if (work > 0) {
      worked(end - turnStart);
    }
    meter.turned(turnStart, end);
    pressure.review(end);
    turnStart = end;
    if (ready == 0 && work == 0) {
      rest(end);
    }
  }

  /** The time to which the model may be moved on. */
  private long tick() {
    long now = now();
    if (now >= alarmAt) {
      long time = alarmAt;
      alarmAt = Schedule.NEVER;
      meter.stalled(now - turnStart);
      settle(time);
      alarm.accept(time);
    }
    return now;
  }

  private int receive(int host) {
    long since = waits.emptyAt(host);
    for (int count = 0; count < READS; count++) {
      Buffer intake = network.intake();
      int length = Descriptors.read(devices[host], intake.address, intake.bytes.capacity());
      if (length <= 0) {
        if (length != -Errno.EAGAIN && length != -Errno.EINTR) {
          // The device is gone. What is sent to it from now on counts as host_down.
          epoll.remove(devices[host]);
        }
        return count;
      }
      long now = tick();
      network.send(host, length, now, now - since);
    }
    waits.unfinished(host);
    return READS;
  }

  private int deliver() {
    long now = tick();
    network.advance(now);
    collect(now);
    // While the courier has frames, one that the loop wrote itself would overtake them.
    boolean shared = pressure.isHigh() || !courier.isIdle();
    int count = 0;
    for (; count < (shared ? ERRANDS : WRITES) && !courier.isFull(); count++) {
      Packet packet = network.takeArrival();
      if (packet == null) {
        break;
      }
      int device = devices[packet.hop.link.toHost];
      if (shared) {
        entrust(packet, device, now);
      } else {
        long handedAt = count == 0 ? now : now();
        Buffer frame = network.frameOf(packet);
        account(packet, Descriptors.write(device, frame.address, frame.length), handedAt, now);
      }
    }
    return count;
  }

  private void entrust(Packet packet, int device, long now) {
    Buffer frame = network.lendFrameOf(packet);
    if (frame == null) {
      network.refused(packet, DropCause.OUT_OF_BUFFERS, now);
    } else {
      courier.give(packet, frame, device);
    }
  }

  private void collect(long now) {
    for (Courier.Errand done = courier.collect(); done != null; done = courier.collect()) {
      network.takeBack(done.frame);
      worked(done.nanos);
      account(done.packet, done.result, timeAt(done.startedAt), now);
    }
  }

  /** Waits for the courier, so that the counters agree with what the hosts have been given. */
  void settle(long now) {
    for (collect(now); !courier.isIdle(); collect(now)) {
      LockSupport.parkNanos(SPIN);
    }
  }

  private void worked(long nanos) {
    meter.worked(nanos);
    pressure.worked(nanos);
  }

  private void account(Packet packet, int result, long handedAt, long now) {
    if (result >= 0) {
      meter.delivered(
          packet.segments, handedAt - packet.time + packet.readWait, packet.time - packet.sentAt);
      network.delivered(packet);
    } else {
      boolean gone = result == -Errno.EIO || result == -Errno.EBADFD || result == -Errno.EPIPE;
      network.refused(packet, gone ? DropCause.HOST_DOWN : DropCause.DELIVERY_FAILED, now);
    }
  }

  private void rest(long now) {
    // Arrivals can be left over only while the courier is full.
    long longest = network.hasArrivals() ? CROWDED_SLEEP : LONGEST_SLEEP + SPIN;
    long wait = Math.min(Math.min(network.deadline(), alarmAt) - now, longest);
    if (wait <= 0 || (now < spinUntil && wait <= SPIN)) {
      Thread.onSpinWait();
      return;
    }
    meanSleepGap += (Math.min(now - lastSleep, LONGEST_GAP) - meanSleepGap) / GAPS_REMEMBERED;
    lastSleep = now;
    boolean crowded = meanSleepGap < CROWDED_GAP;
    boolean spin = wait >= LONG_SLEEP && !crowded;
    long sleep = spin ? wait - SPIN : Math.max(wait, crowded ? CROWDED_SLEEP : 0);
    spinUntil = spin ? now + wait : 0;
    epoll.await(sleep);
    turnStart = now();
    meter.stalled(turnStart - now - sleep);
    // A frame that came before the planned end would have cut the sleep short.
    waits.quiet(Math.min(turnStart, now + sleep));
  }

  @Override
  public void close() {
    courier.close();
    network.close();
    epoll.close();
    Descriptors.close(bell[0]);
    Descriptors.close(bell[1]);
    chime.close();
  }
}
