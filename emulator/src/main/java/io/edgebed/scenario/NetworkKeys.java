package io.edgebed.scenario;

import io.edgebed.network.NetworkSpec;
import io.edgebed.network.RoutingMetric;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.List;

/** The keys of the network as a whole. */
public final class NetworkKeys {
  public static final Key<RoutingMetric> ROUTING =
      Key.of(
          "network.routing",
          ScenarioKeys.choiceOf(RoutingMetric.class),
          "weight",
          "What a shortest path has least of.");
  public static final Key<Boolean> ECMP =
      Key.of(
          "network.ecmp",
          ValueType.flag(),
          "true",
          "Whether flows spread over paths of equal cost.");
  public static final Key<Duration> CONVERGENCE =
      Key.of(
          "network.convergence",
          ValueType.duration(),
          Durations.format(NetworkSpec.DEFAULT_CONVERGENCE),
          "How long routes and multicast trees lag behind a link event.");
  public static final Key<String> CONGESTION_CONTROL =
      Key.of(
          "network.congestion_control",
          ValueType.text()
              .where("name such as cubic, reno or bbr", text -> text.matches("[a-z0-9_]{1,15}")),
          "cubic",
          "The TCP congestion control of every host.");
  public static final Key<Boolean> BURSTS =
      Key.of(
          "network.bursts",
          ValueType.flag(),
          "true",
          "Whether hosts hand TCP data to the emulator in bursts of up to 64 KB, which saves CPU.");
  public static final Key<Duration> HARD_LIMIT =
      Key.optional(
          "network.hard_limit",
          ValueType.interval(),
          "Stops an emulated run once the network is this late during play, and keeps what was measured.");
  public static final Key<Duration> SAMPLE_INTERVAL =
      Key.of(
          "network.sample_interval",
          ValueType.interval(),
          "100ms",
          "The finest step of link load over time.");

  static final List<Key<?>> ALL =
      List.of(ROUTING, ECMP, CONVERGENCE, CONGESTION_CONTROL, BURSTS, HARD_LIMIT, SAMPLE_INTERVAL);

  private NetworkKeys() {}
}
