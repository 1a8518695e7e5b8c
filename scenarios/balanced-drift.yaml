format: 1
description: Popularity drifts for five minutes. Allocating again is compared with keeping the first allocation.

topology: europe
mode: simulate

schemes:
  - balanced
  - {name: balanced-once, like: balanced, distribution: push}
  - li-wu

sites:
  areas: 1
  edges_per_area: 4
  edges_at: centre
  clients: 20
  edge_storage: 10MB  # 40 of the 100 titles
  stream_limit: 60    # an even spread would give each edge 40

catalogue: {titles: 100, length: 10s, bit_rate: 200kbit/s}
player: {buffer: 2s}

workload:
  viewings_per_second: 20
  duration: 300s
  drift: {every: 60s, share: 50%}

results:
  headline: [sessions_rejected, busiest_edge_streams, moved_bytes, served_out_of_area, startup_ms_p50, stall_ratio]
