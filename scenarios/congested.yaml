format: 1
description: Servers with too little bandwidth and viewers on lossy links, where the simulator is least exact.

topology: europe

schemes:
  - origin-only
  - {name: balanced, routing: least-loaded}
  - greedy-global

sites:
  areas: 2
  edges_per_area: 3
  clients: 40
  edge_storage: 4MB  # 5 of the 12 titles

# Viewers ask for 60 Mbit/s in all: more than the origin can send, and half of what the edges can.
access:
  origin: {rate: 50Mbit/s, queue: 50ms}
  edge: {rate: 20Mbit/s, queue: 50ms}
  client: {rate: 10Mbit/s, delay: 8ms, loss: 1%}

catalogue:
  titles: 12
  length: 6s
  bit_rate: 1Mbit/s

workload:
  viewings_per_second: 10
  duration: 15s
  zipf_exponent: 1

player:
  buffer: 3s
