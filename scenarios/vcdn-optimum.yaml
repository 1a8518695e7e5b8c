format: 1
description: How far VCDN's cost is from the exhaustive optimum, on six proxies and two titles.

topology: europe
mode: simulate
repeats: 5

schemes: [vcdn, origin-only, full-replication]

sites:
  areas: 6
  edges_per_area: 1
  clients: 30

catalogue:
  titles: 2
  length: 30s
  bit_rate: 1Mbit/s

workload:
  viewings_per_second: 1
  duration: 120s
  hot_area: {stay: 30s, share: 80%}

costs:
  network: 1
  transfer: 1
  service: 0.5
  running: 1

player:
  segment: 2s

results:
  headline: [cost_over_optimum, total_cost, optimal_cost, hand_offs]
