package io.edgebed.node.hybrid;

import io.edgebed.node.host.Payload;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What a peer tells its edge, by UDP. Each status stands alone, so a lost one costs only time.
 *
 * @param serial rises with each status of a session
 * @param orders how many {@link Order}s the peer has seen
 * @param next the first chunk that it lacks
 * @param deadline when that one must play, from the start of play
 * @param early the later chunks that it holds, counted from {@code next}
 * @param fetching the chunks on their way from other peers
 */
record PeerStatus(
    int title,
    long session,
    int serial,
    int orders,
    int next,
    long deadline,
    BitSet early,
    List<Integer> fetching) {
  static final int PORT = 5400;

  private static final int FIXED_BYTES = 5 * Integer.BYTES + 2 * Long.BYTES;

  static Optional<PeerStatus> of(Payload datagram) {
    ByteBuffer bytes = ByteBuffer.wrap(datagram.toBytes());
    try {
      List<Integer> fetching = new ArrayList<>();
      for (int count = bytes.getInt(); count > 0; count--) {
        fetching.add(bytes.getInt());
      }
      return Optional.of(
          new PeerStatus(
              bytes.getInt(),
              bytes.getLong(),
              bytes.getInt(),
              bytes.getInt(),
              bytes.getInt(),
              bytes.getLong(),
              BitSet.valueOf(bytes),
              fetching));
    } catch (BufferUnderflowException e) {
      return Optional.empty();
    }
  }

  boolean holds(int chunk) {
    return chunk < next || (next >= 0 && early.get(chunk - next));
  }

  Payload toDatagram() {
    byte[] bitmap = early.toByteArray();
    ByteBuffer bytes =
        ByteBuffer.allocate(FIXED_BYTES + fetching.size() * Integer.BYTES + bitmap.length);
    bytes.putInt(fetching.size());
    fetching.forEach(bytes::putInt);
    bytes.putInt(title).putLong(session).putInt(serial).putInt(orders).putInt(next);
    return Payload.of(bytes.putLong(deadline).put(bitmap).array());
  }
}
