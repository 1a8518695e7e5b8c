package io.edgebed.emulation;

import io.edgebed.engine.Observations;
import io.edgebed.linux.InterfaceCounters;
import io.edgebed.network.statistics.Fidelity;
import io.edgebed.network.statistics.TimerLateness;
import io.edgebed.network.statistics.Verdict;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.worker.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What all the workers of a run reported, put together. */
final class Reports {
  private final List<Message.Report> reports;

  Reports(List<Message> answers) {
    reports = answers.stream().map(Message.Report.class::cast).toList();
  }

  /** Each node's record, with what its kernel counted at its interface over all of play. */
  List<NodeRecord> nodes(
      List<Optional<InterfaceCounters>> atStart, List<Optional<InterfaceCounters>> atEnd) {
    Map<Integer, NodeRecord> bySite = new HashMap<>();
    reports.forEach(
        report -> report.records().nodes().forEach(node -> bySite.put(node.site(), node)));
    List<NodeRecord> nodes = new ArrayList<>();
    for (int site = 0; site < atStart.size(); site++) {
      NodeRecord node =
          bySite.getOrDefault(site, new NodeRecord(site, Map.of(), Map.of(), List.of()));
      Map<String, Double> counters = new TreeMap<>(node.counters());
      if (atStart.get(site).isPresent() && atEnd.get(site).isPresent()) {
        InterfaceCounters first = atStart.get(site).get();
        InterfaceCounters last = atEnd.get(site).get();
        counters.put(
            "interface_received_bytes", (double) (last.receivedBytes() - first.receivedBytes()));
        counters.put("interface_sent_bytes", (double) (last.sentBytes() - first.sentBytes()));
      }
      nodes.add(new NodeRecord(site, node.preparing(), counters, node.events()));
    }
    return nodes;
  }

  List<ViewingRecord> viewings() {
    return reports.stream()
        .flatMap(report -> report.records().viewings().stream())
        .sorted(Comparator.comparingInt(ViewingRecord::viewing))
        .toList();
  }

  /** The worst worker decides, since its viewers' figures are off whatever the others did. */
  Observations.Judgement judge(Fidelity ofNetwork) {
    var timers =
        new TimerLateness(
            reports.stream().mapToLong(Message.Report::timers).sum(),
            Duration.ofNanos(
                reports.stream().mapToLong(Message.Report::latenessP95Nanos).max().orElse(0)),
            Duration.ofNanos(
                reports.stream().mapToLong(Message.Report::latenessMaxNanos).max().orElse(0)));
    Fidelity fidelity =
        ofNetwork.plusOwnDrops(reports.stream().mapToLong(Message.Report::socketDrops).sum());
    Verdict verdict = fidelity.verdict(timers);
    List<String> reasons = new ArrayList<>(verdict.reasons());
    if (!reasons.isEmpty()) {
      reasons.add(verdict.advice());
    }
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("packets", (double) fidelity.packets());
    figures.put("late_packets", (double) fidelity.latePackets());
    figures.put("packet_lateness_ms_p50", millis(fidelity.latenessP50()));
    figures.put("packet_lateness_ms_p99", millis(fidelity.latenessP99()));
    figures.put("packet_lateness_ms_max", millis(fidelity.latenessMax()));
    figures.put("longest_stall_ms", millis(fidelity.longestStall()));
    figures.put("emulator_drops", (double) fidelity.ownDrops());
    figures.put("loop_load", fidelity.load());
    figures.put("timer_lateness_ms_p95", millis(timers.p95()));
    figures.put("timer_lateness_ms_max", millis(timers.max()));
    return new Observations.Judgement(verdict.grade().word(), reasons, figures);
  }

  private static double millis(Duration time) {
    return time.toNanos() / 1e6;
  }
}
