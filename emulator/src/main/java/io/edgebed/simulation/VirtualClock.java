package io.edgebed.simulation;

import io.edgebed.node.host.Scheduler;
import java.util.Arrays;

/**
 * The event queue: a four-way heap, O(log n) an operation. Events that are due together fire in the
 * order in which they were set.
 *
 * <p>The heap holds tickets, not events, so that reordering it touches a few small arrays and none
 * of the objects, which a large run has scattered all over memory.
 */
final class VirtualClock implements Scheduler {
  private static final int WAYS = 4;

  // By place in the heap. Beyond its size, the tickets are the free ones.
  private long[] times = {};
  private int[] tickets = {};

  // By ticket.
  private Event[] events = {};
  private long[] orders = {};
  private int[] places = {};

  private int size;
  private long now;
  private long nextOrder;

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
    if (!event.isSet()) {
      if (size == times.length) {
        grow();
      }
      event.ticket = tickets[size];
      events[event.ticket] = event;
      places[event.ticket] = size++;
    }
    orders[event.ticket] = nextOrder++;
    settle(event.ticket, Math.max(now, time), places[event.ticket]);
  }

  void cancel(Event event) {
    if (event.isSet()) {
      int ticket = event.ticket;
      event.ticket = Event.UNSET;
      int last = tickets[--size];
      tickets[size] = ticket;
      if (last != ticket) {
        settle(last, times[size], places[ticket]);
      }
    }
  }

  /** Fires the next event; false if there is none. */
  boolean step() {
    if (size == 0) {
      return false;
    }
    Event next = events[tickets[0]];
    now = times[0];
    cancel(next);
    next.fire();
    return true;
  }

  private void grow() {
    int capacity = Math.max(64, 2 * size);
    times = Arrays.copyOf(times, capacity);
    tickets = Arrays.copyOf(tickets, capacity);
    events = Arrays.copyOf(events, capacity);
    orders = Arrays.copyOf(orders, capacity);
    places = Arrays.copyOf(places, capacity);
    for (int fresh = size; fresh < capacity; fresh++) {
      tickets[fresh] = fresh;
    }
  }

  private boolean precedes(int ticket, long time, int place) {
    return time < times[place] || (time == times[place] && orders[ticket] < orders[tickets[place]]);
  }

  /** Moves a ticket from a hole in the heap, up or down, to where it belongs. */
  private void settle(int ticket, long time, int hole) {
    int at = hole;
    while (at > 0 && precedes(ticket, time, (at - 1) / WAYS)) {
      int parent = (at - 1) / WAYS;
      put(tickets[parent], times[parent], at);
      at = parent;
    }
    while (at >= hole && WAYS * at + 1 < size) {
      int least = leastChild(at);
      if (precedes(ticket, time, least)) {
        break;
      }
      put(tickets[least], times[least], at);
      at = least;
    }
    put(ticket, time, at);
  }

  private int leastChild(int parent) {
    int least = WAYS * parent + 1;
    int end = Math.min(least + WAYS, size);
    for (int child = least + 1; child < end; child++) {
      if (precedes(tickets[child], times[child], least)) {
        least = child;
      }
    }
    return least;
  }

  private void put(int ticket, long time, int at) {
    tickets[at] = ticket;
    times[at] = time;
    places[ticket] = at;
  }
}
