package io.edgebed.node.hybrid;

/** The names under which the hybrid system's nodes record what they do. */
public final class Ledger {
  /** Counter: base-quality bytes that a client's viewers verified and were given to play. */
  public static final String BASE_PLAYED = "base_played_bytes";

  /** Counter: the same for the high quality. */
  public static final String HIGH_PLAYED = "high_played_bytes";

  /** Counter: how long those base-quality bytes play. */
  public static final String BASE_SECONDS = "base_played_seconds";

  /** Counter: how long those high-quality bytes play. */
  public static final String HIGH_SECONDS = "high_played_seconds";

  /** Counter: high-quality bytes that a server sent to viewers, needed or not. */
  public static final String HIGH_SERVED = "high_served_bytes";

  /** Counter: the part of those that it sent because peers would have been late. */
  public static final String RESCUED = "rescued_bytes";

  /** Counter: verified bytes that a client got from peers. */
  public static final String FROM_PEERS = "from_peers_bytes";

  /** Counter: megabits that an edge got down the tree, each times the price of its link. */
  public static final String PRICED_MEGABITS = "tree_priced_megabits";

  /** Counter: gigabytes that an edge paid storage for, times seconds on air. */
  public static final String GIGABYTE_SECONDS = "stored_gigabyte_seconds";

  /** Counter: surveys, reports and decisions that a server sent. */
  public static final String MESSAGES = "placement_messages";

  /** Counter: the bytes in their bodies. */
  public static final String MESSAGE_BYTES = "placement_bytes";

  /** Counter: how often an edge was taken on by a parent during play. */
  public static final String REATTACHMENTS = "reattachments";

  /** Peak: the longest that a chunk took from the origin to an edge. */
  public static final String STREAM_DELAY_MS = "stream_delay_ms";

  /** Counter: chunks at least {@code live.delay} old that an edge lacked when it stopped. */
  public static final String CHUNKS_MISSED = "chunks_missed";

  /** Counter: the rounds of placement that the origin began. */
  public static final String ROUNDS = "placement_rounds";

  /** Peak: the viewers of one title at a server who could act as peers. */
  public static final String PEAK_PEERS = "peak_peers";

  /** Event: an edge entered a round with the {@link Standing} in the subject. */
  public static final String SURVEYED = "surveyed";

  /** Event: an edge learnt its part in that round; the value is 1 for a replica. */
  public static final String DECIDED = "decided";

  /** Event: an edge's standing as the broadcast ends; the value is 1 for a replica. */
  public static final String CLOSING = "closing";

  private Ledger() {}
}
