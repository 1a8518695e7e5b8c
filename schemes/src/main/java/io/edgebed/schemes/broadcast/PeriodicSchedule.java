package io.edgebed.schemes.broadcast;

import java.util.List;

/** Each segment keeps to one channel at a fixed period, and a viewer takes its first airing. */
record PeriodicSchedule(int channels, List<Slots> bySegment) implements Schedule {
  /** Every slot of a channel whose number leaves {@code phase} when divided by {@code period}. */
  record Slots(int channel, int phase, int period) {}

  @Override
  public int segments() {
    return bySegment.size();
  }

  @Override
  public long airing(int segment, long first, long last) {
    Slots slots = bySegment.get(segment - 1);
    long slot = first + Math.floorMod(slots.phase - first, slots.period);
    return slot <= last ? slot : NO_SLOT;
  }

  @Override
  public int channelOf(int segment, long slot) {
    return bySegment.get(segment - 1).channel;
  }
}
