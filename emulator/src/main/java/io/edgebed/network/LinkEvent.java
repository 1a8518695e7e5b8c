package io.edgebed.network;

import io.edgebed.input.Location;
import java.time.Duration;

/**
 * Something that happens to links at a set time. Routes follow after the convergence delay.
 *
 * @param time counted from the start of the measurement
 * @param location where the user wrote it, for the message if there is no such link
 */
public record LinkEvent(Duration time, LinkSelector links, Action action, Location location) {
  /** What happens. */
  public sealed interface Action {}

  /** The link loses what it holds, and all that is offered to it until it comes up. */
  public record Down() implements Action {}

  /** The link carries packets again. */
  public record Up() implements Action {}

  /** The link takes new settings. Packets that are already on the wire keep their times. */
  public record Change(LinkChange settings) implements Action {}
}
