package io.edgebed.network.live;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Native memory that holds one frame, shared by all pieces and copies of its packet. */
final class Buffer {
  final long address;

  /** In network byte order. */
  final ByteBuffer bytes;

  final int sizeClass;

  /** The frame's length. */
  int length;

  int users;
  @Nullable Buffer nextFree;

  Buffer(long address, ByteBuffer bytes, int sizeClass) {
    this.address = address;
    this.bytes = bytes;
    this.sizeClass = sizeClass;
  }
}
