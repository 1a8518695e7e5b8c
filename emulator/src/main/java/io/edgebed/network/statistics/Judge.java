package io.edgebed.network.statistics;

import io.edgebed.network.statistics.Verdict.Grade;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/** The verdict's thresholds. docs/network.md gives the reason for each. */
final class Judge {
  private static final Threshold LATE_SHARE = new Threshold(0.05, 0.25);
  private static final Threshold STALL_MILLIS = new Threshold(100, 500);
  private static final Threshold OWN_DROP_SHARE = new Threshold(Double.MIN_VALUE, 0.001);
  private static final Threshold SATURATED_SHARE = new Threshold(0.05, 0.5);
  private static final Threshold TIMER_P95_MILLIS = new Threshold(10, 200);
  private static final Threshold TIMER_MAX_MILLIS = new Threshold(500, 900);

  /** Among a few pings, one late packet would otherwise be a large share. */
  private static final int FORGIVEN_PACKETS = 5;

  private static final Duration FORGIVEN_SATURATION = Duration.ofMillis(300);

  private static final String LESS_TRAFFIC =
      "Scale down link rates or the number of flows; 'edgebed doctor' measures what this machine"
          + " can carry.";
  private static final String QUIETER_MACHINE =
      "The loop was kept from running: stop other work on this machine, give it more cores, or"
          + " scale down what the hosts do.";
  private static final String FEWER_NODES =
      "Scale down the number of clients or their request rate, or give the machine more cores.";

  private record Threshold(double degraded, double invalid) {
    Grade grade(double value) {
      if (value >= invalid) {
        return Grade.INVALID;
      }
      return value >= degraded ? Grade.DEGRADED : Grade.FAITHFUL;
    }
  }

  private record Finding(Grade grade, String reason, String advice) {}

  private final Fidelity figures;
  private final TimerLateness timers;
  private final List<Finding> findings = new ArrayList<>();

  Judge(Fidelity figures, TimerLateness timers) {
    this.figures = figures;
    this.timers = timers;
  }

  Verdict verdict() {
    judgeNetwork();
    judgeTimers();
    findings.sort(Comparator.comparing(Finding::grade).reversed());
    return findings.isEmpty()
        ? new Verdict(Grade.FAITHFUL, List.of(), "")
        : new Verdict(
            findings.get(0).grade(),
            findings.stream().map(Finding::reason).toList(),
            findings.get(0).advice());
  }

  private void judgeNetwork() {
    boolean saturated = figures.saturatedTime().compareTo(FORGIVEN_SATURATION) > 0;
    String advice = saturated || figures.load() > 0.5 ? LESS_TRAFFIC : QUIETER_MACHINE;
    Duration limit = figures.hardLimit();
    if (limit != null) {
      note(Grade.INVALID, "stopped at the hard limit of " + Durations.format(limit), advice);
    }
    note(
        STALL_MILLIS.grade(millis(figures.longestStall())),
        text("the loop stalled for %.0f ms", millis(figures.longestStall())),
        QUIETER_MACHINE);
    if (figures.latePackets() > FORGIVEN_PACKETS) {
      double share = (double) figures.latePackets() / figures.packets();
      note(
          LATE_SHARE.grade(share),
          text(
              "%.0f%% of packets were late, by up to %.1f ms",
              100 * share, millis(figures.latenessMax())),
          advice);
    }
    note(
        OWN_DROP_SHARE.grade(
            (double) figures.ownDrops() / Math.max(1, figures.packets() + figures.ownDrops())),
        text("the emulator itself dropped %d packets", figures.ownDrops()),
        LESS_TRAFFIC);
    if (saturated) {
      double share = (double) figures.saturatedPackets() / Math.max(1, figures.packets());
      note(
          SATURATED_SHARE.grade(share),
          text("the loop was at its limit for %.1f s", millis(figures.saturatedTime()) / 1000),
          LESS_TRAFFIC);
    }
  }

  private void judgeTimers() {
    note(
        TIMER_P95_MILLIS.grade(millis(timers.p95())),
        text("5%% of the nodes' timers ran %.0f ms late or more", millis(timers.p95())),
        FEWER_NODES);
    note(
        TIMER_MAX_MILLIS.grade(millis(timers.max())),
        text("a node ran a timer %.0f ms late", millis(timers.max())),
        FEWER_NODES);
  }

  private void note(Grade grade, String reason, String advice) {
    if (grade != Grade.FAITHFUL) {
      findings.add(new Finding(grade, reason, advice));
    }
  }

  private static double millis(Duration time) {
    return time.toNanos() / 1e6;
  }

  private static String text(String template, Object... values) {
    return new Formatter(Locale.ROOT).format(template, values).toString();
  }
}
