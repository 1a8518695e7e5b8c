package io.edgebed.results;

import io.edgebed.engine.Observations;
import io.edgebed.plan.Plan;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.units.BitRate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the report's map shows of one run.
 *
 * @param frameEnds in seconds of play; empty for a run in the model
 * @param loads of the links that carried anything
 */
public record NetworkMap(
    Drawing drawing, List<Server> servers, List<Double> frameEnds, List<Load> loads) {
  private static final int MOST_FRAMES = 30;

  /** What all runs on one plan share. */
  public record Drawing(String name, boolean geographic, List<Router> routers, List<Link> links) {}

  /** A router, and how many client hosts hang from it. */
  public record Router(String label, double x, double y, int clients) {}

  /** A two-way link between two indices of the routers. */
  public record Link(int source, int target) {}

  /**
   * The origin or an edge.
   *
   * @param parent an index of the servers, or -1 for the origin
   * @param replicas at the end of the run
   * @param replicasByFrame empty if they never change
   */
  public record Server(
      String name, int router, int area, int parent, int replicas, List<Integer> replicasByFrame) {}

  /**
   * A link's traffic, in whichever direction carried more over the span in question.
   *
   * @param capacityMbps at the start, in the direction that carried more overall; null if not fixed
   */
  public record Load(
      int link, @Nullable Double capacityMbps, double meanMbps, List<Double> mbpsByFrame) {}

  static NetworkMap of(Measurement run) {
    Frames frames = Frames.of(run.observed, MOST_FRAMES);
    List<Long> ends = IntStream.range(0, frames.count()).mapToObj(frames::end).toList();
    return new NetworkMap(
        drawing(run.plan),
        servers(
            run.plan,
            run.replicas.heldAt(Long.MAX_VALUE),
            ends.stream().map(run.replicas::heldAt).toList()),
        ends.stream().map(end -> Display.rounded(end / 1e9)).toList(),
        loads(run, frames));
  }

  /** The map of a run in the model, which has a placement and no traffic. */
  static NetworkMap of(Plan plan, List<Integer> placed) {
    int[] held = placed.stream().mapToInt(count -> count).toArray();
    return new NetworkMap(drawing(plan), servers(plan, held, List.of()), List.of(), List.of());
  }

  private static Drawing drawing(Plan plan) {
    ReadyTopology topology = plan.topology();
    int[] clients = new int[topology.routers().size()];
    plan.cdn()
        .sites(Role.CLIENT)
        .forEach(client -> clients[plan.network().routerOf(client.id())]++);
    List<Router> routers = new ArrayList<>();
    for (ReadyTopology.Router router : topology.routers()) {
      routers.add(
          new Router(
              router.label(), (float) router.x(), (float) router.y(), clients[routers.size()]));
    }
    return new Drawing(
        topology.name(),
        topology.geographic(),
        routers,
        topology.links().stream().map(link -> new Link(link.source(), link.target())).toList());
  }

  private static List<Server> servers(Plan plan, int[] atEnd, List<int[]> byFrame) {
    List<Server> servers = new ArrayList<>();
    for (Site site : plan.cdn().servers()) {
      int id = site.id();
      List<Integer> held = byFrame.stream().map(frame -> frame[id]).toList();
      boolean steady = held.stream().allMatch(count -> count == atEnd[id]);
      servers.add(
          new Server(
              site.name(),
              plan.network().routerOf(id),
              site.area(),
              plan.tree().parent(id),
              atEnd[id],
              steady ? List.of() : held));
    }
    return servers;
  }

  private static List<Load> loads(Measurement run, Frames frames) {
    List<Load> loads = new ArrayList<>();
    for (int link = 0; link < run.plan.topology().links().size(); link++) {
      Observations.LinkTraffic forward = run.observed.links().get(2 * link);
      Observations.LinkTraffic backward = run.observed.links().get(2 * link + 1);
      double[] one = frames.mbps(forward);
      double[] other = frames.mbps(backward);
      Arrays.setAll(one, frame -> Math.max(one[frame], other[frame]));
      long bytes = Math.max(forward.bytes(), backward.bytes());
      if (bytes > 0 || Arrays.stream(one).anyMatch(rate -> rate > 0)) {
        BitRate rate =
            run.plan
                .network()
                .links()
                .get(2 * link + (bytes == forward.bytes() ? 0 : 1))
                .model()
                .rate();
        loads.add(
            new Load(
                link,
                rate == null ? null : rate.bitsPerSecond() / 1e6,
                Display.rounded(bytes * 8e-6 / run.seconds()),
                Display.rounded(one)));
      }
    }
    return loads;
  }
}
