import io.edgebed.schemes.hybrid.Contract;
import io.edgebed.schemes.hybrid.EdgeFigures;
import io.edgebed.schemes.hybrid.EdgeTerms;
import io.edgebed.schemes.hybrid.Hrp;
import io.edgebed.schemes.hybrid.HybridGreedyGlobal;
import io.edgebed.schemes.hybrid.HybridPlacement;
import io.edgebed.schemes.hybrid.Market;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.units.BitRate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Run by hrp-speed. */
public final class HrpSpeed {
  private HrpSpeed() {}

  public static void main(String[] arguments) throws IOException {
    // First, so that the JVM is cold for it.
    report("1,000,000 edges, depth 20, cold", millis(new Hrp(), market(1_000_000, 20), 1));
    report("10,000 edges in a chain", millis(new Hrp(), market(10_000, 10_000), 1));
    Market paper = market(1000, 9);
    double exact = millis(new Hrp(), paper, 301);
    double greedy = millis(new HybridGreedyGlobal(), paper, 101);
    report("1,000 edges, depth 9, median of 301", exact);
    report("the same by greedy global, median of 101", greedy);
    System.out.printf(Locale.ROOT, "HRP takes 1/%.0f of greedy global's time.%n", greedy / exact);
    Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .forEach(line -> System.out.println("Peak memory: " + line.substring(6).strip()));
  }

  /** Levels of equal width, each edge under a random one of the level above. */
  private static Market market(int size, int depth) {
    var random = new Random(1);
    int width = (size + depth - 1) / depth;
    int[] parents = new int[size];
    List<EdgeFigures> edges = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      parents[i] = i < width ? Market.ORIGIN : (i / width - 1) * width + random.nextInt(width);
      EdgeTerms terms = EdgeTerms.drawn("e" + i, Settings.DEFAULTS, 1);
      edges.add(
          EdgeFigures.sharing("e" + i, 60 * random.nextDouble(), terms, random.nextInt(300), 0.16));
    }
    return new Market(Contract.of(BitRate.parse("0.5Mbit/s"), Settings.DEFAULTS), edges, parents);
  }

  private static double millis(HybridPlacement policy, Market market, int repeats) {
    double[] millis = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      long start = System.nanoTime();
      if (policy.choose(market, 1).isEmpty()) {
        throw new IllegalStateException("a market with nothing to decide is no benchmark");
      }
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    return millis[repeats / 2];
  }

  private static void report(String what, double millis) {
    System.out.printf(Locale.ROOT, "%-42s %10.2f ms%n", what, millis);
  }
}
