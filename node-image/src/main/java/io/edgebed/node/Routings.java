package io.edgebed.node;

import io.edgebed.node.directory.DnsRouting;
import io.edgebed.schemes.Registry;
import io.edgebed.schemes.routing.RoutingPolicy;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The choices on the routing axis. */
public final class Routings {
  /** Each {@link RoutingPolicy}, answered by DNS, and each {@link RequestRouting}. */
  public static final Registry<RequestRouting> KNOWN =
      new Registry<>(
          "routing",
          Stream.concat(
                  RoutingPolicy.KNOWN.all().stream().map(DnsRouting::new),
                  ServiceLoader.load(RequestRouting.class).stream()
                      .map(ServiceLoader.Provider::get))
              .toList());

  private Routings() {}
}
