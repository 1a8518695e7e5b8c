package io.edgebed.node;

import io.edgebed.node.host.Scheduler;

/** Time since the start of play, which all nodes of a run agree on. */
public final class RunClock {
  private final Scheduler scheduler;
  private long playStart;
  private boolean playing;

  RunClock(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  void startAt(long hostTime) {
    playStart = hostTime;
    playing = true;
  }

  public boolean playing() {
    return playing;
  }

  /** Nanoseconds since play started; 0 until then. */
  public long elapsed() {
    return playing ? scheduler.now() - playStart : 0;
  }

  /** What the host's clock shows so long after the start of play. Only for use during play. */
  public long hostTime(long elapsedNanos) {
    if (!playing) {
      throw new IllegalStateException("play has not started");
    }
    return playStart + elapsedNanos;
  }
}
