package io.edgebed.topology.format;

import io.edgebed.input.Heading;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The attribute names that have a meaning in GML, GraphML, DOT, JSON and CSV. On export, a further
 * attribute whose name is one of these, or is not a plain word, is escaped so that it comes back.
 */
final class Keys {
  /** The graph attribute that marks our own exports, and holds their version. */
  static final String MARK = "edgebed";

  static final String VERSION = "1";

  /** Holds a router's name where the format's own id must be a number. */
  static final String ROUTER_NAME = "edgebed_name";

  /** Holds a router's label where the format's own must be distinct. */
  static final String ROUTER_LABEL = "edgebed_label";

  /** Starts a value for the direction from target to source. */
  static final String BACK = "back_";

  /** Lists the forward values that the backward direction lacks. */
  static final String BACK_UNSET = "back_unset";

  static final String LABEL = "label|name";
  static final String LONGITUDE = "longitude|lon|long|lng";
  static final String LATITUDE = "latitude|lat";
  static final String X = "x|graphics_x|graphics_center_x";
  static final String Y = "y|graphics_y|graphics_center_y";
  static final String POSITION = "pos";

  /** Further link attributes that the emulator acts on, and that are read in any spelling. */
  static final String EMULATED = "queue|jitter|mtu|aqm";

  private static final String ESCAPE = "attr_";
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final Pattern ESCAPED_CHARACTER = Pattern.compile("_(\\p{XDigit}{4})");
  private static final Pattern RESERVED_START =
      Pattern.compile("(?i)(attr|back|reverse|source|target|network)_.*|edgebed.*");
  private static final String STRUCTURE =
      "id|key|index|source|target|from|to|src|dst|dest|node|edge|graph|directed|multigraph"
          + "|image|shapefile|url|href|capacity_unit|delay_unit|distance_unit";
  private static final String ROUTER = String.join("|", LABEL, LONGITUDE, LATITUDE, X, Y, POSITION);

  private Keys() {}

  static String forNetwork(String key) {
    return escaped(key, Heading.of(key).is(LABEL));
  }

  static String forRouter(String key) {
    return escaped(key, Heading.of(key).is(ROUTER));
  }

  static String forLink(String key) {
    Heading heading = Heading.of(key);
    return escaped(
        key, LinkProperty.of(heading) != null || (heading.is(EMULATED) && !key.matches(EMULATED)));
  }

  private static String escaped(String key, boolean meaningful) {
    if (!meaningful
        && PLAIN.matcher(key).matches()
        && !RESERVED_START.matcher(key).matches()
        && !Heading.of(key).is(STRUCTURE)) {
      return key;
    }
    StringBuilder out = new StringBuilder(ESCAPE);
    key.chars()
        .forEach(
            c ->
                out.append(
                    c < 128 && Character.isLetterOrDigit(c)
                        ? Character.toString(c)
                        : "_%04x".formatted(c)));
    return out.toString();
  }

  static String unescaped(String key) {
    return key.startsWith(ESCAPE)
        ? ESCAPED_CHARACTER
            .matcher(key.substring(ESCAPE.length()))
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : key;
  }
}
