format: 1
description: Figures 3 to 5 of Gaber, Sumari and Budiarto. The load on four servers as the share of popular titles changes.

topology: europe
mode: simulate

schemes:
  - {name: balanced, distribution: push}  # allocated once, as in the paper
  - li-wu

sweep:
  placement.popular_fraction: [10%, 30%, 60%, 90%]

sites: {areas: 1, edges_per_area: 4, edges_at: centre, clients: 20}

# A stream lasts about a second, so concurrent streams and requests a second are alike.
catalogue: {titles: 100, length: 3s, bit_rate: 200kbit/s}
player: {buffer: 2s}

workload:
  viewings_per_second: 100  # 10,000 users, each asking once in 100 s
  duration: 20s

results:
  headline: [load_imbalance, expected_imbalance, last_edge_share, expected_last_edge_share, busiest_edge_streams, replicas]
