package io.edgebed.engine;

import io.edgebed.node.NodeRecord;
import io.edgebed.node.ViewingRecord;
import io.edgebed.schemes.cdn.Site;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one run measured or predicted. Play starts when the replicas are in place.
 *
 * @param nodes by site id
 * @param viewings by viewing id, those of the warm-up included
 * @param links by link direction id
 * @param preparation how long the replicas took to reach the edges; null if the emulator could not
 *     time it faithfully
 * @param play from the start of play to the end of the run, the warm-up included
 * @param judgement null for a simulation
 */
public record Observations(
    List<NodeRecord> nodes,
    List<ViewingRecord> viewings,
    List<LinkTraffic> links,
    @Nullable Duration preparation,
    Duration play,
    @Nullable Judgement judgement) {

  /**
   * What one link direction carried. Bytes are as on the wire, with frame overhead.
   *
   * @param preparationBytes before play
   * @param bytes during play and after the warm-up, as are the packets and the drops
   * @param drops packets by cause; causes with none are left out
   * @param bytesByStep over all of play, from its start; empty for a link that stayed idle
   */
  public record LinkTraffic(
      long preparationBytes,
      long bytes,
      long packets,
      Map<String, Long> drops,
      Duration step,
      List<Long> bytesByStep) {}

  /**
   * Whether an emulated run's numbers can be trusted.
   *
   * @param verdict {@code faithful}, {@code degraded} or {@code invalid}
   * @param reasons what was wrong, and what to scale down
   * @param figures what the verdict rests on
   */
  public record Judgement(String verdict, List<String> reasons, Map<String, Double> figures) {}

  /** A counter of play, summed over some sites. */
  public double total(String counter, List<Site> sites) {
    return sites.stream().mapToDouble(site -> nodes.get(site.id()).counter(counter)).sum();
  }
}
