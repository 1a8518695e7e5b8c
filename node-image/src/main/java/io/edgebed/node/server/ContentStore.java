package io.edgebed.node.server;

import io.edgebed.node.Node;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.Payload;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Title;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The parts of titles that a node holds. An edge holds only what reached it over the network and
 * passed a byte-for-byte check. Checked bytes equal the title's own, so the store keeps just their
 * ranges and produces them again on demand: storage costs no memory, and no name reaches a file.
 */
public final class ContentStore {
  /** The event of a whole title arriving (value 1) or leaving (value -1). */
  public static final String REPLICA_EVENT = "replica";

  private final Node node;
  private final Map<Title, NavigableMap<Long, Long>> endsByStart = new LinkedHashMap<>();

  /** The catalogue's titles that are whole, which spares most requests a search. */
  private final BitSet wholeTitles = new BitSet();

  private final List<Consumer<Title>> listeners = new ArrayList<>();

  private ContentStore(Node node) {
    this.node = node;
    if (node.is(Role.EDGE)) {
      node.onPlay(() -> node.recorder().event("replicas_at_start", "", replicas().size()));
    }
  }

  public static ContentStore of(Node node) {
    return node.part(ContentStore.class, ContentStore::new);
  }

  public boolean holds(Title title) {
    return has(title, 0, title.bytes());
  }

  public boolean has(Title title, long offset, long length) {
    if (node.is(Role.ORIGIN)) {
      return true;
    }
    if (isInCatalogue(title) && wholeTitles.get(title.id())) {
      return offset >= 0 && offset + length <= title.bytes();
    }
    NavigableMap<Long, Long> runs = endsByStart.get(title);
    Map.Entry<Long, Long> run = runs == null ? null : runs.floorEntry(offset);
    return run != null && run.getValue() >= offset + length;
  }

  /** Bytes that the store {@linkplain #has has}. */
  public Payload read(Title title, long offset, long length) {
    if (!has(title, offset, length)) {
      throw new IllegalStateException(node.site().name() + " lacks that part of " + title.name());
    }
    return Payload.of(title, offset, length);
  }

  /** Keeps bytes that arrived, unless they are not the title's; says whether they were. */
  public boolean accept(Title title, long offset, Payload content) {
    if (!content.matches(title, offset)) {
      node.recorder().count("wrong_content", 1);
      return false;
    }
    if (has(title, offset, content.length())) {
      return true;
    }
    NavigableMap<Long, Long> runs = endsByStart.computeIfAbsent(title, unused -> new TreeMap<>());
    Map.Entry<Long, Long> before = runs.floorEntry(offset);
    long start = before != null && before.getValue() >= offset ? before.getKey() : offset;
    long end = offset + content.length();
    NavigableMap<Long, Long> touched = runs.subMap(start, true, end, true);
    if (!touched.isEmpty()) {
      end = Math.max(end, touched.lastEntry().getValue());
      touched.clear();
    }
    runs.put(start, end);
    if (holds(title)) {
      changed(title, 1);
    }
    return true;
  }

  /** Forgets all of a title. The origin never does. */
  public void drop(Title title) {
    boolean whole = holds(title);
    if (endsByStart.remove(title) != null && whole) {
      changed(title, -1);
    }
  }

  /** The titles that arrived whole, oldest first. */
  public List<Title> replicas() {
    return endsByStart.keySet().stream().filter(this::holds).toList();
  }

  /** The runs of a title that the store lacks, in order. */
  public List<ByteRange> gaps(Title title) {
    List<ByteRange> gaps = new ArrayList<>();
    long next = holds(title) ? title.bytes() : 0;
    for (Map.Entry<Long, Long> run : endsByStart.getOrDefault(title, new TreeMap<>()).entrySet()) {
      if (run.getKey() > next) {
        gaps.add(new ByteRange(next, run.getKey() - next));
      }
      next = run.getValue();
    }
    if (next < title.bytes()) {
      gaps.add(new ByteRange(next, title.bytes() - next));
    }
    return gaps;
  }

  /** Takes up room for a title that is to come, if there is enough; says whether it has room. */
  public boolean reserve(Title title) {
    if (!endsByStart.containsKey(title) && title.bytes() <= freeBytes()) {
      endsByStart.put(title, new TreeMap<>());
    }
    return endsByStart.containsKey(title);
  }

  /** An edge's storage, less the whole size of each title that it has begun or reserved. */
  public long freeBytes() {
    return node.cdn().edgeStorage().bytes()
        - endsByStart.keySet().stream().mapToLong(Title::bytes).sum();
  }

  /** Tells of each title that has just become whole, or has been dropped. */
  public void onChange(Consumer<Title> listener) {
    listeners.add(listener);
  }

  /** Another rendition may have the same id. */
  private boolean isInCatalogue(Title title) {
    List<Title> titles = node.cdn().titles();
    return title.id() >= 0 && title.id() < titles.size() && titles.get(title.id()).equals(title);
  }

  private void changed(Title title, int change) {
    if (isInCatalogue(title)) {
      wholeTitles.set(title.id(), change > 0);
    }
    if (node.is(Role.EDGE)) {
      node.recorder().event(REPLICA_EVENT, title.name(), change);
    }
    List.copyOf(listeners).forEach(listener -> listener.accept(title));
  }
}
