package io.edgebed.workload;

import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Registry;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.settings.Settings;
import java.time.Duration;
import java.util.List;

/** A way to make the viewings that every scheme of a scenario then meets. */
public interface Workload extends Choice {
  Registry<Workload> KNOWN = Registry.load("workload", Workload.class);

  /**
   * What is asked for, and what the operator expected.
   *
   * @param viewings in order of start, and numbered so
   * @param duration how long viewers keep arriving
   */
  record Requests(Demand demand, List<Viewing> viewings, Duration duration) {}

  /** The titles to choose from. */
  default List<Title> titles(Settings settings, long seed) {
    return Catalogue.titles(settings, seed);
  }

  /** The same arguments must give the same requests. */
  Requests requests(Cdn cdn, Settings settings, long seed);
}
