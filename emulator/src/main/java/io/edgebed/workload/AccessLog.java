package io.edgebed.workload;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A web server's log in the common log format, or the combined one, which adds fields to it. */
final class AccessLog {
  static final Key<Pattern> TITLE_PATTERN =
      Key.optional(
          "workload.log.title_pattern",
          ValueType.of("regular expression", AccessLog::pattern),
          "In an access log, only paths in which this is found count. Its first group, if it has one, names the title, so that a title's segments are one title. If absent, every path is a title.");
  static final Key<Duration> SESSION_GAP =
      Key.of(
          "workload.log.session_gap",
          ValueType.duration(),
          "30s",
          "In an access log, a request that follows the same client's last one for the title by less than this belongs to the same viewing.");

  private static final long SECOND = 1_000_000_000L;
  private static final int MOST_LINES_ABOVE = 20;
  private static final Pattern ENTRY =
      Pattern.compile(
          "(\\S++)\\s++\\S++\\s++[^\\[]++\\[([^\\]]++)]\\s++\"((?:[^\"\\\\]++|\\\\.)*+)\"\\s++(\\d{3}|-)(?:\\s.*)?");
  private static final Pattern GET =
      Pattern.compile("GET ++([^ ?#]++).*", Pattern.CASE_INSENSITIVE);
  private static final Set<String> SERVED = Set.of("200", "206", "304");
  private static final DateTimeFormatter STAMP =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("d/MMM/uuuu:HH:mm:ss xx")
          .toFormatter(Locale.US)
          .withResolverStyle(ResolverStyle.STRICT);

  private AccessLog() {}

  static boolean recognises(String text) {
    return text.lines()
        .filter(line -> !isBlank(line))
        .limit(MOST_LINES_ABOVE)
        .anyMatch(line -> ENTRY.matcher(line.strip()).matches());
  }

  /** The viewings, in order of time. */
  static List<TraceRequest> parse(String text, String source, Settings settings) {
    Optional<Pattern> titlePattern = settings.find(TITLE_PATTERN);
    List<TraceRequest> requests = new ArrayList<>();
    boolean begun = false;
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      var location = new Location(source, ++number);
      Matcher entry = ENTRY.matcher(line);
      if (!isBlank(line) && entry.matches()) {
        begun = true;
        long nanos = timeOf(entry.group(2), location);
        titleOf(entry, titlePattern)
            .ifPresent(
                title ->
                    requests.add(
                        new TraceRequest(
                            nanos, title, entry.group(1), TraceRequest.ANY_AREA, 1, location)));
      } else if (!isBlank(line) && (begun || line.contains("\""))) {
        throw new BadInputException(
            location,
            "this line is not in the common log format. Remove it, or write it as: 10.0.0.1 - - [01/Mar/2026:20:15:03 +0000] \"GET /film.mp4 HTTP/1.1\" 200 1000");
      }
    }
    requests.sort(Comparator.comparingLong(TraceRequest::nanos));
    return spread(firstOfEachSession(requests, settings.get(SESSION_GAP).toNanos()));
  }

  private static boolean isBlank(String line) {
    return line.isBlank() || line.startsWith("#");
  }

  private static Optional<String> titleOf(Matcher entry, Optional<Pattern> titlePattern) {
    Matcher get = GET.matcher(entry.group(3));
    if (!get.matches() || !SERVED.contains(entry.group(4))) {
      return Optional.empty();
    }
    if (titlePattern.isEmpty()) {
      return Optional.of(get.group(1));
    }
    Matcher title = titlePattern.get().matcher(get.group(1));
    return title.find()
        ? Optional.ofNullable(title.groupCount() > 0 ? title.group(1) : get.group(1))
        : Optional.empty();
  }

  private static long timeOf(String stamp, Location location) {
    try {
      return TraceTimes.nanosOf(OffsetDateTime.parse(stamp, STAMP));
    } catch (DateTimeException e) {
      throw new BadInputException(
          location, "'" + stamp + "' is no date and time. Write it as 01/Mar/2026:20:15:03 +0000.");
    }
  }

  private static List<TraceRequest> firstOfEachSession(List<TraceRequest> requests, long gap) {
    Map<List<String>, Long> lastSeen = new HashMap<>();
    List<TraceRequest> firsts = new ArrayList<>();
    for (TraceRequest request : requests) {
      Long before = lastSeen.put(List.of(request.client(), request.title()), request.nanos());
      if (before == null || request.nanos() - before >= gap) {
        firsts.add(request);
      }
    }
    return firsts;
  }

  /**
   * The log has whole seconds. Spacing each second's viewings evenly avoids bursts that never were.
   */
  private static List<TraceRequest> spread(List<TraceRequest> requests) {
    List<TraceRequest> spread = new ArrayList<>();
    while (spread.size() < requests.size()) {
      int first = spread.size();
      int end = first;
      while (end < requests.size() && requests.get(end).nanos() == requests.get(first).nanos()) {
        end++;
      }
      for (int i = first; i < end; i++) {
        spread.add(
            requests.get(i).at(requests.get(i).nanos() + SECOND * (i - first) / (end - first)));
      }
    }
    return spread;
  }

  private static Pattern pattern(String text) {
    try {
      return Pattern.compile(text);
    } catch (java.util.regex.PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is no regular expression: " + e.getDescription() + ".", e);
    }
  }
}
