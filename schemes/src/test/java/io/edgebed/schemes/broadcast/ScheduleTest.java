package io.edgebed.schemes.broadcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static List<Integer> segmentCounts(String name) {
    return IntStream.rangeClosed(1, 7)
        .mapToObj(k -> Broadcasting.KNOWN.get(name).schedule(k).segments())
        .toList();
  }

  private static BitSet all(Schedule schedule) {
    var segments = new BitSet();
    segments.set(1, schedule.segments() + 1);
    return segments;
  }

  @Test
  void segmentCountsAreThePublishedOnes() {
    assertEquals(List.of(1, 2, 3, 4, 5, 6, 7), segmentCounts("staggered"));
    assertEquals(List.of(1, 3, 7, 15, 31, 63, 127), segmentCounts("fast"));
    assertEquals(
        List.of(1, 3, 9, 25, 73, 201, 565), segmentCounts("recursive-frequency-splitting"));
  }

  @Property(tries = 60, seed = "2004")
  void everySegmentArrivesBeforeItIsPlayed(@ForAll @LongRange(max = 1L << 40) long arrival) {
    for (Broadcasting kind : Broadcasting.KNOWN.all()) {
      for (int channels = 1; channels <= Broadcasting.MOST_CHANNELS; channels++) {
        Schedule schedule = kind.schedule(channels);
        var airings = new Bookings(schedule).book(all(schedule), new BitSet(), arrival, arrival);
        assertEquals(schedule.segments(), airings.size());
        for (Bookings.Airing airing : airings) {
          assertTrue(airing.slot() >= arrival && airing.slot() < arrival + airing.segment());
        }
      }
    }
  }

  @Property(tries = 40, seed = "2004")
  void aChannelCarriesOneSegmentAtATimeHoweverManyWatch(
      @ForAll @IntRange(min = 1, max = 7) int channels,
      @ForAll @LongRange(max = 100_000) long from) {
    for (Broadcasting kind : Broadcasting.KNOWN.all()) {
      Schedule schedule = kind.schedule(channels);
      var bookings = new Bookings(schedule);
      for (long slot = from; slot < from + 100; slot++) {
        bookings.book(all(schedule), new BitSet(), slot, slot);
        Set<Integer> busy = new HashSet<>();
        for (int segment : bookings.segmentsIn(slot)) {
          int channel = schedule.channelOf(segment, slot);
          assertTrue(channel >= 0 && channel < channels && busy.add(channel));
        }
      }
    }
  }

  @Test
  void aStaggeredViewerFollowsOneChannel() {
    Schedule schedule = new StaggeredBroadcasting().schedule(5);
    for (Bookings.Airing airing : new Bookings(schedule).book(all(schedule), new BitSet(), 7, 7)) {
      assertEquals(2, schedule.channelOf(airing.segment(), airing.slot()));
    }
  }

  /** The paper's Fig. 5: a viewer comes when segments 1, 2, 4 and 8 have been sent. */
  @Test
  void aPatchingViewerAddsNothingToTheAir() {
    Schedule schedule = new FastBroadcasting().schedule(4);
    var bookings = new Bookings(schedule);
    bookings.book(all(schedule), new BitSet(), 0, 0);
    assertEquals(Set.of(1, 2, 4, 8), bookings.segmentsIn(0));
    BitSet withPeers = BitSet.valueOf(new long[] {1 << 1 | 1 << 2 | 1 << 4 | 1 << 8});
    BitSet rest = all(schedule);
    rest.andNot(withPeers);

    var late = bookings.book(rest, withPeers, 1, 0);

    assertEquals(
        rest.stream().boxed().toList(), late.stream().map(Bookings.Airing::segment).toList());
    assertEquals(Set.of(3, 5, 9), bookings.segmentsIn(1));
    assertEquals(Set.of(), bookings.segmentsIn(8));
  }

  @Test
  void anAiringStaysUntilItsLastViewerCancels() {
    Schedule schedule = new FastBroadcasting().schedule(2);
    var bookings = new Bookings(schedule);
    var first = bookings.book(all(schedule), new BitSet(), 0, 0);
    var second = bookings.book(new BitSet(), all(schedule), 1, 1);
    bookings.cancel(first);
    assertEquals(List.of(new Bookings.Airing(3, 1)), second);
    assertEquals(Set.of(3), bookings.segmentsIn(1));
    bookings.cancel(second);
    assertTrue(bookings.isEmpty());
  }
}
