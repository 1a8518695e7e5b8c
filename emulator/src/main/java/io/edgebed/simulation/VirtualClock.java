package io.edgebed.simulation;

import io.edgebed.node.host.Scheduler;
import java.util.Arrays;
import java.util.Timer;

/**
 * The event queue: a four-way heap, O(log n) an operation. Events that are due together fire in the
 * order in which they were set.
 */
final class VirtualClock implements Scheduler {
  private static final int WAYS = 4;

  private long[] times = new long[64];
  private Event[] events = new Event[64];
  private int size;
  private long now;
  private long orders;

  @Override
  public long now() {
    return now;
  }

  @Override
  public Timer at(long time, Runnable task) {
    Event event = Event.of(task);
    set(event, time);
    return () -> cancel(event);
  }

  /** Sets or moves an event. A time in the past means now. */
  void set(Event event, long time) {
    event.order = orders++;
    if (!event.isSet()) {
      if (size == times.length) {
        times = Arrays.copyOf(times, 2 * size);
        events = Arrays.copyOf(events, 2 * size);
      }
      lift(event, Math.max(now, time), size++);
    } else if (time < times[event.slot]) {
      lift(event, Math.max(now, time), event.slot);
    } else {
      sink(event, time, event.slot);
    }
  }

  void cancel(Event event) {
    if (event.isSet()) {
      int hole = event.slot;
      event.slot = Event.UNSET;
      Event last = events[--size];
      if (hole < size) {
        long time = times[size];
        if (hole > 0 && precedes(last, time, (hole - 1) / WAYS)) {
          lift(last, time, hole);
        } else {
          sink(last, time, hole);
        }
      }
    }
  }

  /** Fires the next event; false if there is none. */
  boolean step() {
    if (size == 0) {
      return false;
    }
    Event next = events[0];
    now = times[0];
    cancel(next);
    next.fire();
    return true;
  }

  private boolean precedes(Event event, long time, int other) {
    return time < times[other] || (time == times[other] && event.order < events[other].order);
  }

  private void lift(Event event, long time, int from) {
    int at = from;
    while (at > 0 && precedes(event, time, (at - 1) / WAYS)) {
      int parent = (at - 1) / WAYS;
      put(events[parent], times[parent], at);
      at = parent;
    }
    put(event, time, at);
  }

  private void sink(Event event, long time, int from) {
    int at = from;
    for (int first = WAYS * at + 1; first < size; first = WAYS * at + 1) {
      int least = first;
      for (int child = first + 1; child < Math.min(first + WAYS, size); child++) {
        if (precedes(events[child], times[child], least)) {
          least = child;
        }
      }
      if (precedes(event, time, least)) {
        break;
      }
      put(events[least], times[least], at);
      at = least;
    }
    put(event, time, at);
  }

  private void put(Event event, long time, int at) {
    events[at] = event;
    times[at] = time;
    event.slot = at;
  }
}
