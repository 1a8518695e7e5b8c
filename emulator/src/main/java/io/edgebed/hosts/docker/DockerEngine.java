package io.edgebed.hosts.docker;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.async.ResultCallback;
import com.github.dockerjava.api.command.InspectContainerResponse;
import com.github.dockerjava.api.command.InspectImageResponse;
import com.github.dockerjava.api.exception.ConflictException;
import com.github.dockerjava.api.exception.DockerException;
import com.github.dockerjava.api.exception.NotFoundException;
import com.github.dockerjava.api.model.Container;
import com.github.dockerjava.api.model.Frame;
import com.github.dockerjava.core.DefaultDockerClientConfig;
import com.github.dockerjava.core.DockerClientConfig;
import com.github.dockerjava.core.DockerClientImpl;
import com.github.dockerjava.zerodep.ZerodepDockerHttpClient;
import io.edgebed.RunFailedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Docker engine of this machine, found as the {@code docker} command finds it. */
public final class DockerEngine implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long POLL_NANOS = 50_000_000;
  private static final String WITHOUT = ", or use '--hosts namespaces', which needs no Docker.";
  private static final Pattern MESSAGE = Pattern.compile("(?s)Status \\d+: (\\{.*})\\s*");

  private final DockerClient client;
  private final URI address;

  private DockerEngine(DockerClientConfig config) {
    address = config.getDockerHost();
    client =
        DockerClientImpl.getInstance(
            config, new ZerodepDockerHttpClient.Builder().dockerHost(address).build());
  }

  /**
   * Connects, and sees that the engine answers.
   *
   * @throws RunFailedException with one line of cause and cure
   */
  public static DockerEngine connect() {
    DockerClientConfig config = configuration();
    obstacle(config.getDockerHost())
        .ifPresent(
            problem -> {
              throw new RunFailedException(problem);
            });
    var engine = new DockerEngine(config);
    try {
      CompletableFuture.runAsync(() -> engine.client.pingCmd().exec())
          .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
          .join();
      return engine;
    } catch (CompletionException e) {
      engine.close();
      throw new RunFailedException(
          "the Docker engine at "
              + engine.address.getPath()
              + " does not answer. Start it ('sudo systemctl start docker')"
              + WITHOUT,
          e);
    }
  }

  /** Whether there is a socket at which an engine may be listening. */
  public static boolean isInstalled() {
    URI address = configuration().getDockerHost();
    return "unix".equals(address.getScheme()) && Files.exists(Path.of(address.getPath()));
  }

  private static DockerClientConfig configuration() {
    try {
      return DefaultDockerClientConfig.createDefaultConfigBuilder()
          .withDockerTlsVerify(false)
          .build();
    } catch (RuntimeException e) {
      throw new RunFailedException(
          "Docker's settings cannot be read ("
              + e.getMessage()
              + "). Check DOCKER_HOST and ~/.docker/config.json.",
          e);
    }
  }

  private static Optional<String> obstacle(URI address) {
    if (!"unix".equals(address.getScheme())) {
      return Optional.of(
          "containers must run on this machine's kernel, and Docker is set to use '"
              + address
              + "'. Set DOCKER_HOST=unix:///var/run/docker.sock"
              + WITHOUT);
    }
    Path socket = Path.of(address.getPath());
    if (Files.notExists(socket)) {
      return Optional.of(
          "there is no Docker engine at "
              + socket
              + ". Install one (Debian: 'apt install docker.io') and start it"
              + WITHOUT);
    }
    if (!Files.isWritable(socket)) {
      return Optional.of(
          "you may not use the Docker engine at "
              + socket
              + ". Run 'sudo usermod -aG docker $USER' and log in again"
              + WITHOUT);
    }
    return Optional.empty();
  }

  /** The engine's address, in the form of DOCKER_HOST. */
  URI address() {
    return address;
  }

  /**
   * Makes requests, and turns a refusal into a message.
   *
   * @param doing completes "Docker cannot"
   */
  <T> T ask(String doing, Function<DockerClient, T> requests) {
    try {
      return requests.apply(client);
    } catch (RunFailedException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new RunFailedException("Docker cannot " + doing + ": " + reason(e), e);
    }
  }

  private static String reason(RuntimeException failure) {
    Matcher answer = MESSAGE.matcher(String.valueOf(failure.getMessage()));
    try {
      return failure instanceof DockerException && answer.matches()
          ? new ObjectMapper().readTree(answer.group(1)).path("message").asText()
          : String.valueOf(failure.getMessage());
    } catch (IOException notJson) {
      return answer.group(1);
    }
  }

  Optional<InspectImageResponse> image(String name) {
    return ask(
        "look for the image " + name, docker -> ifFound(() -> docker.inspectImageCmd(name).exec()));
  }

  /** An image that the user named. Edgebed never downloads one. */
  InspectImageResponse requireImage(String name) {
    return image(name)
        .orElseThrow(
            () ->
                new RunFailedException(
                    "Docker has no image '"
                        + name
                        + "'. Build it, or run 'docker pull "
                        + name
                        + "'."));
  }

  /** Every container that has a label, given as KEY or KEY=VALUE, whether it runs or not. */
  List<Container> containers(String label) {
    return ask(
        "list containers",
        docker ->
            docker.listContainersCmd().withShowAll(true).withLabelFilter(List.of(label)).exec());
  }

  Optional<InspectContainerResponse.ContainerState> state(String container) {
    return ask(
        "inspect a container",
        docker -> ifFound(() -> docker.inspectContainerCmd(container).exec().getState()));
  }

  boolean isRunning(String container) {
    return state(container).map(InspectContainerResponse.ContainerState::getRunning).orElse(false);
  }

  /** What a container has printed, as far as the engine keeps it. */
  List<String> log(String container) {
    var text = new ByteArrayOutputStream();
    var reader =
        new ResultCallback.Adapter<Frame>() {
          @Override
          public void onNext(Frame frame) {
            text.writeBytes(frame.getPayload());
          }
        };
    try (reader) {
      client
          .logContainerCmd(container)
          .withStdOut(true)
          .withStdErr(true)
          .exec(reader)
          .awaitCompletion(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | RuntimeException removed) {
      return List.of();
    }
    return text.toString(StandardCharsets.UTF_8).lines().toList();
  }

  /** Kills a container and removes it, with its nameless volumes. One that is gone is no error. */
  void remove(String container) {
    ask(
        "remove a container",
        docker -> {
          try {
            return ifFound(
                () ->
                    docker
                        .removeContainerCmd(container)
                        .withForce(true)
                        .withRemoveVolumes(true)
                        .exec());
          } catch (ConflictException beingRemoved) {
            if (!await(PATIENCE, () -> state(container).isEmpty())) {
              throw beingRemoved;
            }
            return Optional.empty();
          }
        });
  }

  /** Polls until something holds; false if it never did. */
  static boolean await(Duration patience, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > patience.toNanos()) {
        return false;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return true;
  }

  private static <T> Optional<T> ifFound(Supplier<T> request) {
    try {
      return Optional.ofNullable(request.get());
    } catch (NotFoundException absent) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    try {
      client.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
