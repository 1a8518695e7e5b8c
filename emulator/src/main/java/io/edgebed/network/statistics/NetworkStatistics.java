package io.edgebed.network.statistics;

import java.time.Duration;
import java.util.List;

/**
 * Everything that a network has measured since its measurement began.
 *
 * @param sampleInterval the step of the links' time series; it doubles in long runs
 * @param links by link direction id
 * @param flows in the order in which they began
 */
public record NetworkStatistics(
    Duration elapsed,
    Duration sampleInterval,
    List<LinkStatistics> links,
    List<FlowStatistics> flows,
    PacketBalance packets,
    Fidelity fidelity) {}
