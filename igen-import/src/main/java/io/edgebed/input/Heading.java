package io.edgebed.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a column or an attribute, freed of the ways in which people vary it.
 *
 * @param text as written, such as "Link Delay (ms)"
 * @param name in lower case with underscores and no unit: "link_delay"
 * @param unit what the heading states in brackets or as a suffix, or empty
 */
public record Heading(String text, String name, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETED =
      Pattern.compile("(.+?)[(\\[](?:in )?([^()\\[\\]]*)[)\\]]");
  private static final Pattern SUFFIXED =
      Pattern.compile(
          "(.+?)_(?:in_)?([nuµμm]?s|sec|seconds|[kmgt]?bps|[kmg]?bits?(?:[/_]s)?|[kmg]i?b|bytes"
              + "|packets|pkts|%|pct|percent|fraction|km)");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}_-]+");

  public static Heading of(String text) {
    if (text.length() > LONGEST) {
      return new Heading(text, text, "");
    }
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      return new Heading(text, folded(bracketed.group(1)), bracketed.group(2).strip());
    }
    Matcher suffixed = SUFFIXED.matcher(folded(text));
    return suffixed.matches()
        ? new Heading(text, suffixed.group(1), suffixed.group(2).replace('_', '/'))
        : new Heading(text, folded(text), "");
  }

  private static String folded(String text) {
    // A Turkish keyboard gives the letter i other cases.
    String lower = text.replace('İ', 'i').replace('ı', 'i').toLowerCase(Locale.ROOT);
    return SEPARATORS.matcher(lower).replaceAll(" ").strip().replace(' ', '_');
  }

  /** Whether this is the given lower-case name, or any of several joined by '|'. */
  public boolean is(String names) {
    String whole = folded(text);
    String joined = name.replace("_", "");
    return Arrays.stream(names.split("\\|"))
        .anyMatch(wanted -> wanted.equals(whole) || wanted.replace("_", "").equals(joined));
  }

  /** The value, followed by this heading's unit if it is a bare number. */
  public String withUnit(String value) {
    return !unit.isEmpty() && isBareNumber(value) ? value + " " + unit : value;
  }

  /** Whether the text starts as a number does and ends with no unit. */
  public static boolean isBareNumber(String value) {
    return !value.isEmpty()
        && "+-.,0123456789".indexOf(value.charAt(0)) >= 0
        && ".0123456789".indexOf(value.charAt(value.length() - 1)) >= 0;
  }
}
