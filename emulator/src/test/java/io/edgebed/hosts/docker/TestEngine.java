package io.edgebed.hosts.docker;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.model.Container;
import io.edgebed.Installation;
import io.edgebed.Prerequisites;
import io.edgebed.RunFailedException;
import io.edgebed.cli.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** The real engine that the tests use, and images that they assemble from this machine's files. */
final class TestEngine {
  static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final Pattern LIBRARY = Pattern.compile("(/\\S+) \\(0x");
  private static final String ORIGIN_CONFIGURATION =
      "pid /tmp/nginx.pid; events {} http { access_log off; server { listen 80; root /usr/share/nginx/html; location = /hello { return 200 'hello $remote_addr'; } } }";

  private static @Nullable String nginx;

  private TestEngine() {}

  /** Goes on only if an engine answers. */
  static void require() {
    try {
      DockerEngine.connect().close();
    } catch (RunFailedException e) {
      Prerequisites.require(false, e.getMessage());
    }
  }

  static DockerClient client() {
    return DockerClientFactory.instance().client();
  }

  /** The containers of the command that runs, or ran, as a process. */
  static List<Container> containersOf(Process edgebed) {
    return client()
        .listContainersCmd()
        .withShowAll(true)
        .withLabelFilter(List.of(Labels.OWNER))
        .exec()
        .stream()
        .filter(
            container ->
                container.getLabels().get(Labels.OWNER).contains(" " + edgebed.pid() + " "))
        .toList();
  }

  /**
   * Debian's nginx, with curl, cat and sleep beside it and nothing of Edgebed's. It serves files,
   * or with /edge.conf is the example's caching edge.
   */
  static synchronized String nginx() throws IOException, InterruptedException {
    if (nginx == null) {
      Path context = Files.createTempDirectory("edgebed-nginx");
      try {
        Path root = context.resolve("root");
        addPrograms(root, "nginx", "curl", "cat", "sleep");
        for (String folder : List.of("etc", "tmp", "var/lib/nginx", "var/log/nginx")) {
          Files.createDirectories(root.resolve(folder));
        }
        Files.writeString(root.resolve("etc/passwd"), "root:x:0:0::/:\nnobody:x:65534:65534::/:\n");
        Files.writeString(root.resolve("etc/group"), "root:x:0:\nnogroup:x:65534:\n");
        Files.writeString(root.resolve("origin.conf"), ORIGIN_CONFIGURATION);
        Files.copy(
            Installation.home().resolve("examples/nginx/edge.conf"), root.resolve("edge.conf"));
        nginx =
            build(
                context,
                "EXPOSE 80\nCMD [\"nginx\", \"-g\", \"daemon off;\", \"-c\", \"/origin.conf\"]");
      } finally {
        Folders.delete(context);
      }
    }
    return nginx;
  }

  /** Makes an image of the folder "root" in a context. It goes when the tests end. */
  static String build(Path context, String instructions) throws IOException {
    // Testcontainers leaves out empty folders.
    try (Stream<Path> files = Files.walk(context.resolve("root"))) {
      for (Path folder : files.filter(Files::isDirectory).toList()) {
        Files.writeString(folder.resolve(".keep"), "");
      }
    }
    Files.writeString(
        context.resolve("Dockerfile"), "FROM scratch\nCOPY root /\n" + instructions + "\n");
    return new ImageFromDockerfile().withFileFromPath(".", context).get();
  }

  /** Copies programs into /bin, with the libraries that they need. */
  static void addPrograms(Path root, String... names) throws IOException, InterruptedException {
    for (String name : names) {
      Optional<Path> program = io.edgebed.network.kernel.Machine.program(name);
      Prerequisites.require(program.isPresent(), name + " is not installed");
      copy(program.get(), root.resolve("bin").resolve(name));
      String libraries = Launcher.run(new ProcessBuilder("ldd", program.get().toString())).out();
      for (Matcher found = LIBRARY.matcher(libraries); found.find(); ) {
        copy(Path.of(found.group(1)), root.resolve(found.group(1).substring(1)));
      }
    }
  }

  static void copy(Path file, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Lays Edgebed out in a folder as its archive does. */
  static Path install(Path folder) throws IOException {
    Path home = Installation.home();
    copy(home.resolve("edgebed"), folder.resolve("edgebed"));
    for (String part : List.of("emulator/target/lib", "scenarios", "topologies")) {
      try (Stream<Path> files = Files.list(home.resolve(part))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          copy(file, folder.resolve(Path.of(part).getFileName()).resolve(file.getFileName()));
        }
      }
    }
    return folder;
  }
}
