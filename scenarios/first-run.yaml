format: 1
description: Four ways to place 40 short titles on 8 edge servers, compared with the same viewers.

topology: europe

schemes:
  - origin-only
  # These two balance load inside an area, so DNS names the area's least loaded holder.
  - {name: li-wu, routing: least-loaded}
  - {name: balanced, routing: least-loaded}
  - greedy-global

sites:
  areas: 2
  edges_per_area: 4
  clients: 40
  edge_storage: 8MB  # 16 of the 40 titles

catalogue:
  titles: 40
  length: 4s
  bit_rate: 1Mbit/s

workload:
  viewings_per_second: 30
  duration: 6s
  zipf_exponent: 1

player:
  buffer: 2s
