package io.edgebed.topology.format;

import io.edgebed.input.Heading;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The link values that Edgebed understands, and the names under which files give them. */
enum LinkProperty {
  BANDWIDTH("bandwidth", "linkspeedraw", "bw", "capacity", "data_rate", "rate", "speed"),
  DELAY("delay", "latency"),
  WEIGHT("weight", "metric", "igp_weight", "igp_metric", "cost"),
  LOSS("loss", "packet_loss", "loss_rate"),
  LENGTH("length", "dist", "distance");

  private final String names;

  LinkProperty(String... names) {
    this.names = String.join("|", names);
  }

  static @Nullable LinkProperty of(Heading heading) {
    return Arrays.stream(values()).filter(p -> heading.is(p.names)).findFirst().orElse(null);
  }

  /** Of two names for one value, the one of lower rank is read and the other kept as text. */
  int rank(Heading heading) {
    return (int) Arrays.stream(names.split("\\|")).takeWhile(name -> !heading.is(name)).count();
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
