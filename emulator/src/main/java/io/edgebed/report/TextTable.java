package io.edgebed.report;

import io.edgebed.results.Display;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A table for a terminal. Headings wrap at their spaces, so that columns stay narrow. */
final class TextTable {
  private final List<String> headings;
  private final int textColumns;
  private final List<List<String>> rows = new ArrayList<>();

  /** The first few columns are text, and the rest are aligned to the right. */
  TextTable(List<String> headings, int textColumns) {
    this.headings = headings;
    this.textColumns = textColumns;
  }

  void add(List<String> cells) {
    rows.add(cells.stream().map(Display::line).toList());
  }

  void print(PrintWriter out) {
    List<List<String>> lines = new ArrayList<>(List.of(new ArrayList<>(), new ArrayList<>()));
    int[] widths = new int[headings.size()];
    for (int column = 0; column < widths.length; column++) {
      for (List<String> row : rows) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
      String heading = headings.get(column);
      int space = heading.length() > widths[column] ? middleSpace(heading) : -1;
      lines.get(0).add(heading.substring(0, Math.max(0, space)));
      lines.get(1).add(heading.substring(space + 1));
      widths[column] = Math.max(widths[column], Math.max(space, heading.length() - space - 1));
    }
    lines.add(Arrays.stream(widths).mapToObj("-"::repeat).toList());
    lines.addAll(rows);
    lines.stream()
        .map(cells -> line(cells, widths))
        .filter(line -> !line.isEmpty())
        .forEach(out::println);
  }

  private static int middleSpace(String text) {
    return IntStream.range(0, text.length())
        .filter(i -> text.charAt(i) == ' ')
        .boxed()
        .min(Comparator.comparingInt(i -> Math.abs(2 * i - text.length())))
        .orElse(-1);
  }

  private String line(List<String> cells, int[] widths) {
    var line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(widths[column] - cell.length());
      line.append(column < textColumns ? cell + padding : padding + cell).append("  ");
    }
    return line.toString().stripTrailing();
  }
}
