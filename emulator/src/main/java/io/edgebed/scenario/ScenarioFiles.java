package io.edgebed.scenario;

import io.edgebed.BundledFiles;
import io.edgebed.input.BadInputException;
import io.edgebed.input.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads and stores scenarios. */
public final class ScenarioFiles {
  /** The resolved scenario's name in a result folder. */
  public static final String RESOLVED = "scenario.yaml";

  /** The folder beside it that holds copies of its input files. */
  public static final String INPUTS = "inputs";

  private static final long LARGEST_COPY_BYTES = 256_000_000;

  private ScenarioFiles() {}

  /**
   * Reads a file or a bundled scenario, and lays the overrides over it in order.
   *
   * @throws BadInputException with file, line and cure
   */
  public static Scenario read(String nameOrPath, List<Scenario.Assignment> overrides) {
    Path file = BundledFiles.SCENARIOS.resolve(nameOrPath);
    return parse(TextFile.read(file, YamlReader.MOST_BYTES), file, overrides);
  }

  /** The same for text, as if it stood in that file. */
  public static Scenario parse(String text, Path file, List<Scenario.Assignment> overrides) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return new ScenarioParser(YamlReader.parse(text, file.toString()), folder)
        .parse(name, overrides);
  }

  /** The text that {@link #save} writes. Equal texts and equal inputs mean the same experiment. */
  public static String resolvedText(Scenario scenario) {
    Map<Path, String> names = storedNames(scenario);
    return "# Every value that this experiment used. 'edgebed run' on this file runs it again.\n"
        + ScenarioWriter.write(scenario, file -> Objects.requireNonNull(names.get(file)));
  }

  /** Writes the resolved scenario into a folder, with copies of its inputs up to 256 MB each. */
  public static void save(Scenario scenario, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<Path, String> input : storedNames(scenario).entrySet()) {
      Path copy = folder.resolve(input.getValue());
      if (!Files.exists(copy) || !Files.isSameFile(input.getKey(), copy)) {
        Files.createDirectories(copy.toAbsolutePath().getParent());
        Files.copy(input.getKey(), copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Path partial = Files.writeString(folder.resolve(RESOLVED + ".partial"), resolvedText(scenario));
    Files.move(partial, folder.resolve(RESOLVED), StandardCopyOption.ATOMIC_MOVE);
  }

  /** A copy keeps its file's name, which may name a title or a network. */
  private static Map<Path, String> storedNames(Scenario scenario) {
    Map<Path, String> names = new LinkedHashMap<>();
    for (Path file : scenario.inputs()) {
      String name = INPUTS + "/" + file.getFileName();
      if (names.containsValue(name)) {
        name = INPUTS + "/" + names.size() + "/" + file.getFileName();
      }
      names.put(
          file,
          file.toFile().length() > LARGEST_COPY_BYTES ? file.toAbsolutePath().toString() : name);
    }
    return names;
  }
}
