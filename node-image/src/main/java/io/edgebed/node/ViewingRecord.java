package io.edgebed.node;

import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.Viewing;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a client measured of one viewing. A time that never came is {@link #NEVER}.
 *
 * @param viewing the id of the planned {@link Viewing}
 * @param title the name of what was played
 * @param server the site that first sent content, or -1
 * @param failure why it ended early; null if it did not
 * @param lookupNanos from the request until routing had named an address
 * @param rttNanos the TCP handshake with that first server
 * @param startupNanos from the request until playback began
 * @param bytes verified content that the player received
 * @param bitsPerSecond the rate of its transfers, or 0 if there were none
 * @param notes further figures that the scheme's delivery adds
 */
public record ViewingRecord(
    int viewing,
    String title,
    int server,
    @Nullable String failure,
    long lookupNanos,
    long rttNanos,
    long startupNanos,
    long bytes,
    double bitsPerSecond,
    int stalls,
    long stallNanos,
    long playedNanos,
    Map<String, Double> notes) {

  public static final long NEVER = -1;

  /** A viewing that failed before anything was measured. */
  public static ViewingRecord failed(int viewing, Title title, String failure) {
    return new ViewingRecord(
        viewing, title.name(), -1, failure, NEVER, NEVER, NEVER, 0, 0, 0, 0, 0, Map.of());
  }
}
