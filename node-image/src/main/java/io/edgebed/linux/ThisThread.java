package io.edgebed.linux;

import com.sun.jna.Platform;
import java.nio.ByteBuffer;

/** Scheduling of the calling thread alone. */
@SuppressWarnings("ByteBufferBackingArray") // Libc.structure wraps a whole array
public final class ThisThread {
  private static final int PR_SET_TIMERSLACK = 29;
  private static final long SCHED_SETATTR = Platform.isIntel() ? 314 : 274;
  private static final long SCHED_GETATTR = SCHED_SETATTR + 1;
  private static final int ATTRIBUTE_BYTES = 48;
  private static final int NICE = 16;
  private static final int RUNTIME = 24;
  private static final int HIGHEST_PRIORITY = -20;
  private static final long SLICE_NANOS = 100_000;

  private ThisThread() {}

  /**
   * Asks to be woken on time: no timer slack, a short time slice (with which Linux 6.12 and later
   * let a thread cut in), and the highest ordinary priority if the process may have it. Each is a
   * wish; a caller that cares measures how late it runs.
   */
  public static void preferPunctuality() {
    Libc.prctl(PR_SET_TIMERSLACK, 1, 0, 0, 0);
    ByteBuffer attributes = Libc.structure(ATTRIBUTE_BYTES);
    if (Libc.syscall(SCHED_GETATTR, 0, attributes.array(), ATTRIBUTE_BYTES, 0) == 0) {
      Libc.syscall(SCHED_SETATTR, 0, attributes.putLong(RUNTIME, SLICE_NANOS).array(), 0, 0);
      Libc.syscall(SCHED_SETATTR, 0, attributes.putInt(NICE, HIGHEST_PRIORITY).array(), 0, 0);
    }
  }
}
