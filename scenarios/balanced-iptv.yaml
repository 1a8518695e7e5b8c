format: 1
description: Balanced allocation against Li and Wu's and full replication, in two service areas whose servers reject viewers when full.

topology: europe

schemes:
  - balanced
  - li-wu
  - {name: full-replication, routing: dispatcher}

sites:
  areas: 2
  edges_per_area: 4
  edges_at: centre
  clients: 40
  edge_storage: 32MB  # just enough for full replication
  stream_limit: 30    # about twice what an even spread would give each edge

catalogue:
  titles: 100
  length: 5s
  bit_rate: 500kbit/s

workload:
  viewings_per_second: 40
  duration: 18s
  zipf_exponent: 1
  abandon: 10%

placement:
  popular_fraction: 60%

player:
  buffer: 2s

results:
  headline: [load_imbalance, busiest_edge_streams, peak_streams, sessions_rejected, startup_ms_p50, stall_ratio, replicas]
