package io.edgebed.workload;

import io.edgebed.input.BadInputException;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.TitleNames;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Extra viewers of one title in a short time, whom the operator did not expect. */
final class FlashCrowd {
  static final Key<Integer> VIEWINGS =
      Key.optional(
          "workload.flash_crowd.viewings",
          ValueType.count(0, 1_000_000),
          "How many extra viewers a flash crowd brings. There is none if absent.");
  static final Key<Duration> AT =
      Key.of(
          "workload.flash_crowd.at",
          ValueType.duration(),
          "0s",
          "When the crowd starts to arrive.");
  static final Key<Duration> LENGTH =
      Key.of(
          "workload.flash_crowd.length",
          ValueType.duration(),
          "2s",
          "The span over which it arrives, at uniformly random times.");
  static final Key<String> TITLE =
      Key.optional(
          "workload.flash_crowd.title",
          ValueType.text(),
          "What it watches; by default the catalogue's last, least popular title.");
  static final Key<Integer> AREA =
      Key.optional(
          "workload.flash_crowd.area",
          ValueType.count(1, 1_000_000),
          "The area that it comes from, counted from 1; by default all of them.");
  static final List<Key<?>> KEYS = List.of(VIEWINGS, AT, LENGTH, TITLE, AREA);

  private FlashCrowd() {}

  /** The crowd's viewings, unnumbered and in no order. */
  static List<Viewing> viewings(Cdn cdn, Duration duration, Settings settings, long seed) {
    Sections.requireLeader(settings, VIEWINGS, KEYS);
    int count = settings.find(VIEWINGS).orElse(0);
    if (count == 0) {
      return List.of();
    }
    Duration end = settings.get(AT).plus(settings.get(LENGTH));
    if (end.compareTo(duration) > 0) {
      throw settings.refuse(
          settings.get(AT).isZero() ? VIEWINGS : AT,
          "the crowd would arrive until "
              + Durations.format(end)
              + ", but workload.duration is "
              + Durations.format(duration)
              + ". Start the crowd earlier, or lengthen the workload.");
    }
    Title title =
        settings
            .find(TITLE)
            .map(
                name ->
                    BadInputException.at(
                        settings.location(TITLE), TITLE.path(), () -> TitleNames.find(cdn, name)))
            .orElse(cdn.title(cdn.titles().size() - 1));
    List<Site> clients =
        settings
            .find(AREA)
            .map(
                area ->
                    BadInputException.at(
                        settings.location(AREA), AREA.path(), () -> Clients.inArea(cdn, area)))
            .orElse(cdn.sites(Role.CLIENT));
    Random random = Seeds.random(seed, "flash crowd");
    List<Viewing> crowd = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long start =
          settings.get(AT).toNanos()
              + (long) (random.nextDouble() * settings.get(LENGTH).toNanos());
      crowd.add(
          new Viewing(0, clients.get(random.nextInt(clients.size())).id(), title.id(), start, 1));
    }
    return crowd;
  }
}
