package io.edgebed.schemes.tree;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Who sends to whom when content spreads from the origin. Servers go by their site id. */
public final class DistributionTree {
  /** The origin's parent. */
  public static final int NONE = -1;

  private final List<Integer> parents;
  private final List<List<Integer>> children = new ArrayList<>();

  /** The tree in which server {@code i} hangs from {@code parents.get(i)}. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public DistributionTree(List<Integer> parents) {
    this.parents = List.copyOf(parents);
    parents.forEach(parent -> children.add(new ArrayList<>()));
    for (int server = 1; server < parents.size(); server++) {
      children.get(parents.get(server)).add(server);
    }
    if (parents.get(0) != NONE || below(0, children).size() != parents.size()) {
      throw new IllegalArgumentException("not a tree under the origin: " + parents);
    }
  }

  @JsonValue
  public List<Integer> parents() {
    return parents;
  }

  public int parent(int server) {
    return parents.get(server);
  }

  public List<Integer> children(int server) {
    return Collections.unmodifiableList(children.get(server));
  }

  /** A server and all below it, parents before their children. */
  public List<Integer> subtree(int server) {
    return below(server, children);
  }

  /** The most links between the origin and an edge. */
  public int depth() {
    List<Integer> all = subtree(0);
    return ancestors(all.get(all.size() - 1)).size();
  }

  /** The servers above one, from its parent up to the origin. */
  public List<Integer> ancestors(int server) {
    return IntStream.iterate(parent(server), above -> above != NONE, this::parent).boxed().toList();
  }

  /** Level by level, so that the last is one of the deepest. */
  static List<Integer> below(int server, List<List<Integer>> children) {
    List<Integer> found = new ArrayList<>(List.of(server));
    for (int next = 0; next < found.size(); next++) {
      found.addAll(children.get(found.get(next)));
    }
    return found;
  }
}
