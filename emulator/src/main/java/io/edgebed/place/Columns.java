package io.edgebed.place;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Heading;
import io.edgebed.input.Suggestions;
import io.edgebed.input.Table;
import io.edgebed.schemes.hybrid.EdgeTerms;
import io.edgebed.schemes.hybrid.HybridKeys;
import io.edgebed.schemes.hybrid.Spread;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The columns that server lists and demand lists share. */
final class Columns {
  static final String BANDWIDTH_PRICE = "bandwidth_price";
  static final String STORAGE_PRICE = "storage_price";
  static final String THRESHOLD = "threshold";
  static final String CS_REQUESTS = "cs_requests";
  static final String P2P_REQUESTS = "p2p_requests";
  static final String LINK_PRICE = "link_price";
  static final String REQUESTS = "requests";

  private static final Pattern PER_MBPS =
      Pattern.compile("(?i)(\\$|usd|dollars)?\\s*((/|per)?\\s*(mbps|mbit/s))?");
  private static final Pattern PER_GB =
      Pattern.compile("(?i)(\\$|usd|dollars)?\\s*((/|per)?\\s*gb)?");

  private static final List<Key<Spread>> DRAWN =
      List.of(HybridKeys.BANDWIDTH_PRICE, HybridKeys.STORAGE_PRICE, HybridKeys.THRESHOLD);

  private final Table table;
  private final Settings settings;
  private final long seed;

  /** Refuses a heading that states another unit than the model's, which would be misread. */
  Columns(Table table, Settings settings, long seed) {
    this.table = table;
    this.settings = settings;
    this.seed = seed;
    requireUnit(LINK_PRICE, PER_MBPS, "$ per Mbit/s");
    requireUnit(BANDWIDTH_PRICE, PER_MBPS, "$ per Mbit/s");
    requireUnit(STORAGE_PRICE, PER_GB, "$ per GB");
    for (String count : List.of(THRESHOLD, CS_REQUESTS, P2P_REQUESTS, REQUESTS)) {
      requireUnit(count, Pattern.compile("(?i)(viewers|requests|users)?"), "viewers");
    }
    DRAWN.forEach(this::requireOneSource);
  }

  /** Says which figures the file leaves to the settings. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Key<Spread> key : DRAWN) {
      if (!table.has(columnOf(key))) {
        notes.add(
            "%s has no %s column, so each edge gets %s."
                .formatted(table.location().source(), columnOf(key), settings.text(key)));
      }
    }
    return notes;
  }

  /** An edge's terms: from its row, or drawn where the file lacks the column. */
  EdgeTerms terms(Table.Row row, String name) {
    EdgeTerms drawn = EdgeTerms.drawn(name, settings, seed);
    return new EdgeTerms(
        table.has(BANDWIDTH_PRICE) ? required(row, BANDWIDTH_PRICE) : drawn.bandwidthPrice(),
        table.has(STORAGE_PRICE) ? required(row, STORAGE_PRICE) : drawn.storagePrice(),
        table.has(THRESHOLD) ? required(row, THRESHOLD) : drawn.threshold());
  }

  static double required(Table.Row row, String column) {
    row.required(column);
    return optional(row, column).orElseThrow();
  }

  static Optional<Double> optional(Table.Row row, String column) {
    Optional<Double> number = row.number(column);
    if (number.isPresent() && (number.get() < 0 || number.get() > HybridKeys.LARGEST_FIGURE)) {
      throw new BadInputException(
          row.location(),
          "%s is %s (%s). Give a number from 0 to 1e15."
              .formatted(column, number.get() < 0 ? "negative" : "too large", row.text(column)));
    }
    return number;
  }

  private static String columnOf(Key<?> key) {
    return key.path().substring(key.path().indexOf('.') + 1);
  }

  /** A figure comes from its column or from the settings, and never by way of a slip. */
  private void requireOneSource(Key<Spread> key) {
    String column = columnOf(key);
    boolean set = settings.given().containsKey(key.path());
    if (table.has(column) && set) {
      throw new BadInputException(
          settings.location(key),
          "the file has its own " + column + " column. Remove one of the two.");
    }
    List<String> names =
        table.headings().stream()
            .map(Heading::name)
            .filter(
                name ->
                    DRAWN.stream().noneMatch(known -> columnOf(known).equals(name))
                        && !name.equals(LINK_PRICE))
            .toList();
    Optional<String> near = Suggestions.closest(column, names);
    if (!table.has(column) && !set && near.isPresent()) {
      throw new BadInputException(
          table.location(),
          "the header has no '%s' column. Is '%s' a misspelling of it?"
              .formatted(column, near.get()));
    }
  }

  private void requireUnit(String column, Pattern accepted, String unit) {
    if (table.has(column)) {
      Heading heading = table.headings().get(table.indexOf(column));
      if (!accepted.matcher(heading.unit()).matches()) {
        throw new BadInputException(
            table.location(),
            "'%s' is read in %s. Convert the column and its heading."
                .formatted(heading.text(), unit));
      }
    }
  }
}
