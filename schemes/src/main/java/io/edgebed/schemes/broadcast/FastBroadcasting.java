package io.edgebed.schemes.broadcast;

import java.util.ArrayList;
import java.util.List;

/**
 * Fast broadcasting (Juhn and Tseng, 1998): channel c repeats segments 2^c to 2^(c+1) − 1. K
 * channels carry 2^K − 1 segments, and take as long to lay out.
 */
public final class FastBroadcasting implements Broadcasting {
  @Override
  public String name() {
    return "fast";
  }

  @Override
  public String description() {
    return "Fast broadcasting: 2^K - 1 segments on K channels, each repeating twice as many as the one before.";
  }

  @Override
  public Schedule schedule(int channels) {
    List<PeriodicSchedule.Slots> bySegment = new ArrayList<>();
    for (int channel = 0; channel < channels; channel++) {
      int period = 1 << channel;
      for (int phase = 0; phase < period; phase++) {
        bySegment.add(new PeriodicSchedule.Slots(channel, phase, period));
      }
    }
    return new PeriodicSchedule(channels, List.copyOf(bySegment));
  }
}
