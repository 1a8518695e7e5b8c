format: 1
description: Gaber, Sumari and Budiarto's balanced allocation and its dispatcher, delivering by unicast, by broadcast, and with patching.

topology: europe

schemes:
  - balanced
  - {name: balanced-broadcast, like: balanced, delivery: broadcast}
  - {name: balanced-patching, like: balanced, delivery: broadcast-patching}

sites:
  areas: 1
  edges_per_area: 3
  clients: 60

catalogue:
  titles: 10
  length: 8s
  bit_rate: 500kbit/s

workload:
  viewings_per_second: 15
  duration: 8s
  zipf_exponent: 1.5

broadcast:
  channels: 3
  hot_titles: 3

player:
  segment: 400ms
  startup: 400ms

results:
  headline: [backbone_bytes, edge_egress_bytes, startup_ms_p50, load_imbalance, stall_ratio]
