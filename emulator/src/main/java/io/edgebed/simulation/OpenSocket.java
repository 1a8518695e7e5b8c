package io.edgebed.simulation;

/** A socket's place in its host's ring of open sockets, which close with the host. */
final class OpenSocket {
  private final Runnable crash;
  private OpenSocket previous = this;
  private OpenSocket next = this;

  /** An empty ring. */
  OpenSocket() {
    this(() -> {});
  }

  private OpenSocket(Runnable crash) {
    this.crash = crash;
  }

  /** Adds a socket to this ring, with what closes it abruptly. */
  OpenSocket add(Runnable crashSocket) {
    var added = new OpenSocket(crashSocket);
    added.previous = previous;
    added.next = this;
    previous.next = added;
    previous = added;
    return added;
  }

  /** Leaves the ring, if it has not yet. */
  void closed() {
    previous.next = next;
    next.previous = previous;
    previous = this;
    next = this;
  }

  /** Closes every socket of this ring, oldest first. */
  void crashAll() {
    while (next != this) {
      OpenSocket oldest = next;
      oldest.closed();
      oldest.crash.run();
    }
  }
}
