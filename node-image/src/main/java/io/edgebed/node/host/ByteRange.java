package io.edgebed.node.host;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run of bytes, and its spelling in HTTP (RFC 9110, section 14). */
public record ByteRange(long offset, long length) {
  private static final String UNIT = "bytes=";
  private static final int MOST_DIGITS = 18;
  private static final long ABSENT = -1;
  private static final long MALFORMED = -2;

  /**
   * What a Range header asks of a body. A range that cannot be satisfied has length 0. A header
   * that is malformed or has several ranges gives nothing, since a server may ignore it.
   */
  public static Optional<ByteRange> requested(@Nullable String header, long size) {
    int dash = header == null ? -1 : header.indexOf('-');
    if (header == null || dash < 0 || !header.regionMatches(true, 0, UNIT, 0, UNIT.length())) {
      return Optional.empty();
    }
    long first = number(header, UNIT.length(), dash);
    long given = number(header, dash + 1, header.length());
    if (first == MALFORMED || given == MALFORMED || (first == ABSENT && given == ABSENT)) {
      return Optional.empty();
    }
    if (first == ABSENT) {
      long suffix = Math.min(size, given);
      return Optional.of(new ByteRange(size - suffix, suffix));
    }
    long last = given == ABSENT ? Long.MAX_VALUE : given;
    return last < first
        ? Optional.empty()
        : Optional.of(new ByteRange(first, Math.max(0, Math.min(last, size - 1) - first + 1)));
  }

  /** By hand: a large simulation reads millions of these headers. */
  private static long number(String text, int from, int to) {
    long value = 0;
    for (int i = from; i < to; i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9' || i - from == MOST_DIGITS) {
        return MALFORMED;
      }
      value = 10 * value + (digit - '0');
    }
    return from == to ? ABSENT : value;
  }

  /** One past the last byte. */
  public long end() {
    return offset + length;
  }

  /** The value of a Range header. */
  public String asRequest() {
    return "bytes=" + offset + "-" + (end() - 1);
  }

  /** The value of a Content-Range header. */
  public String asPartOf(long size) {
    return "bytes " + offset + "-" + (end() - 1) + "/" + size;
  }
}
