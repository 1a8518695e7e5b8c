package io.edgebed.network;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Some link settings, already checked, that can be laid over any link's model. */
public final class LinkChange {
  /** Changes nothing. */
  public static final LinkChange NONE = new LinkChange(List.of());

  private final List<UnaryOperator<LinkModel>> steps;

  private LinkChange(List<UnaryOperator<LinkModel>> steps) {
    this.steps = steps;
  }

  /**
   * Reads settings by the keys of {@link LinkModel#keys()}, with trace files sought in a folder.
   *
   * @throws BadInputException at the location, for an unknown key or a bad value
   */
  public static LinkChange of(Map<String, String> settings, Path folder, Location location) {
    List<UnaryOperator<LinkModel>> steps = new ArrayList<>();
    settings.forEach(
        (key, value) ->
            steps.add(
                BadInputException.at(location, key, () -> LinkSettings.parse(key, value, folder))));
    return new LinkChange(steps);
  }

  public LinkModel applyTo(LinkModel model) {
    LinkModel changed = model;
    for (UnaryOperator<LinkModel> step : steps) {
      changed = step.apply(changed);
    }
    return changed;
  }
}
