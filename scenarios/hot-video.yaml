format: 1
description: Two proxies serve three hot titles and five cold ones by unicast, by fast broadcasting, and with peer patching.

topology: europe

schemes: [unicast, fast-broadcast, fast-broadcast-patching]

sites:
  areas: 2
  edges_per_area: 1
  video_servers: 2
  clients: 100

catalogue:
  titles: 8
  length: 12s
  bit_rate: 500kbit/s

workload:
  viewings_per_second: 12
  duration: 10s
  zipf_exponent: 2  # 91% of the demand is for the first three titles

broadcast:
  channels: 4  # 15 segments of 0.8 s
  hot_titles: 3

player:
  segment: 400ms
  startup: 400ms

results:
  headline: [proxy_peak_egress_mbps, edge_egress_bytes, waiting_ms_mean, slot_wait_ms_max, slot_ms, proxy_hit_ratio, client_buffer_peak, patched_share, stall_ratio]
