package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.schemes.broadcast.Schedule;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Which titles are broadcast, and on which groups. Every node works out the same. */
final class Lineup {
  /** Channel c is sent to this port plus c. */
  static final int FIRST_PORT = 5400;

  /** 239.0.0.0/8, the administratively scoped block of RFC 2365. */
  private static final int GROUPS = 239 << 24;

  private final Cdn cdn;
  private final Map<Title, Programme> hot = new HashMap<>();

  private Lineup(Node node) {
    this.cdn = node.cdn();
    Schedule schedule = BroadcastKeys.schedule(node.deployment().settings());
    node.deployment().demand().titlesByPopularity().stream()
        .limit(node.setting(BroadcastKeys.HOT_TITLES))
        .flatMap(id -> Programme.of(cdn.title(id), schedule).stream())
        .forEach(programme -> hot.put(programme.title(), programme));
  }

  static Lineup of(Node node) {
    return node.part(Lineup.class, Lineup::new);
  }

  Optional<Programme> find(Title title) {
    return Optional.ofNullable(hot.get(title));
  }

  /** The hot title that a path of the form {@code /folder/NAME} names. */
  Optional<Programme> at(String path) {
    return cdn.titleNamed(path.substring(path.indexOf('/', 1) + 1)).flatMap(this::find);
  }

  /**
   * The group of one proxy's channel. Past 16 million channels two may share a group, which wastes
   * bandwidth but confuses nobody.
   */
  int group(int proxyAddress, Programme programme, int channel) {
    long proxy = cdn.siteAt(proxyAddress).map(Site::id).orElse(0);
    long index =
        ((long) programme.title().id() * cdn.sites().size() + proxy)
                * programme.schedule().channels()
            + channel;
    return GROUPS | (int) (index & 0xFFFFFF);
  }
}
