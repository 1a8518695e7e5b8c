package io.edgebed.node.client;

import io.edgebed.node.host.Payload;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Bytes that arrived ahead of a gap, each held once. */
final class EarlyBytes {
  private final NavigableMap<Long, Payload> byOffset = new TreeMap<>();
  private long size;

  /** Keeps those of the bytes that are new, and says how many they are. */
  long add(long offset, Payload content) {
    long before = size;
    long end = offset + content.length();
    Map.Entry<Long, Payload> earlier = byOffset.floorEntry(offset);
    long from = earlier == null ? offset : Math.max(offset, endOf(earlier));
    while (from < end) {
      Map.Entry<Long, Payload> later = byOffset.ceilingEntry(from);
      long to = later == null ? end : Math.min(end, later.getKey());
      if (to > from) {
        put(from, content.slice(from - offset, to - from));
      }
      from = later == null ? end : endOf(later);
    }
    return size - before;
  }

  /** Removes the bytes that start at an offset, if there are any. */
  @Nullable Payload take(long offset) {
    Payload content = byOffset.remove(offset);
    size -= content == null ? 0 : content.length();
    return content;
  }

  long size() {
    return size;
  }

  void clear() {
    byOffset.clear();
    size = 0;
  }

  /** Named runs that touch become one, so that a long title's datagrams cost no memory. */
  private void put(long offset, Payload content) {
    size += content.length();
    Map.Entry<Long, Payload> earlier = byOffset.lowerEntry(offset);
    if (content instanceof Payload.Run
        && earlier != null
        && endOf(earlier) == offset
        && earlier.getValue() instanceof Payload.Run run) {
      byOffset.put(
          earlier.getKey(), Payload.of(run.title(), run.offset(), run.length() + content.length()));
    } else {
      byOffset.put(offset, content);
    }
  }

  private static long endOf(Map.Entry<Long, Payload> entry) {
    return entry.getKey() + entry.getValue().length();
  }
}
