package io.edgebed.scenario;

import io.edgebed.node.Deployment;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.routing.RoutingPolicy;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.units.ByteSize;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of Docker hosts: limits for each role, and users' own images. */
public final class HostKeys {
  /** The value of {@link ScenarioKeys#HOSTS} that these keys are for. */
  public static final String DOCKER = "docker";

  private static final List<Role> SERVERS = List.of(Role.ORIGIN, Role.EDGE);
  private static final long LEAST_MEMORY = 8_000_000;

  private static final ValueType<String> IMAGE_NAME =
      ValueType.text().where("name of an image, such as nginx:1.27", ImageNames::isValid);
  private static final Map<Role, Key<Double>> CPUS = new EnumMap<>(Role.class);
  private static final Map<Role, Key<ByteSize>> MEMORY = new EnumMap<>(Role.class);
  private static final Map<Role, Key<String>> IMAGES = new EnumMap<>(Role.class);
  private static final Map<Role, Key<List<String>>> COMMANDS = new EnumMap<>(Role.class);

  public static final Key<String> NODE_IMAGE =
      Key.optional(
          "hosts.node_image",
          IMAGE_NAME,
          "With Docker hosts, an image made from node-image/Dockerfile. If absent, Edgebed builds a small one itself.");
  public static final Key<String> TITLES_FOLDER =
      Key.of(
          "hosts.origin.titles_folder",
          ValueType.text().where("path that starts with /", path -> path.matches("/[^\\x00]+")),
          "/usr/share/nginx/html/titles",
          "Where hosts.origin.image finds the titles, one file each. It must serve them under /titles/.");

  static {
    for (Role role : Role.values()) {
      String prefix = "hosts." + role.name().toLowerCase(Locale.ROOT);
      String each =
          "With Docker hosts, %s each "
              + role.label()
              + "'s container may use. Unlimited if absent.";
      CPUS.put(
          role,
          Key.optional(
              prefix + ".cpus",
              ValueType.positive().where("number from 0.01 to 4096", n -> n >= 0.01 && n <= 4096),
              each.formatted("how many cores' worth of time")));
      MEMORY.put(
          role,
          Key.optional(
              prefix + ".memory",
              ValueType.byteSize()
                  .where("size of 8MB or more", size -> size.bytes() >= LEAST_MEMORY),
              each.formatted("how much memory")));
      if (SERVERS.contains(role)) {
        IMAGES.put(
            role,
            Key.optional(
                prefix + ".image",
                IMAGE_NAME,
                "With Docker hosts, your own image to answer on each "
                    + role.label()
                    + "'s port 80. A scheme may set its own. Edgebed's node answers if absent."));
        COMMANDS.put(
            role,
            Key.optional(
                prefix + ".command",
                ValueType.listOf(ValueType.text()),
                "The words to run in " + prefix + ".image. The image's own command if absent."));
      }
    }
  }

  /** The keys that all schemes share. */
  static final List<Key<?>> SHARED =
      Stream.<Key<?>>concat(Stream.of(NODE_IMAGE), limits()).toList();

  /** The keys that a scheme may set for itself. */
  static final List<Key<?>> OF_SCHEMES =
      Stream.<Key<?>>concat(
              SERVERS.stream().flatMap(role -> Stream.of(image(role), command(role))),
              Stream.of(TITLES_FOLDER))
          .toList();

  private HostKeys() {}

  public static Key<Double> cpus(Role role) {
    return Objects.requireNonNull(CPUS.get(role));
  }

  public static Key<ByteSize> memory(Role role) {
    return Objects.requireNonNull(MEMORY.get(role));
  }

  /** Only the origin and the edges have this key. */
  public static Key<String> image(Role role) {
    return Objects.requireNonNull(IMAGES.get(role));
  }

  /** Only the origin and the edges have this key. */
  public static Key<List<String>> command(Role role) {
    return Objects.requireNonNull(COMMANDS.get(role));
  }

  /** The user's image that plays a role, if any. */
  public static Optional<String> imageOf(Role role, Settings settings) {
    return SERVERS.contains(role) ? settings.find(image(role)) : Optional.empty();
  }

  /** The keys for limits on CPU and memory. */
  public static Stream<Key<?>> limits() {
    return Arrays.stream(Role.values()).flatMap(role -> Stream.of(cpus(role), memory(role)));
  }

  /** Refuses a run in which a user's image would not be used, or could not do its part. */
  public static void check(Deployment deployment) {
    Settings settings = deployment.settings();
    for (Role role : SERVERS) {
      if (imageOf(role, settings).isPresent()) {
        obstacle(role, deployment)
            .ifPresent(
                problem -> {
                  throw settings.refuse(image(role), problem);
                });
      } else if (settings.find(command(role)).isPresent()) {
        throw settings.refuse(
            command(role), "a command needs an image. Set " + image(role).path() + " too.");
      }
    }
  }

  private static Optional<String> obstacle(Role role, Deployment deployment) {
    Settings settings = deployment.settings();
    Scheme scheme = deployment.scheme();
    if (!settings.get(ScenarioKeys.MODE).equals("emulate")) {
      return Optional.of("an image cannot be simulated. Run with '--mode emulate'.");
    }
    if (!settings.get(ScenarioKeys.HOSTS).equals(DOCKER)) {
      return Optional.of("an image runs only in a container. Run with '--hosts docker'.");
    }
    String inScheme =
        "an image only serves HTTP, and the scheme '"
            + scheme.name()
            + "' needs more of it. Give that scheme ";
    if (!scheme.delivery().equals("unicast") || !scheme.distribution().equals("push")) {
      return Optional.of(inScheme + "'delivery: unicast' and 'distribution: push'.");
    }
    boolean edge = role == Role.EDGE;
    boolean routable =
        RoutingPolicy.KNOWN.all().stream()
            .anyMatch(
                policy -> policy.name().equals(scheme.routing()) && !(edge && policy.usesLoad()));
    if (!routable) {
      return Optional.of(inScheme + "'routing: nearest-edge'.");
    }
    if (edge
        && deployment.cdn().edges().stream()
            .map(Site::id)
            .anyMatch(id -> !deployment.placement().titlesOn(id).isEmpty())) {
      return Optional.of(
          "replicas cannot be pushed into an image. Give the scheme '"
              + scheme.name()
              + "' 'placement: origin-only' and 'routing: nearest-edge'.");
    }
    return Optional.empty();
  }
}
