package io.edgebed.schemes.hybrid;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A rival of {@link Hrp}. As in the paper's section 6.1, it places as many replicas as HRP does.
 */
abstract class Baseline implements HybridPlacement {
  @Override
  public final BitSet choose(Market market, long seed) {
    return chooseSome(market, new Hrp().choose(market, seed).cardinality(), seed);
  }

  abstract BitSet chooseSome(Market market, int count, long seed);

  /** The edges of the highest scores; a tie goes to the lower index. */
  static BitSet best(double[] scores, int count) {
    var chosen = new BitSet();
    IntStream.range(0, scores.length)
        .boxed()
        .sorted(Comparator.comparingDouble((Integer edge) -> scores[edge]).reversed())
        .limit(count)
        .forEach(chosen::set);
    return chosen;
  }
}
