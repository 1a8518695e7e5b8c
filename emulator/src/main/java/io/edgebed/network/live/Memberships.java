package io.edgebed.network.live;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which hosts want which multicast groups, from their IGMP reports (RFC 2236 and RFC 3376). Each
 * host has a link to itself, so its reports give its state exactly and no query is ever needed.
 */
final class Memberships {
  private static final int V1_REPORT = 0x12;
  private static final int V2_REPORT = 0x16;
  private static final int V2_LEAVE = 0x17;
  private static final int V3_REPORT = 0x22;

  private static final int IS_INCLUDE = 1;
  private static final int IS_EXCLUDE = 2;
  private static final int TO_INCLUDE = 3;
  private static final int TO_EXCLUDE = 4;
  private static final int ALLOW = 5;
  private static final int BLOCK = 6;

  private static final int RECORD_BYTES = 8;
  private static final int VERSION_SLOTS = 1024;

  private final Map<Integer, Map<Integer, Filter>> groups = new HashMap<>();
  private final int[] versions = new int[VERSION_SLOTS];

  /** A host wants these sources alone, or all but these. */
  private record Filter(boolean exclude, Set<Integer> sources) {
    boolean wants(int source) {
      return exclude != sources.contains(source);
    }
  }

  /** A number that changes whenever the group's members do. */
  int version(int group) {
    return versions[group & (VERSION_SLOTS - 1)];
  }

  /** The hosts that want what this source sends to the group. */
  List<Integer> members(int group, int source) {
    List<Integer> members = new ArrayList<>();
    for (Map.Entry<Integer, Filter> host : groups.getOrDefault(group, Map.of()).entrySet()) {
      if (host.getValue().wants(source)) {
        members.add(host.getKey());
      }
    }
    return members;
  }

  /** Acts on an IGMP packet from a host, and says whether it was well formed. */
  boolean hear(int host, ByteBuffer frame) {
    int start = Ipv4.body(frame);
    int end = Ipv4.end(frame);
    if (start + RECORD_BYTES > end || Ipv4.sum(frame, start, end) != 0xffff) {
      return false;
    }
    int type = Ipv4.u8(frame, start);
    if (type == V1_REPORT || type == V2_REPORT || type == V2_LEAVE) {
      change(host, frame.getInt(start + 4), type == V2_LEAVE ? TO_INCLUDE : TO_EXCLUDE, Set.of());
    }
    int at = start + RECORD_BYTES;
    for (int left = type == V3_REPORT ? Ipv4.u16(frame, start + 6) : 0; left > 0; left--) {
      int count = at + RECORD_BYTES <= end ? Ipv4.u16(frame, at + 2) : -1;
      if (count < 0 || at + RECORD_BYTES + 4 * count > end) {
        return false;
      }
      Set<Integer> sources = new HashSet<>();
      for (int i = 0; i < count; i++) {
        sources.add(frame.getInt(at + RECORD_BYTES + 4 * i));
      }
      change(host, frame.getInt(at + 4), Ipv4.u8(frame, at), sources);
      at += RECORD_BYTES + 4 * (count + Ipv4.u8(frame, at + 1));
    }
    return true;
  }

  private void change(int host, int group, int kind, Set<Integer> sources) {
    Map<Integer, Filter> hosts = groups.getOrDefault(group, new HashMap<>());
    Filter filter = hosts.getOrDefault(host, new Filter(false, new HashSet<>()));
    if (kind == ALLOW || kind == BLOCK) {
      if (filter.exclude() == (kind == BLOCK)) {
        filter.sources().addAll(sources);
      } else {
        filter.sources().removeAll(sources);
      }
    } else if (kind >= IS_INCLUDE && kind <= TO_EXCLUDE) {
      filter = new Filter(kind == IS_EXCLUDE || kind == TO_EXCLUDE, new HashSet<>(sources));
    }
    if (filter.exclude() || !filter.sources().isEmpty()) {
      hosts.put(host, filter);
    } else {
      hosts.remove(host);
    }
    if (hosts.isEmpty()) {
      groups.remove(group);
    } else {
      groups.put(group, hosts);
    }
    versions[group & (VERSION_SLOTS - 1)]++;
  }
}
