package io.edgebed.input;

import io.edgebed.units.Numbers;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV that a spreadsheet opens safely: text that could pass for a formula gets a leading
 * apostrophe, which {@link Table} takes off again.
 */
public final class CsvWriter implements Closeable {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?(E-?\\d+)?");

  private final Writer out;

  public CsvWriter(Writer out) {
    this.out = out;
  }

  /** Creates or replaces a file in UTF-8. */
  public static CsvWriter to(Path file) throws IOException {
    return new CsvWriter(Files.newBufferedWriter(file));
  }

  /** Writes one row. Numbers are written plainly; null and NaN leave the cell empty. */
  public void row(@Nullable Object... cells) throws IOException {
    row(Arrays.asList(cells));
  }

  /** The same, from a list. */
  public void row(List<? extends @Nullable Object> cells) throws IOException {
    String separator = "";
    for (Object cell : cells) {
      out.write(separator);
      out.write(text(cell));
      separator = ",";
    }
    out.write('\n');
  }

  private static String text(@Nullable Object cell) {
    if (cell == null) {
      return "";
    }
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : Numbers.format(number);
    }
    String text = cell.toString();
    if (looksLikeFormula(text) && !NEGATIVE_NUMBER.matcher(text).matches()) {
      text = "'" + text;
    }
    boolean quoted = text.chars().anyMatch(c -> c < ' ' || ",;\"#".indexOf(c) >= 0);
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  static String unguarded(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
  }

  /** Looks past apostrophes, so that text which already starts with one comes back whole. */
  private static boolean looksLikeFormula(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
