package io.edgebed.node.hybrid;

import io.edgebed.node.Deployment;
import io.edgebed.node.host.Payload;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.hybrid.Contract;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.units.BitRate;

/**
 * A title as a live stream: which chunk appears when, and what its bytes are. It is on air from the
 * start of play until the workload or the title ends, whichever is later. The chunks of one {@code
 * live.delay} precede it, so that the first viewer finds something to play.
 */
public final class Broadcast {
  private static final long LARGEST_CHUNK_BYTES = 4 << 20;
  private static final int MOST_CHUNKS = 100_000_000;

  private final Title title;
  private final long chunkNanos;
  private final long onAirNanos;
  private final int lead;
  private final int chunks;
  private final Title base;
  private final Title high;

  public Broadcast(Deployment deployment, Title title) {
    Settings settings = deployment.settings();
    this.title = title;
    chunkNanos = settings.get(LiveKeys.CHUNK).toNanos();
    onAirNanos = Math.max(deployment.durationNanos(), title.nanosOf(title.bytes()));
    long before = (settings.get(LiveKeys.DELAY).toNanos() + chunkNanos - 1) / chunkNanos;
    if (before + onAirNanos / chunkNanos > MOST_CHUNKS) {
      throw settings.refuse(
          LiveKeys.CHUNK, "that makes more than " + MOST_CHUNKS + " chunks. Make them longer.");
    }
    lead = (int) before;
    chunks = lead + (int) (onAirNanos / chunkNanos);
    base = encoding("base", (double) title.bitRate().bitsPerSecond(), settings);
    high = encoding("high", Contract.of(title.bitRate(), settings).p2pRate() * 1e6, settings);
  }

  /** Refuses settings with which the title cannot be streamed. */
  static void check(Deployment deployment, Title title) {
    if (new Broadcast(deployment, title).onAirNanos
        < deployment.settings().get(LiveKeys.CHUNK).toNanos()) {
      throw deployment
          .settings()
          .refuse(LiveKeys.CHUNK, "a chunk would outlast the whole broadcast. Make it shorter.");
    }
  }

  private Title encoding(String name, double bitsPerSecond, Settings settings) {
    long chunkBytes = Math.max(1, Math.round(bitsPerSecond * chunkNanos / 8e9));
    if (chunkBytes > LARGEST_CHUNK_BYTES) {
      throw settings.refuse(LiveKeys.CHUNK, "a chunk would exceed 4 MiB. Make it shorter.");
    }
    return new Title(
        title.id(),
        title.name() + "-" + name,
        chunks * chunkBytes,
        new BitRate(Math.round(bitsPerSecond)),
        Seeds.derive(title.contentSeed(), name),
        null);
  }

  public long onAirNanos() {
    return onAirNanos;
  }

  Title title() {
    return title;
  }

  long chunkNanos() {
    return chunkNanos;
  }

  int chunks() {
    return chunks;
  }

  /** When the origin has a chunk, from the start of play. */
  long publishedAt(int chunk) {
    return (chunk - lead + 1) * chunkNanos;
  }

  /** How many chunks the origin has so long after the start of play. */
  int publishedBy(long elapsed) {
    return (int) Math.max(0, Math.min(chunks, lead + Math.floorDiv(elapsed, chunkNanos)));
  }

  /** Where a viewer who arrives at this time begins. */
  int startAt(long elapsed) {
    return publishedBy(elapsed) - lead;
  }

  Title stream(Quality quality) {
    return quality == Quality.BASE ? base : high;
  }

  long chunkBytes(Quality quality) {
    return stream(quality).bytes() / chunks;
  }

  long offset(Quality quality, int chunk) {
    return chunk * chunkBytes(quality);
  }

  /** A chunk's bytes, for a node that has received and checked them, or for the origin. */
  Payload content(Quality quality, int chunk) {
    return Payload.of(stream(quality), offset(quality, chunk), chunkBytes(quality));
  }

  /** Compares byte for byte, where a deployed system would check a signed hash. */
  boolean verifies(Quality quality, int chunk, Payload content) {
    return content.length() == chunkBytes(quality)
        && content.matches(stream(quality), offset(quality, chunk));
  }
}
