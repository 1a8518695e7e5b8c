package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.scenario.KeyCatalogue;
import io.edgebed.schemes.settings.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StarterCommandsTest {
  @TempDir Path folder;

  private static JsonNode json(String... arguments) throws IOException {
    Launcher.Outcome outcome = Launcher.inProcess(arguments);
    assertEquals(0, outcome.status(), outcome.err());
    return new ObjectMapper().readTree(outcome.out());
  }

  @Test
  void theStarterIsValidWithItsCommentedPartsOnOrOff() throws IOException {
    Path file = folder.resolve("mine.yaml");
    assertEquals(0, Launcher.inProcess("init", file.toString()).status());
    assertEquals(2, json("check", file.toString(), "--json").get("runs").asInt());
    Files.writeString(
        file,
        Files.readString(file).replaceAll("(?m)^( *)# (- \\{|  |links:|events:|sweep:)", "$1$2"));
    JsonNode whole = json("check", file.toString(), "--json");
    assertEquals(9, whole.get("runs").asInt());
    assertEquals(0, whole.get("warnings").size(), whole.toString());
    assertEquals(
        json("schema"),
        new ObjectMapper().readTree(folder.resolve("edgebed.schema.json").toFile()));
  }

  @Test
  void initLeavesAnExistingFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.yaml"), "precious");
    assertEquals(ExitStatus.BAD_INPUT, Launcher.inProcess("init", file.toString()).status());
    assertEquals("precious", Files.readString(file));
  }

  @Test
  void checkEstimatesTheLoadAndWarnsOfClientsThatCannotCarryIt() throws IOException {
    // The titles outlast the arrivals, so all viewings play at once.
    JsonNode load =
        json(
            "check",
            "first-run",
            "--json",
            "--set",
            "catalogue.length=8s",
            "--set",
            "sites.clients=2");
    int viewings = load.get("viewings").asInt();
    assertEquals(12, load.get("hosts").asInt());
    assertEquals(viewings, load.get("peak_viewings").asInt());
    assertEquals(viewings, load.get("peak_mbps").asDouble());
    assertEquals(viewings * 1_000_000L, load.get("content_bytes").asLong());
    assertTrue(load.get("warnings").get(0).asText().contains("2 clients"), load.toString());
  }

  @Test
  void listShowsEachKindAsATableAndAsJson() throws IOException {
    for (Listing listing : Listing.values()) {
      String word = OptionValues.word(listing);
      JsonNode rows = json("list", word, "--json").get(word);
      assertFalse(rows.isEmpty(), word);
      String table = Launcher.inProcess("list", word).out();
      rows.forEach(
          row ->
              assertTrue(
                  table.contains("\n" + row.elements().next().asText() + " "), row.toString()));
    }
    assertTrue(Launcher.inProcess("list", "sheme").err().contains("schemes"));
  }

  @Test
  void theSchemaKnowsEveryKeyNestedAndDotted() throws IOException {
    JsonNode schema = json("schema");
    for (Key<?> key : KeyCatalogue.all()) {
      for (String path : List.of(key.path(), key.path().replace(".", "/properties/"))) {
        assertTrue(
            schema.at("/properties/" + path + "/description").asText().startsWith(key.help()),
            path);
      }
    }
    assertTrue(
        schema
            .at("/properties/schemes/items/anyOf/0/enum")
            .toString()
            .contains("\"greedy-global\""));
  }
}
