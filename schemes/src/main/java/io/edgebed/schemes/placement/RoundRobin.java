package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.List;
import java.util.function.BiConsumer;

/** Deals titles to servers in turn, one copy each. */
final class RoundRobin {
  private RoundRobin() {}

  /** A full server is passed over, and a title that fits nowhere stays on the origin alone. */
  static void deal(
      List<Title> titles,
      List<Site> servers,
      Placement.Builder placement,
      BiConsumer<Site, Title> dealt) {
    int next = 0;
    for (Title title : titles) {
      for (int tried = 0; tried < servers.size(); tried++) {
        Site server = servers.get(next);
        next = (next + 1) % servers.size();
        if (placement.add(server, title)) {
          dealt.accept(server, title);
          break;
        }
      }
    }
  }
}
