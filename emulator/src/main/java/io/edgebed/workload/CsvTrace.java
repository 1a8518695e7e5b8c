package io.edgebed.workload;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Table;
import io.edgebed.units.Fractions;
import io.edgebed.units.Numbers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A table with a row for each viewing. Columns that it does not know are left alone. */
final class CsvTrace {
  private static final String TIME = "time|timestamp|start|start_time|datetime|at";
  private static final String TITLE = "title|video|content|object|item|url|path";
  private static final String CLIENT = "client|viewer|user|host|ip";
  private static final String AREA = "area";
  private static final String WATCHED = "watched";

  private static final long HALF_A_DAY = Duration.ofHours(12).toNanos();

  private CsvTrace() {}

  static List<TraceRequest> parse(String text, String source) {
    Table table = Table.parse(text, source, TIME, TITLE);
    table.refuseMisspellings(CLIENT, AREA, WATCHED);
    List<TraceRequest> requests = new ArrayList<>();
    Set<TraceTimes.Form> forms = new HashSet<>();
    for (Table.Row row : table.rows()) {
      String written = row.required(TIME);
      TraceTimes.Time time = timeOf(row, written);
      if (forms.add(time.form()) && forms.size() > 1) {
        throw new BadInputException(
            row.location(),
            "time: '"
                + written
                + "' is of another kind than the times above it. Use offsets, times of day or dates throughout.");
      }
      if (time.form() == TraceTimes.Form.TIME_OF_DAY
          && !requests.isEmpty()
          && requests.get(requests.size() - 1).nanos() - time.nanos() > HALF_A_DAY) {
        throw new BadInputException(
            row.location(),
            "time: '"
                + written
                + "' may be on the day after the row above. Give every time its date.");
      }
      requests.add(
          new TraceRequest(
              time.nanos(),
              row.required(TITLE),
              row.text(CLIENT),
              row.value(AREA, CsvTrace::area).orElse(TraceRequest.ANY_AREA),
              row.value(WATCHED, CsvTrace::watched).orElse(1.0),
              row.location()));
    }
    return requests;
  }

  /** A heading's unit goes with plain numbers only, and "20:15" would pass for one. */
  private static TraceTimes.Time timeOf(Table.Row row, String written) {
    return written.contains(":")
        ? BadInputException.at(row.location(), "time", () -> TraceTimes.parse(written))
        : row.value(TIME, TraceTimes::parse).orElseThrow();
  }

  private static int area(String text) {
    int area = Numbers.parseInt(text);
    if (area < 1) {
      throw new IllegalArgumentException("areas are counted from 1, so '" + text + "' is none.");
    }
    return area;
  }

  private static double watched(String text) {
    double watched = Fractions.parse(text);
    if (watched == 0) {
      throw new IllegalArgumentException("a viewer must watch some of a title. Remove the row.");
    }
    return watched;
  }
}
