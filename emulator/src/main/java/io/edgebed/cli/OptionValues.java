package io.edgebed.cli;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Reads the values of options, with errors that name the option. */
final class OptionValues {
  private OptionValues() {}

  static <T> T parse(String option, Supplier<T> parser) {
    try {
      return parser.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(Location.of(option), String.valueOf(e.getMessage()));
    }
  }

  /** The constant that a word such as "two-trees" stands for. */
  static <E extends Enum<E>> E choice(String option, String given, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(OptionValues::word).toList();
    int index = words.indexOf(given.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0) {
      throw new BadInputException(
          Location.of(option), "unknown value '" + given + "'. " + Suggestions.hint(given, words));
    }
    return constants.get(index);
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
