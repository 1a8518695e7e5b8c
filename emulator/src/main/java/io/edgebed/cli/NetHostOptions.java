package io.edgebed.cli;

import io.edgebed.hosts.docker.ImageHosts;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import io.edgebed.linux.TunDevice;
import io.edgebed.network.Addresses;
import io.edgebed.network.HostSpec;
import io.edgebed.network.LinkModel;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.kernel.HostNamespace;
import io.edgebed.network.kernel.HostNamespaces;
import io.edgebed.network.shell.HostShell;
import io.edgebed.network.shell.PlainHost;
import io.edgebed.scenario.ImageNames;
import io.edgebed.topology.ReadyTopology;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.Stack;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code edgebed net} that say which hosts there are, and what each is made of. */
final class NetHostOptions {
  private static final Pattern NAME = Pattern.compile("(?!\\d+$)[A-Za-z0-9][\\w-]{0,62}");
  private static final Pattern PAIR = Pattern.compile("\\w[\\w-]*=.+");

  @Option(
      names = "--host",
      required = true,
      paramLabel = "NAME=ROUTER",
      parameterConsumer = Pairs.class,
      description = "A host and its router. Repeat the option, or list several after it.")
  private List<String> hosts = new ArrayList<>();

  @Option(
      names = "--attach",
      paramLabel = "NAME=PID",
      description =
          "Let that host be an existing network namespace: a process's, or one at a path.")
  private Map<String, String> namespaces = new LinkedHashMap<>();

  @Option(
      names = "--image",
      paramLabel = "NAME=IMAGE",
      description =
          "Let that host be a Docker container of an image. 'on NAME' runs programs inside it.")
  private Map<String, String> images = new LinkedHashMap<>();

  @Option(
      names = "--address",
      paramLabel = "NAME=IP",
      description = "A host's address, in 10.0.0.0/8 (default: 10.0.0.1 onwards).")
  private Map<String, String> addresses = new LinkedHashMap<>();

  @Option(
      names = "--congestion-control",
      paramLabel = "NAME",
      description = "The hosts' TCP algorithm, such as cubic (default: this machine's).")
  private @Nullable String congestionControl;

  /** Takes one value, and then further ones for as long as they look like NAME=ROUTER. */
  static final class Pairs implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's signature
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
      if (words.isEmpty()) {
        throw new ParameterException(command.commandLine(), "--host needs NAME=ROUTER.");
      }
      List<String> values = option.getValue();
      do {
        values.add(words.pop());
      } while (!words.isEmpty() && PAIR.matcher(words.peek()).matches());
    }
  }

  /** The hosts, with access links that add nothing. */
  List<HostSpec> specs(ReadyTopology topology) {
    Set<String> routers = new LinkedHashSet<>();
    topology.routers().forEach(router -> routers.add(router.name()));
    List<HostSpec> specs = new ArrayList<>();
    Set<String> taken = new HashSet<>(Set.of(key("localhost")));
    Map<String, Integer> chosen = chosenAddresses();
    Set<Integer> reserved = Set.copyOf(chosen.values());
    PrimitiveIterator.OfInt free =
        IntStream.iterate(0, i -> i + 1)
            .map(Addresses::ofHost)
            .filter(address -> !reserved.contains(address))
            .iterator();
    for (String text : hosts) {
      Location where = Location.of("--host " + text);
      String[] parts = text.split("=", 2);
      if (parts.length < 2 || !NAME.matcher(parts[0]).matches()) {
        throw new BadInputException(
            where,
            "write NAME=ROUTER. A name has letters, digits, - and _, and is not just a number.");
      }
      if (!taken.add(key(parts[0]))) {
        throw new BadInputException(
            where, "the name is taken. Letter case, and - for _, do not tell names apart.");
      }
      String router = routers.contains(parts[1]) ? parts[1] : byLabel(parts[1], topology, where);
      int address = chosen.computeIfAbsent(parts[0], name -> free.nextInt());
      specs.add(new HostSpec(parts[0], address, router, LinkModel.IDEAL, LinkModel.IDEAL));
    }
    requireHosts("--attach", namespaces.keySet(), specs);
    requireHosts("--address", addresses.keySet(), specs);
    requireHosts("--image", images.keySet(), specs);
    images.forEach(this::checkImage);
    return specs;
  }

  /** Makes the hosts, adding each at once so that the caller can close them after a failure. */
  void create(NetworkSpec spec, NetHosts made) {
    boolean ecn = spec.usesEcn();
    Map<Integer, PlainHost> containers = images.isEmpty() ? Map.of() : containers(spec, made);
    for (int index = 0; index < spec.hosts().size(); index++) {
      HostSpec host = spec.hosts().get(index);
      PlainHost container = containers.get(index);
      if (container != null) {
        made.add(container);
        continue;
      }
      try {
        HostNamespace namespace =
            namespaceOf(host.name(), HostNamespace.settings(host, congestionControl, ecn));
        made.onClose(namespace::close);
        made.add(PlainHost.of(namespace));
      } catch (IOException e) {
        throw HostNamespaces.failure(spec, index, e);
      }
    }
  }

  String congestionControl() throws IOException {
    return congestionControl == null ? TunDevice.defaultCongestionControl() : congestionControl;
  }

  private void checkImage(String host, String image) {
    Location where = Location.of("--image " + host + "=" + image);
    if (!ImageNames.isValid(image)) {
      throw new BadInputException(where, "write the name of an image, such as nginx:1.27.");
    }
    if (namespaces.containsKey(host)) {
      throw new BadInputException(where, "--attach names that host too. Leave one of them out.");
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It only passes the news on.
  private Map<Integer, PlainHost> containers(NetworkSpec spec, NetHosts made) {
    Map<Integer, String> byIndex = new HashMap<>();
    for (int index = 0; index < spec.hosts().size(); index++) {
      String image = images.get(spec.hosts().get(index).name());
      if (image != null) {
        byIndex.put(index, image);
      }
    }
    ImageHosts started = ImageHosts.start(spec, byIndex, congestionControl);
    made.onClose(started::close);
    started.failure().thenAccept(made.failure()::complete);
    Map<Integer, PlainHost> containers = new HashMap<>();
    byIndex
        .keySet()
        .forEach(
            host ->
                containers.put(host, new PlainHost(started.attachment(host), started.enter(host))));
    return containers;
  }

  private HostNamespace namespaceOf(String host, TunDevice.Settings settings) throws IOException {
    String existing = namespaces.get(host);
    if (existing == null) {
      return HostNamespace.create(settings);
    }
    String path = existing.matches("\\d+") ? "/proc/" + existing + "/ns/net" : existing;
    return HostNamespace.attach(Path.of(path), settings);
  }

  private Map<String, Integer> chosenAddresses() {
    Map<String, Integer> chosen = new HashMap<>();
    addresses.forEach(
        (host, text) -> {
          int address = OptionValues.parse("--address", () -> Addresses.parseHost(text));
          if (chosen.containsValue(address)) {
            throw new BadInputException(Location.of("--address"), "two hosts have " + text + ".");
          }
          chosen.put(host, address);
        });
    return chosen;
  }

  private static void requireHosts(String option, Set<String> given, List<HostSpec> specs) {
    List<String> names = specs.stream().map(HostSpec::name).toList();
    for (String name : given) {
      if (!names.contains(name)) {
        throw new BadInputException(
            Location.of(option),
            "no --host is named '" + name + "'. " + Suggestions.hint(name, names));
      }
    }
  }

  private static String byLabel(String label, ReadyTopology topology, Location where) {
    List<String> found =
        topology.routers().stream()
            .filter(router -> router.label().equalsIgnoreCase(label))
            .map(ReadyTopology.Router::name)
            .toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    List<String> names = topology.routers().stream().map(ReadyTopology.Router::name).toList();
    throw new BadInputException(
        where,
        found.isEmpty()
            ? "there is no router '" + label + "'. " + Suggestions.hint(label, names)
            : "several routers have that label. Name one: " + String.join(", ", found) + ".");
  }

  private static String key(String name) {
    return HostShell.addressVariable(name).toLowerCase(Locale.ROOT);
  }
}
