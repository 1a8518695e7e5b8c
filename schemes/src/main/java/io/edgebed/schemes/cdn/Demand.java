package io.edgebed.schemes.cdn;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The demand that an operator expects when placing replicas: rates, never the actual requests.
 *
 * @param titleShares each title's share of the requests, by title id; they sum to 1
 * @param siteShares each site's share of the requests, by site id; they sum to 1
 */
public record Demand(double viewingsPerSecond, List<Double> titleShares, List<Double> siteShares) {
  /** Shares proportional to 1 / rank^exponent, most popular first. */
  public static List<Double> zipf(int titles, double exponent) {
    double[] weights =
        IntStream.rangeClosed(1, titles)
            .mapToDouble(rank -> StrictMath.pow(rank, -exponent))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).mapToObj(weight -> weight / sum).toList();
  }

  /** Title ids, most requested first; ties go to the lower id. */
  public List<Integer> titlesByPopularity() {
    return IntStream.range(0, titleShares.size())
        .boxed()
        .sorted(Comparator.comparing(titleShares::get).reversed())
        .toList();
  }
}
