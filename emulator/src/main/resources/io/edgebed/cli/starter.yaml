# yaml-language-server: $schema=edgebed.schema.json
#
# 'edgebed check' validates this file, and 'edgebed run' runs it.
# 'edgebed list keys' shows every key with its type and default.
format: 1
description: Does placing titles by demand beat serving them all from the origin?

# A bundled network ('edgebed list topologies'), or a file beside this one.
topology: europe

# Ready schemes by name ('edgebed list schemes'), or your own mix of 'edgebed list choices'.
schemes:
  - origin-only
  - greedy-global
  # - {name: cached, like: greedy-global, routing: nearest-edge, cache: lru}

# Sites are chosen by rule, so that the scenario works on any topology.
sites:
  areas: 2
  edges_per_area: 2
  clients: 20
  edge_storage: 5MB

catalogue:
  titles: 30
  length: 4s
  bit_rate: 1Mbit/s

workload:
  viewings_per_second: 15
  duration: 5s
  zipf_exponent: 0.8

# Each client's link to its router.
access:
  client: {rate: 50Mbit/s, delay: 2ms}

# Settings for single links, named by their ends.
# links:
#   - {link: "ams,lon", rate: 20Mbit/s, loss: 0.1%}

# Faults, timed from the start of play.
# events:
#   - {at: 2s, kill: edge-1}
#   - {at: 3s, restart: edge-1}
#   - {at: 3s, down: "ams,lon"}

# Every combination of these values is run.
# sweep:
#   sites.edge_storage: [2MB, 5MB, 10MB]

# More repeats give confidence intervals.
repeats: 1

# emulate sends real packets, simulate predicts, and both shows the difference.
mode: emulate
