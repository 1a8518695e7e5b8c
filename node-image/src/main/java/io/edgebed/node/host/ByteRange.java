package io.edgebed.node.host;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A run of bytes, and its spelling in HTTP (RFC 9110, section 14). */
public record ByteRange(long offset, long length) {
  private static final Pattern ONE_RANGE =
      Pattern.compile("bytes=(\\d{0,18})-(\\d{0,18})", Pattern.CASE_INSENSITIVE);

  /**
   * What a Range header asks of a body. A range that cannot be satisfied has length 0. A header
   * that is malformed or has several ranges gives nothing, since a server may ignore it.
   */
  public static Optional<ByteRange> requested(@Nullable String header, long size) {
    Matcher range = ONE_RANGE.matcher(header == null ? "" : header);
    if (!range.matches() || (range.group(1).isEmpty() && range.group(2).isEmpty())) {
      return Optional.empty();
    }
    if (range.group(1).isEmpty()) {
      long suffix = Math.min(size, Long.parseLong(range.group(2)));
      return Optional.of(new ByteRange(size - suffix, suffix));
    }
    long first = Long.parseLong(range.group(1));
    long last = range.group(2).isEmpty() ? Long.MAX_VALUE : Long.parseLong(range.group(2));
    return last < first
        ? Optional.empty()
        : Optional.of(new ByteRange(first, Math.max(0, Math.min(last, size - 1) - first + 1)));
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
