package io.edgebed.schemes.cdn;

import io.edgebed.units.BitRate;
import org.jspecify.annotations.Nullable;

/**
 * One video, of constant bit rate.
 *
 * @param id its index in {@link Cdn#titles}
 * @param name a DNS label, which also names it in URLs
 * @param contentSeed decides its bytes, unless it has a file
 * @param file the media file that holds its bytes, if any
 * @param givenName what the user's trace or file calls it, and so what results call it
 */
public record Title(
    int id,
    String name,
    long bytes,
    BitRate bitRate,
    long contentSeed,
    @Nullable String file,
    String givenName) {
  /** A title that has no other name. */
  public Title(
      int id, String name, long bytes, BitRate bitRate, long contentSeed, @Nullable String file) {
    this(id, name, bytes, bitRate, contentSeed, file, name);
  }

  /** How long so many of its bytes play. */
  public long nanosOf(long length) {
    return Math.round(length * 8e9 / bitRate.bitsPerSecond());
  }

  /** How many of its bytes play in so long. */
  public long bytesOf(long nanos) {
    return Math.round(nanos / 8e9 * bitRate.bitsPerSecond());
  }
}
