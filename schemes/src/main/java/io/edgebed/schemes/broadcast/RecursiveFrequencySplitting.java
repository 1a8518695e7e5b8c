package io.edgebed.schemes.broadcast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Recursive frequency splitting (Tseng, Yang and Chang, 2002). Each channel starts as one free
 * sequence of slots. Segment j takes the free sequence whose period p wastes least, by j mod p,
 * splits it into ⌊j / p⌋ sequences, and keeps one of them. O(n²) for n segments, once for each K.
 */
public final class RecursiveFrequencySplitting implements Broadcasting {
  private final Map<Integer, Schedule> byChannels = new ConcurrentHashMap<>();

  @Override
  public String name() {
    return "recursive-frequency-splitting";
  }

  @Override
  public String description() {
    return "Recursive frequency splitting: 1, 3, 9, 25, 73, 201 and 565 segments on 1 to 7 channels.";
  }

  @Override
  public Schedule schedule(int channels) {
    return byChannels.computeIfAbsent(channels, RecursiveFrequencySplitting::split);
  }

  private static Schedule split(int channels) {
    List<PeriodicSchedule.Slots> free = new ArrayList<>();
    for (int channel = 0; channel < channels; channel++) {
      free.add(new PeriodicSchedule.Slots(channel, 0, 1));
    }
    List<PeriodicSchedule.Slots> bySegment = new ArrayList<>();
    for (int segment = 1; !free.isEmpty(); segment++) {
      PeriodicSchedule.Slots chosen = free.remove(leastWasteful(free, segment));
      int period = segment / chosen.period() * chosen.period();
      bySegment.add(new PeriodicSchedule.Slots(chosen.channel(), chosen.phase(), period));
      for (int shift = chosen.period(); shift < period; shift += chosen.period()) {
        free.add(new PeriodicSchedule.Slots(chosen.channel(), chosen.phase() + shift, period));
      }
    }
    return new PeriodicSchedule(channels, List.copyOf(bySegment));
  }

  /** A tie goes to the longer period, and then to the sequence that has been free longest. */
  private static int leastWasteful(List<PeriodicSchedule.Slots> free, int segment) {
    int best = 0;
    for (int i = 1; i < free.size(); i++) {
      int period = free.get(i).period();
      int bestPeriod = free.get(best).period();
      int moreWaste = segment % period - segment % bestPeriod;
      if (moreWaste < 0 || (moreWaste == 0 && period > bestPeriod)) {
        best = i;
      }
    }
    return best;
  }
}
