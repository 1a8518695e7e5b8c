package io.edgebed.schemes.placement;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The titles on each edge. The origin, server 0, holds them all. Immutable. */
public final class Placement {
  private final List<BitSet> titlesByServer;

  private Placement(List<BitSet> titlesByServer) {
    this.titlesByServer = titlesByServer;
  }

  /** Starts from empty edges, each with the CDN's storage. */
  public static Builder on(Cdn cdn) {
    return new Builder(cdn);
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Placement ofBitmaps(List<byte[]> bitmaps) {
    return new Placement(bitmaps.stream().map(BitSet::valueOf).toList());
  }

  @JsonValue
  List<byte[]> bitmaps() {
    return titlesByServer.stream().map(BitSet::toByteArray).toList();
  }

  public boolean holds(int server, int title) {
    return titlesByServer.get(server).get(title);
  }

  /** A copy of the set of title ids on a server. */
  public BitSet titlesOn(int server) {
    return (BitSet) titlesByServer.get(server).clone();
  }

  /** Copies on the edges; the origin's do not count. */
  public int replicas() {
    return titlesByServer.stream().skip(1).mapToInt(BitSet::cardinality).sum();
  }

  /** A placement being made. It never lets an edge exceed its storage. */
  public static final class Builder {
    private final List<BitSet> titlesByServer = new ArrayList<>();
    private final long[] freeBytes;

    private Builder(Cdn cdn) {
      cdn.servers().forEach(server -> titlesByServer.add(new BitSet()));
      titlesByServer.get(0).set(0, cdn.titles().size());
      freeBytes = new long[titlesByServer.size()];
      Arrays.fill(freeBytes, cdn.edgeStorage().bytes());
    }

    /** Whether the edge lacks the title and has room for it. */
    public boolean accepts(Site edge, Title title) {
      return title.bytes() <= freeBytes[edge.id()]
          && !titlesByServer.get(edge.id()).get(title.id());
    }

    /** Stores a copy if the edge {@linkplain #accepts accepts} it, and says whether it did. */
    public boolean add(Site edge, Title title) {
      if (!accepts(edge, title)) {
        return false;
      }
      titlesByServer.get(edge.id()).set(title.id());
      freeBytes[edge.id()] -= title.bytes();
      return true;
    }

    public Placement build() {
      return new Placement(titlesByServer.stream().map(titles -> (BitSet) titles.clone()).toList());
    }
  }
}
