package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.BundledFiles;
import io.edgebed.Installation;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.topology.format.TopologyFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Multigraph;
import org.jgrapht.nio.GraphImporter;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.nio.gml.GmlImporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.nio.json.JSONImporter;
import org.jgrapht.util.SupplierUtil;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopoCommandTest {
  @TempDir private Path folder = Path.of("");

  @BeforeEach
  void writeALinkList() throws IOException {
    Files.writeString(
        folder.resolve("links.csv"),
        "source,target,bandwidth,delay\nams,lon,100Mbit/s,4ms\nlon,<script>,,2ms\nx,y\n");
  }

  /** Runs "topo" with these words, in which @ stands for the test's folder. */
  private Launcher.Outcome topo(String words) {
    return Launcher.inProcess(
        Arrays.stream(("topo " + words).split(" +"))
            .map(word -> word.replace("@", folder + "/"))
            .toArray(String[]::new));
  }

  private Launcher.Outcome done(String words) {
    Launcher.Outcome outcome = topo(words);
    assertEquals(ExitStatus.DONE, outcome.status(), outcome.err());
    return outcome;
  }

  private String info(String words, String... pointers) throws IOException {
    JsonNode json = new ObjectMapper().readTree(done("info --json " + words).out());
    return Arrays.stream(pointers)
        .map(p -> json.at("/" + p).asText())
        .collect(Collectors.joining(" "));
  }

  @Test
  void infoCountsTheFileAndMeasuresWhatWouldBeEmulated() throws IOException {
    assertEquals("csv 5 3 2", info("@links.csv", "format", "nodes", "links", "components"));
    assertEquals(
        "3 2 6.0 100.0 1 1",
        info(
            "@links.csv",
            "ready_nodes",
            "diameter_hops",
            "max_path_delay_ms",
            "bandwidth_mbps/min",
            "values/bandwidth/read",
            "values/bandwidth/guessed"));
    assertEquals(
        "5 7.0",
        info(
            "@links.csv --pieces join --default-bandwidth 7Mbps",
            "ready_nodes",
            "bandwidth_mbps/min"));
    Launcher.Outcome text = done("info @links.csv --list-guesses");
    assertTrue(
        text.out().contains("links.csv:3: link lon - <script>: bandwidth 1Gbit/s"), text.out());
    assertTrue(text.err().contains("Left out: x, y"), text.err());
  }

  @Test
  void convertKeepsGapsUnlessAskedToFillThem() throws IOException {
    done("convert @links.csv @same.graphml");
    assertEquals(
        "graphml 5 1", info("@same.graphml", "format", "nodes", "values/bandwidth/guessed"));
    assertTrue(done("convert @links.csv @filled --to json --fill").err().contains("1 guessed"));
    assertEquals(
        "node-link-json 3 0", info("@filled", "format", "nodes", "values/bandwidth/guessed"));
    assertTrue(
        done("convert @links.csv @a.shadow.gml").err().contains("Shadow has no link bandwidths"));
    assertEquals("shadow-gml 3", info("@a.shadow.gml", "format", "nodes"));
  }

  @Test
  void jgraphtsImportersReadOurExports() {
    Map<String, GraphImporter<Integer, DefaultEdge>> importers =
        Map.of(
            "gml",
            new GmlImporter<>(),
            "graphml",
            new GraphMLImporter<>(),
            "dot",
            new DOTImporter<>(),
            "json",
            new JSONImporter<>());
    importers.forEach(
        (extension, importer) -> {
          done("convert igen-50 @out." + extension);
          Graph<Integer, DefaultEdge> graph =
              new Multigraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
          importer.importGraph(graph, folder.resolve("out." + extension).toFile());
          assertEquals(50, graph.vertexSet().size());
          assertEquals(
              new TopologyOptions().read("igen-50").links().size(), graph.edgeSet().size());
        });
  }

  @Test
  void aMeshOnGivenPointsHasNoPopsUnlessAsked() throws IOException {
    done("generate --points europe --mesh mst -o @tree.csv");
    assertEquals(routers("europe") - 1, links("@tree.csv"));
    done("generate --points europe --mesh mst --pops 1 -o @pop.csv");
    assertEquals(1 + 2 * (routers("europe") - 2), links("@pop.csv"));
  }

  private int routers(String file) throws IOException {
    return Integer.parseInt(info(file, "nodes"));
  }

  private int links(String file) throws IOException {
    return Integer.parseInt(info(file, "links"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --seed 2                |
          --region africa         |
          --km-per-ms 100         |
          --clustering ward       |
          --max-variance 9        | --clustering ward
          --backbone-per-pop 3    |
          --uplinks 1             |
          --alpha 0.9             | --mesh mentor
          --beta 0.01             | --mesh waxman
          --clusters 5            | --mesh mentour
          --degree 4              | --mesh harary
          --weights random        |
          --bandwidth 1G          |
          --backbone-bandwidth 1G |
          --access-bandwidth 1G   |
          --traffic pareto        | --demand 1Mbps
          --utilisation 10%       | --demand 1Mbps
          --as-links auto         | --ases 3
          """)
  void eachOptionOfTheGeneratorChangesTheNetwork(String option, @Nullable String setting)
      throws IOException {
    String common = "generate " + Objects.requireNonNullElse(setting, "");
    done(common + " -o @a.csv");
    done(common + " -o @b.csv " + option);
    assertNotEquals(-1, Files.mismatch(folder.resolve("a.csv"), folder.resolve("b.csv")));
  }

  @Test
  void eachBundledNetworkIsWhatItsCommandMakesAndHasNoGaps() throws IOException {
    Path bundled = Installation.home().resolve("topologies");
    Matcher command =
        Pattern.compile("\\./edgebed topo (.*)topologies/(\\S+\\.gml)`")
            .matcher(Files.readString(bundled.resolve("README.md")));
    Set<Path> checked = new HashSet<>();
    while (command.find()) {
      String sources = Path.of("").toAbsolutePath().relativize(bundled.toAbsolutePath()) + "/";
      done(command.group(1).replace("topologies/", sources) + "@made.gml");
      Path file = bundled.resolve(command.group(2));
      assertEquals(-1, Files.mismatch(file, folder.resolve("made.gml")), command.group());
      assertEquals(
          List.of(),
          ReadyTopology.of(TopologyFiles.read(file), GapRules.DEFAULTS).gaps().guesses());
      checked.add(file);
    }
    assertEquals(Set.copyOf(BundledFiles.TOPOLOGIES.all().values()), checked);
  }

  @Test
  void drawShowsEveryPieceAndKeepsLabelsAsText() throws IOException {
    done("draw @links.csv -o @map.svg");
    done("draw @links.csv @map.html");
    String svg = Files.readString(folder.resolve("map.svg"));
    assertEquals(5, svg.lines().filter(line -> line.startsWith("<circle")).count());
    assertTrue(svg.contains("&lt;script&gt;") && !svg.contains("<script>"));
    assertTrue(Files.readString(folder.resolve("map.html")).contains(svg));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          info eurpoe                                   | Did you mean 'europe'
          info @link.csv                                | Did you mean 'links.csv'
          info @links.csv --format brit                 | Did you mean 'brite'
          info @links.csv --format gml                  | links.csv:
          info @links.csv --pieces refuse               | in 2 pieces
          convert europe @a.png                         | names no format
          draw europe -o @a.png                         | .svg or .html
          generate --routers 0 -o @a.gml                | --routers: 0 is out of range
          generate --mesh two-tree -o @a.gml            | Did you mean 'two-trees'
          generate --alpha 0.5 -o @a.gml                | only with --mesh mentor
          generate --points @links.csv -o @a.gml        | no router has a position
          generate --demand 1G --weights inverse-capacity -o @a.gml | Choose other weights
          """)
  void badInputExitsWithItsCauseAndWritesNothing(String words, String cause) throws IOException {
    Launcher.Outcome outcome = topo(words);
    assertEquals(ExitStatus.BAD_INPUT, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(1, files.count());
    }
  }

  @Test
  void infoShowsTheLossThatAFileStates() throws IOException {
    Files.writeString(folder.resolve("lossy.csv"), "source,target,loss\na,b,25%\nb,c,\n");
    assertEquals("0.0 25.0", info("@lossy.csv", "loss_percent/min", "loss_percent/max"));
    assertTrue(done("info @lossy.csv").out().contains("mean 12.5, max 25 %"));
  }
}
