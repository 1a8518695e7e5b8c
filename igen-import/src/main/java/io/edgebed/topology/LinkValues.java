package io.edgebed.topology;

import io.edgebed.units.BitRate;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one direction of a link. Null means that the file does not say.
 *
 * @param bandwidth above zero; a zero, which files write for "unknown", becomes null
 * @param weight the IGP metric
 * @param loss the share of packets lost, from 0 to 1
 * @param attributes everything else, as text
 */
public record LinkValues(
    @Nullable BitRate bandwidth,
    @Nullable Duration delay,
    @Nullable Double weight,
    @Nullable Double loss,
    @Nullable Double lengthKm,
    Map<String, String> attributes) {
  /** A link of which nothing is known. */
  public static final LinkValues NONE = new LinkValues(null, null, null, null, null, Map.of());

  public LinkValues {
    if (bandwidth != null && bandwidth.bitsPerSecond() == 0) {
      bandwidth = null;
    }
    attributes = Labels.cleaned(attributes);
  }

  public LinkValues withBandwidth(@Nullable BitRate value) {
    return new LinkValues(value, delay, weight, loss, lengthKm, attributes);
  }

  public LinkValues withDelay(@Nullable Duration value) {
    return new LinkValues(bandwidth, value, weight, loss, lengthKm, attributes);
  }

  public LinkValues withWeight(@Nullable Double value) {
    return new LinkValues(bandwidth, delay, value, loss, lengthKm, attributes);
  }

  public LinkValues withLoss(@Nullable Double value) {
    return new LinkValues(bandwidth, delay, weight, value, lengthKm, attributes);
  }

  public LinkValues withLengthKm(@Nullable Double value) {
    return new LinkValues(bandwidth, delay, weight, loss, value, attributes);
  }

  /** These values with one more attribute; an empty value adds none. */
  public LinkValues with(String key, String value) {
    Map<String, String> more = new HashMap<>(attributes);
    more.put(key, value);
    return new LinkValues(bandwidth, delay, weight, loss, lengthKm, more);
  }
}
