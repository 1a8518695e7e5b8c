package io.edgebed.node.server;

import io.edgebed.schemes.cdn.Title;

/** One viewer's connection to a server, and how far it has come. */
public final class ViewerStream {
  private final int address;
  private final long since;
  private Title title;
  private long position;

  ViewerStream(int address, long since, Title title, long position) {
    this.address = address;
    this.since = since;
    this.title = title;
    this.position = position;
  }

  public int address() {
    return address;
  }

  /** What it last asked for. */
  public Title title() {
    return title;
  }

  /** What it has yet to ask for, if it stays to the end. */
  public long remainingBytes() {
    return title.bytes() - position;
  }

  long since() {
    return since;
  }

  void advance(Title asked, long end) {
    title = asked;
    position = end;
  }
}
