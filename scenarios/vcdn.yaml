format: 1
description: VCDN's moving replicas against no replicas and full replication, as demand moves between regions and a flash crowd comes.

topology: europe

schemes: [vcdn, origin-only, full-replication]

sites:
  areas: 6
  edges_per_area: 2
  clients: 60
  edge_storage: 8MB
  stream_limit: 80

catalogue:
  titles: 8
  length: 8s
  bit_rate: 1Mbit/s

workload:
  viewings_per_second: 15
  duration: 21s
  hot_area: {stay: 7s, share: 80%}
  flash_crowd: {viewings: 100, at: 12s, length: 3s, area: 4}
  live: {titles: [title-3], at: 2s}
  abandon: 10%

vcdn:
  isp_proxies: [edge-3 from 4s until 16s]

# The paper gives no prices. These are per MB, and per second for running.
costs:
  network: 1
  transfer: 1
  service: 0.5
  running: 1

player:
  buffer: 2s

results:
  headline: [total_cost, network_cost, service_cost, transfer_cost, running_cost, startup_ms_p50, stall_ratio, hand_offs]
