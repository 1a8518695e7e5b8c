package io.edgebed.node.client;

import io.edgebed.schemes.cache.Piece;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.List;

/** The player's scenario keys. */
public final class PlayerKeys {
  /** Keeps a segment, which is held whole in memory, to a size that a node can afford. */
  private static final long LARGEST_SEGMENT_BYTES = 16 << 20;

  public static final Key<Duration> SEGMENT =
      Key.of(
          "player.segment",
          ValueType.interval(),
          "1s",
          "How much video one HTTP request fetches; at most 16 MiB of it.");
  public static final Key<Duration> STARTUP =
      Key.of(
          "player.startup",
          ValueType.interval(),
          "1s",
          "How much must be buffered for playback to begin, or to resume after a stall.");
  public static final Key<Duration> BUFFER =
      Key.of(
          "player.buffer",
          ValueType.interval(),
          "4s",
          "How far ahead of playback the player fetches.");
  public static final Key<Duration> PATIENCE =
      Key.of(
          "player.patience",
          ValueType.interval(),
          "5s",
          "How long a connection may bring nothing before it is given up.");
  public static final Key<Integer> RETRIES =
      Key.of(
          "player.retries",
          ValueType.count(0, 1000),
          "10",
          "How often in a row the player looks for a server again before the viewing fails.");
  public static final Key<Duration> RETRY_PAUSE =
      Key.of(
          "player.retry_pause",
          ValueType.interval(),
          "300ms",
          "The wait before each of those tries.");
  public static final Key<Duration> OVERTIME =
      Key.of(
          "player.overtime",
          ValueType.duration(),
          "20s",
          "How long a run waits for slow viewings, beyond the workload and the longest title. Those left then count as failed.");

  public static final Key<String> OUTPUT =
      Key.optional(
          "player.output",
          ValueType.text()
              .where(
                  "file name, in which {scheme}, {title} and {viewing} may stand",
                  name ->
                      !name.isBlank()
                          && name.replaceAll("\\{(scheme|title|viewing)}", "")
                              .matches("[^{}\\x00]*")),
          "A file or named pipe to which a client writes what it plays, from the working directory; {scheme}, {title} and {viewing} are filled in. A file is never replaced: the new one gets a number. Nothing is written if absent.");
  public static final Key<Integer> OUTPUT_VIEWINGS =
      Key.of(
          "player.output_viewings",
          ValueType.count(1, 1000),
          "1",
          "How many of each run's first viewings write to player.output.");

  public static final List<Key<?>> ALL =
      List.of(
          SEGMENT,
          STARTUP,
          BUFFER,
          PATIENCE,
          RETRIES,
          RETRY_PAUSE,
          OVERTIME,
          OUTPUT,
          OUTPUT_VIEWINGS);

  private PlayerKeys() {}

  /** The player's segment that holds a byte of a title. */
  public static Piece segmentAt(Title title, long offset, Settings settings) {
    long size =
        Math.min(
            LARGEST_SEGMENT_BYTES, Math.max(1, title.bytesOf(settings.get(SEGMENT).toNanos())));
    long start = offset - offset % size;
    return new Piece(title.id(), start, Math.min(size, title.bytes() - start));
  }
}
