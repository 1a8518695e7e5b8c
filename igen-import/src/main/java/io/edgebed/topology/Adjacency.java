package io.edgebed.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A topology's neighbours in flat arrays, for searches that must stay quick on large graphs. */
final class Adjacency {
  static final int UNREACHED = -1;

  private final int[] first;
  private final int[] neighbours;
  private final int[] directions;

  Adjacency(Topology topology) {
    int routers = topology.nodes().size();
    List<Topology.Link> links = topology.links();
    first = new int[routers + 1];
    for (Topology.Link link : links) {
      first[link.source() + 1]++;
      first[link.target() + 1]++;
    }
    for (int i = 0; i < routers; i++) {
      first[i + 1] += first[i];
    }
    neighbours = new int[2 * links.size()];
    directions = new int[2 * links.size()];
    int[] next = first.clone();
    for (int i = 0; i < links.size(); i++) {
      Topology.Link link = links.get(i);
      directions[next[link.source()]] = 2 * i;
      neighbours[next[link.source()]++] = link.target();
      directions[next[link.target()]] = 2 * i + 1;
      neighbours[next[link.target()]++] = link.source();
    }
  }

  int size() {
    return first.length - 1;
  }

  int degree(int router) {
    return first[router + 1] - first[router];
  }

  int neighbour(int router, int i) {
    return neighbours[first[router] + i];
  }

  /** Twice the index of the link to that neighbour, plus one if it is crossed backward. */
  int direction(int router, int i) {
    return directions[first[router] + i];
  }

  /** The hops from one router to each other, or {@link #UNREACHED}. */
  int[] hops(int from) {
    int[] hops = unreached();
    search(from, hops, new int[size()]);
    return hops;
  }

  /** The routers of each component, largest first; ties go to the one declared first. */
  List<int[]> components() {
    int[] hops = unreached();
    int[] queue = new int[size()];
    List<int[]> components = new ArrayList<>();
    for (int router = 0; router < size(); router++) {
      if (hops[router] == UNREACHED) {
        int[] members = Arrays.copyOf(queue, search(router, hops, queue));
        Arrays.sort(members);
        components.add(members);
      }
    }
    components.sort(Comparator.comparingInt(members -> -members.length));
    return components;
  }

  private int[] unreached() {
    int[] hops = new int[size()];
    Arrays.fill(hops, UNREACHED);
    return hops;
  }

  private int search(int from, int[] hops, int[] queue) {
    int end = 0;
    queue[end++] = from;
    hops[from] = 0;
    for (int head = 0; head < end; head++) {
      int router = queue[head];
      for (int i = first[router]; i < first[router + 1]; i++) {
        if (hops[neighbours[i]] == UNREACHED) {
          hops[neighbours[i]] = hops[router] + 1;
          queue[end++] = neighbours[i];
        }
      }
    }
    return end;
  }
}
