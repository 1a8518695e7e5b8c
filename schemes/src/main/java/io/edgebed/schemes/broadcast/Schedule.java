package io.edgebed.schemes.broadcast;

/**
 * When each of a title's equal segments is on the air. Segments count from 1, as in the papers, and
 * channels from 0. A slot lasts as long as a segment plays, and a channel carries one segment in a
 * slot. Segment j must be on the air in any j slots in a row: then a viewer who starts with any
 * slot never stalls.
 */
public interface Schedule {
  /** The answer when a segment is not on the air in the slots asked about. */
  long NO_SLOT = -1;

  int channels();

  int segments();

  /**
   * The slot from {@code first} (0 or more) to {@code last} in which a viewer takes a segment, or
   * {@link #NO_SLOT}.
   */
  long airing(int segment, long first, long last);

  /** The channel of a segment in a slot that {@link #airing} named. */
  int channelOf(int segment, long slot);
}
