package io.edgebed.network.live;

import io.edgebed.network.Aqm;

/** CoDel, by Nichols and Jacobson, as RFC 8289 gives it. O(1) for a packet. */
final class ControlledDelay {
  private static final long NOT_ABOVE = Long.MAX_VALUE;

  private final long target;
  private final long interval;
  private final int mtu;
  private long persistentFrom = NOT_ABOVE;
  private boolean signalling;
  private long nextSignal;
  private int count;
  private int lastCount;

  ControlledDelay(Aqm.CoDel settings, int mtu) {
    this.target = settings.target().toNanos();
    this.interval = settings.interval().toNanos();
    this.mtu = mtu;
  }

  boolean isBelowTarget(long sojourn) {
    return sojourn < target;
  }

  /** Takes note of a packet that leaves the queue, and says whether to signal congestion. */
  boolean signals(long now, long sojourn, long bytesLeft) {
    if (sojourn < target || bytesLeft <= mtu) {
      persistentFrom = NOT_ABOVE;
      signalling = false;
      return false;
    }
    if (persistentFrom == NOT_ABOVE) {
      persistentFrom = now + interval;
    }
    if (now < (signalling ? nextSignal : persistentFrom)) {
      return false;
    }
    if (signalling) {
      count++;
    } else {
      // Soon after the last spell, go on at about the rate that controlled the queue then.
      int recent = count - lastCount;
      count = recent > 1 && now - nextSignal < 16 * interval ? recent : 1;
      lastCount = count;
      nextSignal = now;
      signalling = true;
    }
    nextSignal += (long) ((double) interval / Math.sqrt(count));
    return true;
  }
}
