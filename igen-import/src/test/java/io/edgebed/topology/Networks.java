package io.edgebed.topology;

import io.edgebed.topology.format.ReadOptions;
import io.edgebed.topology.format.TopologyFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Small networks and reference files for tests. */
public final class Networks {
  private Networks() {}

  /** Reads text in any format. */
  public static Topology parse(String text) {
    return TopologyFiles.parse(text, "net", ReadOptions.DEFAULTS);
  }

  /** The folder of public topology files; the test is skipped where there is none. */
  public static Path referenceFiles() {
    String data = Objects.requireNonNullElse(System.getenv("EDGEBED_REFERENCE_DATA"), "");
    Path folder = Path.of(data, "topologies");
    Assumptions.assumeTrue(
        Files.exists(folder.resolve("expected.tsv")), "EDGEBED_REFERENCE_DATA holds no topologies");
    return folder;
  }

  /** Each link as the names of its ends, in alphabetical order. */
  public static Set<String> pairs(Topology topology) {
    return topology.links().stream()
        .map(
            link ->
                Stream.of(link.source(), link.target())
                    .map(end -> topology.nodes().get(end).name())
                    .sorted()
                    .collect(Collectors.joining("-")))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public static int components(Topology topology) {
    return new Adjacency(topology).components().size();
  }
}
