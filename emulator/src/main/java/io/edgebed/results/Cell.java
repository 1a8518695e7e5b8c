package io.edgebed.results;

import java.util.Map;

/**
 * One run that an experiment asks for: a scheme, in a mode, at a point of the sweep, in a repeat.
 *
 * @param id also the name of its folder
 */
public record Cell(
    String id, String scheme, String mode, int repeat, Map<String, String> parameters, long seed) {
  public static final String EMULATE = "emulate";
  public static final String SIMULATE = "simulate";
  public static final String MODEL = "model";

  public Cell {
    if (id == null || !id.matches("[a-z0-9][a-z0-9-]*")) {
      throw new IllegalArgumentException("'" + id + "' is not a run's id");
    }
  }
}
