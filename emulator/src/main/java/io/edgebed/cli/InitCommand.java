package io.edgebed.cli;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.TextFile;
import io.edgebed.scenario.ScenarioSchema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code edgebed init}: writes a scenario to start from. */
@Command(
    name = "init",
    description = "Writes a commented scenario, and beside it a JSON Schema for your editor.")
final class InitCommand implements Callable<Integer> {
  private static final String SCHEMA = "edgebed.schema.json";

  @Spec private @Nullable CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Default: scenario.yaml.")
  private Path file = Path.of("scenario.yaml");

  @Override
  public Integer call() throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(
          Location.of(file.toString()),
          "it exists already, and is left as it is. Give another name.");
    }
    try (InputStream starter =
        Objects.requireNonNull(InitCommand.class.getResourceAsStream("starter.yaml"))) {
      TextFile.write(file, new String(starter.readAllBytes(), StandardCharsets.UTF_8));
    }
    if (!Files.exists(file.resolveSibling(SCHEMA))) {
      TextFile.write(file.resolveSibling(SCHEMA), ScenarioSchema.text());
    }
    Objects.requireNonNull(spec)
        .commandLine()
        .getOut()
        .println("Wrote " + file + ". Edit it, then give it to 'edgebed check' and 'edgebed run'.");
    return ExitStatus.DONE;
  }
}
