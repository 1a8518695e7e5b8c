package io.edgebed.results;

import io.edgebed.engine.Observations;
import io.edgebed.engine.Observations.LinkTraffic;

/** Play cut into a few spans of time, each a whole number of the links' own steps. */
record Frames(int count, long nanos, long playNanos) {
  static Frames of(Observations observed, int most) {
    long play = Math.max(1, observed.play().toNanos());
    long step =
        observed.links().stream()
            .filter(link -> !link.bytesByStep().isEmpty())
            .mapToLong(link -> link.step().toNanos())
            .max()
            .orElse(play);
    long nanos = step * (long) Math.ceil((double) play / step / most);
    // A sliver at the end would show a few packets as a wild rate, so it joins the frame before.
    return new Frames((int) Math.max(1, Math.round((double) play / nanos)), nanos, play);
  }

  long end(int frame) {
    return frame == count - 1 ? playNanos : (frame + 1) * nanos;
  }

  /** A link direction's mean rate in each frame. */
  double[] mbps(LinkTraffic link) {
    double[] rates = new double[count];
    long step = link.step().toNanos();
    for (int i = 0; i < link.bytesByStep().size(); i++) {
      int frame = (int) Math.min(count - 1, (i * step + step / 2) / nanos);
      rates[frame] += link.bytesByStep().get(i) * 8e3 / (end(frame) - frame * nanos);
    }
    return rates;
  }
}
