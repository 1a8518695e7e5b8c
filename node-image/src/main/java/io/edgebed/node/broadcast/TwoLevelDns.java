package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.directory.DnsServer;
import io.edgebed.node.directory.StatusReporter;
import io.edgebed.node.host.Payload;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.node.server.PullCache;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.settings.Key;
import java.util.List;

/** Routing by two hashes in two levels of DNS (Liu, Yang, Yu and Tseng, 2004, section 3.1). */
public final class TwoLevelDns implements RequestRouting {
  static final String NAME = "two-level-dns";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "The directory delegates each title's hash to a video server, which names the proxy for the hash of the client's address.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(StatusReporter.HEARTBEAT, BroadcastKeys.UPDATE_KEY);
  }

  @Override
  public Locator install(Node node) {
    Zones zones = Zones.of(node);
    if (node.is(Role.DIRECTORY)) {
      DnsServer.start(node, (from, request, wire) -> TopLevelServer.answer(zones, request));
    } else if (node.is(Role.EDGE)) {
      zones.videoServers().forEach(server -> StatusReporter.of(node).reportTo(server, false));
      PullCache.of(node).pullFrom(zones::serverOf);
    } else if (Zones.isVideoServer(node)) {
      SecondLevelServer.of(node);
    }
    if (node.is(Role.VIDEO_SERVER)) {
      ContentServer.of(node);
      node.cdn().titles().stream()
          .filter(title -> zones.serverOf(title).equals(node.site()))
          .forEach(
              title -> ContentStore.of(node).accept(title, 0, Payload.of(title, 0, title.bytes())));
    }
    return DirectoryClient.of(node);
  }
}
