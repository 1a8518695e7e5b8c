package io.edgebed.node.broadcast;

import io.edgebed.node.host.ByteRange;
import io.edgebed.schemes.broadcast.Schedule;
import io.edgebed.schemes.cache.Piece;
import io.edgebed.schemes.cdn.Title;
import java.util.Optional;

/**
 * A hot title as it is broadcast. Its bytes are cut into equal segments, and each segment into the
 * same number of chunks, one to a datagram. Chunks count from 0 through the whole title.
 */
final class Programme {
  /** Leaves room for the header in a 1500-byte packet. */
  private static final int CHUNK_BYTES = 1440;

  /** A long segment is fetched and cached in blocks of about a megabyte. */
  private static final int BLOCK_CHUNKS = 700;

  private final Title title;
  private final Schedule schedule;
  private final int segmentChunks;
  private final int chunks;
  private final int blockChunks;
  private final double chunkNanos;

  private Programme(Title title, Schedule schedule, int segmentChunks) {
    this.title = title;
    this.schedule = schedule;
    this.segmentChunks = segmentChunks;
    this.chunks = segmentChunks * schedule.segments();
    this.blockChunks = (int) ceilDiv(segmentChunks, ceilDiv(segmentChunks, BLOCK_CHUNKS));
    this.chunkNanos = (double) title.nanosOf(title.bytes()) / chunks;
  }

  /**
   * Nothing for a title with fewer bytes than segments, or with more chunks than can be counted.
   */
  static Optional<Programme> of(Title title, Schedule schedule) {
    long segmentChunks = ceilDiv(title.bytes(), (long) schedule.segments() * CHUNK_BYTES);
    return title.bytes() < schedule.segments() || segmentChunks * schedule.segments() > 1 << 30
        ? Optional.empty()
        : Optional.of(new Programme(title, schedule, (int) segmentChunks));
  }

  Title title() {
    return title;
  }

  Schedule schedule() {
    return schedule;
  }

  int segments() {
    return schedule.segments();
  }

  int segmentChunks() {
    return segmentChunks;
  }

  int chunks() {
    return chunks;
  }

  int firstChunk(int segment) {
    return (segment - 1) * segmentChunks;
  }

  int segmentOf(int chunk) {
    return chunk / segmentChunks + 1;
  }

  long offsetOf(int chunk) {
    return title.bytes() / chunks * chunk + title.bytes() % chunks * chunk / chunks;
  }

  int chunkAt(long offset) {
    int chunk = (int) ((double) offset / title.bytes() * chunks);
    while (offsetOf(chunk) > offset) {
      chunk--;
    }
    while (offsetOf(chunk + 1) <= offset) {
      chunk++;
    }
    return chunk;
  }

  /** The bytes from one chunk up to, and not including, another. */
  ByteRange bytesOf(int from, int to) {
    return new ByteRange(offsetOf(from), offsetOf(to) - offsetOf(from));
  }

  /** The chunk after the block that holds a chunk. */
  int blockEnd(int chunk) {
    return Math.min(blockStart(chunk) + blockChunks, firstChunk(segmentOf(chunk) + 1));
  }

  /** What a cache keeps, or evicts, together with a chunk. */
  Piece blockOf(int chunk) {
    ByteRange range = bytesOf(blockStart(chunk), blockEnd(chunk));
    return new Piece(title.id(), range.offset(), range.length());
  }

  /** How long so many chunks play, and take on a channel. */
  long nanosOf(long count) {
    return Math.round(count * chunkNanos);
  }

  /** How many whole chunks play in so long; negative for a negative time. */
  long chunksIn(long nanos) {
    return (long) Math.floor(nanos / chunkNanos);
  }

  /** The slot that is on at a time from the start of slot 0. */
  long slotAt(long nanos) {
    return Math.floorDiv(chunksIn(nanos), segmentChunks);
  }

  private int blockStart(int chunk) {
    return chunk - chunk % segmentChunks % blockChunks;
  }

  private static long ceilDiv(long dividend, long divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
