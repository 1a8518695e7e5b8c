package io.edgebed.results;

import org.jspecify.annotations.Nullable;

/**
 * Where and how a run was made.
 *
 * @param hosts the host provider; null, like the congestion control, unless the run was emulated
 */
public record Machine(
    String system,
    String kernel,
    String architecture,
    int processors,
    String java,
    @Nullable String hosts,
    @Nullable String congestionControl) {

  public static Machine here(@Nullable String hosts, @Nullable String congestionControl) {
    return new Machine(
        System.getProperty("os.name"),
        System.getProperty("os.version"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"),
        hosts,
        congestionControl);
  }
}
