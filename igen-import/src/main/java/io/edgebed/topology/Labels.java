package io.edgebed.topology;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the text in a topology to single trimmed lines, which every export can hold. */
final class Labels {
  private Labels() {}

  static String cleaned(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        StringBuilder clean = new StringBuilder();
        text.codePoints().forEach(c -> clean.appendCodePoint(isVisible(c) ? c : ' '));
        return clean.toString().strip();
      }
    }
    return text.strip();
  }

  /** An unmodifiable copy in key order, without the empty keys and values. */
  static Map<String, String> cleaned(Map<String, String> attributes) {
    if (attributes.isEmpty()) {
      return Map.of();
    }
    Map<String, String> sorted = new TreeMap<>();
    attributes.forEach((key, value) -> sorted.put(cleaned(key), cleaned(value)));
    sorted.remove("");
    sorted.values().removeIf(String::isEmpty);
    return Collections.unmodifiableMap(sorted);
  }

  private static boolean isVisible(int c) {
    return !Character.isISOControl(c)
        && !Character.isSpaceChar(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0x200B
        && c != 0xFEFF
        && c != 0xFFFE
        && c != 0xFFFF;
  }
}
