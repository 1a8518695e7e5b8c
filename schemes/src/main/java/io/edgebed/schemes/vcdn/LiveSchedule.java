package io.edgebed.schemes.vcdn;

import io.edgebed.input.BadInputException;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.TitleNames;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The titles that a station broadcasts, and when. Nobody can watch one before it goes on air. */
public final class LiveSchedule {
  public static final Key<List<String>> TITLES =
      Key.optional(
          "workload.live.titles",
          ValueType.listOf(ValueType.text()),
          "Titles that go on air one after another during the run. A viewer who would ask for one earlier tunes in when it starts. None if absent.");
  public static final Key<Duration> AT =
      Key.of(
          "workload.live.at", ValueType.duration(), "0s", "When the first live title goes on air.");

  /** A title that is on air at its own bit rate, from a time after the start of play. */
  public record Programme(Title title, long startNanos) {
    public long endNanos() {
      return airedAt(title.bytes());
    }

    /** When so many of its first bytes have been on air. */
    public long airedAt(long bytes) {
      return startNanos + title.nanosOf(bytes);
    }
  }

  private final Map<Integer, Programme> byTitle = new LinkedHashMap<>();

  /**
   * The schedule that a scenario sets.
   *
   * @throws BadInputException if it names a title twice, or one that the catalogue lacks
   */
  public LiveSchedule(Cdn cdn, Settings settings) {
    long start = settings.get(AT).toNanos();
    for (String name : settings.find(TITLES).orElse(List.of())) {
      var programme = new Programme(titleNamed(name, cdn, settings), start);
      if (byTitle.put(programme.title().id(), programme) != null) {
        throw settings.refuse(TITLES, "'" + name + "' is listed twice. Remove one.");
      }
      start = programme.endNanos();
    }
  }

  private static Title titleNamed(String name, Cdn cdn, Settings settings) {
    return BadInputException.at(
        settings.location(TITLES), TITLES.path(), () -> TitleNames.find(cdn, name));
  }

  /** In order of start. */
  public List<Programme> programmes() {
    return List.copyOf(byTitle.values());
  }

  public Optional<Programme> of(int title) {
    return Optional.ofNullable(byTitle.get(title));
  }
}
