format: 1
name: square-root
description: A placement from a plugin, beside one of Edgebed's own.

schemes: [square-root, greedy-global]

sites: {areas: 1, edges_per_area: 3, clients: 3, edge_storage: 1MB}
catalogue: {titles: 12, length: 1s, bit_rate: 1Mbit/s}
workload: {viewings_per_second: 20, duration: 1s}
