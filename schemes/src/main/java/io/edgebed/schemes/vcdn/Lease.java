package io.edgebed.schemes.vcdn;

import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time for which an ISP lends an edge to VCDN, from the start of play.
 *
 * @param untilNanos {@link Long#MAX_VALUE} if it never leaves
 */
public record Lease(String edge, long fromNanos, long untilNanos) {
  private static final Pattern FORM =
      Pattern.compile("(\\S+)(?: from (.+?))?(?: (?:until|to) (.+))?", Pattern.CASE_INSENSITIVE);

  public static final Key<List<Lease>> ISP_PROXIES =
      Key.optional(
          "vcdn.isp_proxies",
          ValueType.listOf(ValueType.of("leases such as 'edge-4 from 5s until 20s'", Lease::parse)),
          "Edges that ISPs lend to VCDN, each joining and leaving at its times; either may be left out. Other schemes have them throughout. None if absent.");

  private static Lease parse(String text) {
    Matcher parts = FORM.matcher(text.strip().replaceAll("\\s+", " "));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "expected a lease such as 'edge-4 from 5s until 20s', found '" + text + "'");
    }
    long from = parts.group(2) == null ? 0 : nanos(parts.group(2));
    long until = parts.group(3) == null ? Long.MAX_VALUE : nanos(parts.group(3));
    if (until <= from) {
      throw new IllegalArgumentException(
          "'" + text + "' ends before it begins. Correct its times.");
    }
    return new Lease(parts.group(1).toLowerCase(Locale.ROOT), from, until);
  }

  private static long nanos(String text) {
    return ValueType.duration().parser().apply(text).toNanos();
  }

  /** The lease of a server, if it is an ISP's. */
  public static Optional<Lease> of(Site server, Settings settings) {
    return settings.find(ISP_PROXIES).orElse(List.of()).stream()
        .filter(lease -> lease.edge.equals(server.name()))
        .findFirst();
  }
}
