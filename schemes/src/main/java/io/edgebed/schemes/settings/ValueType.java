package io.edgebed.schemes.settings;

import io.edgebed.input.Suggestions;
import io.edgebed.units.BitRate;
import io.edgebed.units.ByteSize;
import io.edgebed.units.Durations;
import io.edgebed.units.Fractions;
import io.edgebed.units.Numbers;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How a setting's text is read and checked.
 *
 * @param description what is expected, for messages and the reference
 * @param parser throws {@link IllegalArgumentException} with the cause when the text is wrong
 */
public record ValueType<T>(String description, Shape shape, Function<String, T> parser) {
  /** Separates the items of a list in a setting's text. Names may hold commas, never this. */
  public static final String ITEM_SEPARATOR = "\n";

  /** What a scenario file's reader must know about a value before it is parsed. */
  public enum Shape {
    SINGLE,
    LIST,
    /** A path, relative to the scenario file. */
    FILE,
    FILES
  }

  public static <T> ValueType<T> of(String description, Function<String, T> parser) {
    return new ValueType<>(description, Shape.SINGLE, parser);
  }

  public static ValueType<String> text() {
    return of("text", text -> text);
  }

  public static ValueType<String> file() {
    return new ValueType<>("file", Shape.FILE, text -> text);
  }

  public static ValueType<List<String>> files() {
    return new ValueType<>("list of files", Shape.FILES, listOf(text()).parser());
  }

  public static <T> ValueType<List<T>> listOf(ValueType<T> item) {
    return new ValueType<>(
        "list of " + item.description(),
        Shape.LIST,
        text -> text.lines().map(item.parser()).toList());
  }

  public static ValueType<Boolean> flag() {
    return of(
        "true or false",
        text ->
            switch (text.toLowerCase(Locale.ROOT)) {
              case "true", "yes", "on" -> true;
              case "false", "no", "off" -> false;
              default -> throw expected("true or false", text);
            });
  }

  public static ValueType<Long> wholeNumber() {
    return of(
        "whole number",
        text -> {
          try {
            return Long.parseLong(text.replace("_", ""));
          } catch (NumberFormatException e) {
            throw expected("a whole number", text);
          }
        });
  }

  public static ValueType<Integer> count(int least, int most) {
    String range = "whole number from " + least + " to " + most;
    ValueType<Long> checked = wholeNumber().where(range, n -> n >= least && n <= most);
    return of(range, checked.parser().andThen(Long::intValue));
  }

  public static ValueType<Double> nonNegative() {
    return of("number", Numbers::parse).where("number, 0 or more", n -> n >= 0);
  }

  public static ValueType<Double> positive() {
    return of("number", Numbers::parse).where("number above 0", n -> n > 0);
  }

  public static ValueType<Double> fraction() {
    return of("fraction, such as 0.1 or 10%", Fractions::parse);
  }

  public static ValueType<Duration> duration() {
    return of("duration", Durations::parse)
        .where("duration up to 30 days", d -> d.compareTo(Duration.ofDays(30)) <= 0);
  }

  /** A duration that paces something, so that a tiny one would never let time advance. */
  public static ValueType<Duration> interval() {
    return duration().where("duration of 1ms or more", d -> d.toMillis() >= 1);
  }

  public static ValueType<BitRate> bitRate() {
    return of("bit rate", BitRate::parse).where("bit rate above 0", r -> r.bitsPerSecond() > 0);
  }

  public static ValueType<ByteSize> byteSize() {
    return of("size in bytes", ByteSize::parse);
  }

  public static ValueType<String> oneOf(String... choices) {
    return of(
        String.join(", ", choices),
        text -> {
          String choice = text.toLowerCase(Locale.ROOT);
          if (!List.of(choices).contains(choice)) {
            throw new IllegalArgumentException(
                "'" + text + "' is unknown. " + Suggestions.hint(text, List.of(choices)));
          }
          return choice;
        });
  }

  /** This type, narrowed to the values that pass a test. */
  public ValueType<T> where(String narrowed, Predicate<T> test) {
    return new ValueType<>(
        narrowed,
        shape,
        text -> {
          T value = parser.apply(text);
          if (!test.test(value)) {
            throw expected("a " + narrowed, text);
          }
          return value;
        });
  }

  private static IllegalArgumentException expected(String what, String text) {
    return new IllegalArgumentException("expected " + what + ", found '" + text + "'");
  }
}
