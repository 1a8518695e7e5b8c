format: 1
description: One live stream, and six ways to choose the edges whose viewers share a better one.

topology: europe

schemes:
  - hrp
  - hybrid-greedy-global
  - hybrid-single-greedy
  - hybrid-hot-spot
  - hybrid-random
  - pure-cdn

sites:
  areas: 3
  edges_per_area: 4
  clients: 400  # Most viewers then have a host, and so an uplink, to themselves.

access:
  client:
    rate: 20Mbit/s
    uplink: {rate: 2Mbit/s}

# About 160 viewers arrive, and stay until the broadcast ends.
catalogue:
  titles: 1
  length: 12s
  bit_rate: 0.5Mbit/s

workload:
  viewings_per_second: 40
  duration: 4s

player:
  startup: 500ms

# One viewer here stands for ten of the paper's. So the thresholds, and the prices that do not
# grow with the audience, are a tenth of the defaults. Rates and prices per viewer are the paper's.
hybrid:
  p2p_rate: 1Mbit/s
  threshold: 6.5 to 16.5
  storage_price: 0.8 to 1.2

tree:
  kind: bounded
  max_depth: 9
  price_per_hop: 0.1
  price_per_ms: 0.1

results:
  headline:
    [net_profit, model_profit, replicas, high_quality_share, edge_share, stall_ratio, placement_bytes]
  baseline: pure-cdn
