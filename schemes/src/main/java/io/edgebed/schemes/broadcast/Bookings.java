package io.edgebed.schemes.broadcast;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The airings of one title that some viewer is counting on. A proxy sends these and no others, so a
 * channel that nobody needs is silent. Booking is O(log slots) for each segment.
 */
public final class Bookings {
  /** One segment on the air in one slot. */
  public record Airing(int segment, long slot) {}

  private final Schedule schedule;
  private final NavigableMap<Long, SortedMap<Integer, Integer>> viewersBySlot = new TreeMap<>();

  public Bookings(Schedule schedule) {
    this.schedule = schedule;
  }

  /**
   * Books what one viewer will take from the air. A segment with no airing in time is left out.
   *
   * @param needed segments to put on the air if they are not yet booked
   * @param ifOnAir segments that the viewer can get elsewhere, and takes only if they are booked
   * @param nextSlot the first slot that has not begun
   * @param startSlot the slot in which the viewer plays segment 1; earlier than {@code nextSlot}
   *     for one who does not wait
   */
  public List<Airing> book(BitSet needed, BitSet ifOnAir, long nextSlot, long startSlot) {
    List<Airing> booked = new ArrayList<>();
    for (int segment = 1; segment <= schedule.segments(); segment++) {
      long slot = schedule.airing(segment, nextSlot, startSlot + segment - 1);
      if (slot != Schedule.NO_SLOT
          && (needed.get(segment)
              || (ifOnAir.get(segment) && segmentsIn(slot).contains(segment)))) {
        viewersBySlot.computeIfAbsent(slot, s -> new TreeMap<>()).merge(segment, 1, Integer::sum);
        booked.add(new Airing(segment, slot));
      }
    }
    return booked;
  }

  /** Gives back what {@link #book} gave. Airings that others also booked stay. */
  public void cancel(List<Airing> airings) {
    for (Airing airing : airings) {
      viewersBySlot.computeIfPresent(
          airing.slot,
          (slot, viewers) -> {
            viewers.computeIfPresent(airing.segment, (segment, n) -> n == 1 ? null : n - 1);
            return viewers.isEmpty() ? null : viewers;
          });
    }
  }

  /** The booked segments of a slot, lowest first. */
  public Set<Integer> segmentsIn(long slot) {
    SortedMap<Integer, Integer> viewers = viewersBySlot.get(slot);
    return viewers == null ? Set.of() : Collections.unmodifiableSet(viewers.keySet());
  }

  /** Forgets the slots that are over. */
  public void forgetBefore(long slot) {
    viewersBySlot.headMap(slot).clear();
  }

  public boolean isEmpty() {
    return viewersBySlot.isEmpty();
  }
}
