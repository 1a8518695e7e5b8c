package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A cursor over the lines of a file that are neither blank nor # comments. */
final class Lines {
  private static final int LONGEST_LINE = 1_000_000;

  private final Source source;
  private int position;
  private int number;
  private Line ahead;

  Lines(Source source) {
    this.source = source;
    ahead = advance();
  }

  boolean hasNext() {
    return ahead.size() > 0;
  }

  /** The next line; at the end, a line of no words. */
  Line peek() {
    return ahead;
  }

  Line next() {
    Line line = ahead;
    ahead = advance();
    return line;
  }

  /** The next line, which the file's own counts promise. */
  Line expect(String what) {
    if (!hasNext()) {
      throw ahead.error("the file ends where " + what + " should be. It may be cut short.");
    }
    return next();
  }

  /** The next line, which must start a section with this word. */
  Line expectHeading(String word) {
    Line line = expect("'" + word + "'");
    if (!line.startsWith(word)) {
      throw line.error("expected '" + word + "' here. Check the counts of rows above.");
    }
    return line;
  }

  /** The remaining lines, for one pass. */
  Iterable<Line> rest() {
    return () -> Stream.generate(this::next).takeWhile(line -> line.size() > 0).iterator();
  }

  /** Refuses lines beyond those that the file's own counts promise. */
  void expectEnd() {
    if (hasNext()) {
      throw ahead.error("there are more rows than the header counts. Mend the counts.");
    }
  }

  private Line advance() {
    String text = source.text();
    while (position < text.length()) {
      int newline = text.indexOf('\n', position);
      int end = newline < 0 ? text.length() : newline;
      number++;
      List<String> words = words(text, position, Math.min(end, position + LONGEST_LINE));
      if (end - position > LONGEST_LINE && !words.isEmpty()) {
        throw new BadInputException(
            source.at(number),
            "a line is longer than the limit of "
                + LONGEST_LINE
                + " characters. Check the file's format.");
      }
      position = end + 1;
      if (!words.isEmpty()) {
        return new Line(source.at(number), words);
      }
    }
    return new Line(source.at(number), List.of());
  }

  static List<String> words(String text, int from, int end) {
    List<String> words = new ArrayList<>();
    int start = from;
    for (int i = from; i <= end; i++) {
      if (i == end || text.charAt(i) <= ' ' || text.charAt(i) == '\u00A0') {
        if (i > start) {
          if (text.charAt(start) == '#') {
            break;
          }
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
