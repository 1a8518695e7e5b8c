format: 1
description: A thousand edge servers as real hosts, placing replicas by messages under a thin live stream.

topology: igen-1001

schemes: [hrp]

sites:
  areas: 1
  edges_per_area: 1000
  clients: 100

tree:
  kind: bounded
  max_depth: 9
  max_fan_out: 16

catalogue:
  titles: 1
  length: 20s
  bit_rate: 8kbit/s

workload:
  viewings_per_second: 30
  duration: 10s

# Chunks, rounds and heartbeats each wake a thousand hosts, so their periods keep them apart.
live:
  chunk: 1s
  round: 4400ms
  delay: 4s
  timeout: 8s

directory:
  heartbeat: 5700ms

# The stream is a sixty-fourth of the paper's, and few viewers share an edge. Prices per viewer are
# raised and thresholds lowered, so that the rounds have something to decide.
hybrid:
  cs_price: 25
  p2p_price: 20
  threshold: 0.5 to 3.5

results:
  headline:
    [placement_ms_p50, placement_rounds, placement_mismatches, placement_messages, placement_bytes,
     replicas, stream_delay_ms_max, stream_chunks_missed]
