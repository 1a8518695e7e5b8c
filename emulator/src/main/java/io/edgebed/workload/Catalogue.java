package io.edgebed.workload;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.units.BitRate;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The titles of an experiment. */
public final class Catalogue {
  public static final Key<Integer> TITLES =
      Key.of(
          "catalogue.titles",
          ValueType.count(1, 1_000_000),
          "40",
          "How many titles there are. Their content is seeded bytes.");
  public static final Key<Duration> LENGTH =
      Key.of("catalogue.length", ValueType.interval(), "4s", "How long a title plays.");
  public static final Key<BitRate> BIT_RATE =
      Key.of(
          "catalogue.bit_rate", ValueType.bitRate(), "1Mbit/s", "The rate at which a title plays.");

  public static final Key<List<String>> FILES =
      Key.optional(
          "catalogue.files",
          ValueType.files(),
          "Media files to use as the titles, most popular first. Each plays at its mean bit rate, and catalogue.titles, length and bit_rate are then not read.");
  public static final Key<List<Duration>> FILE_LENGTHS =
      Key.optional(
          "catalogue.file_lengths",
          ValueType.listOf(ValueType.interval()),
          "How long each of catalogue.files plays. If absent, ffprobe measures them.");

  public static final List<Key<?>> KEYS = List.of(TITLES, LENGTH, BIT_RATE, FILES, FILE_LENGTHS);

  private Catalogue() {}

  /** The titles that the settings describe: media files, or seeded ones named title-1 and so on. */
  public static List<Title> titles(Settings settings, long seed) {
    Optional<List<String>> files = settings.find(FILES);
    if (files.isPresent()) {
      return MediaFiles.titles(files.get(), settings);
    }
    if (settings.find(FILE_LENGTHS).isPresent()) {
      throw settings.refuse(
          FILE_LENGTHS, "there are no files to time. Name them in " + FILES.path() + ".");
    }
    BitRate rate = settings.get(BIT_RATE);
    long bytes =
        Math.max(1, Math.round(settings.get(LENGTH).toNanos() / 8e9 * rate.bitsPerSecond()));
    long content = Seeds.derive(seed, "content");
    return IntStream.range(0, settings.get(TITLES))
        .mapToObj(
            id -> new Title(id, "title-" + (id + 1), bytes, rate, Seeds.mix(content + id), null))
        .toList();
  }
}
