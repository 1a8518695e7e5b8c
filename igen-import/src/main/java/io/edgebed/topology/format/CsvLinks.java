package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Heading;
import io.edgebed.input.Table;
import io.edgebed.topology.TopologyBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The link list that people type: a row for each two-way link. Columns such as {@code back_delay}
 * give the opposite direction, {@code source_latitude} describes a router, and {@code network_name}
 * the network. A row with no target declares a router that has no links.
 */
final class CsvLinks implements Format {
  private static final String SOURCE = "source|src|from|node1|node_a";
  private static final String TARGET = "target|dst|dest|destination|to|node2|node_b";
  private static final Pattern OWNED = Pattern.compile("(?i)(source|target|network)[ _.-]+(.+)");
  private static final List<String> USUAL = List.of("bandwidth", "delay", "loss", "queue");
  private static final String NUMERIC =
      String.join("|", Keys.LONGITUDE, Keys.LATITUDE, Keys.X, Keys.Y, Keys.EMULATED);

  /** A column other than source and target; its owner is "" if that is the link itself. */
  private record Column(int index, String owner, String key, boolean numeric) {}

  private record Router(Map<String, String> fields, int line) {}

  @Override
  public String id() {
    return "csv";
  }

  @Override
  public boolean recognises(Source source) {
    return Table.columnsFound(source.text(), SOURCE, TARGET) == 2;
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Table table = Table.parse(source.text(), source.name(), SOURCE, TARGET);
    List<Column> columns = columns(table);
    AttributedGraph graph = new AttributedGraph(source);
    Map<String, Router> routers = new LinkedHashMap<>();
    for (Table.Row row : table.rows()) {
      String from = row.required(SOURCE);
      String to = row.text(TARGET);

      Map<String, String> fromFields = fields(row, columns, "source");
      graph.fields().putAll(fields(row, columns, "network"));
      if (!to.isEmpty() || fromFields.isEmpty() || !fields(row, columns, "").isEmpty()) {
        row.required(TARGET);
        graph.edge(
            () ->
                new AttributedGraph.Edge(
                    from, to, false, fields(row, columns, ""), row.location().line()));
      }
      describe(routers, from, fromFields, row);
      if (!to.isEmpty()) {
        describe(routers, to, fields(row, columns, "target"), row);
      }
    }
    if (!graph.isOurs()) {
      table.refuseMisspellings(
          heading -> LinkProperty.of(heading) != null, USUAL.toArray(String[]::new));
      warnOfNamesThatDifferInCase(routers, source, builder);
    }
    addInOrder(routers, graph, source);
    graph.strictness(LinkFields.Strictness.TYPED);
    graph.unit(
        LinkProperty.BANDWIDTH, Objects.requireNonNullElse(source.options().bandwidthUnit(), ""));
    graph.unit(LinkProperty.DELAY, Objects.requireNonNullElse(source.options().delayUnit(), ""));
    graph.unit(LinkProperty.LOSS, "");
    graph.addTo(builder);
  }

  private static List<Column> columns(Table table) {
    List<Column> columns = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    USUAL.forEach(table::indexOf);
    for (int i = 0; i < table.headings().size(); i++) {
      String text = table.headings().get(i).text();
      if (text.isEmpty() || i == table.indexOf(SOURCE) || i == table.indexOf(TARGET)) {
        continue;
      }
      if (!seen.add(text)) {
        throw new BadInputException(
            table.location(), "two columns are named '" + text + "'. Remove one.");
      }
      Matcher owned = OWNED.matcher(text);
      String owner = owned.matches() ? owned.group(1).toLowerCase(Locale.ROOT) : "";
      String key = owner.isEmpty() ? text : owned.group(2);
      Heading plain = Heading.of(key.replaceFirst("(?i)^(back|reverse)[ _-]+", ""));
      columns.add(new Column(i, owner, key, plain.is(NUMERIC) || LinkProperty.of(plain) != null));
    }
    return columns;
  }

  private static Map<String, String> fields(Table.Row row, List<Column> columns, String owner) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (Column column : columns) {
      if (column.owner().equals(owner) && !row.text(column.index()).isEmpty()) {
        fields.put(
            column.key(),
            column.numeric() ? row.numeric(column.index()) : row.text(column.index()));
      }
    }
    return fields;
  }

  private static void describe(
      Map<String, Router> routers, String name, Map<String, String> fields, Table.Row row) {
    Router router =
        routers.computeIfAbsent(name, first -> new Router(fields, row.location().line()));
    for (Map.Entry<String, String> field : fields.entrySet()) {
      String earlier = router.fields().putIfAbsent(field.getKey(), field.getValue());
      if (earlier != null && !earlier.equals(field.getValue())) {
        throw new BadInputException(
            row.location(),
            "router '%s' has %s '%s' here but '%s' above. Make them agree."
                .formatted(name, field.getKey(), field.getValue(), earlier));
      }
    }
  }

  /** Routers come in order of first mention, unless an index column says otherwise. */
  private static void addInOrder(
      Map<String, Router> routers, AttributedGraph graph, Source source) {
    Map<String, Double> order = new HashMap<>();
    routers.forEach(
        (name, router) -> {
          String index = AttributedGraph.take(router.fields(), "index");
          if (!index.isEmpty()) {
            order.put(name, Values.number(index, "index", source.at(router.line())));
          }
        });
    routers.entrySet().stream()
        .sorted(Comparator.comparing(entry -> order.getOrDefault(entry.getKey(), Double.MAX_VALUE)))
        .forEach(
            entry ->
                graph.node(entry.getKey(), entry.getValue().fields(), entry.getValue().line()));
  }

  private static void warnOfNamesThatDifferInCase(
      Map<String, Router> routers, Source source, TopologyBuilder builder) {
    Map<String, String> folded = new HashMap<>();
    routers.forEach(
        (name, router) -> {
          String other = folded.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
          if (other != null) {
            builder.warn(
                source.at(router.line()),
                "'"
                    + name
                    + "' and '"
                    + other
                    + "' are two routers, though only their letter case differs");
          }
        });
  }
}
