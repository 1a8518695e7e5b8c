package io.edgebed.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code edgebed list}: shows what can be named. */
@Command(
    name = "list",
    description = "Shows the scenarios, schemes, formats and keys that there are.")
final class ListCommand implements Runnable {
  private static final int WIDTH = 110;
  private static final int NARROWEST_LAST_COLUMN = 45;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "WHAT",
      description =
          "Any of scenarios, schemes, topologies, formats, choices, keys and metrics. Default: the first four.")
  private List<String> wanted = List.of("scenarios", "schemes", "topologies", "formats");

  @Option(names = "--json", description = "Prints JSON in place of tables.")
  private boolean json;

  @Override
  public void run() {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    List<Listing> listings =
        wanted.stream()
            .map(word -> OptionValues.choice("list", word, Listing.class))
            .distinct()
            .toList();
    if (json) {
      ObjectNode all = new ObjectMapper().createObjectNode();
      listings.forEach(listing -> addRows(listing, all.putArray(OptionValues.word(listing))));
      out.println(all.toPrettyString());
    } else {
      out.println(listings.stream().map(ListCommand::table).collect(Collectors.joining("\n\n")));
    }
  }

  private static void addRows(Listing listing, ArrayNode rows) {
    for (List<String> row : listing.rows()) {
      ObjectNode fields = rows.addObject();
      IntStream.range(0, row.size()).forEach(i -> fields.put(listing.fields.get(i), row.get(i)));
    }
  }

  /** Only the last column wraps, so a key's type, which can be long, joins its description. */
  private static List<String> narrowed(Listing listing, List<String> row) {
    return listing == Listing.KEYS
        ? List.of(row.get(0), row.get(2), row.get(3) + " (" + row.get(1) + ")")
        : row;
  }

  private static String table(Listing listing) {
    List<String> headings = new ArrayList<>(listing.fields);
    headings.set(0, listing.name());
    headings.replaceAll(heading -> heading.toUpperCase(Locale.ROOT));
    List<List<String>> rows =
        Stream.concat(Stream.of(headings), listing.rows().stream())
            .map(row -> narrowed(listing, row))
            .toList();
    var columns = new Help.Column[rows.get(0).size()];
    int used = 0;
    for (int i = 0; i < columns.length; i++) {
      int column = i;
      int longest = 3 + rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
      int width = i < columns.length - 1 ? longest : Math.max(NARROWEST_LAST_COLUMN, WIDTH - used);
      columns[i] = new Help.Column(width, 0, Help.Column.Overflow.WRAP);
      used += width;
    }
    var table = Help.TextTable.forColumns(Help.defaultColorScheme(Help.Ansi.OFF), columns);
    table.indentWrappedLines = 0;
    rows.forEach(row -> table.addRowValues(row.toArray(String[]::new)));
    return table.toString().stripTrailing();
  }
}
