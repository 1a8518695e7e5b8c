format: 1
description: The only proxy dies in mid-broadcast. Patching viewers carry on from peers; the others wait for the directory to name the video server.

topology: europe

schemes: [unicast, fast-broadcast, fast-broadcast-patching]

sites:
  areas: 1
  edges_per_area: 1
  clients: 50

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

events:
  - {at: 6s, kill: edge-1}

results:
  headline: [stall_ratio, video_server_egress_bytes, waiting_ms_max, patched_share]
