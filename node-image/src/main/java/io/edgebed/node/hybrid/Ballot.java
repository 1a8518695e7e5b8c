package io.edgebed.node.hybrid;

import io.edgebed.node.host.Payload;
import java.nio.ByteBuffer;
import java.util.function.IntPredicate;

/**
 * One server's part in one round of placement. A survey goes down the tree, reports come up, and
 * decisions go down. A message that makes no sense raises {@link IllegalArgumentException} or
 * {@link BufferUnderflowException}.
 */
interface Ballot {
  /** What opens the round for the children. */
  byte[] survey();

  void hear(int child, ByteBuffer report);

  /** What an edge tells its parent, once it has heard its children. */
  byte[] report();

  /** What the origin decides, once it has heard its children. */
  Outcome conclude();

  /** What an edge makes of its parent's decision. */
  Outcome follow(ByteBuffer decision);

  /**
   * The result of a round at one server.
   *
   * @param decision what it passes on to the children
   * @param needsHigh whether the subtree of a child that was heard has a replica
   */
  record Outcome(boolean replica, Payload decision, IntPredicate needsHigh) {}
}
