package io.edgebed.cli;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.network.LinkChange;
import io.edgebed.network.LinkEvent;
import io.edgebed.network.LinkModel;
import io.edgebed.network.LinkSelector;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.RoutingMetric;
import io.edgebed.units.Durations;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code edgebed net} that say how links and routers behave. */
final class NetLinkOptions {
  private static final Pattern SETTING_START = Pattern.compile("\\s+(?=[\\w-]+=)");
  private static final Pattern EVENT =
      Pattern.compile("(.+?)\\s+(down|up|change)\\s+(.+)", Pattern.CASE_INSENSITIVE);

  @Option(
      names = "--link",
      paramLabel = "'LINK KEY=VALUE...'",
      description = {
        "Link settings, as in 'ams,lon rate=10Mbit/s aqm=codel'. A>B is one direction, *,* every"
            + " link between routers, and host:NAME,* a host's access link.",
        "Keys: ${COMPLETION-CANDIDATES}."
      },
      completionCandidates = Keys.class)
  private List<String> links = new ArrayList<>();

  @Option(
      names = "--event",
      paramLabel = "'TIME WHAT LINK'",
      description =
          "Counted from the command's start: '2s down ams,lon', '4s up ams,lon' or"
              + " '6s change ams,lon delay=20ms'.")
  private List<String> events = new ArrayList<>();

  @Option(
      names = "--routing",
      paramLabel = "METRIC",
      description = "What a shortest path has least of: weight (default), delay or hops.")
  private String routing = "weight";

  @Option(names = "--no-ecmp", description = "Use one path where several cost the same.")
  private boolean noEcmp;

  @Option(
      names = "--convergence",
      paramLabel = "TIME",
      description = "How long routes lag behind an event (default: 200ms).")
  private @Nullable String convergence;

  @Option(names = "--seed", paramLabel = "N", description = "For loss and jitter (default: 1).")
  private long seed = 1;

  @Option(names = "--no-bursts", description = "Make hosts hand over TCP packet by packet.")
  private boolean noBursts;

  @Option(
      names = "--hard-limit",
      paramLabel = "TIME",
      description = "Stop once the network is this late, keep what was measured, and exit with 3.")
  private @Nullable String hardLimit;

  @Option(
      names = "--sample-interval",
      paramLabel = "TIME",
      description = "The step of the links' time series (default: 100ms).")
  private @Nullable String sampleInterval;

  static final class Keys implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return LinkModel.keys().stream().map(LinkModel.Key::name).iterator();
    }
  }

  void applyTo(NetworkSpec.Builder builder) {
    builder.metric(OptionValues.choice("--routing", routing, RoutingMetric.class));
    builder.ecmp(!noEcmp).seed(seed).bursts(!noBursts);
    setTime("--convergence", convergence, builder::convergence);
    setTime("--hard-limit", hardLimit, builder::hardLimit);
    setTime("--sample-interval", sampleInterval, builder::sampleInterval);
    for (String text : links) {
      Location where = Location.of("--link '" + text + "'");
      builder.override(selector(text, where), change(text, where), where);
    }
    events.forEach(text -> builder.event(event(text)));
  }

  private static void setTime(
      String option, @Nullable String text, Function<Duration, NetworkSpec.Builder> setter) {
    if (text != null) {
      OptionValues.parse(option, () -> setter.apply(Durations.parse(text)));
    }
  }

  private static LinkEvent event(String text) {
    Location where = Location.of("--event '" + text + "'");
    Matcher parts = EVENT.matcher(text.strip());
    if (!parts.matches()) {
      throw new BadInputException(
          where, "write a time, then down, up or change, then a link, as in '2s down ams,lon'.");
    }
    Duration time = BadInputException.at(where, "time", () -> Durations.parse(parts.group(1)));
    String rest = parts.group(3);
    LinkEvent.Action action =
        switch (parts.group(2).toLowerCase(Locale.ROOT)) {
          case "down" -> new LinkEvent.Down();
          case "up" -> new LinkEvent.Up();
          default -> new LinkEvent.Change(change(rest, where));
        };
    if (!(action instanceof LinkEvent.Change) && SETTING_START.matcher(rest).find()) {
      throw new BadInputException(where, "only 'change' takes settings.");
    }
    return new LinkEvent(time, selector(rest, where), action, where);
  }

  private static LinkSelector selector(String text, Location where) {
    return BadInputException.at(
        where, "link", () -> LinkSelector.parse(SETTING_START.split(text.strip(), 2)[0]));
  }

  private static LinkChange change(String text, Location where) {
    Map<String, String> settings = new LinkedHashMap<>();
    Arrays.stream(SETTING_START.split(text.strip(), -1))
        .skip(1)
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> settings.put(pair[0], pair[1]));
    if (settings.isEmpty()) {
      throw new BadInputException(where, "nothing is set. Add a setting, such as rate=10Mbit/s.");
    }
    return LinkChange.of(settings, Path.of(""), where);
  }
}
