package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.node.server.PullCache;
import io.edgebed.schemes.broadcast.Bookings;
import io.edgebed.schemes.cache.Piece;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One title on the air at one proxy. It sends the booked airings, each channel paced at the title's
 * bit rate, and stops when none is left. The next viewer starts it again from slot 0, as soon as
 * the first segments are at hand.
 */
final class Transmitter {
  private enum State {
    IDLE,
    STARTING,
    ON_AIR
  }

  /** A booked airing that is near, and how many of its chunks are at hand and sent. */
  private static final class Feed {
    final Bookings.Airing airing;
    int ready;
    int sent;
    boolean fetching;
    boolean late;

    Feed(Bookings.Airing airing) {
      this.airing = airing;
    }
  }

  private final Node node;
  private final Programme programme;
  private final DatagramPort port;
  private final Bookings bookings;
  private final int[] groups;
  private final long slotsAhead;
  private final NavigableMap<Long, Map<Integer, Feed>> feedsBySlot = new TreeMap<>();
  private final List<Consumer<Boolean>> awaitingStart = new ArrayList<>();
  private State state = State.IDLE;
  private int session;
  private long epoch;

  /** Chunk times since the epoch that have been dealt with. */
  private long beat;

  private long slotBytes;

  Transmitter(Node node, Programme programme, DatagramPort port) {
    this.node = node;
    this.programme = programme;
    this.port = port;
    this.bookings = new Bookings(programme.schedule());
    this.groups =
        IntStream.range(0, programme.schedule().channels())
            .map(channel -> Lineup.of(node).group(node.site().address(), programme, channel))
            .toArray();
    this.slotsAhead = programme.slotAt(node.setting(BroadcastKeys.PREFETCH).toNanos() - 1) + 1;
  }

  /**
   * Books a viewer's airings.
   *
   * @param answered gets nothing if the first segments could not be fetched
   * @return what cancels them
   */
  Runnable book(Tuning tuning, Consumer<Optional<Tuning.Answer>> answered) {
    long onAir = onAirNanos();
    long next = state == State.ON_AIR ? programme.slotAt(onAir) + 1 : 0;
    long start = tuning.waits() ? next : programme.slotAt(onAir - tuning.startedNanosAgo());
    List<Bookings.Airing> airings = bookings.book(tuning.needed(), tuning.ifOnAir(), next, start);
    int bookedIn = session;
    Consumer<Boolean> answer =
        started ->
            answered.accept(
                started ? Optional.of(new Tuning.Answer(onAirNanos(), airings)) : Optional.empty());
    if (state == State.ON_AIR || airings.isEmpty()) {
      answer.accept(true);
    } else {
      state = State.STARTING;
      awaitingStart.add(answer);
    }
    prefetch();
    startIfReady();
    return () -> {
      if (session == bookedIn) {
        bookings.cancel(airings);
      }
    };
  }

  /** Gets chunks for a unicast answer: from a feed that has them, or as for a broadcast. */
  void obtain(int from, int to, Runnable ready, Consumer<String> failed) {
    int chunk = from;
    while (chunk < to && atHand(chunk)) {
      chunk = programme.blockEnd(chunk);
    }
    if (chunk >= to) {
      ready.run();
    } else {
      int rest = programme.blockEnd(chunk);
      obtainBlock(chunk, () -> node.host().after(0, () -> obtain(rest, to, ready, failed)), failed);
    }
  }

  /** Counts content that went to viewers. */
  void countSent(long bytes, String counter) {
    node.recorder().count(counter, (double) bytes);
    node.recorder().count(ContentServer.EGRESS_BYTES, (double) bytes);
    node.recorder().count(ContentServer.SERVED_BYTES, (double) bytes);
    if (state == State.ON_AIR) {
      slotBytes += bytes;
      double segmentBytes = Math.ceil((double) programme.title().bytes() / programme.segments());
      node.recorder().peak(BroadcastCounters.PEAK_STREAMS, slotBytes / segmentBytes);
    }
  }

  private long onAirNanos() {
    return state == State.ON_AIR ? node.host().now() - epoch : 0;
  }

  private long slot() {
    return beat / programme.segmentChunks();
  }

  /** Starts to fetch, in schedule order, every booked airing that is near. */
  private void prefetch() {
    for (long slot = slot(); slot <= slot() + slotsAhead; slot++) {
      for (int segment : bookings.segmentsIn(slot)) {
        Map<Integer, Feed> feeds = feedsBySlot.computeIfAbsent(slot, s -> new TreeMap<>());
        if (!feeds.containsKey(segment)) {
          var feed = new Feed(new Bookings.Airing(segment, slot));
          feeds.put(segment, feed);
          fill(feed);
        }
      }
    }
  }

  /** A feed whose fetch fails stays short; its viewers then ask by unicast, which tries again. */
  private void fill(Feed feed) {
    int first = programme.firstChunk(feed.airing.segment());
    feed.fetching = true;
    obtainBlock(
        first + feed.ready,
        () -> {
          feed.ready = programme.blockEnd(first + feed.ready) - first;
          feed.fetching = false;
          if (feed.ready < programme.segmentChunks()) {
            node.host().after(0, () -> fill(feed));
          }
          checkStartSoon();
        },
        reason -> {
          feed.fetching = false;
          checkStartSoon();
        });
  }

  private void obtainBlock(int chunk, Runnable ready, Consumer<String> failed) {
    Piece block = programme.blockOf(chunk);
    if (ContentStore.of(node).has(programme.title(), block.offset(), block.length())) {
      ready.run();
    } else {
      PullCache.of(node).obtain(block, ready, failed);
    }
  }

  private boolean atHand(int chunk) {
    int segment = programme.segmentOf(chunk);
    for (Map<Integer, Feed> feeds : feedsBySlot.values()) {
      Feed feed = feeds.get(segment);
      if (feed != null && chunk < programme.firstChunk(segment) + feed.ready) {
        return true;
      }
    }
    return false;
  }

  /** Later, since a cache hit calls back while the other feeds are still being made. */
  private void checkStartSoon() {
    if (state == State.STARTING) {
      node.host().after(0, this::startIfReady);
    }
  }

  private void startIfReady() {
    Collection<Feed> first = feedsBySlot.getOrDefault(0L, Map.of()).values();
    if (state != State.STARTING || first.stream().anyMatch(f -> f.ready == 0 && f.fetching)) {
      return;
    }
    boolean started = first.stream().allMatch(feed -> feed.ready > 0);
    List<Consumer<Boolean>> waiting = List.copyOf(awaitingStart);
    awaitingStart.clear();
    if (started) {
      state = State.ON_AIR;
      epoch = node.host().now();
      node.host().at(epoch, this::transmit);
    } else {
      stop();
    }
    waiting.forEach(answer -> answer.accept(started));
  }

  private void transmit() {
    long slot = slot();
    int index = (int) (beat % programme.segmentChunks());
    if (index == 0) {
      slotBytes = 0;
      bookings.forgetBefore(slot);
      // The last slot's feeds stay for its repairs.
      feedsBySlot.headMap(slot - 1).clear();
      prefetch();
    }
    if (bookings.isEmpty()) {
      stop();
      return;
    }
    Set<Integer> booked = bookings.segmentsIn(slot);
    for (Feed feed : feedsBySlot.getOrDefault(slot, Map.of()).values()) {
      if (booked.contains(feed.airing.segment())) {
        send(feed, index + 1);
      }
    }
    node.host().at(epoch + programme.nanosOf(++beat), this::transmit);
  }

  /** Sends one chunk, or catches up on those that were not at hand when they were due. */
  private void send(Feed feed, int due) {
    int segment = feed.airing.segment();
    int channel = programme.schedule().channelOf(segment, feed.airing.slot());
    if (feed.ready < due && !feed.late) {
      feed.late = true;
      node.recorder().count("late_segments", 1);
    }
    for (; feed.sent < Math.min(due, feed.ready); feed.sent++) {
      int number = programme.firstChunk(segment) + feed.sent;
      ByteRange range = programme.bytesOf(number, number + 1);
      Payload content = Payload.of(programme.title(), range.offset(), range.length());
      var chunk = new Chunk(programme.title().id(), feed.airing.slot(), number, content);
      port.send(groups[channel], Lineup.FIRST_PORT + channel, chunk.toDatagram());
      countSent(range.length(), "multicast_sent_bytes");
    }
  }

  private void stop() {
    state = State.IDLE;
    session++;
    beat = 0;
    bookings.forgetBefore(Long.MAX_VALUE);
    feedsBySlot.clear();
  }
}
