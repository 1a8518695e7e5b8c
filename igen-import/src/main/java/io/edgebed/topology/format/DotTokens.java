package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Splits DOT into names and marks, with one token of lookahead. */
final class DotTokens {
  static final Set<String> KEYWORDS =
      Set.of("graph", "digraph", "subgraph", "node", "edge", "strict");

  /** What a token is. A keyword counts as a mark, in lower case. */
  enum Kind {
    NAME,
    MARK,
    END
  }

  private final Source source;
  private final String text;
  private final Map<String, String> words = new HashMap<>();
  private int position;
  private int line = 1;
  private Kind kind = Kind.END;
  private String token = "";
  private int tokenLine;

  DotTokens(Source source) {
    this.source = source;
    text = source.text();
    advance();
  }

  Kind kind() {
    return kind;
  }

  int line() {
    return tokenLine;
  }

  boolean isAt(String mark) {
    return kind == Kind.MARK && token.equals(mark);
  }

  /** Passes the mark, if it comes next. */
  boolean skip(String mark) {
    boolean found = isAt(mark);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String mark) {
    if (!skip(mark)) {
      throw unexpected("'" + mark + "'");
    }
  }

  /** The next name; quoted parts may be joined by '+'. */
  String name() {
    String first = part();
    if (!isAt("+")) {
      return Entities.decode(first);
    }
    StringBuilder name = new StringBuilder(first);
    while (skip("+")) {
      name.append(part());
    }
    return Entities.decode(name.toString());
  }

  private String part() {
    if (kind != Kind.NAME) {
      throw unexpected("a name");
    }
    String part = token;
    advance();
    return part;
  }

  private BadInputException unexpected(String wanted) {
    return error(
        kind == Kind.END
            ? "the file ends where " + wanted + " should be. It may be cut short."
            : "expected "
                + wanted
                + ", but found '"
                + token
                + "'. Put quotes around an unusual name.");
  }

  private BadInputException error(String problem) {
    return new BadInputException(source.at(tokenLine), problem);
  }

  private void advance() {
    skipBlanks();
    tokenLine = line;
    int start = position;
    kind = position < text.length() ? Kind.NAME : Kind.END;
    if (kind == Kind.END) {
      token = "";
    } else if (text.charAt(start) == '"') {
      token = quoted();
    } else if (text.charAt(start) == '<') {
      token = html();
    } else if (text.startsWith("--", start) || text.startsWith("->", start)) {
      mark(2);
    } else if (text.charAt(start) == '-' || isInName(start)) {
      do {
        position++;
      } while (position < text.length() && isInName(position));
      token = words.computeIfAbsent(text.substring(start, position), word -> word);
      if (KEYWORDS.contains(token.toLowerCase(Locale.ROOT))) {
        kind = Kind.MARK;
        token = token.toLowerCase(Locale.ROOT);
      }
    } else {
      mark(1);
    }
  }

  private void mark(int length) {
    kind = Kind.MARK;
    token = text.substring(position, position + length);
    position += length;
  }

  private boolean isInName(int index) {
    char c = text.charAt(index);
    return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c > '\u00A0';
  }

  private String quoted() {
    int start = position + 1;
    int end = start;
    while (end < text.length() && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    if (end >= text.length()) {
      throw error("a quotation mark is never closed. Add the closing one.");
    }
    moveTo(end + 1);
    return text.substring(start, end).replace("\\\n", "").replace("\\\"", "\"");
  }

  /** The text of an HTML-like label, without its tags. */
  private String html() {
    StringBuilder words = new StringBuilder();
    int depth = 0;
    for (int i = position; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (depth == 0) {
        moveTo(i + 1);
        return words.toString().replaceAll("\\s+", " ").strip();
      }
      if (depth == 1) {
        words.append(c == '<' || c == '>' ? ' ' : c);
      }
    }
    throw error("a '<' is never closed. Add its '>'.");
  }

  private void skipBlanks() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '#' || text.startsWith("//", position)) {
        movePast("\n");
      } else if (text.startsWith("/*", position)) {
        position += 2;
        movePast("*/");
      } else if (c <= ' ' || c == '\u00A0') {
        moveTo(position + 1);
      } else {
        return;
      }
    }
  }

  private void movePast(String end) {
    int found = text.indexOf(end, position);
    moveTo(found < 0 ? text.length() : found + end.length());
  }

  private void moveTo(int end) {
    for (; position < end; position++) {
      line += text.charAt(position) == '\n' ? 1 : 0;
    }
  }
}
