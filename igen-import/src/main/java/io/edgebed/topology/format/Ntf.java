package io.edgebed.topology.format;

import io.edgebed.topology.LinkValues;
import io.edgebed.topology.TopologyBuilder;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A list of weighted links. C-BGP reads a fourth column as delay, and IGen as capacity. */
final class Ntf implements Format {
  private static final Pattern ID = Pattern.compile("[\\w.:/-]+");

  @Override
  public String id() {
    return "ntf";
  }

  @Override
  public boolean recognises(Source source) {
    Line first = source.firstLine();
    return (first.size() == 3 || first.size() == 4)
        && first.isNumber(2)
        && ID.matcher(first.word(0) + first.word(1)).matches();
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    ReadOptions options = source.options();
    boolean capacities =
        options.bandwidthUnit() != null
            || (options.delayUnit() == null && source.firstLine().isInteger(0));
    Supplier<String> unit =
        capacities
            ? source.lazyBandwidthUnit("bit/s", builder)
            : source.lazyDelayUnit("ms", builder);
    for (Line line : source.lines().rest()) {
      LinkValues values =
          LinkValues.NONE.withWeight(line.shaped("from to weight").amount(2, "weight"));
      if (line.size() > 3) {
        if (options.bandwidthUnit() == null && options.delayUnit() == null) {
          builder.warn(
              line.location(),
              capacities
                  ? "the fourth column is taken as capacity, as IGen does. For delay, give --delay-unit"
                  : "the fourth column is taken as delay, as C-BGP does. For capacity, give --bandwidth-unit");
        }
        values =
            capacities
                ? values.withBandwidth(line.rate(3, unit.get()))
                : values.withDelay(line.delay(3, unit.get()));
      }
      builder.link(line.mention(0, builder), line.mention(1, builder), values, line.location());
    }
  }
}
