package io.edgebed.place;

import io.edgebed.assessment.hybrid.TreeQuality;
import io.edgebed.schemes.hybrid.Market;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A placement problem as a user gave it.
 *
 * @param origin the origin's name
 * @param tree the figures of a tree that Edgebed built; null for the user's own
 * @param notes what was assumed
 */
public record Problem(
    Market market, String origin, @Nullable TreeQuality tree, List<String> notes) {}
