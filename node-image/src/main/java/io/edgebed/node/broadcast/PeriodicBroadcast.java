package io.edgebed.node.broadcast;

import io.edgebed.node.Delivery;
import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.client.SegmentFetcher;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.settings.Key;
import java.util.List;

/** Delivery by periodic broadcast (Liu, Yang, Yu and Tseng, 2004, section 3.2.1). */
public final class PeriodicBroadcast implements Delivery {
  @Override
  public String name() {
    return "broadcast";
  }

  @Override
  public String description() {
    return "The server multicasts hot titles on K channels, and a viewer waits for the next slot. Cold titles go by unicast.";
  }

  @Override
  public List<Key<?>> keys() {
    return BroadcastKeys.OF_BROADCAST;
  }

  @Override
  public Agent install(Node node, RequestRouting.Locator locator) {
    Reception.Finder finder =
        (title, found, failed) ->
            locator.locate(title, proxy -> found.accept(new Sources(proxy, List.of())), failed);
    return install(node, locator, finder, false);
  }

  static Agent install(
      Node node, RequestRouting.Locator locator, Reception.Finder finder, boolean patching) {
    if (node.isServer() || node.is(Role.VIDEO_SERVER)) {
      BroadcastProxy.start(node);
    }
    return viewer ->
        Lineup.of(node)
            .find(viewer.title())
            .ifPresentOrElse(
                programme -> Reception.start(node, viewer, programme, finder, patching),
                () -> SegmentFetcher.start(node, locator, viewer));
  }
}
