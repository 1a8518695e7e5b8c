package io.edgebed.node.broadcast;

import io.edgebed.node.host.Payload;
import io.edgebed.schemes.broadcast.Bookings;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What a viewer posts to a proxy to book airings. They stay booked while the connection is open.
 *
 * @param waits whether the viewer starts with the next slot
 * @param startedNanosAgo if not, how long ago a broadcast that kept pace with it would have begun
 * @param needed segments that the viewer has no other source for
 * @param ifOnAir segments that it takes only if they are sent anyway
 */
record Tuning(boolean waits, long startedNanosAgo, BitSet needed, BitSet ifOnAir) {
  private static final int HEADER_BYTES = 1 + Long.BYTES;
  private static final byte NEEDED = 1;
  private static final byte IF_ON_AIR = 2;

  Payload toBody(int segments) {
    ByteBuffer body = ByteBuffer.allocate(HEADER_BYTES + segments);
    body.put((byte) (waits ? 1 : 0)).putLong(startedNanosAgo);
    for (int segment = 1; segment <= segments; segment++) {
      body.put(needed.get(segment) ? NEEDED : ifOnAir.get(segment) ? IF_ON_AIR : 0);
    }
    return Payload.of(body.array());
  }

  static Optional<Tuning> parse(Payload payload, int segments) {
    if (payload.length() != HEADER_BYTES + segments) {
      return Optional.empty();
    }
    ByteBuffer body = ByteBuffer.wrap(payload.toBytes());
    var tuning = new Tuning(body.get() != 0, body.getLong(), new BitSet(), new BitSet());
    for (int segment = 1; segment <= segments; segment++) {
      byte wish = body.get();
      tuning.needed.set(segment, wish == NEEDED);
      tuning.ifOnAir.set(segment, wish == IF_ON_AIR);
    }
    return tuning.startedNanosAgo < 0 ? Optional.empty() : Optional.of(tuning);
  }

  /**
   * The proxy's answer. Its time is relative, so the two clocks need not agree, and it travels as
   * long as the datagrams do.
   *
   * @param onAirNanos how long ago slot 0 began
   */
  record Answer(long onAirNanos, List<Bookings.Airing> airings) {
    private static final int AIRING_BYTES = Integer.BYTES + Long.BYTES;

    Payload toBody() {
      ByteBuffer body = ByteBuffer.allocate(Long.BYTES + airings.size() * AIRING_BYTES);
      body.putLong(onAirNanos);
      airings.forEach(airing -> body.putInt(airing.segment()).putLong(airing.slot()));
      return Payload.of(body.array());
    }

    static Optional<Answer> parse(Payload payload, int segments) {
      if (payload.length() % AIRING_BYTES != Long.BYTES) {
        return Optional.empty();
      }
      ByteBuffer body = ByteBuffer.wrap(payload.toBytes());
      var answer = new Answer(body.getLong(), new ArrayList<>());
      while (body.hasRemaining()) {
        var airing = new Bookings.Airing(body.getInt(), body.getLong());
        if (airing.segment() < 1 || airing.segment() > segments || airing.slot() < 0) {
          return Optional.empty();
        }
        answer.airings.add(airing);
      }
      return Optional.of(answer);
    }
  }
}
