package io.edgebed.node.vcdn;

import io.edgebed.node.directory.StatusReporter;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.List;

/** VCDN's scenario keys, other than its prices. */
final class VcdnKeys {
  static final Key<Duration> PERIOD =
      Key.of(
          "vcdn.period",
          ValueType.interval(),
          "1s",
          "How often each proxy decides whether its titles stay, are replicated or move.");
  static final Key<Double> HYSTERESIS =
      Key.of(
          "vcdn.hysteresis",
          ValueType.fraction(),
          "10%",
          "By how much a saving must exceed the transfer and running cost that it takes.");
  static final Key<Duration> HOLD =
      Key.of(
          "vcdn.hold",
          ValueType.duration(),
          "2s",
          "How long a proxy leaves a title alone after taking or handing off its viewers.");
  static final Key<Duration> IDLE =
      Key.of(
          "vcdn.idle",
          ValueType.duration(),
          "1s",
          "How long a proxy runs with no viewer, once any hold is over, before it goes dormant and gives up its spare copies.");
  static final Key<Double> OVERLOAD =
      Key.of(
          "vcdn.overload",
          ValueType.fraction().where("fraction above 0", share -> share > 0),
          "80%",
          "The share of sites.stream_limit above which a proxy replicates its busiest title. With no limit, none is overloaded.");
  static final Key<List<String>> ORIGIN_PROXIES =
      Key.optional(
          "vcdn.origin_proxies",
          ValueType.listOf(ValueType.text()),
          "The edges that record the titles in workload.live.titles and keep them; by default the first that is not an ISP's.");
  static final Key<Duration> PROBE_EVERY =
      Key.of(
          "vcdn.probe_every",
          ValueType.interval(),
          "24h",
          "How often a proxy measures its hop counts again. It also does when it joins.");
  static final Key<Integer> PROBED_CLIENTS =
      Key.of(
          "vcdn.probed_clients",
          ValueType.count(1, 1000),
          "8",
          "How many of an area's clients are probed. Their mean is the hop count to that region.");

  /** What the database and its members read, whichever axis brings them. */
  static final List<Key<?>> OF_POOL =
      List.of(OVERLOAD, PROBE_EVERY, PROBED_CLIENTS, StatusReporter.HEARTBEAT);

  private VcdnKeys() {}
}
