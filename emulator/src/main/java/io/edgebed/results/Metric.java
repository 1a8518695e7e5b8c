package io.edgebed.results;

/**
 * One number by which runs are compared.
 *
 * @param name its key in summary.json: lower case, with underscores
 * @param label what tables and axes call it
 * @param unit such as "ms" or "$", or empty; {@link #BYTES} and {@link #SHARE} are scaled for
 *     display
 * @param definition one sentence that says exactly what is counted
 */
public record Metric(String name, String label, String unit, Better better, String definition) {
  /** The unit of a count of bytes, shown as kB, MB or GB. */
  public static final String BYTES = "bytes";

  /** The unit of a fraction from 0 to 1, shown in percent. */
  public static final String SHARE = "share";

  /** Which way a metric should go. */
  public enum Better {
    LOWER,
    HIGHER,
    /** It describes a run, and no scheme wins on it. */
    NEITHER
  }

  public Metric {
    if (!name.matches("[a-z][a-z0-9_]*")) {
      throw new IllegalArgumentException(
          "a metric's name is lower case with underscores, unlike '" + name + "'");
    }
  }
}
