package io.edgebed.schemes.hybrid;

import io.edgebed.schemes.settings.ValueType;
import io.edgebed.units.Numbers;
import java.util.Random;
import java.util.regex.Pattern;

/** A range from which each edge draws a figure, uniformly. */
public record Spread(double least, double most) {
  private static final Pattern BETWEEN = Pattern.compile("(?i)to|\\.\\.|–|(?<=[\\d\\s])-");

  static final ValueType<Spread> TYPE =
      ValueType.of("number, or range such as 8 to 12", Spread::parse);

  private static Spread parse(String text) {
    String[] ends = BETWEEN.split(text, 2);
    double least = Numbers.parse(ends[0].strip());
    double most = Numbers.parse(ends[ends.length - 1].strip());
    if (least < 0 || most < least || most > HybridKeys.LARGEST_FIGURE) {
      throw new IllegalArgumentException(
          "expected a number from 0 to 1e15, or a rising range such as 8 to 12, found '"
              + text
              + "'");
    }
    return new Spread(least, most);
  }

  double draw(Random random) {
    return least + (most - least) * random.nextDouble();
  }
}
