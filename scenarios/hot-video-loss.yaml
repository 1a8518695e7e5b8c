format: 1
description: Every viewer's access link loses 1% of its packets, and viewers repair the lost datagrams by unicast.

topology: europe

schemes: [unicast, fast-broadcast, fast-broadcast-patching]

sites:
  areas: 1
  edges_per_area: 1
  clients: 50

access:
  client: {loss: 1%}

catalogue:
  titles: 1
  length: 12s
  bit_rate: 500kbit/s

workload:
  viewings_per_second: 6
  duration: 8s

player:
  segment: 400ms
  startup: 400ms

results:
  headline: [stall_ratio, repaired_share, edge_egress_bytes, proxy_peak_streams, waiting_ms_mean, patched_share]
