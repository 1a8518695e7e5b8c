package io.edgebed.network.routing;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** The distance tables most recently used, within a fixed budget of memory. */
final class DistanceCache {
  private static final int BUDGET_BYTES = 16 << 20;
  private static final int FEWEST_TABLES = 16;

  private final Map<Integer, long[]> tables = new LinkedHashMap<>(16, 0.75f, true);
  private final int routers;
  private final int capacity;
  private final ObjIntConsumer<long[]> fill;

  DistanceCache(int routers, ObjIntConsumer<long[]> fill) {
    this.routers = routers;
    this.capacity = Math.max(FEWEST_TABLES, BUDGET_BYTES / Long.BYTES / Math.max(1, routers));
    this.fill = fill;
  }

  /** The table for a router, valid until the next call. */
  long[] get(int root) {
    long[] table = tables.get(root);
    if (table == null) {
      table = tables.size() < capacity ? new long[routers] : evict();
      fill.accept(table, root);
      tables.put(root, table);
    }
    return table;
  }

  long bytes() {
    return (long) tables.size() * routers * Long.BYTES;
  }

  private long[] evict() {
    Iterator<long[]> oldest = tables.values().iterator();
    long[] table = oldest.next();
    oldest.remove();
    return table;
  }
}
