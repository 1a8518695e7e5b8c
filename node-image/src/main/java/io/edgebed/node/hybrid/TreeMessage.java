package io.edgebed.node.hybrid;

import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import java.util.List;

/**
 * What one server tells a neighbour in the tree. Each is a POST that is acknowledged at once, so a
 * late answer always means that the neighbour itself is in trouble.
 *
 * @param token chosen by the child when it attaches; a message with an older one is refused
 */
record TreeMessage(int title, long token, Kind kind, long number, Payload body) {
  static final String FOLDER = "tree";
  static final int FIELDS = 4;

  /** The answer to a message from a former parent or child. */
  static final int CONFLICT = 409;

  private static final List<Kind> KINDS = List.of(Kind.values());

  enum Kind {
    /** Up. The number is the first chunk wanted; the body is one byte if the high quality is. */
    ATTACH,
    /** Up. Asks a nearer ancestor whether it is in the tree again. */
    PROBE,
    /** Up. The subtree's part in the round of that number. */
    REPORT,
    /** Down. The base quality of the chunk of that number, and perhaps then the high quality. */
    CHUNK,
    /** Down. Opens a round. */
    SURVEY,
    /** Down. Closes a round. */
    DECISION,
    /** Down. Says that the parent lives, when it has nothing else to send. */
    PULSE
  }

  static TreeMessage of(long[] fields, int titles, Payload body) {
    return new TreeMessage(
        Fields.index(fields[0], titles),
        fields[1],
        KINDS.get(Fields.index(fields[2], KINDS.size())),
        fields[3],
        body);
  }

  Request toRequest() {
    return Request.post(Fields.path(FOLDER, title, token, KINDS.indexOf(kind), number), body);
  }
}
