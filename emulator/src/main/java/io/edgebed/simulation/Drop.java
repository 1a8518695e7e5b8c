package io.edgebed.simulation;

import java.util.Locale;

/** Why a link lost a packet. */
enum Drop {
  QUEUE_FULL,
  AQM,
  RANDOM_LOSS,
  BURST_LOSS,
  LINK_DOWN,
  TTL_EXPIRED,
  NO_ROUTE;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
