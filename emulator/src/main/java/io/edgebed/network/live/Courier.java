package io.edgebed.network.live;

import io.edgebed.linux.Descriptors;
import io.edgebed.linux.ThisThread;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A second thread that writes frames for a busy loop, in the order given. A write runs the
 * receiving host's TCP, and is half of what a packet costs. The thread never touches the model, and
 * only the loop's thread calls these methods.
 */
final class Courier implements AutoCloseable {
  private static final int PLACES = 256;

  /** One write. The loop fills in the first three fields, and the courier the rest. */
  @SuppressWarnings("NullAway.Init") // Filled in before it is handed over.
  static final class Errand {
    Packet packet;
    Buffer frame;
    int device;

    /** As from {@link Descriptors#write}. */
    int result;

    /** A reading of {@link System#nanoTime()}. */
    long startedAt;

    long nanos;
  }

  private final Errand[] ring = new Errand[PLACES];
  private final AtomicLong written = new AtomicLong();
  private final Thread thread = new Thread(this::run, "edgebed-courier");
  private volatile long given;
  private volatile boolean resting;
  private volatile boolean open = true;
  private long collected;

  Courier() {
    Arrays.setAll(ring, place -> new Errand());
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether every errand has been collected. */
  boolean isIdle() {
    return collected == given;
  }

  boolean isFull() {
    return given - collected == PLACES;
  }

  /** The frame must stay as it is until its errand has been collected. */
  void give(Packet packet, Buffer frame, int device) {
    long count = given;
    Errand errand = errand(count);
    errand.packet = packet;
    errand.frame = frame;
    errand.device = device;
    given = count + 1;
    if (resting) {
      resting = false;
      LockSupport.unpark(thread);
    }
  }

  /** The oldest errand, if it is done. It is valid until the next is given. */
  @Nullable Errand collect() {
    if (!open) {
      throw new IllegalStateException("the courier has stopped");
    }
    return collected < written.get() ? errand(collected++) : null;
  }

  private Errand errand(long number) {
    return ring[(int) (number % PLACES)];
  }

  private void run() {
    try {
      ThisThread.preferPunctuality();
      while (open) {
        long next = written.get();
        if (next < given) {
          write(errand(next));
          written.lazySet(next + 1);
        } else {
          // Spinning here would take the processor from the hosts that were just given work.
          resting = true;
          if (next == given) {
            LockSupport.park();
          }
          resting = false;
        }
      }
    } finally {
      open = false;
    }
  }

  private static void write(Errand errand) {
    errand.startedAt = System.nanoTime();
    errand.result = Descriptors.write(errand.device, errand.frame.address, errand.frame.length);
    errand.nanos = System.nanoTime() - errand.startedAt;
  }

  /** Returns when the thread has ended, and so no frame's memory is in use. */
  @Override
  public void close() {
    open = false;
    LockSupport.unpark(thread);
    while (thread.isAlive()) {
      LockSupport.parkNanos(100_000);
    }
  }
}
