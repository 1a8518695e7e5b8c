format: 1
description: Figures 6 and 7 of Gaber, Sumari and Budiarto. The load on four servers as the catalogue grows.

topology: europe
mode: simulate

schemes:
  - {name: balanced, distribution: push}  # allocated once, as in the paper
  - li-wu

sweep:
  catalogue.titles: [100, 300, 500, 700]

sites: {areas: 1, edges_per_area: 4, edges_at: centre, clients: 20}

# A stream lasts about a second, so concurrent streams and requests a second are alike.
catalogue: {length: 3s, bit_rate: 200kbit/s}
player: {buffer: 2s}

workload:
  viewings_per_second: 100  # 10,000 users, each asking once in 100 s
  duration: 20s

results:
  headline: [load_imbalance, expected_imbalance, last_edge_share, expected_last_edge_share, busiest_edge_streams, replicas]
