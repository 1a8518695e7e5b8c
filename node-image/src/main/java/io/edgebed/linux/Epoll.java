package io.edgebed.linux;

import com.sun.jna.Platform;
import java.nio.ByteBuffer;

/** Finds the descriptors that can be read, without allocating. One thread uses an instance. */
public final class Epoll implements AutoCloseable {
  private static final int ADD = 1;
  private static final int DELETE = 2;
  private static final int READABLE = 1;
  private static final int MOST_EVENTS = 1024;

  /** The kernel packs epoll_event on x86-64 alone. */
  private static final int TOKEN = Platform.isIntel() ? 4 : 8;

  private static final int EVENT_BYTES = TOKEN + Long.BYTES;

  // One block holds a pollfd, a timespec, an event for epoll_ctl, and the events returned.
  private static final int TIMEOUT = 8;
  private static final int CONTROL = 24;
  private static final int EVENTS = 40;

  private final int descriptor;
  private final NativeMemory memory;
  private final ByteBuffer bytes;

  public Epoll() throws LinuxException {
    descriptor = Libc.check(Libc.epollCreate1(Libc.O_CLOEXEC), "create an epoll instance");
    memory = new NativeMemory(EVENTS + MOST_EVENTS * EVENT_BYTES);
    bytes = memory.bytes();
    bytes.putInt(0, descriptor).putShort(4, (short) READABLE);
  }

  /** Watches a descriptor, which {@link #token} will report by the given number. */
  public void add(int watched, int token) throws LinuxException {
    bytes.putInt(CONTROL, READABLE).putLong(CONTROL + TOKEN, token);
    Libc.check(
        Libc.epollCtl(descriptor, ADD, watched, memory.address() + CONTROL), "watch a descriptor");
  }

  public void remove(int watched) {
    Libc.epollCtl(descriptor, DELETE, watched, memory.address() + CONTROL);
  }

  /** How many descriptors are readable now, or have failed. */
  public int poll() {
    return Math.max(0, Libc.epollWait(descriptor, memory.address() + EVENTS, MOST_EVENTS, 0));
  }

  /** Whether a count from {@link #poll} covers every readable descriptor. */
  public static boolean isComplete(int count) {
    return count < MOST_EVENTS;
  }

  /** The token of one of the descriptors that the last {@link #poll} found. */
  public int token(int index) {
    return (int) bytes.getLong(EVENTS + index * EVENT_BYTES + TOKEN);
  }

  /**
   * Sleeps until a descriptor is readable or the time is up. It uses ppoll, as epoll's own timeout
   * is in whole milliseconds before Linux 5.11.
   */
  public void await(long nanos) {
    bytes.putLong(TIMEOUT, nanos / 1_000_000_000).putLong(TIMEOUT + 8, nanos % 1_000_000_000);
    Libc.ppoll(memory.address(), 1, memory.address() + TIMEOUT, 0);
  }

  @Override
  public void close() {
    Libc.close(descriptor);
    memory.close();
  }
}
