package io.edgebed.topology.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The elements of a parsed file, in document order, which {@link Tree} looks into. They are kept in
 * flat arrays because collecting millions of small objects took longer than parsing them.
 */
final class Document {
  private static final int KEY = 0;
  private static final int LINE = 1;
  private static final int END = 2;
  private static final int TEXT_START = 3;
  private static final int TEXT_END = 4;
  private static final int WIDTH = 5;

  private final Source source;
  private final Map<String, Integer> keyNumbers = new HashMap<>();
  private final List<String> keys = new ArrayList<>();
  private final StringBuilder texts = new StringBuilder();
  private int[] cells = new int[64 * WIDTH];
  private int size;
  private int depth;

  /** Starts with element 0, which stands for any that is absent. */
  Document(Source source) {
    this.source = source;
    leaf("", "", 0);
  }

  /** Starts an element. All that is added until it is closed lies inside it. */
  int open(String key, int line) {
    Tree.checkLimits(depth++, size, source, line);
    if (size * WIDTH == cells.length) {
      cells = Arrays.copyOf(cells, 2 * cells.length);
    }
    Integer number = keyNumbers.get(key);
    if (number == null) {
      number = keys.size();
      keyNumbers.put(key, number);
      keys.add(key);
    }
    cells[size * WIDTH + KEY] = number;
    cells[size * WIDTH + LINE] = line;
    return size++;
  }

  Tree close(int element, String text) {
    depth--;
    cells[element * WIDTH + END] = size;
    cells[element * WIDTH + TEXT_START] = texts.length();
    cells[element * WIDTH + TEXT_END] = texts.append(text).length();
    return new Tree(this, element);
  }

  Tree leaf(String key, String text, int line) {
    return close(open(key, line), text);
  }

  String key(int element) {
    return keys.get(cells[element * WIDTH + KEY]);
  }

  int line(int element) {
    return cells[element * WIDTH + LINE];
  }

  /** The first element after this one that is not inside it. */
  int end(int element) {
    return cells[element * WIDTH + END];
  }

  String text(int element) {
    return texts.substring(cells[element * WIDTH + TEXT_START], cells[element * WIDTH + TEXT_END]);
  }
}
