package io.edgebed.topology.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.Networks;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.topology.Topology;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadFilesTest {
  private static final int MUTATIONS = 400;
  private static final List<String> INSERTS =
      List.of(
          "\n",
          " ",
          "\"",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "(",
          ")",
          ",",
          ";",
          "|",
          "-",
          "#",
          "\\",
          "&",
          ":",
          "\0",
          "-1",
          "0",
          "1e999",
          "1e18",
          "NaN",
          "99999999999999999999",
          "2147483647",
          "é",
          "\uD83D",
          "--",
          "*a");

  private static BadInputException refusal(String text) {
    return assertThrows(BadInputException.class, () -> Networks.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          zoo-gml        | source 0 target 1 | source 0 target 9 | 7  | '9', which is not declared
          zoo-gml        | id 1 label        | id 0 label        | 5  | already declared on line 4
          zoo-graphml    | <node id="1"/>    | <node id="1">     | 10 | not well-formed XML
          node-link-json | 300.5,            | 300.5             | 3  | not well-formed JSON
          containerlab   | a: {kind: linux}  | a: {kind: linux   | 5  | not well-formed YAML
          dot            | spine -> leaf1    | spine -> ;        | 6  | expected a name
          brite          | 2 Edges           | 3 Edges           | 12 | cut short
          igen-pops      | 52.37             | ''                | 2  | too few columns
          inet           | 1973              | far               | 4  | 'far' is not a number
          repetita       | edge_1 1 0        | edge_1 1 3        | 10 | no node 3
          sndlib-native  | l2 ( b a )        | l2 ( b c )        | 11 | 'c', which is not declared
          caida-as-rel   | 64501             | AS64501           | 3  | Mend the line
          csv            | 100Mbit/s         | 100MB/s           | 2  | bits or bytes
          csv            | 1.5ms             | 1.5               | 2  | has no unit
          csv            | 1.5ms             | -1.5ms            | 2  | negative
          csv            | 0.1%              | 0.1               | 2  | percentage or a fraction
          csv            | 100Mbit/s         | 0                 | 2  | carries nothing
          csv            | bandwidth         | bandwith          | 1  | Did you mean 'bandwidth'
          csv            | target            | traget            | 1  | misspelling
          """)
  void aMistakeIsReportedWithItsLineAndCause(
      String format, String good, String bad, int line, String cause) {
    BadInputException refusal = refusal(Samples.text(format).replace(good, bad));
    assertTrue(refusal.problem().contains(cause), refusal.getMessage());
    assertEquals(new Location("net", line), refusal.location(), refusal.getMessage());
  }

  @Test
  void externalEntitiesAreNeverResolved(@TempDir Path folder) throws IOException {
    URI secret = Files.writeString(folder.resolve("secret"), "<!ENTITY e 'hidden'>").toUri();
    String body =
        "<graphml><graph><node id='a'><data key='label'>&e;</data></node></graph></graphml>";
    for (String doctype :
        List.of("<!DOCTYPE graphml [<!ENTITY e SYSTEM '%s'>]>", "<!DOCTYPE graphml SYSTEM '%s'>")) {
      assertFalse(refusal(doctype.formatted(secret) + body).problem().contains("hidden"));
    }
  }

  @Test
  void deepNestingIsRefused() {
    int depth = 20_000;
    for (String text :
        List.of(
            "graph [ " + "a [ ".repeat(depth),
            "<graphml>" + "<a>".repeat(depth),
            "{\"nodes\": " + "[".repeat(depth),
            "topology:\n  nodes: " + "[".repeat(depth),
            "graph " + "{".repeat(depth))) {
      assertTrue(refusal(text).problem().contains("nested more than 100"), text.substring(0, 10));
    }
  }

  @Test
  void aShortDotFileCannotAskForEndlessLinks() {
    String many =
        IntStream.range(0, 2000).mapToObj(i -> "n" + i).collect(Collectors.joining(" ", "{", "}"));
    assertTrue(
        refusal("graph { " + many + " -- " + many + " }")
            .problem()
            .contains("limit of 2000000 links"));
  }

  @Test
  void yamlAliasesAreNotExpanded() {
    StringBuilder text = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 60; i++) {
      text.append("a%s: &a%s [*a%s, *a%s]\n".formatted(i, i, i - 1, i - 1));
    }
    assertEquals(2, Networks.parse(text + Samples.text("containerlab")).nodes().size());
  }

  @ParameterizedTest
  @MethodSource("io.edgebed.topology.format.FormatsTest#formats")
  void aMutatedFileIsReadOrGetsOurOwnError(String format) {
    Random random = new Random(format.hashCode());
    String sample = Samples.text(format);
    int refused = 0;
    for (int i = 0; i < MUTATIONS; i++) {
      String text = mutated(sample, random);
      ReadOptions options = new ReadOptions(i % 2 == 0 ? format : null, null, null, null);
      try {
        Topology topology = TopologyFiles.parse(text, "net", options);
        assertFalse(ReadyTopology.of(topology, GapRules.DEFAULTS).routers().isEmpty());
      } catch (BadInputException e) {
        assertEquals("net", e.location().source());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertTrue(refused > 0 && refused < MUTATIONS, "refused " + refused);
  }

  private static String mutated(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(12));
      String insert = INSERTS.get(random.nextInt(INSERTS.size()));
      switch (random.nextInt(7)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, end);
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 4 -> text.replace(at, end, insert);
        default -> text.insert(at, insert);
      }
    }
    return text.toString();
  }
}
