package io.edgebed.network.statistics;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.edgebed.input.CsvWriter;
import io.edgebed.input.TextFile;
import io.edgebed.network.Addresses;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes what a network measured. docs/network.md describes the files. */
public final class StatisticsFiles {
  private static final int FORMAT = 1;

  private StatisticsFiles() {}

  /** Writes network.json, links.csv, samples.csv and flows.csv into a folder that exists. */
  public static void write(NetworkStatistics figures, String congestionControl, Path folder)
      throws IOException {
    TextFile.write(
        folder.resolve("network.json"),
        summary(figures, congestionControl).toPrettyString() + "\n");
    writeLinks(figures, folder.resolve("links.csv"));
    writeSamples(figures, folder.resolve("samples.csv"));
    writeFlows(figures, folder.resolve("flows.csv"));
  }

  private static ObjectNode summary(NetworkStatistics figures, String congestionControl) {
    Fidelity fidelity = figures.fidelity();
    Verdict verdict = fidelity.verdict();
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("format", FORMAT).put("verdict", verdict.grade().word());
    verdict.reasons().forEach(root.putArray("reasons")::add);
    root.put("elapsed_ms", millis(figures.elapsed()))
        .put("sample_interval_ms", millis(figures.sampleInterval()))
        .put("congestion_control", congestionControl);
    PacketBalance balance = figures.packets();
    ObjectNode drops =
        root.putObject("packets")
            .put("carried_over", balance.carriedOver())
            .put("sent", balance.sent())
            .put("generated", balance.generated())
            .put("delivered", balance.delivered())
            .put("absorbed", balance.absorbed())
            .put("in_flight", balance.inFlight())
            .putObject("drops");
    balance.drops().byCause().forEach((cause, count) -> drops.put(cause.key(), count));
    root.putObject("fidelity")
        .put("late_packets", fidelity.latePackets())
        .put("lateness_ms_p50", millis(fidelity.latenessP50()))
        .put("lateness_ms_p99", millis(fidelity.latenessP99()))
        .put("lateness_ms_max", millis(fidelity.latenessMax()))
        .put("longest_stall_ms", millis(fidelity.longestStall()))
        .put("own_drops", fidelity.ownDrops())
        .put("load", fidelity.load())
        .put("saturated_ms", millis(fidelity.saturatedTime()));
    return root;
  }

  private static void writeLinks(NetworkStatistics figures, Path file) throws IOException {
    try (var csv = CsvWriter.to(file)) {
      csv.row(
          header(
              "from to parallel packets ip_bytes wire_bytes ecn_marks max_queue_bytes"
                  + " queue_delay_ms_mean"));
      for (LinkStatistics each : figures.links()) {
        csv.row(
            row(
                each.drops(),
                each.link().from(),
                each.link().to(),
                each.link().parallel(),
                each.packets(),
                each.ipBytes(),
                each.wireBytes(),
                each.marked(),
                each.maxQueueBytes(),
                millis(each.meanQueueDelay())));
      }
    }
  }

  private static void writeSamples(NetworkStatistics figures, Path file) throws IOException {
    try (var csv = CsvWriter.to(file)) {
      csv.row(header("from to parallel start_ms wire_bytes max_queue_bytes"));
      for (LinkStatistics each : figures.links()) {
        for (LinkStatistics.Sample sample : each.samples()) {
          csv.row(
              row(
                  sample.drops(),
                  each.link().from(),
                  each.link().to(),
                  each.link().parallel(),
                  millis(figures.sampleInterval().multipliedBy(sample.index())),
                  sample.wireBytes(),
                  sample.maxQueueBytes()));
        }
      }
    }
  }

  private static void writeFlows(NetworkStatistics figures, Path file) throws IOException {
    try (var csv = CsvWriter.to(file)) {
      csv.row(
          header(
              "source destination protocol source_port destination_port sent_packets sent_bytes"
                  + " received_packets received_bytes times_forwarded delay_ms_mean delay_ms_min"
                  + " delay_ms_max jitter_ms_mean first_sent_ms last_sent_ms first_received_ms"
                  + " last_received_ms"));
      for (FlowStatistics flow : figures.flows()) {
        FlowStatistics.Key key = flow.key();
        boolean received = flow.receivedPackets() > 0;
        csv.row(
            row(
                flow.drops(),
                key == null ? "others" : Addresses.format(key.source()),
                key == null ? "" : Addresses.format(key.destination()),
                key == null ? "" : key.protocol(),
                key == null ? "" : key.sourcePort(),
                key == null ? "" : key.destinationPort(),
                flow.sentPackets(),
                flow.sentBytes(),
                flow.receivedPackets(),
                flow.receivedBytes(),
                flow.timesForwarded(),
                received ? millis(flow.meanDelay()) : "",
                received ? millis(flow.minDelay()) : "",
                received ? millis(flow.maxDelay()) : "",
                received && key != null ? millis(flow.meanJitter()) : "",
                millis(flow.firstSent()),
                millis(flow.lastSent()),
                received ? millis(flow.firstReceived()) : "",
                received ? millis(flow.lastReceived()) : ""));
      }
    }
  }

  private static List<String> header(String columns) {
    List<String> all = new ArrayList<>(List.of(columns.split(" ")));
    all.addAll(List.of("modelled_drops", "own_drops"));
    Arrays.stream(DropCause.values()).forEach(cause -> all.add("drops_" + cause.key()));
    return all;
  }

  private static List<Object> row(Drops drops, Object... cells) {
    List<Object> all = new ArrayList<>(List.of(cells));
    all.addAll(List.of(drops.modelled(), drops.emulatorsOwn()));
    Arrays.stream(DropCause.values()).forEach(cause -> all.add(drops.of(cause)));
    return all;
  }

  private static double millis(Duration time) {
    return (double) time.toNanos() / 1e6;
  }
}
