package io.edgebed.network;

import java.time.Duration;

/**
 * What an event makes of one link direction.
 *
 * @param link the direction's id
 * @param model its whole model from then on
 */
public record LinkUpdate(Duration time, int link, boolean up, LinkModel model) {}
