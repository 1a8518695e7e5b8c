package io.edgebed.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A scenario that simulates in a moment, for tests of what surrounds the runs. */
public final class SmallScenario {
  /** Two points, which with the two schemes make four runs for each repeat. */
  public static final String SWEEP = "sweep: {workload.viewings_per_second: [5, 10]}";

  private SmallScenario() {}

  /** Writes it into a folder, with further lines of YAML, and gives the file's name. */
  public static String in(Path folder, String... more) throws IOException {
    Files.writeString(
        folder.resolve("net.csv"),
        "source,target,bandwidth,delay\na,b,1Gbit/s,2ms\nb,c,1Gbit/s,3ms\nc,d,1Gbit/s,4ms\n");
    String text =
        """
        topology: net.csv
        mode: simulate
        schemes: [origin-only, greedy-global]
        sites: {areas: 1, edges_per_area: 2, clients: 4}
        catalogue: {titles: 4, length: 1s}
        workload: {duration: 2s}
        """;
    return Files.writeString(folder.resolve("small.yaml"), text + String.join("\n", more) + "\n")
        .toString();
  }

  /** The text of each file under a folder, by its path there. */
  public static Map<String, String> filesIn(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return files;
  }

  /** The names of the files that two folders do not have alike. */
  public static List<String> differences(Path one, Path other) throws IOException {
    Map<String, String> first = filesIn(one);
    Map<String, String> second = filesIn(other);
    return Stream.concat(first.keySet().stream(), second.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(first.get(name), second.get(name)))
        .toList();
  }

  public static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
