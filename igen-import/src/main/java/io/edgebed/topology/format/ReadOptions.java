package io.edgebed.topology.format;

import io.edgebed.topology.Coordinates;
import io.edgebed.units.BitRate;
import io.edgebed.units.Durations;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows about a file that the file does not say. Null leaves it to the reader.
 *
 * @param format one of {@link TopologyFiles#readableFormats()}
 * @param bandwidthUnit such as "Mbit/s", for bandwidths whose unit the file leaves open
 * @param delayUnit such as "ms", for delays whose unit the file leaves open
 * @param coordinates what the file's positions mean
 */
public record ReadOptions(
    @Nullable String format,
    @Nullable String bandwidthUnit,
    @Nullable String delayUnit,
    @Nullable Coordinates coordinates) {
  /** Everything is recognised from the file. */
  public static final ReadOptions DEFAULTS = new ReadOptions(null, null, null, null);

  public ReadOptions {
    if (bandwidthUnit != null) {
      BitRate.parse("1 " + bandwidthUnit);
    }
    if (delayUnit != null) {
      Durations.parse("1 " + delayUnit);
    }
  }
}
