package io.edgebed.place;

import io.edgebed.input.BadInputException;
import io.edgebed.input.CsvWriter;
import io.edgebed.input.Suggestions;
import io.edgebed.input.Table;
import io.edgebed.input.TextFile;
import io.edgebed.schemes.hybrid.Contract;
import io.edgebed.schemes.hybrid.EdgeFigures;
import io.edgebed.schemes.hybrid.Market;
import io.edgebed.schemes.settings.Settings;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a CSV with a row for each server, in any order. The edges are sorted by id, so that the
 * order of rows decides no tie.
 */
public final class ServerList {
  private static final String ID = "id|name|server";
  private static final String PARENT = "parent";

  /** HRP's work is the sum of all depths; this much takes some seconds. */
  private static final long MOST_TABLE_ENTRIES = 1_000_000_000;

  private static final int AMBIGUOUS = -2;

  private final Table table;
  private final Table.Row origin;
  private final List<Table.Row> edges = new ArrayList<>();
  private final Map<String, Integer> byId = new HashMap<>();
  private final Map<String, Integer> byFoldedId = new HashMap<>();

  private ServerList(Table table) {
    this.table = table;
    Map<String, Table.Row> seen = new HashMap<>();
    Table.Row top = null;
    for (Table.Row row : table.rows()) {
      String id = row.required(ID);
      Table.Row twin = seen.put(id, row);
      if (twin != null) {
        throw new BadInputException(
            row.location(),
            "the id '%s' is on line %s too. Rename one.".formatted(id, twin.location().line()));
      }
      if (!row.text(PARENT).isEmpty()) {
        edges.add(row);
      } else if (top == null) {
        top = row;
      } else {
        throw new BadInputException(
            row.location(),
            "there are two origins: '%s' has no parent, and nor has '%s' on line %s. Give one a parent."
                .formatted(id, top.text(ID), top.location().line()));
      }
    }
    if (top == null) {
      throw new BadInputException(
          edges.isEmpty() ? table.location() : edges.get(0).location(),
          edges.isEmpty()
              ? "there are no servers. Add a row for the origin, and one for each edge."
              : "there is no origin: every row has a parent, so one is missing or they form a cycle. Leave the origin's parent empty.");
    }
    origin = top;
    edges.sort(Comparator.comparing(row -> row.text(ID)));
    index(origin, Market.ORIGIN);
    IntStream.range(0, edges.size()).forEach(i -> index(edges.get(i), i));
  }

  /**
   * The problem in a file.
   *
   * @throws BadInputException with the row at fault
   */
  public static Problem read(Path file, Contract contract, Settings settings, long seed) {
    Table table =
        Table.read(file, ID, PARENT, Columns.LINK_PRICE, Columns.CS_REQUESTS, Columns.P2P_REQUESTS);
    var columns = new Columns(table, settings, seed);
    return new ServerList(table).toProblem(contract, columns);
  }

  /** Writes a problem in the form that {@link #read} takes, with a last column for the replicas. */
  public static void write(Problem problem, BitSet replicas, Path file) throws IOException {
    var text = new StringWriter();
    try (var csv = new CsvWriter(text)) {
      csv.row(
          "id",
          PARENT,
          Columns.LINK_PRICE,
          Columns.BANDWIDTH_PRICE,
          Columns.STORAGE_PRICE,
          Columns.THRESHOLD,
          Columns.CS_REQUESTS,
          Columns.P2P_REQUESTS,
          "replica");
      csv.row(problem.origin(), "", "", "", "", "", "", "", "");
      List<EdgeFigures> edges = problem.market().edges();
      for (int i = 0; i < edges.size(); i++) {
        EdgeFigures edge = edges.get(i);
        int parent = problem.market().parent(i);
        csv.row(
            edge.name(),
            parent == Market.ORIGIN ? problem.origin() : edges.get(parent).name(),
            edge.linkPrice(),
            edge.terms().bandwidthPrice(),
            edge.terms().storagePrice(),
            edge.terms().threshold(),
            edge.csRequests(),
            edge.p2pRequests(),
            replicas.get(i) ? "yes" : "no");
      }
    }
    TextFile.write(file, text.toString());
  }

  private Problem toProblem(Contract contract, Columns columns) {
    List<String> notes = columns.notes();
    checkOrigin(notes);
    int[] parents = edges.stream().mapToInt(this::parentOf).toArray();
    refuseCycles(parents);
    List<EdgeFigures> figures = new ArrayList<>();
    for (Table.Row row : edges) {
      figures.add(
          new EdgeFigures(
              row.text(ID),
              Columns.required(row, Columns.LINK_PRICE),
              columns.terms(row, row.text(ID)),
              Columns.required(row, Columns.CS_REQUESTS),
              Columns.required(row, Columns.P2P_REQUESTS)));
    }
    var market = new Market(contract, figures, parents);
    if (IntStream.range(0, parents.length).mapToLong(market::depth).sum() > MOST_TABLE_ENTRIES) {
      throw new BadInputException(
          table.location(),
          "the edges' depths add up to more than a billion. Use a flatter tree, or fewer edges.");
    }
    return new Problem(market, origin.text(ID), null, notes);
  }

  private void checkOrigin(List<String> notes) {
    Stream.of(Columns.LINK_PRICE, Columns.BANDWIDTH_PRICE, Columns.STORAGE_PRICE, Columns.THRESHOLD)
        .forEach(column -> Columns.optional(origin, column));
    double requests =
        Columns.optional(origin, Columns.CS_REQUESTS).orElse(0.0)
            + Columns.optional(origin, Columns.P2P_REQUESTS).orElse(0.0);
    if (requests > 0) {
      notes.add(origin.location() + ": the origin serves no viewer, so its requests are left out.");
    }
  }

  private void index(Table.Row row, int index) {
    byId.put(row.text(ID), index);
    byFoldedId.merge(row.text(ID).toLowerCase(Locale.ROOT), index, (one, other) -> AMBIGUOUS);
  }

  private int parentOf(Table.Row row) {
    String parent = row.text(PARENT);
    Integer index = byId.getOrDefault(parent, byFoldedId.get(parent.toLowerCase(Locale.ROOT)));
    if (index == null || index == AMBIGUOUS) {
      throw new BadInputException(
          row.location(),
          "the parent '%s' of '%s' is missing. %s"
              .formatted(
                  parent,
                  row.text(ID),
                  Suggestions.closest(parent, new TreeSet<>(byId.keySet()))
                      .map(near -> "Did you mean '" + near + "'?")
                      .orElse("Add a row with that id.")));
    }
    return index;
  }

  private void refuseCycles(int[] parents) {
    int[] firstWalk = new int[parents.length];
    for (int walk = 1; walk <= parents.length; walk++) {
      int edge = walk - 1;
      for (; edge != Market.ORIGIN && firstWalk[edge] == 0; edge = parents[edge]) {
        firstWalk[edge] = walk;
      }
      if (edge != Market.ORIGIN && firstWalk[edge] == walk) {
        Table.Row row = edges.get(edge);
        throw new BadInputException(
            row.location(),
            "there is a cycle: '%s' is its own ancestor, through '%s'. Give it a parent that leads to '%s'."
                .formatted(row.text(ID), row.text(PARENT), origin.text(ID)));
      }
    }
  }
}
