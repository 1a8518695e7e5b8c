package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Scheduler;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Counts the hops to the regions and to the other proxies, with UDP probes of rising TTL as
 * traceroute does. Only the count is wanted, so the target's echo replaces the routers' ICMP: the
 * least TTL that arrives is one more than the routers on the way.
 */
final class HopProbes {
  /** Stands for the hops to a host that did not answer, so that nothing is placed for it. */
  static final int UNREACHABLE = 255;

  private static final int PORT = 5301;
  private static final int FULL_TTL = 255;

  /** The TTL that reaches a host on the same router. */
  private static final int NEAREST_TTL = 2;

  private static final int LADDER = 8;

  /** A lost probe would count a hop too many, so the next lower TTL must fail this often. */
  private static final int CONFIRMATIONS = 3;

  private static final int TRIES = 3;
  private static final long FIRST_TIMEOUT_NANOS = 400_000_000;
  private static final int AT_ONCE = 16;
  private static final int PROBE_BYTES = 2 * Short.BYTES;

  /** Mean hops to each area's viewers, and hops to each server. */
  record Hops(List<Double> toRegions, List<Integer> toProxies) {}

  private record Echo() {}

  private final Node node;
  private final Consumer<Hops> measured;
  private final List<List<Site>> regions = new ArrayList<>();
  private final Deque<Site> waiting = new ArrayDeque<>();
  private final Map<Integer, Trace> traces = new HashMap<>();
  private final Map<Site, Integer> hops = new HashMap<>();
  private final DatagramPort port;

  private HopProbes(Node node, Consumer<Hops> measured) {
    this.node = node;
    this.measured = measured;
    this.port = node.host().openPort(0, (from, fromPort, echo) -> hear(from, echo));
    int most = node.setting(VcdnKeys.PROBED_CLIENTS);
    for (List<Site> area : node.cdn().areas()) {
      List<Site> clients =
          node.cdn().sites(Role.CLIENT).stream()
              .filter(client -> client.area() == area.get(0).area())
              .limit(most)
              .toList();
      regions.add(clients);
      waiting.addAll(clients);
    }
    node.cdn().servers().stream()
        .filter(server -> !server.equals(node.site()))
        .forEach(waiting::add);
    hops.put(node.site(), 0);
  }

  /** Makes a node echo the probes that reach it. */
  static void answer(Node node) {
    node.part(
        Echo.class,
        unused -> {
          DatagramPort[] port = new DatagramPort[1];
          port[0] =
              node.host()
                  .openPort(
                      PORT,
                      (from, fromPort, probe) -> {
                        if (probe.length() == PROBE_BYTES && fromPort != PORT) {
                          port[0].send(from, fromPort, probe);
                        }
                      });
          port[0].setTtl(FULL_TTL);
          return new Echo();
        });
  }

  static void measure(Node node, Consumer<Hops> measured) {
    new HopProbes(node, measured).proceed();
  }

  private void proceed() {
    while (traces.size() < AT_ONCE && !waiting.isEmpty()) {
      var trace = new Trace(waiting.remove());
      traces.put(trace.target.address(), trace);
      trace.sendRound();
    }
    if (traces.isEmpty()) {
      port.close();
      measured.accept(
          new Hops(
              regions.stream()
                  .map(
                      clients ->
                          clients.stream()
                              .mapToInt(this::hopsTo)
                              .filter(count -> count != UNREACHABLE)
                              .average()
                              .orElse(UNREACHABLE))
                  .toList(),
              node.cdn().servers().stream().map(this::hopsTo).toList()));
    }
  }

  private int hopsTo(Site site) {
    return hops.getOrDefault(site, UNREACHABLE);
  }

  private void hear(int from, Payload echo) {
    Trace trace = traces.get(from);
    if (trace != null && echo.length() == PROBE_BYTES) {
      ByteBuffer fields = ByteBuffer.wrap(echo.toBytes());
      trace.hear(fields.getShort(), fields.getShort());
    }
  }

  /**
   * Each round ends with a probe of full TTL, whose echo says that the others have had their
   * chance.
   */
  private final class Trace {
    final Site target;
    private Scheduler.Timer timeout = () -> {};
    private int least = FULL_TTL;
    private int ladderFoot = NEAREST_TTL;
    private int confirmations;
    private int round;
    private int tries;

    Trace(Site target) {
      this.target = target;
    }

    void sendRound() {
      if (tries == TRIES) {
        finish();
        return;
      }
      if (least == FULL_TTL) {
        IntStream.range(ladderFoot, ladderFoot + LADDER).forEach(this::send);
      } else {
        send(least - 1);
      }
      send(FULL_TTL);
      timeout = node.host().after(FIRST_TIMEOUT_NANOS << tries++, this::sendRound);
    }

    private void send(int ttl) {
      port.setTtl(ttl);
      port.send(
          target.address(),
          PORT,
          Payload.of(
              ByteBuffer.allocate(PROBE_BYTES)
                  .putShort((short) round)
                  .putShort((short) ttl)
                  .array()));
    }

    void hear(int ofRound, int ttl) {
      if (ttl < least) {
        least = ttl;
        confirmations = 0;
      }
      if (ttl != FULL_TTL || ofRound != round) {
        return;
      }
      timeout.cancel();
      round++;
      tries = 0;
      ladderFoot += LADDER;
      if (least == FULL_TTL
          ? ladderFoot + LADDER > FULL_TTL
          : least == NEAREST_TTL || confirmations++ == CONFIRMATIONS) {
        finish();
      } else {
        sendRound();
      }
    }

    private void finish() {
      if (least < FULL_TTL) {
        hops.put(target, least - NEAREST_TTL);
      }
      traces.remove(target.address());
      proceed();
    }
  }
}
