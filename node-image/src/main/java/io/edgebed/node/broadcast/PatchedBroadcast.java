package io.edgebed.node.broadcast;

import io.edgebed.node.Delivery;
import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.settings.Key;
import java.util.List;
import java.util.stream.Stream;

/** Periodic broadcast with peer patching (Liu, Yang, Yu and Tseng, 2004, section 3.2.2). */
public final class PatchedBroadcast implements Delivery {
  @Override
  public String name() {
    return "broadcast-patching";
  }

  @Override
  public String description() {
    return "As broadcast, but a viewer starts at once: it takes what is on the air, and the rest from peers that DNS lists.";
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.concat(BroadcastKeys.OF_BROADCAST.stream(), BroadcastKeys.OF_PEERS.stream())
        .toList();
  }

  @Override
  public Agent install(Node node, RequestRouting.Locator locator) {
    if (Zones.isVideoServer(node)) {
      SecondLevelServer.of(node);
    } else if (node.is(Role.CLIENT)) {
      PeerCache.of(node);
      node.onPrepare(UpdateKey.of(node)::warmUp);
    }
    return PeriodicBroadcast.install(
        node,
        locator,
        locator instanceof DirectoryClient directory ? directory::lookUp : beside(node, locator),
        true);
  }

  /** Another routing names the proxy, and the video server is asked only for the peers. */
  private static Reception.Finder beside(Node node, RequestRouting.Locator locator) {
    return (title, found, failed) ->
        locator.locate(
            title,
            proxy ->
                DirectoryClient.of(node)
                    .lookUp(
                        title,
                        sources -> found.accept(new Sources(proxy, sources.peers())),
                        reason -> found.accept(new Sources(proxy, List.of()))),
            failed);
  }
}
