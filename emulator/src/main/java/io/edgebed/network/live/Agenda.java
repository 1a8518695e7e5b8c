package io.edgebed.network.live;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Events in order of time. Packets on one link nearly always arrive in the order in which they were
 * sent, so they wait in a line and only its first is in the binary heap. An operation then takes
 * O(log busy links), however many packets are under way.
 */
final class Agenda {
  private final @Nullable Event[] lastInLine;
  private Event[] heap = new Event[64];
  private int size;

  Agenda(int links) {
    lastInLine = new Event[links];
  }

  @Nullable Event first() {
    return size == 0 ? null : heap[0];
  }

  /** Adds the newest event of a link. */
  void addInLine(Event event, int link) {
    Event last = lastInLine[link];
    if (last != null && event.time < last.time) {
      add(event);
      return;
    }
    if (last == null) {
      add(event);
    } else {
      last.follower = event;
    }
    event.line = link;
    lastInLine[link] = event;
  }

  void add(Event event) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    int at = size++;
    while (at > 0 && event.isBefore(heap[(at - 1) / 2])) {
      heap[at] = heap[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    heap[at] = event;
  }

  void removeFirst() {
    Event first = heap[0];
    Event follower = first.follower;
    if (follower == null && first.line >= 0) {
      lastInLine[first.line] = null;
    }
    first.follower = null;
    first.line = -1;
    sink(follower == null ? heap[--size] : follower);
  }

  private void sink(Event event) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && heap[child + 1].isBefore(heap[child])) {
        child++;
      }
      if (!heap[child].isBefore(event)) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = event;
  }
}
