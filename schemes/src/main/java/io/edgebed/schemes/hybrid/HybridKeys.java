package io.edgebed.schemes.hybrid;

import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.units.BitRate;
import java.time.Duration;
import java.util.List;

/** The scenario keys of the economic model. The defaults are the paper's Table 2. */
public final class HybridKeys {
  /** Far above any real figure, and low enough that no product of them overflows. */
  public static final double LARGEST_FIGURE = 1e15;

  private static final ValueType<Double> PRICE =
      ValueType.nonNegative().where("number from 0 to 1e15", n -> n <= LARGEST_FIGURE);

  public static final Key<BitRate> P2P_RATE =
      Key.optional(
          "hybrid.p2p_rate",
          ValueType.bitRate(),
          "The bit rate of the high quality, which peers share. Twice the base quality's if absent.");
  public static final Key<Double> CS_PRICE =
      Key.of(
          "hybrid.cs_price",
          PRICE,
          "2.5",
          "Dollars that the content provider pays per Mbit/s of base quality that reaches viewers.");
  public static final Key<Double> P2P_PRICE =
      Key.of(
          "hybrid.p2p_price",
          PRICE,
          "2",
          "Dollars that the content provider pays per Mbit/s of high quality that reaches viewers.");
  public static final Key<Double> EDGE_SHARE =
      Key.of(
          "hybrid.edge_share",
          ValueType.fraction(),
          "0.165",
          "The part of its P2P viewers' traffic that placement expects an edge to send itself.");
  public static final Key<Duration> STORED_LENGTH =
      Key.of(
          "hybrid.stored_length",
          ValueType.duration(),
          "1000s",
          "How much video an edge pays storage for, in each quality that it holds.");
  public static final Key<Double> CS_ONLY =
      Key.of(
          "hybrid.cs_only",
          ValueType.fraction(),
          "16%",
          "The share of viewers who cannot act as peers, and always get the base quality.");
  public static final Key<Spread> BANDWIDTH_PRICE =
      Key.of(
          "hybrid.bandwidth_price",
          Spread.TYPE,
          "0.008 to 0.012",
          "Dollars per Mbit/s that an edge sends to viewers. Each edge draws its own from the range.");
  public static final Key<Spread> STORAGE_PRICE =
      Key.of(
          "hybrid.storage_price",
          Spread.TYPE,
          "8 to 12",
          "Dollars per GB that an edge stores. Each edge draws its own from the range.");
  public static final Key<Spread> THRESHOLD =
      Key.of(
          "hybrid.threshold",
          Spread.TYPE,
          "65 to 165",
          "An edge runs a swarm only with more P2P viewers than this. Each edge draws its own from the range.");

  public static final List<Key<?>> ALL =
      List.of(
          P2P_RATE,
          CS_PRICE,
          P2P_PRICE,
          EDGE_SHARE,
          STORED_LENGTH,
          CS_ONLY,
          BANDWIDTH_PRICE,
          STORAGE_PRICE,
          THRESHOLD);

  private HybridKeys() {}
}
