package io.edgebed.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into records, as RFC 4180 does but forgiving spaces around quotes. */
final class CsvRecords {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:[A-Z/0]{3,9}[!?]|N/?[AV])(?=[,;\\t|])");

  private static final int MOST_COLUMNS = 20_000;

  private final String text;
  private final String source;
  private final char delimiter;
  private int position;
  private int line;

  /** The trimmed cells of one record. */
  record Cells(Location location, List<String> cells) {}

  CsvRecords(String text, int position, Location start, char delimiter) {
    this.text = text;
    this.position = position;
    this.source = start.source();
    this.line = start.line();
    this.delimiter = delimiter;
  }

  /** The next record that is neither empty nor a comment, or null at the end. */
  @Nullable Cells next() {
    while (position < text.length()) {
      skipSpaces();
      if (text.startsWith("#", position)) {
        refuseSpreadsheetError();
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end + 1;
        line++;
        continue;
      }
      Cells record = record();
      if (Collections.frequency(record.cells(), "") < record.cells().size()) {
        return record;
      }
    }
    return null;
  }

  /** The record at the current position, whatever it holds. */
  Cells record() {
    Location location = new Location(source, line);
    List<String> cells = new ArrayList<>();
    do {
      if (cells.size() == MOST_COLUMNS) {
        throw new BadInputException(
            location, "more than " + MOST_COLUMNS + " columns. Check that this is a table.");
      }
      cells.add(CsvWriter.unguarded(trimmed(cell())));
    } while (position < text.length() && text.charAt(position++) == delimiter);
    line++;
    return new Cells(location, cells);
  }

  private String cell() {
    skipSpaces();
    String quoted = text.startsWith("\"", position) ? quoted() : "";
    int start = position;
    while (position < text.length()
        && text.charAt(position) != delimiter
        && text.charAt(position) != '\n') {
      position++;
    }
    return quoted.concat(text.substring(start, position));
  }

  private String quoted() {
    Location opened = new Location(source, line);
    StringBuilder cell = new StringBuilder();
    for (position++; position < text.length(); position++) {
      char c = text.charAt(position);
      if (c == '"' && !text.startsWith("\"", ++position)) {
        return cell.toString();
      }
      line += c == '\n' ? 1 : 0;
      cell.append(c);
    }
    throw new BadInputException(opened, "a quotation mark is never closed. Add the closing one.");
  }

  private void skipSpaces() {
    while (position < text.length()
        && isSpace(text.charAt(position))
        && text.charAt(position) != delimiter
        && text.charAt(position) != '\n') {
      position++;
    }
  }

  private static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  /** A row that starts with #VALUE! or #N/A is a damaged row, and no comment. */
  private void refuseSpreadsheetError() {
    Matcher error = SPREADSHEET_ERROR.matcher(text).region(position, text.length());
    if (error.lookingAt()) {
      throw new BadInputException(
          new Location(source, line),
          "the row starts with the spreadsheet error "
              + error.group()
              + ". Mend the cell, or remove the row.");
    }
  }
}
