package io.edgebed.input;

/**
 * Where a piece of input came from.
 *
 * @param source a file name or a command-line option
 * @param line counted from 1, or 0 when the source as a whole is meant
 */
public record Location(String source, int line) {
  /** The whole of a file or option. */
  public static Location of(String source) {
    return new Location(source, 0);
  }

  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
