package io.edgebed.cli;

import io.edgebed.network.HostSpec;
import io.edgebed.network.kernel.Attachment;
import io.edgebed.network.statistics.DropCause;
import io.edgebed.network.statistics.NetworkStatistics;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says at the end of {@code edgebed net} where packets were lost, and why. */
final class DropReport {
  private static final int PLACES_NAMED = 3;

  private DropReport() {}

  static void print(
      NetworkStatistics figures,
      List<HostSpec> hosts,
      List<Attachment> attachments,
      PrintWriter err) {
    figures
        .packets()
        .drops()
        .byCause()
        .forEach(
            (cause, count) ->
                err.println(line(count, cause.key(), cause.explanation(), byLink(figures, cause))));
    Map<String, Long> unread = byHost(hosts, attachments);
    long count = unread.values().stream().mapToLong(Long::longValue).sum();
    if (count > 0) {
      err.println(
          line(
              count,
              "socket_full",
              "delivered, but a program did not read its UDP socket in time",
              unread));
    }
  }

  private static Map<String, Long> byLink(NetworkStatistics figures, DropCause cause) {
    Map<String, Long> drops = new LinkedHashMap<>();
    figures
        .links()
        .forEach(link -> drops.merge(link.link().toString(), link.drops().of(cause), Long::sum));
    return drops;
  }

  private static Map<String, Long> byHost(List<HostSpec> hosts, List<Attachment> attachments) {
    Map<String, Long> drops = new LinkedHashMap<>();
    for (int host = 0; host < hosts.size(); host++) {
      try {
        drops.put(hosts.get(host).name(), attachments.get(host).socketDrops());
      } catch (IOException hostIsGone) {
        drops.put(hosts.get(host).name(), 0L);
      }
    }
    return drops;
  }

  private static String line(
      long count, String cause, String explanation, Map<String, Long> places) {
    List<String> worstFirst =
        places.entrySet().stream()
            .filter(place -> place.getValue() > 0)
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    int more = worstFirst.size() - PLACES_NAMED;
    return "dropped: %d %s (%s), on %s%s"
        .formatted(
            count,
            cause,
            explanation,
            worstFirst.stream().limit(PLACES_NAMED).collect(Collectors.joining(", ")),
            more > 0 ? " and " + more + " more" : "");
  }
}
