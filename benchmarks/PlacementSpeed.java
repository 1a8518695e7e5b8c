import io.edgebed.plan.Plan;
import io.edgebed.plan.Planner;
import io.edgebed.scenario.ScenarioFiles;
import io.edgebed.schemes.placement.PlacementPolicy;
import io.edgebed.schemes.placement.PlacementProblem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Run by placement-speed. Titles are 500 KB, on the bundled network of 1,001 routers. */
public final class PlacementSpeed {
  private static final int RUNS = 5;

  private PlacementSpeed() {}

  public static void main(String[] arguments) {
    String oneArea = "areas: 1, edges_per_area: 1000, edges_at: centre";
    compare("balanced", "li-wu", 100_000, oneArea, "1GB");
    compare("balanced", "li-wu", 100_000, oneArea, "25MB");
    String spread = "areas: 20, edges_per_area: 5, clients: 1000";
    compare("greedy-global", "greedy-single", 1000, spread, "50MB");
    compare("greedy-global", "greedy-single", 1000, spread, "1GB");
  }

  private static void compare(String name, String peer, int titles, String sites, String storage) {
    String scenario =
        "topology: igen-1001\nschemes: [origin-only]\ncatalogue: {titles: %d}\nsites: {%s, edge_storage: %s}\n"
            .formatted(titles, sites, storage);
    Plan plan = new Planner().plan(ScenarioFiles.parse(scenario, Path.of("speed"), List.of()), 1);
    var problem = new PlacementProblem(plan.cdn(), plan.demand(), plan.tree(), plan.settings(), 1);
    double[] own = seconds(name, problem);
    System.out.printf(
        Locale.ROOT,
        "%s, %,d titles on %,d servers of %s: first %.2f s, median %.2f s, %.1f times %s%n",
        name,
        titles,
        plan.cdn().edges().size(),
        storage,
        own[0],
        median(own),
        median(own) / median(seconds(peer, problem)),
        peer);
  }

  private static double[] seconds(String policy, PlacementProblem problem) {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      PlacementPolicy.KNOWN.get(policy).place(problem);
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    return seconds;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
