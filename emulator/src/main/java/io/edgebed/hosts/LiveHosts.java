package io.edgebed.hosts;

import io.edgebed.engine.Observations;
import io.edgebed.network.kernel.Attachment;
import io.edgebed.node.worker.Message;
import java.util.List;

/** The hosts of one run. Close the network before them. */
public interface LiveHosts extends AutoCloseable {
  /** A worker that is ready for orders, and the sites that it is to run. */
  record Crew(WorkerLink worker, List<Message.Berth> berths) {}

  /** By site id. */
  List<? extends Attachment> attachments();

  List<Crew> crews();

  /** Adds what only the hosts know of a run. The nodes have stopped; the network still runs. */
  default Observations finish(Observations observed) {
    return observed;
  }

  @Override
  void close();
}
