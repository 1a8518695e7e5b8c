package io.edgebed.node.client;

import io.edgebed.node.Delivery;
import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;

/** Each viewer fetches its own copy over HTTP. */
public final class Unicast implements Delivery {
  @Override
  public String name() {
    return "unicast";
  }

  @Override
  public String description() {
    return "Each viewer fetches segment after segment by HTTP range, on one connection.";
  }

  @Override
  public Agent install(Node node, RequestRouting.Locator locator) {
    return viewer -> SegmentFetcher.start(node, locator, viewer);
  }
}
