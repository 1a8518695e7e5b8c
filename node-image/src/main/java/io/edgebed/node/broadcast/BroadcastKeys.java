package io.edgebed.node.broadcast;

import io.edgebed.schemes.broadcast.Broadcasting;
import io.edgebed.schemes.broadcast.Schedule;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.Base64;
import java.util.List;

/** The scenario keys of broadcasting and patching. */
public final class BroadcastKeys {
  public static final Key<Broadcasting> SCHEDULE =
      Key.of(
          "broadcast.schedule",
          Broadcasting.KNOWN.asValueType(),
          "fast",
          "How a hot title is cut into segments and laid out on its channels.");
  public static final Key<Integer> CHANNELS =
      Key.of(
          "broadcast.channels",
          ValueType.count(1, Broadcasting.MOST_CHANNELS),
          "4",
          "K, the multicast channels of one title at one proxy. Each runs at the title's bit rate, and a viewer may receive all at once.");
  public static final Key<Integer> HOT_TITLES =
      Key.of(
          "broadcast.hot_titles",
          ValueType.count(0, 1_000_000),
          "10",
          "How many titles are broadcast, from the one with the most expected demand down. The rest go by unicast.");
  public static final Key<Duration> PREFETCH =
      Key.of(
          "broadcast.prefetch",
          ValueType.interval(),
          "500ms",
          "How long before its slot a proxy starts to fetch a segment that it lacks. It is rounded up to whole slots.");
  public static final Key<Duration> REPAIR_AFTER =
      Key.of(
          "broadcast.repair_after",
          ValueType.interval(),
          "100ms",
          "How late a datagram may be before the viewer asks the proxy for it by unicast. Keep it well under player.startup.");

  public static final Key<Integer> CONTACTS =
      Key.of(
          "patching.contacts",
          ValueType.count(1, 100),
          "3",
          "How many of the registered peers a patching viewer uses at once.");
  public static final Key<Integer> UPLOADS =
      Key.of(
          "patching.uploads",
          ValueType.count(0, 10_000),
          "4",
          "How many patching viewers a client host serves at once; it turns more away.");
  public static final Key<Duration> PATIENCE =
      Key.of(
          "patching.patience",
          ValueType.interval(),
          "1s",
          "How long a peer may send nothing before a patching viewer gives it up.");
  public static final Key<Duration> LEASE =
      Key.of(
          "patching.lease",
          ValueType.duration()
              .where(
                  "duration of whole seconds, 1s or more",
                  d -> d.toSeconds() >= 1 && d.toNanosPart() == 0),
          "6s",
          "How long the directory lists a peer that has vanished. A live one renews three times as often.");
  public static final Key<Double> FAULTY =
      Key.of(
          "patching.faulty",
          ValueType.fraction(),
          "0",
          "The chance that a client host sends wrong bytes to every viewer who patches from it.");
  public static final Key<byte[]> UPDATE_KEY =
      Key.optional(
          "directory.update_key",
          ValueType.of("secret in base64", BroadcastKeys::secret),
          "The secret of the HMAC-SHA256 key named 'peers' that signs DNS updates. If absent, it is derived from the run's seed and scheme.");

  static final List<Key<?>> OF_BROADCAST =
      List.of(SCHEDULE, CHANNELS, HOT_TITLES, PREFETCH, REPAIR_AFTER);
  static final List<Key<?>> OF_PEERS =
      List.of(CONTACTS, UPLOADS, PATIENCE, LEASE, FAULTY, UPDATE_KEY);

  private BroadcastKeys() {}

  /** The schedule that some settings choose. */
  public static Schedule schedule(Settings settings) {
    return settings.get(SCHEDULE).schedule(settings.get(CHANNELS));
  }

  private static byte[] secret(String text) {
    if (!text.matches("([A-Za-z0-9+/]{4})*[A-Za-z0-9+/]{2}([A-Za-z0-9+/]{2}|[A-Za-z0-9+/]=|==)")) {
      throw new IllegalArgumentException(
          "expected base64, such as 'openssl rand -base64 32' prints");
    }
    return Base64.getDecoder().decode(text);
  }
}
