package io.edgebed.network.live;

/** Bounds how long a frame has waited in its host's device, since the kernel does not say. */
final class DeviceWaits {
  private final long[] backlogSince;

  /** The round in which a host's backlog counts: the one after it was left unfinished. */
  private final long[] backlogRound;

  private long round = 1;
  private long quietAt;

  DeviceWaits(int hosts) {
    backlogSince = new long[hosts];
    backlogRound = new long[hosts];
  }

  /** The last time at which the host's device is known to have been empty. */
  long emptyAt(int host) {
    return backlogRound[host] >= round ? backlogSince[host] : quietAt;
  }

  /** The loop stopped reading this device without seeing its end. */
  void unfinished(int host) {
    backlogSince[host] = emptyAt(host);
    backlogRound[host] = round + 1;
  }

  /** Ends a round: every frame from before this time has been read, but for unfinished devices. */
  void quiet(long time) {
    quietAt = time;
    round++;
  }
}
