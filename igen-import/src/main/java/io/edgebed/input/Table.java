package io.edgebed.input;

import io.edgebed.units.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file as people and spreadsheets save it: with commas, semicolons or tabs, decimal commas,
 * any letter case in the header, stray spaces, empty rows, # comments, a title above the header,
 * and units in headings such as "delay (ms)" or "delay_ms".
 *
 * <p>Columns are asked for by lower-case name. "source|from" asks for either.
 */
public final class Table {
  private static final int MOST_LINES_ABOVE_HEADER = 200;
  private static final String DELIMITERS = ",;\t";
  private static final int ABSENT = -1;
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[+-]?(\\d*|\\d{1,3}(\\.\\d{3}){1,6}),\\d+([eE][+-]?\\d+)?[^\\d,]{0,20}");
  private static final Pattern POINT_OF_EITHER_KIND =
      Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}\\D{0,20}");
  private static final Pattern DECIMAL_POINT = Pattern.compile("[+-]?\\d*\\.\\d+[^\\d.]{0,20}");

  private final Location header;
  private final List<Heading> headings;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Integer> columns = new ConcurrentHashMap<>();
  private final char delimiter;
  private final boolean decimalCommas;
  private final boolean pointsInDoubt;

  private record Start(CsvRecords records, CsvRecords.Cells header, char delimiter) {}

  private Table(Start start) {
    header = start.header().location();
    headings = start.header().cells().stream().map(Heading::of).toList();
    delimiter = start.delimiter();
    for (var record = start.records().next(); record != null; record = start.records().next()) {
      if (!record.cells().equals(start.header().cells())) {
        requireHeadings(record);
        rows.add(new Row(record.location(), record.cells()));
      }
    }
    decimalCommas = delimiter != ',' && hasCell(Table::hasDecimalComma);
    // Spreadsheets save semicolons where the decimal mark is a comma, even if no cell has one.
    pointsInDoubt = decimalCommas || (delimiter == ';' && !hasCell(Table::hasDecimalPoint));
  }

  /**
   * Reads a file whose header is the first line that has all the required columns.
   *
   * @throws BadInputException if there is no such line, or a row does not fit it
   */
  public static Table read(Path file, String... required) {
    return parse(TextFile.read(file), file.toString(), required);
  }

  /** The same for text whose lines end in line feeds; {@code source} names it in messages. */
  public static Table parse(String text, String source, String... required) {
    Start start = likeliestHeader(text, source, required);
    if (start == null) {
      throw new BadInputException(
          Location.of(source),
          (text.isBlank() ? "the file is empty." : "there is no header.")
              + " Start it with a line that names the columns: "
              + Arrays.stream(required).map(Table::usualName).collect(Collectors.joining(",")));
    }
    Table table = new Table(start);
    for (String column : required) {
      if (!table.has(column)) {
        throw table.missing(column);
      }
    }
    return table;
  }

  /** How many of these columns the likeliest header of the text has. */
  public static int columnsFound(String text, String... wanted) {
    Start start = likeliestHeader(text, "", wanted);
    return start == null ? 0 : matches(start.header(), wanted);
  }

  private static @Nullable Start likeliestHeader(String text, String source, String[] required) {
    Start best = null;
    int most = 0;
    int position = 0;
    for (int line = 1; line <= MOST_LINES_ABOVE_HEADER && position < text.length(); line++) {
      int end = text.indexOf('\n', position) < 0 ? text.length() : text.indexOf('\n', position);
      for (int i = 0; i < DELIMITERS.length(); i++) {
        Start start = tryHeader(text, position, new Location(source, line), DELIMITERS.charAt(i));
        int found = start == null ? 0 : matches(start.header(), required);
        if (found > most || (found > 0 && found == most && isWider(start, best))) {
          best = start;
          most = found;
        }
      }
      if (most >= Math.max(1, required.length)) {
        break;
      }
      position = end + 1;
    }
    return best;
  }

  private static boolean isWider(@Nullable Start one, @Nullable Start other) {
    return one != null
        && other != null
        && one.header().cells().size() > other.header().cells().size();
  }

  private static @Nullable Start tryHeader(String text, int position, Location at, char delimiter) {
    // People often write the header itself as a comment.
    int first = text.startsWith("#", position) ? position + 1 : position;
    var records = new CsvRecords(text, first, at, delimiter);
    try {
      return new Start(records, records.record(), delimiter);
    } catch (BadInputException notAHeader) {
      return null;
    }
  }

  private static int matches(CsvRecords.Cells record, String[] wanted) {
    List<Heading> headings =
        record.cells().stream().filter(cell -> !cell.isEmpty()).map(Heading::of).toList();
    if (wanted.length == 0) {
      return headings.size() > 1 ? 1 : 0;
    }
    return (int)
        Arrays.stream(wanted).filter(name -> headings.stream().anyMatch(h -> h.is(name))).count();
  }

  private void requireHeadings(CsvRecords.Cells record) {
    List<String> cells = record.cells();
    for (int i = 0; i < cells.size(); i++) {
      // An unnamed first column is the row number that R and pandas write.
      boolean named = i < headings.size() && (i == 0 || !headings.get(i).text().isEmpty());
      if (!named && !cells.get(i).isEmpty()) {
        throw new BadInputException(
            record.location(),
            "cell %s ('%s') has no heading above it. Name its column, or put quotes around a value that holds '%s'."
                .formatted(i + 1, cells.get(i), delimiter));
      }
    }
  }

  private boolean hasCell(Predicate<String> test) {
    return rows.stream().flatMap(row -> row.cells.stream()).anyMatch(test);
  }

  private static boolean hasDecimalPoint(String cell) {
    return DECIMAL_POINT.matcher(cell).matches() && !POINT_OF_EITHER_KIND.matcher(cell).matches();
  }

  private static boolean hasDecimalComma(String cell) {
    return cell.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(cell).matches();
  }

  private static String usualName(String names) {
    return names.split("\\|", 2)[0];
  }

  private BadInputException missing(String column) {
    List<String> names = headings.stream().map(Heading::name).toList();
    return new BadInputException(
        header,
        "the header has no '%s' column. %s"
            .formatted(
                usualName(column),
                Suggestions.closest(usualName(column), names)
                    .map(near -> "Is '" + near + "' a misspelling of it?")
                    .orElse("Add it.")));
  }

  /** Where the header is. */
  public Location location() {
    return header;
  }

  public List<Heading> headings() {
    return headings;
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public boolean has(String column) {
    return indexOf(column) != ABSENT;
  }

  /** The column's place among {@link #headings()}, or -1. Earlier names are preferred. */
  public int indexOf(String column) {
    return columns.computeIfAbsent(column, this::find);
  }

  private int find(String column) {
    for (String name : column.split("\\|", -1)) {
      int[] found =
          IntStream.range(0, headings.size()).filter(i -> headings.get(i).is(name)).toArray();
      if (found.length > 1) {
        throw new BadInputException(header, "two columns are named '" + name + "'. Remove one.");
      }
      if (found.length == 1) {
        return found[0];
      }
    }
    return ABSENT;
  }

  /**
   * Refuses a column that seems meant for one of the optional ones, whose values would otherwise be
   * lost without a word. Other columns, such as remarks, may stay.
   *
   * @param understood the headings that have a meaning of their own
   */
  public void refuseMisspellings(Predicate<Heading> understood, String... optional) {
    List<String> absent =
        Arrays.stream(optional).filter(name -> !has(name)).map(Table::usualName).toList();
    for (Heading heading : headings) {
      Optional<String> meant = Suggestions.closest(heading.name(), absent);
      if (meant.isPresent() && !understood.test(heading)) {
        throw new BadInputException(
            header,
            "unknown column '%s'. Did you mean '%s'? If not, give it a less similar name."
                .formatted(heading.text(), meant.get()));
      }
    }
  }

  /** The same, where no further heading has a meaning. */
  public void refuseMisspellings(String... optional) {
    refuseMisspellings(heading -> false, optional);
  }

  /** One line of values. A column that the file lacks reads as empty. */
  public final class Row {
    private final Location location;
    private final List<String> cells;

    private Row(Location location, List<String> cells) {
      this.location = location;
      this.cells = cells;
    }

    public Location location() {
      return location;
    }

    /** The trimmed cell, or "". */
    public String text(String column) {
      return text(indexOf(column));
    }

    /** The trimmed cell under the heading with this index, or "". */
    public String text(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The cell, which must not be empty. */
    public String required(String column) {
      String text = text(column);
      if (text.isEmpty()) {
        throw new BadInputException(location, usualName(column) + " is empty. Fill it in.");
      }
      return text;
    }

    /** The cell as a plain number, unless it is empty. A unit in the heading is not applied. */
    public Optional<Double> number(String column) {
      return parsed(column, numeric(indexOf(column)), Numbers::parse);
    }

    /**
     * The cell as read by a parser such as {@code Durations::parse}, unless it is empty. A bare
     * number is given the heading's unit first.
     */
    public <T> Optional<T> value(String column, Function<String, T> parser) {
      int index = indexOf(column);
      return index == ABSENT
          ? Optional.empty()
          : parsed(column, headings.get(index).withUnit(numeric(index)), parser);
    }

    /** The cell, with a decimal point in place of the file's decimal comma. */
    public String numeric(int column) {
      String text = text(column);
      if (pointsInDoubt && POINT_OF_EITHER_KIND.matcher(text).matches()) {
        throw new BadInputException(
            location,
            "the file has %s, so the point in '%s' may mark thousands. Write %s or %s."
                .formatted(
                    decimalCommas ? "decimal commas" : "semicolons",
                    text,
                    text.replace(".", ""),
                    text.replace('.', ',')));
      }
      return decimalCommas && hasDecimalComma(text)
          ? text.replace(".", "").replace(',', '.')
          : text;
    }

    private <T> Optional<T> parsed(String column, String text, Function<String, T> parser) {
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(
              BadInputException.at(location, usualName(column), () -> parser.apply(text)));
    }
  }
}
