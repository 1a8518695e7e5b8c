package io.edgebed.node.worker;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.edgebed.node.Deployment;
import io.edgebed.node.NodeGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line between the orchestrator and a worker. A worker says {@link Done} once it is up, and to
 * each of install, prepare and play; {@link Report} to finish; and {@link Failed} at any time. Both
 * ends are always of one release, so this is no stored format.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
@JsonSubTypes({
  @JsonSubTypes.Type(Message.Install.class),
  @JsonSubTypes.Type(Message.Prepare.class),
  @JsonSubTypes.Type(Message.Play.class),
  @JsonSubTypes.Type(Message.Finish.class),
  @JsonSubTypes.Type(Message.Done.class),
  @JsonSubTypes.Type(Message.Report.class),
  @JsonSubTypes.Type(Message.Failed.class)
})
public sealed interface Message {
  /**
   * A site that a worker is to run.
   *
   * @param namespace the path of its network namespace; null if that is the worker's own
   */
  record Berth(int site, @Nullable String namespace) {}

  /** Starts fresh nodes. */
  record Install(Deployment deployment, List<Berth> berths) implements Message {}

  /** Runs the nodes' preparing work. */
  record Prepare() implements Message {}

  /** Plays the workload from a time on the monotonic clock. */
  record Play(long startTime) implements Message {}

  /** Stops the nodes. */
  record Finish() implements Message {}

  /** The last order has been carried out. */
  record Done() implements Message {}

  /**
   * What the nodes measured, and how well the worker kept up during play.
   *
   * @param socketDrops datagrams that a host's kernel dropped because a socket's buffer was full
   */
  record Report(
      NodeGroup.Records records,
      long timers,
      long latenessP95Nanos,
      long latenessMaxNanos,
      long socketDrops)
      implements Message {}

  /** The run cannot go on. */
  record Failed(String reason) implements Message {}
}
