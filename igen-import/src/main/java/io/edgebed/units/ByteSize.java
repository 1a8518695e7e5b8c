package io.edgebed.units;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An amount of data. A KB is 1000 bytes and a KiB is 1024. */
public record ByteSize(long bytes) implements Comparable<ByteSize> {
  private static final Pattern UNIT =
      Pattern.compile("(kilo|mega|giga|tera|kibi|mebi|gibi|tebi|[kmgtp]i?|)(bytes?|b)");
  private static final long[] DECIMAL = {1_000_000_000_000L, 1_000_000_000, 1_000_000, 1_000, 1};
  private static final String[] DECIMAL_NAMES = {"TB", "GB", "MB", "KB", "B"};
  private static final long[] BINARY = {1L << 40, 1 << 30, 1 << 20, 1 << 10, 1};
  private static final String[] BINARY_NAMES = {"TiB", "GiB", "MiB", "KiB", "B"};

  public ByteSize {
    if (bytes < 0) {
      throw new IllegalArgumentException("a size cannot be negative.");
    }
  }

  /**
   * Reads 256KB, 1 MiB or 1500 bytes.
   *
   * @throws IllegalArgumentException for a bare number other than 0, and for Mb, which may be bits
   */
  public static ByteSize parse(String text) {
    Quantity size = Quantity.of(text, "a size such as 256KB");
    if (size.isBareZero()) {
      return new ByteSize(0);
    }
    if (size.unit().isEmpty()) {
      throw size.refused("has no unit. Write #B, #KB, #MB or #GB.");
    }
    if (size.unit().matches("[KMGTP]b")) {
      throw size.refused(
          "may mean bits or bytes. For bytes write #" + size.unit().toUpperCase(Locale.ROOT) + ".");
    }
    Matcher unit = UNIT.matcher(size.unit().toLowerCase(Locale.ROOT));
    if (!unit.matches()) {
      throw size.refused("has no known unit of size. Use B, KB, MB, GB, TB, KiB, MiB or GiB.");
    }
    return new ByteSize(size.times(Quantity.prefix(unit.group(1))));
  }

  @Override
  public int compareTo(ByteSize other) {
    return Long.compare(bytes, other.bytes);
  }

  /** Text that {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    String decimal = Quantity.format(bytes, DECIMAL, DECIMAL_NAMES);
    String binary = Quantity.format(bytes, BINARY, BINARY_NAMES);
    return bytes % 1000 != 0 && bytes % 1024 == 0 ? binary : decimal;
  }
}
