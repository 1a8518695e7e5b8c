package io.edgebed.node.broadcast;

import io.edgebed.node.host.Payload;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One multicast datagram: a format number, these three numbers, and the chunk's bytes. */
record Chunk(int title, long slot, int number, Payload content) {
  private static final short FORMAT = (short) 0xEB01;
  private static final int HEADER_BYTES = 18;

  Payload toDatagram() {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    header.putShort(FORMAT).putInt(title).putLong(slot).putInt(number);
    return Payload.of(header.array()).followedBy(content);
  }

  /** The chunk in a datagram, or null if the header is not ours. */
  static @Nullable Chunk parse(Payload datagram) {
    if (datagram.length() <= HEADER_BYTES) {
      return null;
    }
    ByteBuffer header = ByteBuffer.wrap(datagram.slice(0, HEADER_BYTES).toBytes());
    return header.getShort() != FORMAT
        ? null
        : new Chunk(
            header.getInt(),
            header.getLong(),
            header.getInt(),
            datagram.slice(HEADER_BYTES, datagram.length() - HEADER_BYTES));
  }

  /** Whether the programme has a chunk of this number and size. */
  boolean fits(Programme programme) {
    return number >= 0
        && number < programme.chunks()
        && content.length() == programme.bytesOf(number, number + 1).length();
  }
}
