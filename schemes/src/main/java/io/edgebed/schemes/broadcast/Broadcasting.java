package io.edgebed.schemes.broadcast;

import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Registry;

/** A way to lay a title out on channels. Implementations are found by {@code ServiceLoader}. */
public interface Broadcasting extends Choice {
  Registry<Broadcasting> KNOWN = Registry.load("broadcast schedule", Broadcasting.class);

  /** The most channels of one title. */
  int MOST_CHANNELS = 10;

  /** The schedule for 1 to {@link #MOST_CHANNELS} channels. */
  Schedule schedule(int channels);
}
