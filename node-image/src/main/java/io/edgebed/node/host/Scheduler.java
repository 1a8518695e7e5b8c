package io.edgebed.node.host;

/** A clock with timers: real on a host, virtual in the simulator. */
public interface Scheduler {
  /** Nanoseconds on a monotonic clock that all hosts share. */
  long now();

  /** Runs a task once, as soon as the clock has reached a time. */
  Timer at(long time, Runnable task);

  default Timer after(long nanos, Runnable task) {
    return at(now() + nanos, task);
  }

  /** A task that has not run yet. */
  interface Timer {
    void cancel();
  }
}
