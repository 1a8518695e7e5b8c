package example;

import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.placement.Placement;
import io.edgebed.schemes.placement.PlacementPolicy;
import io.edgebed.schemes.placement.PlacementProblem;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import java.util.List;

/** Gives a title copies in each area by the square root of its popularity, while there is room. */
public final class SquareRoot implements PlacementPolicy {
  private static final Key<Double> POWER =
      Key.of(
          "square_root.power",
          ValueType.nonNegative(),
          "0.5",
          "Copies grow with popularity to this power.");

  @Override
  public String name() {
    return "square-root";
  }

  @Override
  public String description() {
    return "Copies in proportion to the square root of popularity.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(POWER);
  }

  @Override
  public Placement place(PlacementProblem problem) {
    List<Double> shares = problem.demand().titleShares();
    List<Integer> ranking = problem.demand().titlesByPopularity();
    double power = problem.settings().get(POWER);
    Placement.Builder placement = Placement.on(problem.cdn());
    for (List<Site> area : problem.cdn().areas()) {
      int next = 0;
      for (int id : ranking) {
        Title title = problem.cdn().title(id);
        double relative = shares.get(id) / shares.get(ranking.get(0));
        double copies = Math.ceil(area.size() * Math.pow(relative, power));
        for (int copy = 0; copy < copies; copy++) {
          // An edge that is full turns the copy down.
          placement.add(area.get(next++ % area.size()), title);
        }
      }
    }
    return placement.build();
  }
}
