package io.edgebed.topology.format;

import io.edgebed.input.Location;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.TopologyBuilder;
import io.edgebed.units.BitRate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** The capacities of an SNDlib link. What is only on offer is kept for the gap rules to use. */
final class SndlibCapacities {
  private final Supplier<String> unit;

  /** {@code declared} is the unit in the file's meta section, such as MBITPERSEC, or "". */
  SndlibCapacities(String declared, Source source, TopologyBuilder builder) {
    unit =
        declared.matches("(?i)[KMG]?BITPERSEC")
            ? () -> declared
            : source.lazyBandwidthUnit("Mbit/s", builder);
  }

  LinkValues of(String installed, List<String> modules, Location at) {
    BitRate none = new BitRate(0);
    BitRate largest =
        modules.stream().map(text -> rate(text, at)).max(Comparator.naturalOrder()).orElse(none);
    return LinkValues.NONE
        .withBandwidth(installed.isEmpty() ? null : rate(installed, at))
        .with("largest_module", largest.equals(none) ? "" : largest.toString());
  }

  private BitRate rate(String text, Location at) {
    return Values.rate(text, unit.get(), at);
  }
}
