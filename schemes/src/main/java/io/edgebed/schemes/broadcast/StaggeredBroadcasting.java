package io.edgebed.schemes.broadcast;

/**
 * Staggered broadcasting (Almeroth and Ammar, 1996): each of K channels repeats the whole title,
 * one slot behind the channel before it. A viewer follows one channel, and so buffers nothing.
 */
public final class StaggeredBroadcasting implements Broadcasting {
  @Override
  public String name() {
    return "staggered";
  }

  @Override
  public String description() {
    return "Staggered broadcasting: each of K channels repeats the whole title, 1/K of it later than the one before.";
  }

  @Override
  public Schedule schedule(int channels) {
    return new Staggered(channels);
  }

  private record Staggered(int channels) implements Schedule {
    @Override
    public int segments() {
      return channels;
    }

    /** Every segment is on some channel in every slot. Taking the last keeps to one channel. */
    @Override
    public long airing(int segment, long first, long last) {
      return first <= last ? last : NO_SLOT;
    }

    @Override
    public int channelOf(int segment, long slot) {
      return Math.floorMod(slot - (segment - 1), channels);
    }
  }
}
