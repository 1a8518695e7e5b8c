package io.edgebed.topology.format;

import io.edgebed.topology.LinkValues;
import io.edgebed.topology.TopologyBuilder;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Rocketfuel's inferred weights or latencies. Only the file's name tells which. */
final class RocketfuelIntra implements Format {
  private static final Pattern ROUTER = Pattern.compile("\\D.{0,200}\\d");

  @Override
  public String id() {
    return "rocketfuel-intra";
  }

  @Override
  public boolean recognises(Source source) {
    Line first = source.firstLine();
    return first.size() == 3
        && first.isNumber(2)
        && ROUTER.matcher(first.word(0)).matches()
        && ROUTER.matcher(first.word(1)).matches()
        && (source.fileName().contains(".intra")
            || first.text().contains("+")
            || isReversed(first, source.lines()));
  }

  private static boolean isReversed(Line first, Lines lines) {
    while (lines.hasNext()) {
      if (lines.next().startsWith(first.word(1), first.word(0))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    String file = source.fileName().toLowerCase(Locale.ROOT);
    String unit = Objects.requireNonNullElse(source.options().delayUnit(), "ms");
    boolean named = file.contains("latenc") || file.contains("weight");
    boolean delays = named ? file.contains("latenc") : source.options().delayUnit() != null;
    if (!named && !delays) {
      builder.warn(
          source.whole(),
          "the file's name says neither 'weights' nor 'latencies'; its values are taken as weights."
              + " For latencies, give --delay-unit ms");
    }
    for (Line line : source.lines().rest()) {
      line.shaped("from to value");
      LinkValues values =
          delays
              ? LinkValues.NONE.withDelay(line.delay(2, unit))
              : LinkValues.NONE.withWeight(line.amount(2, "weight"));
      builder.oneWay(router(line, 0, builder), router(line, 1, builder), values, line.location());
    }
  }

  private static int router(Line line, int column, TopologyBuilder builder) {
    String name = line.word(column);
    if (builder.has(name)) {
      return line.declared(column, builder);
    }
    int end = name.length();
    while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return builder.add(line.router(name, name.substring(0, end).replace('+', ' '), null, Map.of()));
  }
}
