package io.edgebed.node.vcdn;

import io.edgebed.node.Delivery;
import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.client.SegmentFetcher;

/** VCDN's delivery: multicast for a title that is on air, and unicast for everything else. */
public final class LiveMulticast implements Delivery {
  @Override
  public String name() {
    return "live-multicast";
  }

  @Override
  public String description() {
    return "A viewer of a title that is on air joins its multicast feed and fetches only what it missed; others use unicast.";
  }

  @Override
  public Agent install(Node node, RequestRouting.Locator locator) {
    if (node.isServer()) {
      LiveFeed.install(node);
    }
    return viewer -> {
      if (LiveFeed.hasAired(node, viewer.title())) {
        SegmentFetcher.start(node, locator, viewer);
      } else {
        new LiveViewing(node, locator, viewer).watchForSilence();
      }
    };
  }
}
