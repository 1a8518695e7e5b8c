package io.edgebed.node.hybrid;

import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;

/** The scenario keys of live streams and their swarms. */
final class LiveKeys {
  static final Key<Duration> CHUNK =
      Key.of(
          "live.chunk",
          ValueType.interval(),
          "250ms",
          "How much video travels as one piece, down the tree and between peers.");
  static final Key<Duration> DELAY =
      Key.of(
          "live.delay",
          ValueType.interval(),
          "3s",
          "How far behind the origin a viewer starts. It is the time that peers have to spread a chunk, and takes the place of player.buffer.");
  static final Key<Duration> TIMEOUT =
      Key.of(
          "live.timeout",
          ValueType.interval(),
          "1500ms",
          "How long a parent or child in the tree may be silent before it is taken for dead.");
  static final Key<Duration> ROUND =
      Key.of(
          "live.round",
          ValueType.interval(),
          "1s",
          "How often a hybrid placement is made anew from the viewers that the edges count.");
  static final Key<Duration> MARGIN =
      Key.of(
          "peers.margin",
          ValueType.duration(),
          "500ms",
          "How long before a chunk must play the edge stops waiting for peers, and sends it itself. Keep it above the time that a peer's uploads occupy its uplink.");
  static final Key<Integer> UPLOADS =
      Key.of(
          "peers.uploads",
          ValueType.count(0, 100),
          "2",
          "How many chunks a peer sends at once. Their speed is up to access.client.uplink.");
  static final Key<Integer> PER_SEED =
      Key.of(
          "peers.per_seed",
          ValueType.count(1, 1_000_000),
          "20",
          "An edge starts each chunk off with one copy for so many peers, rounded up.");

  private LiveKeys() {}
}
