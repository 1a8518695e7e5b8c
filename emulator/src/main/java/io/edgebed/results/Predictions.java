package io.edgebed.results;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Heading;
import io.edgebed.input.Suggestions;
import io.edgebed.input.Table;
import io.edgebed.results.RunDetail.LinkBytes;
import io.edgebed.results.RunDetail.SampledViewing;
import io.edgebed.units.BitRate;
import io.edgebed.units.ByteSize;
import io.edgebed.units.Durations;
import io.edgebed.units.Fractions;
import io.edgebed.units.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads another simulator's predictions. A row names a scheme and gives metrics, or one viewing's
 * figures, or one link's bytes.
 */
final class Predictions {
  private static final Set<String> NO_VALUE = Set.of("", "-", "na", "n/a", "nan", "null", "none");
  private static final List<String> KEY_COLUMNS =
      List.of("scheme", "repeat", "viewing", "link", "metric");

  private record Subject(Map<String, String> parameters, String scheme, int repeat) {}

  private static final class Given {
    final Map<String, @Nullable Double> metrics = new LinkedHashMap<>();
    final Map<Integer, SampledViewing> viewings = new LinkedHashMap<>();
    final Map<String, LinkBytes> links = new LinkedHashMap<>();
  }

  private final Path file;
  private final Table table;
  private final Evidence measured;
  private final Map<String, List<String>> sweep = new LinkedHashMap<>();
  private final List<String> schemes;
  private final List<String> metricNames;
  private final Map<Subject, Given> given = new LinkedHashMap<>();
  private final Map<Subject, Set<String>> linkNames = new HashMap<>();
  private final Map<List<Object>, Boolean> perRepeat = new HashMap<>();
  private final Map<String, Integer> columns = new HashMap<>();

  Predictions(Path file, Evidence measured) {
    this.file = file;
    this.measured = measured;
    for (String key : measured.runs().get(0).parameters().keySet()) {
      sweep.put(
          key,
          measured.runs().stream()
              .map(run -> run.parameters().getOrDefault(key, ""))
              .distinct()
              .toList());
    }
    schemes = measured.runs().stream().map(RunSummary::scheme).distinct().toList();
    metricNames = measured.metrics().stream().map(Metric::name).toList();
    table =
        Table.read(
            file,
            Stream.concat(Stream.of("scheme"), sweep.keySet().stream()).toArray(String[]::new));
  }

  Evidence read() {
    table.rows().forEach(this::read);
    List<RunSummary> runs = new ArrayList<>();
    Map<RunSummary, RunDetail> details = new HashMap<>();
    given.forEach(
        (subject, own) -> {
          var run =
              new RunSummary(
                  "",
                  subject.scheme,
                  Cell.SIMULATE,
                  subject.repeat,
                  subject.parameters,
                  0,
                  null,
                  null,
                  null,
                  own.metrics);
          runs.add(run);
          details.put(
              run,
              new RunDetail(
                  Manifest.FORMAT,
                  List.of(),
                  List.of(),
                  null,
                  "",
                  List.copyOf(own.viewings.values()),
                  List.copyOf(own.links.values())));
        });
    List<String> notes = unusedColumns();
    if (runs.stream().allMatch(run -> run.metrics().isEmpty())) {
      throw new BadInputException(
          table.location(),
          "no metric is predicted. Give each scheme a row, with columns such as %s. %s"
              .formatted(measured.headline().get(0).name(), String.join(" ", notes))
              .strip());
    }
    return new Evidence(
        file.toString(),
        runs,
        run -> Objects.requireNonNull(details.get(run)),
        measured.metrics(),
        measured.headline(),
        notes);
  }

  private void read(Table.Row row) {
    Map<String, String> parameters = new LinkedHashMap<>();
    sweep.forEach((key, values) -> parameters.put(key, oneOf(row, key, values)));
    int repeat = row.value("repeat", Numbers::parseInt).orElse(Evidence.EVERY_REPEAT);
    if (repeat < 0 && !row.text("repeat").isEmpty()) {
      throw new BadInputException(row.location(), "repeat: repeats count from 0.");
    }
    var subject = new Subject(parameters, oneOf(row, "scheme", schemes), repeat);
    Given own = given.computeIfAbsent(subject, unused -> new Given());
    if (!row.text("viewing").isEmpty()) {
      int id = row.value("viewing", Numbers::parseInt).orElseThrow();
      once(
          row,
          own.viewings,
          id,
          "viewing " + id,
          new SampledViewing(
              id,
              value(row, "startup_ms", "ms"),
              value(row, "rtt_ms", "ms"),
              value(row, "throughput_mbps", "Mbit/s")));
    } else if (!row.text("link").isEmpty()) {
      readLink(row, subject, own);
    } else {
      String named = row.text("metric").isEmpty() ? null : oneOf(row, "metric", metricNames);
      for (Metric metric : measured.metrics()) {
        Double value =
            value(row, metric.name().equals(named) ? "value" : metric.name(), metric.unit());
        if (value != null) {
          once(row, own.metrics, metric.name(), metric.name(), value);
          if (perRepeat.computeIfAbsent(
                  List.of(parameters, subject.scheme, metric), unused -> repeat >= 0)
              != (repeat >= 0)) {
            throw new BadInputException(
                row.location(),
                metric.name()
                    + " is predicted both for single repeats and for their mean. Keep one kind.");
          }
        }
      }
    }
  }

  private void readLink(Table.Row row, Subject subject, Given own) {
    Set<String> known =
        linkNames.computeIfAbsent(
            subject,
            unused ->
                measured.runs().stream()
                    .filter(run -> run.parameters().equals(subject.parameters))
                    .limit(1)
                    .flatMap(run -> measured.details().apply(run).links().stream())
                    .map(LinkBytes::link)
                    .collect(Collectors.toCollection(LinkedHashSet::new)));
    String link = known.contains(row.text("link")) ? row.text("link") : oneOf(row, "link", known);
    Double bytes = value(row, "bytes", Metric.BYTES);
    if (bytes == null) {
      throw new BadInputException(
          row.location(), "a link needs its predicted traffic in the column 'bytes'.");
    }
    once(row, own.links, link, "link " + link, new LinkBytes(link, link, bytes));
  }

  private static <K, V extends @Nullable Object> void once(
      Table.Row row, Map<K, V> values, K key, String what, V value) {
    if (values.containsKey(key)) {
      throw new BadInputException(
          row.location(),
          what
              + " is predicted twice for this scheme. Remove one row, or tell them apart in a column 'repeat'.");
    }
    values.put(key, value);
  }

  /** The results' own spelling of what a cell names. */
  private String oneOf(Table.Row row, String column, Collection<String> known) {
    String text = row.required(column);
    return known.stream()
        .filter(text::equals)
        .findFirst()
        .or(() -> known.stream().filter(name -> folded(name).equals(folded(text))).findFirst())
        .orElseThrow(
            () ->
                new BadInputException(
                    row.location(),
                    column
                        + ": the results have no '"
                        + text
                        + "'. "
                        + Suggestions.hint(text, known)));
  }

  /** Without what a spreadsheet changes: case, spaces, the decimal mark and zeros after it. */
  private static String folded(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replaceAll("[\\s\\p{Z}]", "")
        .replace(',', '.')
        .replaceAll("(\\.\\d*?)0+(?!\\d)", "$1")
        .replaceAll("\\.(?!\\d)", "");
  }

  /**
   * The column of a name, which a heading may also give with another unit: "rtt (s)" for rtt_ms.
   */
  private int column(String name) {
    return columns.computeIfAbsent(
        name,
        unused -> {
          String bare = Heading.of(name).name();
          int own = table.indexOf(name);
          int other = metricNames.contains(bare) ? -1 : table.indexOf(bare);
          return own < 0 && other >= 0 && !table.headings().get(other).unit().isEmpty()
              ? other
              : own;
        });
  }

  private @Nullable Double value(Table.Row row, String name, String unit) {
    int column = column(name);
    if (NO_VALUE.contains(row.text(column).toLowerCase(Locale.ROOT))) {
      return null;
    }
    Heading heading = table.headings().get(column);
    boolean usual =
        heading.unit().equalsIgnoreCase(unit) || heading.unit().equals(Heading.of(name).unit());
    String text = usual ? row.numeric(column) : heading.withUnit(row.numeric(column));
    return BadInputException.at(row.location(), name, () -> inUnit(text, unit));
  }

  private static double inUnit(String text, String unit) {
    boolean bare = Heading.isBareNumber(text);
    double value =
        switch (unit) {
          case "ms" -> bare ? Numbers.parse(text) : Durations.parse(text).toNanos() / 1e6;
          case "s" -> bare ? Numbers.parse(text) : Durations.parse(text).toNanos() / 1e9;
          case "Mbit/s" -> bare ? Numbers.parse(text) : BitRate.parse(text).bitsPerSecond() / 1e6;
          case Metric.BYTES -> bare ? Numbers.parse(text) : (double) ByteSize.parse(text).bytes();
          case Metric.SHARE -> Fractions.parse(text);
          default -> Numbers.parse(text);
        };
    if (value < 0 && List.of("ms", "s", "Mbit/s", Metric.BYTES).contains(unit)) {
      throw new IllegalArgumentException("'" + text + "' is negative.");
    }
    return value;
  }

  private List<String> unusedColumns() {
    Set<Integer> used = new HashSet<>(columns.values());
    Stream.concat(KEY_COLUMNS.stream(), sweep.keySet().stream())
        .forEach(name -> used.add(table.indexOf(name)));
    List<String> notes = new ArrayList<>();
    for (int column = 0; column < table.headings().size(); column++) {
      String text = table.headings().get(column).text();
      if (!used.contains(column) && !text.isEmpty()) {
        notes.add(
            "The column '"
                + text
                + "' is not compared."
                + Suggestions.closest(text, metricNames)
                    .map(name -> " Did you mean '" + name + "'?")
                    .orElse(""));
      }
    }
    return notes;
  }
}
