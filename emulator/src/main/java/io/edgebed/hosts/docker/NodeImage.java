package io.edgebed.hosts.docker;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.dockerjava.api.command.BuildImageResultCallback;
import com.github.dockerjava.api.exception.DockerClientException;
import com.github.dockerjava.api.model.BuildResponseItem;
import io.edgebed.Installation;
import io.edgebed.RunFailedException;
import io.edgebed.node.container.ContainerMain;
import io.edgebed.node.container.Training;
import io.edgebed.node.worker.Worker;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/**
 * The image of a node's container. It is built from this machine's own Java, with no registry, and
 * tagged by a hash of what goes into it.
 */
public final class NodeImage {
  /** Where a container finds the jars that are not in its image. */
  static final String MOUNTED_JARS = "/run/edgebed/jars";

  private static final String REPOSITORY = "edgebed-node";
  private static final String JARS = "/opt/edgebed/lib";
  private static final String JAVA = JavaRuntime.HOME + "/bin/java";
  private static final String CLASS_LIST = "/opt/edgebed/classes.txt";
  private static final int TAG_DIGITS = 12;

  private NodeImage() {}

  /** The image's name, after building it if the engine lacks it. */
  public static String obtain() {
    try (Fleet fleet = Fleet.open()) {
      return obtain(fleet, ClassPath.ofThisProcess());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  static String obtain(Fleet fleet, ClassPath classPath) {
    try {
      Path context = Files.createDirectory(fleet.newPath("image"));
      Path jars = context.resolve("root" + JARS);
      Files.createDirectories(jars.getParent());
      List<String> names = ClassPath.copy(classPath.core(), jars);
      String recipe = recipe(names);
      String tag = REPOSITORY + ":" + hash(recipe, names.stream().map(jars::resolve).toList());
      if (fleet.engine().image(tag).isEmpty()) {
        System.err.println("Building the node image " + tag + "; later runs reuse it.");
        Files.writeString(context.resolve("Dockerfile"), recipe);
        Files.createDirectory(context.resolve("root/tmp"));
        JavaRuntime.install(context.resolve("root"));
        Path archive = fleet.newPath("archive");
        pack(context, archive);
        build(fleet.engine(), archive, tag);
        Files.delete(archive);
      }
      Folders.delete(context);
      return tag;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static RunFailedException failure(IOException cause) {
    return new RunFailedException("cannot build the node image: " + cause.getMessage(), cause);
  }

  /** The class archive is made inside the image, as it holds only for the same jars and paths. */
  private static String recipe(List<String> jars) throws IOException {
    String path = jars.stream().map(jar -> JARS + "/" + jar).collect(Collectors.joining(":"));
    List<String> train =
        new ArrayList<>(List.of(JAVA, "-cp", path, "-XX:DumpLoadedClassList=" + CLASS_LIST));
    train.addAll(Worker.JVM_OPTIONS);
    train.addAll(List.of("-Djna.tmpdir=/tmp", Training.class.getName()));
    List<String> dump =
        List.of(
            JAVA,
            "-cp",
            path,
            "-Xshare:dump",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:SharedClassListFile=" + CLASS_LIST);
    var json = new ObjectMapper();
    return String.join(
        "\n",
        "FROM scratch",
        "COPY root /",
        "RUN " + json.writeValueAsString(train),
        "RUN " + json.writeValueAsString(dump),
        "ENTRYPOINT "
            + json.writeValueAsString(List.of(JAVA, "-cp", path + ":" + MOUNTED_JARS + "/*")),
        "CMD " + json.writeValueAsString(List.of(ContainerMain.class.getName())),
        "LABEL " + Labels.NODE_IMAGE + "=" + json.writeValueAsString(Installation.version()),
        "");
  }

  private static String hash(String recipe, List<Path> jars) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
    String java =
        Runtime.version() + System.getProperty("java.vendor") + System.getProperty("os.arch");
    digest.update((recipe + java + JavaRuntime.MODULES).getBytes(StandardCharsets.UTF_8));
    for (Path jar : jars) {
      digest.update(Files.readAllBytes(jar));
    }
    return HexFormat.of().formatHex(digest.digest()).substring(0, TAG_DIGITS);
  }

  private static void pack(Path folder, Path archive) throws IOException {
    try (var tar =
            new TarArchiveOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)));
        Stream<Path> files = Files.walk(folder)) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Path file : files.skip(1).toList()) {
        boolean plain = !Files.isDirectory(file);
        var entry = new TarArchiveEntry(folder.relativize(file) + (plain ? "" : "/"));
        entry.setMode(Files.isExecutable(file) ? 0755 : 0644);
        entry.setSize(plain ? Files.size(file) : 0);
        tar.putArchiveEntry(entry);
        if (plain) {
          Files.copy(file, tar);
        }
        tar.closeArchiveEntry();
      }
    }
  }

  private static void build(DockerEngine engine, Path archive, String tag) throws IOException {
    var output = new StringBuilder();
    var listener =
        new BuildImageResultCallback() {
          @Override
          public void onNext(BuildResponseItem item) {
            output.append(Objects.requireNonNullElse(item.getStream(), ""));
            super.onNext(item);
          }
        };
    try (InputStream context = Files.newInputStream(archive)) {
      engine.ask(
          "build the node image",
          docker -> {
            try {
              return docker
                  .buildImageCmd(context)
                  .withTags(Set.of(tag))
                  .withNetworkMode("none")
                  .withForcerm(true)
                  .withNoCache(true)
                  .exec(listener)
                  .awaitImageId();
            } catch (DockerClientException e) {
              String said =
                  output
                      .substring(output.lastIndexOf("Running in") + 1)
                      .lines()
                      .skip(1)
                      .limit(15)
                      .map(Fleet::printable)
                      .collect(Collectors.joining("\n  "));
              throw new RunFailedException(
                  "Docker cannot build the node image. "
                      + Fleet.printable(String.valueOf(e.getMessage()))
                      + "\n  "
                      + said,
                  e);
            }
          });
    }
  }
}
