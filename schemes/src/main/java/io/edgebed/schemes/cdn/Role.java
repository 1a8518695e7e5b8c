package io.edgebed.schemes.cdn;

import java.util.Locale;

/** What a host does in the CDN. */
public enum Role {
  ORIGIN,
  EDGE,
  DIRECTORY,
  CLIENT,
  /** An area's front door. Present only where a scheme routes through dispatchers. */
  DISPATCHER,
  /** A further origin, for the titles that a hashing directory gives it. */
  VIDEO_SERVER;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
