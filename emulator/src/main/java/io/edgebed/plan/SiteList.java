package io.edgebed.plan;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Table;
import io.edgebed.scenario.SiteKeys;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.ValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The edges and clients that a user lists in a CSV. Areas are numbered as the edges name them. */
record SiteList(List<Spot> edges, List<Spot> clients) {
  static final SiteList NONE = new SiteList(List.of(), List.of());

  /** A client with no stated area has {@link Site#NO_AREA}. */
  static SiteList read(Path file, RouterNames routers) {
    Table table = Table.read(file, "role", "router");
    table.refuseMisspellings("area");
    Map<String, List<Table.Row>> byRole = new HashMap<>();
    for (Table.Row row : table.rows()) {
      String role =
          BadInputException.at(
              row.location(),
              "role",
              () -> ValueType.oneOf("edge", "client").parser().apply(row.required("role")));
      byRole.computeIfAbsent(role, unused -> new ArrayList<>()).add(row);
    }
    if (byRole.isEmpty()) {
      throw new BadInputException(
          table.location(), "no site is listed. Add rows such as 'edge,ams'.");
    }
    List<Table.Row> edgeRows = byRole.getOrDefault("edge", List.of());
    List<String> areas = edgeRows.stream().map(SiteList::area).distinct().toList();
    if (areas.size() > SiteKeys.MOST_AREAS || (areas.size() > 1 && areas.contains(""))) {
      throw new BadInputException(
          table.location(),
          "give every edge an area or none, and use at most " + SiteKeys.MOST_AREAS + " areas.");
    }
    List<Spot> clients = new ArrayList<>();
    for (Table.Row row : byRole.getOrDefault("client", List.of())) {
      if (!area(row).isEmpty() && !areas.contains(area(row))) {
        throw new BadInputException(
            row.location(),
            "no edge is in area '"
                + row.text("area")
                + "'. List one, or leave the area empty for the nearest.");
      }
      clients.add(
          new Spot(
              area(row).isEmpty() ? Site.NO_AREA : areas.indexOf(area(row)), router(row, routers)));
    }
    return new SiteList(
        edgeRows.stream()
            .map(row -> new Spot(areas.indexOf(area(row)), router(row, routers)))
            .toList(),
        clients);
  }

  private static String area(Table.Row row) {
    return row.text("area").toLowerCase(Locale.ROOT);
  }

  private static int router(Table.Row row, RouterNames routers) {
    return BadInputException.at(
        row.location(), "router", () -> routers.indexOf(row.required("router")));
  }
}
