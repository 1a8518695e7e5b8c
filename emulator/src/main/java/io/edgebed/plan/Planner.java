package io.edgebed.plan;

import io.edgebed.input.BadInputException;
import io.edgebed.network.NetworkSpec;
import io.edgebed.node.Routings;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioKeys;
import io.edgebed.scenario.SiteKeys;
import io.edgebed.scenario.TopologyKeys;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Distances;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.units.Durations;
import io.edgebed.workload.Workload;
import io.edgebed.workload.WorkloadKeys;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes plans. It keeps the costly parts of the last one, which a sweep mostly shares. */
public final class Planner {
  private final Last<ReadyTopology> topologies = new Last<>();
  private final Last<Siting> sitings = new Last<>();
  private final Last<Distances> distances = new Last<>();

  /**
   * The plan of a scenario that has no sweep left.
   *
   * @throws BadInputException if its parts do not fit together
   */
  public Plan plan(Scenario scenario, long seed) {
    Settings settings = scenario.settings();
    List<Object> topologyKey = given(settings, "topology.");
    ReadyTopology topology = topologies.get(topologyKey, () -> TopologyKeys.load(settings));
    List<Object> sitingKey =
        List.of(topologyKey, given(settings, "sites."), given(settings, "network."));
    Siting siting = sitings.get(sitingKey, () -> new Siting(topology, settings));
    boolean dispatchers =
        scenario.schemes().stream()
            .anyMatch(entrant -> Routings.KNOWN.get(entrant.scheme().routing()).usesDispatchers());
    var roster =
        new Roster(topology, siting, dispatchers, settings.get(SiteKeys.VIDEO_SERVERS), seed);
    NetworkSpec network = Wiring.network(scenario, topology, roster.sites(), seed);
    Distances between =
        distances.get(
            List.of(
                sitingKey, given(settings, "backbone."), scenario.links(), roster.routers(), seed),
            () -> {
              var paths = new PathTable(network, roster.routers());
              return new Distances(paths.hops, paths.delayMicros);
            });
    Workload workload = settings.get(WorkloadKeys.KIND);
    var cdn =
        new Cdn(
            roster.sites(),
            between,
            workload.titles(settings, seed),
            settings.get(SiteKeys.EDGE_STORAGE));
    Workload.Requests requests = workload.requests(cdn, settings, seed);
    Duration warmUp = settings.get(WorkloadKeys.WARM_UP);
    if (warmUp.compareTo(requests.duration()) >= 0) {
      throw settings.refuse(
          WorkloadKeys.WARM_UP,
          "it would leave nothing to measure. Keep it under the workload's "
              + Durations.format(requests.duration())
              + ".");
    }
    return new Plan(
        topology,
        network,
        cdn,
        requests.demand(),
        settings.get(ScenarioKeys.TREE).build(cdn, topology, settings),
        requests.viewings(),
        Wiring.faults(scenario, roster.sites()),
        requests.duration(),
        warmUp,
        settings,
        seed);
  }

  private static List<Object> given(Settings settings, String prefix) {
    return settings.given().entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(prefix))
        .<Object>map(entry -> List.of(entry.getKey(), entry.getValue().text()))
        .toList();
  }

  /** A cache of one entry. */
  private static final class Last<T> {
    private Object key = List.of();
    private @Nullable T value;

    T get(Object wanted, Supplier<T> maker) {
      if (value == null || !key.equals(wanted)) {
        value = maker.get();
        key = wanted;
      }
      return value;
    }
  }
}
