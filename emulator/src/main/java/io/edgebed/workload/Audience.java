package io.edgebed.workload;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.schemes.vcdn.LiveSchedule;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;

/** What viewers do in any workload: they wait for a live title to start, and may leave early. */
public final class Audience {
  public static final Key<Double> ABANDON =
      Key.of(
          "workload.abandon",
          ValueType.fraction(),
          "0%",
          "The share of viewers who leave before the end, each at a uniformly random point. Leaving is no failure.");

  /** The keys of a workload that calls {@link #settle}. */
  public static final List<Key<?>> KEYS = List.of(ABANDON, LiveSchedule.TITLES, LiveSchedule.AT);

  private Audience() {}

  /** Applies those habits to viewings in any order, then sorts and numbers them. */
  public static List<Viewing> settle(
      List<Viewing> wishes, Duration duration, Cdn cdn, Settings settings, long seed) {
    Sections.requireLeader(settings, LiveSchedule.TITLES, List.of(LiveSchedule.AT));
    var schedule = new LiveSchedule(cdn, settings);
    for (LiveSchedule.Programme programme : schedule.programmes()) {
      if (programme.startNanos() >= duration.toNanos()) {
        throw settings.refuse(
            LiveSchedule.TITLES,
            programme.title().name()
                + " would go on air after the workload's "
                + Durations.format(duration)
                + ". Start earlier, or list fewer titles.");
      }
    }
    ToLongFunction<Viewing> start =
        wish ->
            Math.max(
                wish.startNanos(),
                schedule.of(wish.title()).map(LiveSchedule.Programme::startNanos).orElse(0L));
    double abandon = settings.get(ABANDON);
    Random random = Seeds.random(seed, "abandonment");
    List<Viewing> viewings = new ArrayList<>(wishes.size());
    for (Viewing wish : wishes.stream().sorted(Comparator.comparingLong(start)).toList()) {
      // Both are always drawn, so that a higher share adds leavers and changes no others.
      boolean leaves = random.nextDouble() < abandon;
      double stay = 1 - random.nextDouble();
      viewings.add(
          new Viewing(
              viewings.size(),
              wish.client(),
              wish.title(),
              start.applyAsLong(wish),
              wish.watched() * (leaves ? stay : 1)));
    }
    return viewings;
  }
}
