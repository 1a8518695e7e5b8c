package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.Installation;
import io.edgebed.scenario.KeyCatalogue;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.ParseResult;

/**
 * Tries the manual. Blocks fenced as {@code sh ci} are run; the commands of other shell blocks,
 * which take minutes or need the reader's files, are parsed; scenarios are planned.
 */
class ManualIT {
  private static final Path HOME = Installation.home().toAbsolutePath();
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(.*?)\n(.*?)^ *```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> everyPageHolds() throws IOException {
    List<Path> pages =
        new ArrayList<>(List.of(HOME.resolve("README.md"), HOME.resolve("CONTRIBUTING.md")));
    try (Stream<Path> docs = Files.list(HOME.resolve("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    return pages.stream()
        .map(page -> DynamicTest.dynamicTest(page.getFileName().toString(), () -> tryPage(page)));
  }

  private void tryPage(Path page) throws Exception {
    Path folder = Files.createDirectory(scratch.resolve(page.getFileName()));
    for (String part : List.of("edgebed", "examples", "scenarios", "topologies")) {
      Files.createSymbolicLink(folder.resolve(part), HOME.resolve(part));
    }
    String text = Files.readString(page);
    checkLinks(page, BLOCK.matcher(text).replaceAll(""));
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      String code = block.group(2).stripIndent();
      if (block.group(1).equals("sh ci")) {
        run(page, code, folder);
      } else if (block.group(1).equals("sh")) {
        code.replace("\\\n", " ")
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("./edgebed "))
            .forEach(ManualIT::parse);
      } else if (block.group(1).equals("yaml")
          && Pattern.compile("(?m)^schemes:").matcher(code).find()) {
        Launcher.Outcome checked =
            Launcher.inProcess(
                "check", Files.writeString(folder.resolve("example.yaml"), code).toString());
        assertEquals(0, checked.status(), page + "\n" + code + checked.err());
      }
    }
  }

  private static void run(Path page, String code, Path folder) throws Exception {
    if (Pattern.compile("edgebed (net|visit) |edgebed run (?!.*--mode (simulate|model))")
        .matcher(code)
        .find()) {
      io.edgebed.network.Emulation.require();
    }
    Launcher.Outcome outcome =
        Launcher.run(new ProcessBuilder("bash", "-e", "-c", code).directory(folder.toFile()));
    assertEquals(0, outcome.status(), page + "\n" + code + outcome.err());
  }

  private static void parse(String line) {
    String[] words =
        WORD.matcher(line)
            .results()
            .map(MatchResult::group)
            .skip(1)
            .takeWhile(word -> !word.matches("#.*|\\d?[|<>&;].*"))
            .map(word -> word.replaceAll("['\"]", ""))
            .toArray(String[]::new);
    if (List.of(words).contains("--plugin")) {
      return;
    }
    ParseResult command =
        assertDoesNotThrow(() -> Edgebed.commandLine().parseArgs(words), line).subcommand();
    if (command != null
        && List.of("run", "check", "visit").contains(command.commandSpec().name())) {
      String scenario = command.matchedPositionalValue(0, "");
      List<Scenario.Assignment> assignments =
          command.matchedOptionValue("--set", List.<String>of()).stream()
              .map(pair -> pair.split("=", 2))
              .filter(pair -> !namesFiles(pair[0]))
              .map(pair -> new Scenario.Assignment("--set", pair[0], pair[1]))
              .toList();
      assertDoesNotThrow(
          () -> ScenarioFiles.read(scenario.contains(".") ? "first-run" : scenario, assignments),
          line);
    }
  }

  private static boolean namesFiles(String path) {
    return KeyCatalogue.all().stream()
        .anyMatch(key -> key.path().equals(path) && key.type().shape().name().startsWith("FILE"));
  }

  private static void checkLinks(Path page, String prose) throws IOException {
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), page + " links to " + link.group(1));
      if (link.group(2) != null) {
        assertTrue(
            Files.readAllLines(target).stream()
                .filter(line -> line.startsWith("#"))
                .map(
                    line ->
                        line.replaceAll("[^\\w -]", "")
                            .strip()
                            .replace(' ', '-')
                            .toLowerCase(Locale.ROOT))
                .anyMatch(link.group(2)::equals),
            page + " links to a heading that is not there: " + link.group());
      }
    }
  }
}
