package io.edgebed.node.broadcast;

/** The names under which broadcasting's nodes record what the report needs. */
public final class BroadcastCounters {
  /** A viewing's note of the bytes that came by multicast. */
  public static final String MULTICAST_BYTES = "multicast_bytes";

  /** A viewing's note of the bytes that came from peers. */
  public static final String PATCHED_BYTES = "patched_bytes";

  /**
   * A viewing's note of the bytes that the proxy sent by unicast, as they were lost or too late on
   * the air.
   */
  public static final String REPAIRED_BYTES = "repaired_bytes";

  /**
   * A viewing's note of the time from the proxy's answer to the first byte; 0 for one who patches.
   */
  public static final String SLOT_WAIT_MS = "slot_wait_ms";

  /** A proxy's most content of one title in one slot, in multiples of the title's bit rate. */
  public static final String PEAK_STREAMS = "broadcast_peak_streams";

  private BroadcastCounters() {}
}
