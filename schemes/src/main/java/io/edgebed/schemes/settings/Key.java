package io.edgebed.schemes.settings;

import org.jspecify.annotations.Nullable;

/**
 * One thing that a scenario may set.
 *
 * @param path the dotted name, such as {@code player.segment}
 * @param defaultText the default as a user would write it; null where absence has a meaning, which
 *     the help then gives
 */
public record Key<T>(String path, ValueType<T> type, @Nullable String defaultText, String help) {
  public static <T> Key<T> of(String path, ValueType<T> type, String defaultText, String help) {
    return new Key<>(path, type, defaultText, help);
  }

  public static <T> Key<T> optional(String path, ValueType<T> type, String help) {
    return new Key<>(path, type, null, help);
  }
}
