package io.edgebed.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.network.Addresses;
import io.edgebed.network.LinkSelector;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.Networks;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.units.BitRate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Bare simulated hosts on a network, with no CDN, for testing the model against theory. */
final class Bench {
  static final long MILLISECOND = 1_000_000;
  static final long SECOND = 1_000_000_000;
  static final int MSS = 1448;
  static final int FRAME = 1538;

  private static final long PATIENCE = 600 * SECOND;
  private static final Title ENDLESS =
      new Title(0, "endless", Long.MAX_VALUE / 2, BitRate.parse("1Mbit/s"), 0, null);

  final VirtualClock clock = new VirtualClock();
  final Fabric fabric;
  private final SimulatedHosts hosts;

  /** Every host answers GET /N with N bytes. */
  Bench(NetworkSpec.Builder network, String congestionControl) {
    fabric =
        new Fabric(
            clock,
            network.build(),
            Objects.requireNonNull(CongestionControl.KNOWN.get(congestionControl)));
    hosts = new SimulatedHosts(fabric);
    for (int index = 0; index < fabric.spec.hosts().size(); index++) {
      host(index)
          .serveHttp(
              exchange -> {
                long bytes = Long.parseLong(exchange.request().target().substring(1));
                exchange.respond(Response.ok(Payload.of(ENDLESS, 0, bytes)));
              });
    }
    fabric.startEvents();
  }

  Bench(NetworkSpec.Builder network) {
    this(network, "cubic");
  }

  /** Host 0 and host 1, with 10 ms back from 1 to 0. The way there takes the settings. */
  static NetworkSpec.Builder path(String settings) {
    return set(Networks.oneLink("delay=10ms " + settings), "r1>r0", "delay=10ms");
  }

  static NetworkSpec.Builder set(NetworkSpec.Builder network, String links, String settings) {
    return network.override(LinkSelector.parse(links), Networks.change(settings), Networks.HERE);
  }

  /** The content that a link of so many Mbit/s carries, in Mbit/s. */
  static double goodput(double megabits) {
    return megabits * MSS / FRAME;
  }

  static int address(int host) {
    return Addresses.ofHost(host);
  }

  Host host(int index) {
    return hosts.at(index);
  }

  HttpConnection connect(int client, int server) {
    return host(client).connect(address(server), PATIENCE);
  }

  Download get(HttpConnection connection, long bytes) {
    var download = new Download(bytes);
    connection.send(Request.get("/" + bytes), download);
    return download;
  }

  /** Fetches bytes from host 0 to host 1 on a new connection, to the end. */
  Download download(long bytes) {
    return finish(get(connect(1, 0), bytes));
  }

  Download finish(Download download) {
    while (download.endedAt < 0) {
      assertTrue(clock.step(), "the download never ends");
    }
    return download;
  }

  void runFor(long nanos) {
    long end = clock.now() + nanos;
    clock.at(end, () -> {});
    while (clock.now() < end) {
      clock.step();
    }
  }

  long drops(int link, Drop cause) {
    return fabric.links[link].drops.getOrDefault(cause, 0L);
  }

  /** One request and what became of it. */
  final class Download implements HttpConnection.Listener {
    final long bytes;
    long sentAt;
    long endedAt = -1;
    @Nullable String failure;

    Download(long bytes) {
      this.bytes = bytes;
    }

    @Override
    public void answered(Response response, long sent) {
      assertEquals(bytes, response.body().length());
      sentAt = sent;
      endedAt = clock.now();
    }

    @Override
    public void failed(String reason) {
      failure = reason;
      endedAt = clock.now();
    }

    double millis() {
      assertNull(failure);
      return (endedAt - sentAt) / 1e6;
    }

    double megabitsPerSecond() {
      return bytes * 8e-3 / millis();
    }
  }
}
