format: 1
description: The hybrid CDN paper's own study, in its model, with 1,000 edges and up to a million requests.

mode: model
topology: igen-1001

schemes:
  - hrp
  - hybrid-greedy-global
  - hybrid-single-greedy
  - hybrid-hot-spot
  - hybrid-random
  - pure-cdn

sites:
  areas: 1
  edges_per_area: 1000

tree:
  kind: bounded
  max_depth: 9

# Every price and threshold has its default, which is the paper's Table 2.
catalogue:
  titles: 1
  bit_rate: 0.5Mbit/s

# The paper's request trace is unpublished, so the spread over the edges is our assumption.
study:
  requests: 1000000
  skew: 1

results:
  headline:
    [net_profit, revenue, distribution_cost, replication_cost, model_replicas, high_quality_share]
  baseline: pure-cdn
