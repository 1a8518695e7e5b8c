format: 1
description: Plain LRU against the priority for early segments, as the proxy's cache grows from 5% to 80% of the catalogue.

# Hit ratios need minutes of viewings. With --mode emulate, this takes 25 minutes.
mode: simulate
topology: europe

schemes:
  - {name: lru, like: fast-broadcast, cache: lru}
  - {name: early-segments, like: fast-broadcast, cache: early-segments}

sites:
  areas: 1
  edges_per_area: 1
  clients: 40

catalogue:  # 10 MB in all
  titles: 10
  length: 16s
  bit_rate: 500kbit/s

workload:
  viewings_per_second: 3
  duration: 140s
  warm_up: 20s

player:
  segment: 400ms
  startup: 400ms

sweep:
  sites.edge_storage: [500kB, 1MB, 2MB, 4MB, 8MB]

results:
  headline: [proxy_hit_ratio, video_server_egress_bytes, waiting_ms_mean, stall_ratio]
