package io.edgebed.network.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The bound on a frame's wait to be read. */
class DeviceWaitsTest {
  private final DeviceWaits waits = new DeviceWaits(2);

  @Test
  void aBacklogDatesFromWhenItBegan() {
    waits.quiet(10);
    for (long time = 20; time <= 40; time += 10) {
      waits.unfinished(0);
      waits.quiet(time);
    }
    assertEquals(10, waits.emptyAt(0));
    assertEquals(40, waits.emptyAt(1));
  }

  @Test
  void aBatchThatHappenedToEmptyTheDeviceIsNotHeldAgainstTheNextFrame() {
    waits.unfinished(0);
    waits.quiet(10);
    waits.quiet(20);
    assertEquals(20, waits.emptyAt(0));
  }
}
