package io.edgebed.schemes.hybrid;

/**
 * What a placement earns and costs, in dollars, and whom it serves.
 *
 * @param csViewers viewers who get the base quality
 * @param p2pViewers viewers who get the high quality
 */
public record Accounts(
    double revenue,
    double distributionCost,
    double replicationCost,
    double csViewers,
    double p2pViewers) {

  public double netProfit() {
    return revenue - distributionCost - replicationCost;
  }
}
