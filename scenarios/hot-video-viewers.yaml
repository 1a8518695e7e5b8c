format: 1
description: One title at one proxy, with ever more viewers. Broadcasting's egress stays at or under K times the bit rate.

topology: europe

schemes: [unicast, fast-broadcast, fast-broadcast-patching]

sites:
  areas: 1
  edges_per_area: 1
  clients: 100

catalogue:
  titles: 1
  length: 6s
  bit_rate: 500kbit/s

workload:
  duration: 6s

broadcast:
  channels: 3

player:
  segment: 400ms
  startup: 400ms

sweep:
  workload.viewings_per_second: [1, 5, 25]

results:
  headline: [proxy_peak_egress_mbps, proxy_peak_streams, edge_egress_bytes, waiting_ms_mean, patched_share, stall_ratio]
