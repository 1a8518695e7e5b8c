package io.edgebed.hosts;

import io.edgebed.RunFailedException;
import io.edgebed.plan.Trial;

/** A way to give each site of a run its own network stack, and a worker to run its node. */
public interface HostProvider extends AutoCloseable {
  /**
   * Fresh hosts for one run, all or none.
   *
   * @throws RunFailedException with cause and cure
   */
  LiveHosts start(Trial trial);

  /** Ends whatever is kept between runs. */
  @Override
  void close();
}
