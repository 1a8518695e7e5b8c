package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;

/** Parses GML. JGraphT's importer is not used: it wants integer ids and gives no line numbers. */
final class GmlParser {
  private final Source source;
  private final String text;
  private final Document document;
  private int position;
  private int line = 1;

  private GmlParser(Source source) {
    this.source = source;
    text = source.text();
    document = new Document(source);
  }

  static Tree parse(Source source) {
    return new GmlParser(source).list("", 0, 1);
  }

  private Tree list(String key, int depth, int opened) {
    int list = document.open(key, opened);
    while (skipBlanks()) {
      if (text.charAt(position) == ']') {
        if (depth == 0) {
          throw error(line, "this ']' closes nothing. Remove it.");
        }
        position++;
        return document.close(list, "");
      }

      pair(depth);
    }
    if (depth > 0) {
      throw error(
          opened, "'" + key + " [' is never closed. Add its ']'; the file may be cut short.");
    }
    return document.close(list, "");
  }

  private Tree pair(int depth) {
    int start = line;
    char first = text.charAt(position);
    if (!Character.isLetter(first) && first != '_') {
      throw error(
          line,
          "expected a key, but found '"
              + first
              + "'. Look for a missing value or quotation mark just before.");
    }
    String key = word();
    if (!skipBlanks() || text.charAt(position) == ']') {
      throw error(start, "'" + key + "' has no value. Give it one; the file may be cut short.");
    }
    if (text.charAt(position) == '[') {
      position++;
      return list(key, depth + 1, start);
    }
    return document.leaf(key, text.charAt(position) == '"' ? string() : word(), start);
  }

  private String word() {
    int start = position;
    while (position < text.length()
        && !isBlank(text.charAt(position))
        && "[]\"".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return text.substring(start, position);
  }

  private String string() {
    int end = text.indexOf('"', position + 1);
    // GML has no backslash escapes, but some writers use them: \" before more text is not the end.
    while (end > 0 && text.charAt(end - 1) == '\\' && !endsValue(end + 1)) {
      end = text.indexOf('"', end + 1);
    }
    if (end < 0) {
      throw error(line, "a quotation mark is never closed. Add the closing one.");
    }
    String value = text.substring(position + 1, end);
    for (int i = value.indexOf('\n'); i >= 0; i = value.indexOf('\n', i + 1)) {
      line++;
    }
    position = end + 1;
    return Entities.decode(value.replace("\\\"", "\""));
  }

  private boolean endsValue(int index) {
    return index >= text.length() || text.charAt(index) == '\n' || text.startsWith(" ]", index);
  }

  private boolean skipBlanks() {
    boolean comment = false;
    for (; position < text.length(); position++) {
      char c = text.charAt(position);
      if (c == '\n') {
        line++;
        comment = false;
      } else if (c == '#') {
        comment = true;
      } else if (!comment && !isBlank(c)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00A0';
  }

  private BadInputException error(int at, String problem) {
    return new BadInputException(source.at(at), problem);
  }
}
