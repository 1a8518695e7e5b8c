package io.edgebed.topology;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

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
    if (attributes.isEmpty() || attributes instanceof Clean) {
      return attributes.isEmpty() ? Map.of() : attributes;
    }
    Map<String, String> sorted = new TreeMap<>();
    attributes.forEach((key, value) -> sorted.put(cleaned(key), cleaned(value)));
    sorted.remove("");
    sorted.values().removeIf(String::isEmpty);
    return new Clean(sorted);
  }

  /** Attributes that need no more cleaning, and so can be shared between copies of their owner. */
  private static final class Clean extends AbstractMap<String, String> {
    private final Map<String, String> sorted;

    Clean(Map<String, String> sorted) {
      this.sorted = Collections.unmodifiableMap(sorted);
    }

    @Override
    public @Nullable String get(Object key) {
      return sorted.get(key);
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
      return sorted.entrySet();
    }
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
