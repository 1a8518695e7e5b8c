package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A GML list, an XML element, or a JSON or YAML value. XML attributes are children too, and the
 * items of an array are children with an empty key.
 */
record Tree(Document document, int index) {
  private static final int MOST_DEPTH = 100;
  private static final int MOST_ELEMENTS = 15_000_000;
  private static final int LONGEST_JOINED = 1000;

  String key() {
    return document.key(index);
  }

  /** The value of a leaf, or "". */
  String text() {
    return document.text(index);
  }

  int line() {
    return document.line(index);
  }

  boolean isLeaf() {
    return document.end(index) == index + 1;
  }

  List<Tree> children() {
    List<Tree> children = new ArrayList<>();
    for (int i = index + 1; i < document.end(index); i = document.end(i)) {
      children.add(new Tree(document, i));
    }
    return children;
  }

  /** Refuses a document that goes beyond the limits on nesting and size. */
  static void checkLimits(int depth, int elements, Source source, int line) {
    if (depth > MOST_DEPTH) {
      throw new BadInputException(
          source.at(line),
          "nested more than " + MOST_DEPTH + " deep. Check for unclosed brackets.");
    }
    if (elements > MOST_ELEMENTS) {
      throw new BadInputException(
          source.at(line), "more than " + MOST_ELEMENTS + " values. Use a smaller network.");
    }
  }

  boolean exists() {
    return index > 0;
  }

  boolean is(String wanted) {
    return key().equalsIgnoreCase(wanted);
  }

  /** The first descendant along these keys; one that does not exist has no text or children. */
  Tree at(String... path) {
    Tree tree = this;
    for (String step : path) {
      tree = tree.child(step);
    }
    return tree;
  }

  private Tree child(String wanted) {
    for (int i = index + 1; i < document.end(index); i = document.end(i)) {
      if (document.key(i).equalsIgnoreCase(wanted)) {
        return new Tree(document, i);
      }
    }
    return new Tree(document, 0);
  }

  String textAt(String... path) {
    return at(path).text();
  }

  List<Tree> all(String wanted) {
    List<Tree> found = children();
    found.removeIf(child -> !child.is(wanted));
    return found;
  }

  /** The children that are plain values. */
  Map<String, String> leaves() {
    Map<String, String> fields = new LinkedHashMap<>();
    children().stream()
        .filter(c -> !c.text().isEmpty())
        .forEach(c -> fields.putIfAbsent(c.key(), c.text()));
    return fields;
  }

  /** Every value below, with nested keys joined by '_' and repeated values by ','. */
  Map<String, String> flattened() {
    Map<String, String> fields = new LinkedHashMap<>();
    flatten("", fields);
    return fields;
  }

  private void flatten(String prefix, Map<String, String> fields) {
    for (Tree child : children()) {
      String path =
          prefix.isEmpty()
              ? child.key()
              : child.key().isEmpty() ? prefix : prefix + "_" + child.key();
      if (!child.isLeaf() && path.length() < LONGEST_JOINED) {
        child.flatten(path, fields);
      } else {
        fields.merge(path, child.text(), (a, b) -> a.length() < LONGEST_JOINED ? a + "," + b : a);
      }
    }
  }
}
