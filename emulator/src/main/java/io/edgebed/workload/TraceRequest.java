package io.edgebed.workload;

import io.edgebed.input.Location;

/**
 * One viewing, as a user's trace has it.
 *
 * @param nanos from the start of play, or since 1970 where the trace has dates
 * @param client the viewer's name or address; may be empty
 * @param area counted from 1, or {@link #ANY_AREA}
 * @param watched the fraction of the title that the viewer stays for
 */
record TraceRequest(
    long nanos, String title, String client, int area, double watched, Location location) {
  static final int ANY_AREA = 0;

  TraceRequest at(long other) {
    return new TraceRequest(other, title, client, area, watched, location);
  }
}
