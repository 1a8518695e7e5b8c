package io.edgebed;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The directions of docs/architecture.md. Maven's modules hold the coarser ones. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test"))
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.edgebed");

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(PRODUCT);
  }

  @Test
  void theNetworkKnowsNothingOfCdns() {
    forbid(
        "io.edgebed.network..",
        "io.edgebed.schemes..",
        "io.edgebed.node..",
        "io.edgebed.plan..",
        "io.edgebed.scenario..",
        "io.edgebed.results..",
        "io.edgebed.hosts..");
  }

  @Test
  void theSimulatorCannotSeeAMeasurement() {
    forbid(
        "io.edgebed.simulation..",
        "io.edgebed.emulation..",
        "io.edgebed.results..",
        "io.edgebed.hosts..",
        "io.edgebed.network.live..",
        "io.edgebed.linux..");
  }

  @Test
  void onlyTheEntryPointKnowsTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.edgebed.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.edgebed.cli..", "picocli..")
        .check(PRODUCT);
  }

  @Test
  void schemesHaveNoSocketClockOrFile() {
    forbid(
        "io.edgebed.schemes..",
        "java.net..",
        "java.nio.file..",
        "java.nio.channels..",
        "io.netty..");
    noClasses()
        .that()
        .resideInAPackage("io.edgebed.schemes..")
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(PRODUCT);
  }

  @Test
  void nodeProgramsReachTheWorldOnlyThroughTheirHost() {
    noClasses()
        .that()
        .resideInAPackage("io.edgebed.node..")
        .and()
        .resideOutsideOfPackages(
            "io.edgebed.node.sockets..", "io.edgebed.node.worker..", "io.edgebed.node.container..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.netty..", "io.edgebed.linux..")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(PRODUCT);
  }
}
