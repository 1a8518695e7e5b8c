package io.edgebed.network.live;

import static io.edgebed.network.live.VirtualNetwork.MS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.linux.Descriptors;
import io.edgebed.linux.Errno;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourierTest {
  private static Courier.Errand await(Courier courier) {
    Courier.Errand done = courier.collect();
    for (; done == null; done = courier.collect()) {
      Thread.yield();
    }
    return done;
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @EnabledOnOs(OS.LINUX)
  void framesAreWrittenInOrderAndEachResultComesBack() throws Exception {
    int[] pipe = Descriptors.packetPipe();
    List<Integer> lengths = new ArrayList<>();
    try (var buffers = new BufferPool(1 << 24);
        var courier = new Courier()) {
      // Batches of every size, so that the ring wraps and the courier sleeps and wakes.
      for (int batch = 1, length = 0; batch <= 40; batch++) {
        for (int i = 0; i < batch; i++) {
          courier.give(new Packet(), buffers.take(++length), pipe[0]);
        }
        while (!courier.isIdle()) {
          Courier.Errand done = await(courier);
          assertEquals(done.frame.length, done.result);
          lengths.add(Descriptors.read(pipe[1], buffers.scratch().address, 2000));
        }
      }
      assertEquals(IntStream.rangeClosed(1, 820).boxed().toList(), lengths);

      Descriptors.close(pipe[1]);
      while (!courier.isFull()) {
        courier.give(new Packet(), buffers.scratch(), pipe[0]);
      }
      assertEquals(-Errno.EPIPE, await(courier).result);
      assertFalse(courier.isFull());
    } finally {
      Descriptors.close(pipe[0]);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 60, false", "2, 80, true", "1, 100, false"})
  void itIsCalledOnUnderHighLoadIfThereIsAProcessorForIt(
      int processors, int busyPercent, boolean expected) {
    var pressure = new Pressure(processors);
    pressure.worked(2 * MS * busyPercent / 100);
    pressure.review(2 * MS);
    assertEquals(expected, pressure.isHigh());
  }

  @Test
  void itIsLeftAloneAgainAfterAQuietSpan() {
    var pressure = new Pressure(2);
    pressure.worked(2 * MS);
    pressure.review(2 * MS);
    pressure.review(3 * MS);
    assertTrue(pressure.isHigh());
    pressure.review(4 * MS);
    assertFalse(pressure.isHigh());
  }
}
