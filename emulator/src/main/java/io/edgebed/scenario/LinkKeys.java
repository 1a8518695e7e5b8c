package io.edgebed.scenario;

import io.edgebed.input.Location;
import io.edgebed.network.LinkChange;
import io.edgebed.network.LinkModel;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A section whose keys are the settings of a whole class of links. */
public final class LinkKeys {
  public static final LinkKeys BACKBONE = new LinkKeys("backbone", Map.of());
  public static final LinkKeys CLIENT =
      new LinkKeys("access.client", Map.of("rate", "50Mbit/s", "delay", "2ms"));
  public static final LinkKeys CLIENT_UPLINK = new LinkKeys("access.client.uplink", Map.of());
  public static final LinkKeys SERVER =
      new LinkKeys("access.server", Map.of("rate", "1Gbit/s", "delay", "0.1ms"));
  public static final LinkKeys EDGE = new LinkKeys("access.edge", Map.of());
  public static final LinkKeys ORIGIN = new LinkKeys("access.origin", Map.of());

  /** Every such section. */
  public static final List<LinkKeys> SECTIONS =
      List.of(BACKBONE, CLIENT, CLIENT_UPLINK, SERVER, EDGE, ORIGIN);

  static final String TRACE = "trace";

  private final String section;
  private final Map<String, Key<String>> bySetting = new LinkedHashMap<>();

  private LinkKeys(String section, Map<String, String> defaults) {
    this.section = section;
    for (LinkModel.Key setting : LinkModel.keys()) {
      String name = setting.name();
      // A host has one link, so its weight would decide nothing.
      if (!name.equals("weight") || section.equals("backbone")) {
        ValueType<String> type =
            name.equals(TRACE)
                ? ValueType.file()
                : ValueType.text()
                    .where("link setting", text -> LinkModel.IDEAL.with(name, text) != null);
        bySetting.put(
            name,
            new Key<>(
                section + "." + KeyCatalogue.fold(name), type, defaults.get(name), setting.help()));
      }
    }
  }

  public String section() {
    return section;
  }

  public List<Key<String>> keys() {
    return List.copyOf(bySetting.values());
  }

  /** What this section sets, to be laid over a link's model. */
  public LinkChange change(Settings settings) {
    Map<String, String> values = new LinkedHashMap<>();
    Location location = Location.of(section);
    for (Map.Entry<String, Key<String>> entry : bySetting.entrySet()) {
      Optional<String> value = settings.find(entry.getValue());
      if (value.isPresent()) {
        values.put(entry.getKey(), value.get());
        location = settings.location(entry.getValue());
      }
    }
    return LinkChange.of(values, Path.of(""), location);
  }
}
