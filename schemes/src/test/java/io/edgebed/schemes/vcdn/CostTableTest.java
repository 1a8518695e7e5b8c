package io.edgebed.schemes.vcdn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.placement.LineCdn;
import io.edgebed.schemes.settings.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class CostTableTest {
  private final Cdn cdn = new LineCdn().edges(0, 1, 2, 3).titles(2, 2_000_000).build();
  private final Title library = cdn.title(0);
  private final Title live = cdn.title(1);
  private final CostTable table =
      new CostTable(
          new Prices(Settings.DEFAULTS),
          new LiveSchedule(cdn, Settings.DEFAULTS.with(LiveSchedule.TITLES, "t1")));

  private ProxyState put(
      int proxy, double hops, int spare, List<Integer> titles, List<Integer> recordings) {
    var state =
        new ProxyState(
            proxy,
            true,
            spare,
            0,
            0,
            0.5e-6,
            1,
            List.of(hops),
            List.of(0, 1, 2, 3),
            titles,
            recordings);
    table.put(state);
    return state;
  }

  @Test
  void costsAreHopsTimesPrices() {
    ProxyState origin = put(0, 4, 9, List.of(), List.of());
    assertEquals(4.5e-6, table.costPerByte(origin, 0), 1e-12);
    assertEquals(6, table.transferCost(origin, put(3, 1, 9, List.of(), List.of()), library), 1e-9);
    assertEquals(0, table.transferCost(origin, put(3, 1, 9, List.of(0), List.of()), library));
  }

  @Test
  void theMapperTakesTheCheapestHolderWithRoom() {
    put(0, 4, 9, List.of(), List.of());
    put(1, 3, 9, List.of(0), List.of());
    put(2, 2, 0, List.of(0), List.of());
    put(3, 1, 9, List.of(), List.of());
    assertEquals(1, table.best(library, 0, any -> true));
    assertEquals(0, table.best(library, 0, proxy -> proxy != 1));
  }

  @Test
  void ofTwoLastHoldersOnlyOneMayDrop() {
    put(0, 4, 9, List.of(), List.of());
    put(1, 1, 9, List.of(0, 1), List.of());
    put(2, 1, 9, List.of(1), List.of());
    assertTrue(table.isSpare(1, library));
    assertFalse(table.isSpare(1, live));
    assertTrue(table.isSpare(2, live));
    put(3, 1, 9, List.of(1), List.of(1));
    assertTrue(table.isSpare(1, live));
    table.remove(0);
    assertFalse(table.isSpare(1, library));
  }
}
