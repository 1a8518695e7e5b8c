package io.edgebed.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.edgebed.node.host.Scheduler;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VirtualClockTest {
  @Property(tries = 50, seed = "1")
  void tasksRunByTimeThenInTheOrderSetUnlessCancelled(@ForAll long seed) {
    var random = new Random(seed);
    var clock = new VirtualClock();
    long[] times = random.longs(300, 0, 40).toArray();
    List<Integer> ran = new ArrayList<>();
    List<Scheduler.Timer> timers = new ArrayList<>();
    List<Integer> expected = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      int task = i;
      expected.add(task);
      timers.add(
          clock.at(
              times[task],
              () -> {
                assertEquals(times[task], clock.now());
                ran.add(task);
              }));
      if (random.nextInt(3) == 0) {
        Integer cancelled = random.nextInt(timers.size());
        timers.get(cancelled).cancel();
        expected.remove(cancelled);
      }
    }
    boolean more = true;
    while (more) {
      more = clock.step();
    }
    expected.sort(Comparator.comparingLong(task -> times[task]));
    assertEquals(expected, ran);
  }
}
