package io.edgebed.network.statistics;

import java.util.List;
import java.util.Locale;

/**
 * Whether an emulated run's figures can be trusted.
 *
 * @param reasons what went wrong, worst first; none for a faithful run
 * @param advice what to scale down or change; empty for a faithful run
 */
public record Verdict(Grade grade, List<String> reasons, String advice) {
  /** From best to worst. */
  public enum Grade {
    /** The emulator did not change the results. */
    FAITHFUL,
    /** Medians and totals probably hold; tails and small differences may be the emulator's. */
    DEGRADED,
    /** The figures describe this machine, and not the modelled network. */
    INVALID;

    /** The word that users and result files see. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The grade's word, then any reasons and advice, on one line. */
  @Override
  public String toString() {
    return reasons.isEmpty()
        ? grade.word()
        : grade.word() + " (" + String.join("; ", reasons) + "). " + advice;
  }
}
