package io.edgebed.node.hybrid;

import io.edgebed.node.host.Request;

/**
 * What a viewer asks of an edge. Every poll repeats it.
 *
 * @param session unique in the run
 * @param end one past the last chunk
 * @param peer whether the viewer can fetch from other viewers, and serve them
 */
record Ticket(int title, long session, int first, int end, boolean peer) {
  static final String FOLDER = "watch";
  static final int FIELDS = 5;

  static Ticket of(long[] fields, int titles) {
    return new Ticket(
        Fields.index(fields[0], titles),
        fields[1],
        Fields.index(fields[2], Integer.MAX_VALUE),
        Fields.index(fields[3], Integer.MAX_VALUE),
        fields[4] == 1);
  }

  Request toRequest() {
    return Request.get(Fields.path(FOLDER, title, session, first, end, peer ? 1 : 0));
  }
}
