format: 1
description: A million viewings in an hour, of first-run's titles on 1,001 routers, for timing the simulator.

topology: igen-1001

schemes:
  - {name: balanced, routing: least-loaded}

sites:
  areas: 20
  edges_per_area: 5
  clients: 2000
  edge_storage: 200MB

catalogue:
  titles: 1000
  length: 4s
  bit_rate: 1Mbit/s

workload:
  viewings_per_second: 280
  duration: 3600s

player:
  buffer: 2s
