package io.edgebed.results;

import io.edgebed.engine.Observations.LinkTraffic;
import io.edgebed.input.BadInputException;
import io.edgebed.input.CsvWriter;
import io.edgebed.input.Location;
import io.edgebed.network.LinkDirection;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.ViewingRecord;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.units.BitRate;
import io.edgebed.units.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run's CSV files, and how those of many runs are joined. Each row is one line, and starts with
 * the columns that name its run.
 */
final class RunTables {
  static final List<String> FILES = List.of("sessions.csv", "links.csv", "nodes.csv", "events.csv");

  /** Ends the fixed columns. Those after it depend on the run, and hold plain numbers. */
  private static final Pattern LAST_FIXED = Pattern.compile(",(played_s|drops|value)(?=,|$)");

  private static final List<String> SESSION_COLUMNS =
      List.of(
          "viewing",
          "client",
          "area",
          "title",
          "server",
          "start_s",
          "failed",
          "failure",
          "lookup_ms",
          "rtt_ms",
          "startup_ms",
          "bytes",
          "throughput_mbps",
          "stalls",
          "stall_ms",
          "played_s");

  private final List<String> runColumns =
      new ArrayList<>(List.of("run", "scheme", "mode", "repeat"));
  private final String runCells;
  private final @Nullable Measurement measured;

  /** The tables of a run; with no measurement, they have no rows. */
  RunTables(RunSummary run, @Nullable Measurement measured) throws IOException {
    this.measured = measured;
    runColumns.addAll(run.parameters().keySet());
    runColumns.add("verdict");
    List<Object> cells =
        new ArrayList<>(List.of(run.id(), Display.line(run.scheme()), run.mode(), run.repeat()));
    run.parameters().values().forEach(value -> cells.add(Display.line(value)));
    cells.add(Objects.requireNonNullElse(run.verdict(), ""));
    var text = new StringWriter();
    new CsvWriter(text).row(cells);
    runCells = text.toString().replace('\n', ',');
  }

  void writeTo(Path folder) throws IOException {
    WholeFiles.write(folder.resolve("sessions.csv"), this::sessions);
    WholeFiles.write(folder.resolve("links.csv"), this::links);
    WholeFiles.write(folder.resolve("nodes.csv"), this::nodes);
    WholeFiles.write(folder.resolve("events.csv"), this::events);
  }

  private void sessions(Writer out) throws IOException {
    Set<String> notes = new TreeSet<>();
    if (measured != null) {
      measured.viewings.forEach(viewing -> notes.addAll(viewing.notes().keySet()));
    }
    header(out, SESSION_COLUMNS, notes.stream().map(this::noteColumn).toList());
    if (measured == null) {
      return;
    }
    Cdn cdn = measured.plan.cdn();
    // Millions of rows repeat a few texts, so each is made safe only once.
    Map<String, String> safe = new HashMap<>();
    var row = new StringBuilder();
    for (ViewingRecord viewing : measured.viewings) {
      Viewing request = measured.requestOf(viewing);
      Site client = cdn.site(request.client());
      String server = viewing.server() < 0 ? "" : cdn.site(viewing.server()).name();
      String title = cdn.titleNamed(viewing.title()).map(Title::givenName).orElse(viewing.title());
      String failure = viewing.failure();
      row.setLength(0);
      row.append(runCells).append(viewing.viewing());
      row.append(',').append(safe.computeIfAbsent(client.name(), RunTables::cell));
      row.append(',').append(client.area() + 1);
      row.append(',').append(safe.computeIfAbsent(title, RunTables::cell));
      row.append(',').append(safe.computeIfAbsent(server, RunTables::cell));
      appendDecimal(row.append(','), request.startNanos() / 1e9);
      row.append(failure == null ? ",0," : ",1," + safe.computeIfAbsent(failure, RunTables::cell));
      appendDecimal(row.append(','), Samples.millis(viewing.lookupNanos()));
      appendDecimal(row.append(','), Samples.rttMillis(viewing));
      appendDecimal(row.append(','), Samples.startupMillis(viewing));
      row.append(',').append(viewing.bytes());
      appendDecimal(row.append(','), Samples.throughputMbps(viewing));
      row.append(',').append(viewing.stalls());
      appendDecimal(row.append(','), viewing.stallNanos() / 1e6);
      appendDecimal(row.append(','), viewing.playedNanos() / 1e9);
      for (String note : notes) {
        Double value = viewing.notes().get(note);
        row.append(',').append(value == null || value.isNaN() ? "" : Numbers.format(value));
      }
      out.append(row.append('\n'));
    }
  }

  private static String cell(String text) {
    var line = new StringWriter();
    try {
      new CsvWriter(line).row(Display.line(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.getBuffer().substring(0, line.getBuffer().length() - 1);
  }

  private String noteColumn(String note) {
    String name = plain(note);
    boolean taken =
        SESSION_COLUMNS.contains(name)
            || runColumns.contains(name)
            || LAST_FIXED.matcher("," + name).matches();
    return taken ? "note_" + name : name;
  }

  private void links(Writer out) throws IOException {
    Set<String> causes = new TreeSet<>();
    if (measured != null) {
      measured.observed.links().forEach(link -> causes.addAll(link.drops().keySet()));
    }
    header(
        out,
        List.of(
            "link",
            "from",
            "to",
            "from_label",
            "to_label",
            "backbone",
            "rate_mbps",
            "delay_ms",
            "push_bytes",
            "bytes",
            "packets",
            "mean_mbps",
            "drops"),
        causes.stream().map(cause -> "drops_" + plain(cause)).toList());
    if (measured == null) {
      return;
    }
    List<ReadyTopology.Router> routers = measured.plan.topology().routers();
    for (LinkDirection link : measured.plan.network().links()) {
      LinkTraffic traffic = measured.observed.links().get(link.id());
      BitRate rate = link.model().rate();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  link.toString(),
                  link.from(),
                  link.to(),
                  link.fromNode() < routers.size()
                      ? routers.get(link.fromNode()).label()
                      : link.from(),
                  link.toNode() < routers.size() ? routers.get(link.toNode()).label() : link.to(),
                  link.backbone() ? 1 : 0,
                  rate == null ? "" : decimal(rate.bitsPerSecond() / 1e6),
                  decimal(link.model().delay().toNanos() / 1e6),
                  traffic.preparationBytes(),
                  traffic.bytes(),
                  traffic.packets(),
                  decimal(traffic.bytes() * 8e-6 / measured.seconds()),
                  Measurement.drops(traffic)));
      causes.forEach(cause -> cells.add(traffic.drops().getOrDefault(cause, 0L)));
      row(out, cells);
    }
  }

  private void nodes(Writer out) throws IOException {
    header(out, List.of("node", "role", "area", "router", "phase", "counter", "value"), List.of());
    if (measured == null) {
      return;
    }
    for (NodeRecord node : measured.observed.nodes()) {
      Site site = measured.plan.cdn().site(node.site());
      counters(out, site, "push", node.preparing());
      counters(out, site, "play", node.counters());
    }
  }

  private void counters(Writer out, Site site, String phase, Map<String, Double> counters)
      throws IOException {
    for (Map.Entry<String, Double> counter : new TreeMap<>(counters).entrySet()) {
      row(
          out,
          List.of(
              site.name(),
              site.role().label(),
              site.area() == Site.NO_AREA ? "" : site.area() + 1,
              site.router(),
              phase,
              counter.getKey(),
              counter.getValue()));
    }
  }

  private void events(Writer out) throws IOException {
    header(out, List.of("node", "time_s", "kind", "subject", "value"), List.of());
    if (measured == null) {
      return;
    }
    for (NodeRecord node : measured.observed.nodes()) {
      String name = measured.plan.cdn().site(node.site()).name();
      for (NodeRecord.Event event : node.events()) {
        row(
            out,
            List.of(
                name, decimal(event.nanos() / 1e9), event.kind(), event.subject(), event.value()));
      }
    }
  }

  private void header(Writer out, List<String> fixed, List<String> further) throws IOException {
    new CsvWriter(out).row(Stream.of(runColumns, fixed, further).flatMap(List::stream).toList());
  }

  private void row(Writer out, List<Object> cells) throws IOException {
    out.write(runCells);
    List<Object> oneLine = new ArrayList<>(cells);
    oneLine.replaceAll(cell -> cell instanceof String text ? Display.line(text) : cell);
    new CsvWriter(out).row(oneLine);
  }

  private static String plain(String name) {
    return name.replaceAll("[^A-Za-z0-9_]", "_");
  }

  private static String decimal(double value) {
    var text = new StringBuilder();
    appendDecimal(text, value);
    return text.toString();
  }

  /** A number of 0 or more, to six decimals; several times quicker than the library's formats. */
  private static void appendDecimal(StringBuilder text, double value) {
    if (!Double.isFinite(value)) {
      return;
    }
    long millionths = Math.round(value * 1e6);
    text.append(millionths / 1_000_000);
    int rest = (int) (millionths % 1_000_000);
    if (rest > 0) {
      text.append('.');
    }
    for (int unit = 100_000; rest > 0; unit /= 10) {
      text.append((char) ('0' + rest / unit));
      rest %= unit;
    }
  }

  /**
   * Joins the same table of several runs. A note that a run lacks is empty, and a cause of drops 0.
   */
  static void join(List<Path> parts, Writer out) throws IOException {
    List<List<String>> furtherByPart = new ArrayList<>();
    String fixed = "";
    for (Path part : parts) {
      try (BufferedReader in = Files.newBufferedReader(part)) {
        String header = Objects.requireNonNullElse(in.readLine(), "");
        Matcher last = LAST_FIXED.matcher(header);
        if (!last.find() || !header.startsWith("run,") || !header.startsWith(fixed)) {
          throw new BadInputException(
              new Location(part.toString(), 1),
              "this is not the header that Edgebed wrote. Restore the file, or delete its folder and resume the experiment.");
        }
        fixed = header.substring(0, last.end());
        furtherByPart.add(
            Arrays.stream(header.substring(last.end()).split(",", -1)).skip(1).toList());
      }
    }
    List<String> all = furtherByPart.stream().flatMap(List::stream).distinct().toList();
    out.write(fixed + all.stream().map(name -> "," + name).collect(Collectors.joining()) + "\n");
    for (int i = 0; i < parts.size(); i++) {
      try (BufferedReader in = Files.newBufferedReader(parts.get(i))) {
        in.readLine();
        if (furtherByPart.get(i).equals(all)) {
          in.transferTo(out);
        } else {
          copyRows(in, furtherByPart.get(i), all, fixed.endsWith(",drops") ? "0" : "", out);
        }
      }
    }
  }

  private static void copyRows(
      BufferedReader in, List<String> own, List<String> all, String absent, Writer out)
      throws IOException {
    int[] places = own.stream().mapToInt(all::indexOf).toArray();
    String[] cells = new String[all.size()];
    Arrays.fill(cells, absent);
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      int end = line.length();
      for (int i = places.length - 1; i >= 0; i--) {
        int comma = Math.max(0, line.lastIndexOf(',', end - 1));
        cells[places[i]] = line.substring(Math.min(comma + 1, end), end);
        end = comma;
      }
      out.write(line, 0, end);
      for (String cell : cells) {
        out.write(',');
        out.write(cell);
      }
      out.write('\n');
    }
  }
}
