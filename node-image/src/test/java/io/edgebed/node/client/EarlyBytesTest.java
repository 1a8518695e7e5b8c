package io.edgebed.node.client;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.node.host.Payload;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.units.BitRate;
import java.util.BitSet;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EarlyBytesTest {
  private static final Title TITLE = new Title(0, "t", 500, new BitRate(1000), 7, null);

  @Property(tries = 100, seed = "2004")
  void overlappingPiecesInAnyOrderComeOutOnceEach(@ForAll long seed) {
    var random = new Random(seed);
    var early = new EarlyBytes();
    var held = new BitSet();
    while (held.cardinality() < TITLE.bytes()) {
      int from = Math.max(0, random.nextInt(550) - 50);
      int length = 1 + random.nextInt(Math.min(90, 500 - from));
      Payload named = Payload.of(TITLE, from, length);
      int before = held.cardinality();
      held.set(from, from + length);
      assertEquals(
          held.cardinality() - before,
          early.add(from, random.nextBoolean() ? named : Payload.of(named.toBytes())));
    }
    for (long offset = 0; offset < TITLE.bytes(); ) {
      Payload next = Objects.requireNonNull(early.take(offset));
      assertTrue(next.matches(TITLE, offset));
      offset += next.length();
    }
    assertEquals(0, early.size());
  }
}
