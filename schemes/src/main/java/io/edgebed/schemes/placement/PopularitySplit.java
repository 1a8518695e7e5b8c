package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.util.List;

/** The catalogue cut into popular and unpopular titles, each part most requested first. */
record PopularitySplit(List<Title> popular, List<Title> unpopular) {
  static final Key<Double> THRESHOLD =
      Key.of(
          "placement.popular_fraction",
          ValueType.fraction(),
          "60%",
          "The share of the titles that balanced and li-wu treat as popular, rounded to whole titles.");

  static PopularitySplit of(PlacementProblem problem) {
    return of(problem.cdn(), problem.demand(), problem.settings());
  }

  static PopularitySplit of(Cdn cdn, Demand demand, Settings settings) {
    List<Title> ranked = demand.titlesByPopularity().stream().map(cdn::title).toList();
    int popular = (int) Math.round(settings.get(THRESHOLD) * ranked.size());
    return new PopularitySplit(ranked.subList(0, popular), ranked.subList(popular, ranked.size()));
  }
}
