package io.edgebed.cli;

import io.edgebed.scenario.ScenarioSchema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code edgebed schema}: prints the scenario format for editors. */
@Command(name = "schema", description = "Prints the JSON Schema of scenario files.")
final class SchemaCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public void run() {
    Objects.requireNonNull(spec).commandLine().getOut().append(ScenarioSchema.text()).flush();
  }
}
