package io.edgebed.network;

import io.edgebed.input.Location;
import io.edgebed.topology.GapReport;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.units.BitRate;
import io.edgebed.units.Durations;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Small networks for tests. Routers are named r0, r1 and so on, and hosts h0, h1. */
public final class Networks {
  public static final Location HERE = Location.of("test");

  private Networks() {}

  /** A topology of links given as "0 1" or "0 1 WEIGHT", each 1 Gbit/s and 1 ms. */
  public static ReadyTopology topology(String... links) {
    List<ReadyTopology.Link> parsed = new ArrayList<>();
    int routers = 1;
    for (String link : links) {
      int[] words = Arrays.stream(link.split(" ")).mapToInt(Integer::parseInt).toArray();
      var direction =
          new ReadyTopology.Direction(
              BitRate.parse("1Gbit/s"),
              Duration.ofMillis(1),
              words.length > 2 ? words[2] : 1,
              0,
              Map.of());
      parsed.add(new ReadyTopology.Link(words[0], words[1], HERE, direction, direction));
      routers = Math.max(routers, Math.max(words[0], words[1]) + 1);
    }
    List<ReadyTopology.Router> named =
        IntStream.range(0, routers)
            .mapToObj(i -> new ReadyTopology.Router("r" + i, "r" + i, i, 0))
            .toList();
    return new ReadyTopology("test", false, named, parsed, GapReport.NONE);
  }

  /** A builder with one host, on an ideal access link, at each of the given routers. */
  public static NetworkSpec.Builder withHosts(ReadyTopology topology, int... routers) {
    NetworkSpec.Builder builder = NetworkSpec.builder(topology);
    for (int i = 0; i < routers.length; i++) {
      builder.host(
          new HostSpec(
              "h" + i, Addresses.ofHost(i), "r" + routers[i], LinkModel.IDEAL, LinkModel.IDEAL));
    }
    return builder;
  }

  /** Two hosts with one link between their routers; direction 0 takes the settings. */
  public static NetworkSpec.Builder oneLink(String settings) {
    return withHosts(topology("0 1"), 0, 1)
        .override(LinkSelector.parse("r0>r1"), change(settings), HERE);
  }

  /** Settings written as "rate=10Mbit/s delay=1ms". */
  public static LinkChange change(String settings) {
    Map<String, String> pairs = new LinkedHashMap<>();
    Arrays.stream(settings.split(" "))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("="))
        .forEach(pair -> pairs.put(pair[0], pair[1]));
    return LinkChange.of(pairs, Path.of(""), HERE);
  }

  public static LinkEvent event(String time, String links, LinkEvent.Action action) {
    return new LinkEvent(Durations.parse(time), LinkSelector.parse(links), action, HERE);
  }
}
