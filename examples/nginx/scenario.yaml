format: 1
description: nginx as a caching edge, beside Edgebed's own cache and no cache at all.

topology: europe
hosts: docker

schemes:
  - origin-only
  - {name: our-cache, placement: origin-only, routing: nearest-edge, cache: lru}
  - name: nginx
    placement: origin-only
    routing: nearest-edge
    set: {hosts.edge.image: nginx-edge}

sites:
  areas: 2
  edges_per_area: 1
  clients: 2

catalogue:
  titles: 4
  length: 2s
  bit_rate: 1Mbit/s

workload:
  viewings_per_second: 10
  duration: 3s
