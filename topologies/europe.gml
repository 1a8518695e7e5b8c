graph [
  edgebed 1
  name "europe"
  origin "An invented backbone. The routers stand at real city centres, typed to 0.01 degree. The links are our own design: 10 Gbit/s in the core and 2.5 Gbit/s elsewhere, with the great-circle distance as weight (km) and as delay (200 km per ms)."
  node [
    id 0
    edgebed_name "ams"
    label "Amsterdam"
    longitude 4.9
    latitude 52.37
  ]
  node [
    id 1
    edgebed_name "lon"
    label "London"
    longitude -0.13
    latitude 51.51
  ]
  node [
    id 2
    edgebed_name "par"
    label "Paris"
    longitude 2.35
    latitude 48.86
  ]
  node [
    id 3
    edgebed_name "fra"
    label "Frankfurt"
    longitude 8.68
    latitude 50.11
  ]
  node [
    id 4
    edgebed_name "mil"
    label "Milan"
    longitude 9.19
    latitude 45.46
  ]
  node [
    id 5
    edgebed_name "vie"
    label "Vienna"
    longitude 16.37
    latitude 48.21
  ]
  node [
    id 6
    edgebed_name "mad"
    label "Madrid"
    longitude -3.7
    latitude 40.42
  ]
  node [
    id 7
    edgebed_name "ber"
    label "Berlin"
    longitude 13.4
    latitude 52.52
  ]
  node [
    id 8
    edgebed_name "sto"
    label "Stockholm"
    longitude 18.07
    latitude 59.33
  ]
  node [
    id 9
    edgebed_name "war"
    label "Warsaw"
    longitude 21.01
    latitude 52.23
  ]
  node [
    id 10
    edgebed_name "bru"
    label "Brussels"
    longitude 4.35
    latitude 50.85
  ]
  node [
    id 11
    edgebed_name "dub"
    label "Dublin"
    longitude -6.26
    latitude 53.35
  ]
  node [
    id 12
    edgebed_name "man"
    label "Manchester"
    longitude -2.24
    latitude 53.48
  ]
  node [
    id 13
    edgebed_name "lis"
    label "Lisbon"
    longitude -9.14
    latitude 38.72
  ]
  node [
    id 14
    edgebed_name "bcn"
    label "Barcelona"
    longitude 2.17
    latitude 41.39
  ]
  node [
    id 15
    edgebed_name "mrs"
    label "Marseille"
    longitude 5.37
    latitude 43.3
  ]
  node [
    id 16
    edgebed_name "bod"
    label "Bordeaux"
    longitude -0.58
    latitude 44.84
  ]
  node [
    id 17
    edgebed_name "zur"
    label "Zurich"
    longitude 8.54
    latitude 47.38
  ]
  node [
    id 18
    edgebed_name "muc"
    label "Munich"
    longitude 11.58
    latitude 48.14
  ]
  node [
    id 19
    edgebed_name "ham"
    label "Hamburg"
    longitude 9.99
    latitude 53.55
  ]
  node [
    id 20
    edgebed_name "cph"
    label "Copenhagen"
    longitude 12.57
    latitude 55.68
  ]
  node [
    id 21
    edgebed_name "osl"
    label "Oslo"
    longitude 10.75
    latitude 59.91
  ]
  node [
    id 22
    edgebed_name "hel"
    label "Helsinki"
    longitude 24.94
    latitude 60.17
  ]
  node [
    id 23
    edgebed_name "rig"
    label "Riga"
    longitude 24.11
    latitude 56.95
  ]
  node [
    id 24
    edgebed_name "prg"
    label "Prague"
    longitude 14.44
    latitude 50.08
  ]
  node [
    id 25
    edgebed_name "bud"
    label "Budapest"
    longitude 19.04
    latitude 47.5
  ]
  node [
    id 26
    edgebed_name "zag"
    label "Zagreb"
    longitude 15.98
    latitude 45.81
  ]
  node [
    id 27
    edgebed_name "rom"
    label "Rome"
    longitude 12.5
    latitude 41.9
  ]
  node [
    id 28
    edgebed_name "buc"
    label "Bucharest"
    longitude 26.1
    latitude 44.43
  ]
  node [
    id 29
    edgebed_name "sof"
    label "Sofia"
    longitude 23.32
    latitude 42.7
  ]
  node [
    id 30
    edgebed_name "ath"
    label "Athens"
    longitude 23.73
    latitude 37.98
  ]
  edge [
    source 0
    target 1
    bandwidth_mbps 10000
    delay_ms 1.79
    weight 358
  ]
  edge [
    source 1
    target 2
    bandwidth_mbps 10000
    delay_ms 1.715
    weight 343
  ]
  edge [
    source 2
    target 3
    bandwidth_mbps 10000
    delay_ms 2.385
    weight 477
  ]
  edge [
    source 0
    target 3
    bandwidth_mbps 10000
    delay_ms 1.82
    weight 364
  ]
  edge [
    source 3
    target 4
    bandwidth_mbps 10000
    delay_ms 2.59
    weight 518
  ]
  edge [
    source 4
    target 5
    bandwidth_mbps 10000
    delay_ms 3.125
    weight 625
  ]
  edge [
    source 3
    target 5
    bandwidth_mbps 10000
    delay_ms 2.985
    weight 597
  ]
  edge [
    source 2
    target 6
    bandwidth_mbps 10000
    delay_ms 5.26
    weight 1052
  ]
  edge [
    source 6
    target 14
    bandwidth_mbps 10000
    delay_ms 2.525
    weight 505
  ]
  edge [
    source 14
    target 15
    bandwidth_mbps 10000
    delay_ms 1.69
    weight 338
  ]
  edge [
    source 15
    target 4
    bandwidth_mbps 10000
    delay_ms 1.935
    weight 387
  ]
  edge [
    source 2
    target 15
    bandwidth_mbps 10000
    delay_ms 3.3
    weight 660
  ]
  edge [
    source 3
    target 7
    bandwidth_mbps 10000
    delay_ms 2.115
    weight 423
  ]
  edge [
    source 7
    target 9
    bandwidth_mbps 10000
    delay_ms 2.585
    weight 517
  ]
  edge [
    source 9
    target 5
    bandwidth_mbps 10000
    delay_ms 2.775
    weight 555
  ]
  edge [
    source 0
    target 19
    bandwidth_mbps 10000
    delay_ms 1.825
    weight 365
  ]
  edge [
    source 19
    target 7
    bandwidth_mbps 10000
    delay_ms 1.275
    weight 255
  ]
  edge [
    source 19
    target 20
    bandwidth_mbps 10000
    delay_ms 1.445
    weight 289
  ]
  edge [
    source 20
    target 8
    bandwidth_mbps 10000
    delay_ms 2.61
    weight 522
  ]
  edge [
    source 0
    target 10
    bandwidth_mbps 2500
    delay_ms 0.865
    weight 173
  ]
  edge [
    source 10
    target 2
    bandwidth_mbps 2500
    delay_ms 1.315
    weight 263
  ]
  edge [
    source 1
    target 12
    bandwidth_mbps 2500
    delay_ms 1.305
    weight 261
  ]
  edge [
    source 12
    target 11
    bandwidth_mbps 2500
    delay_ms 1.335
    weight 267
  ]
  edge [
    source 11
    target 1
    bandwidth_mbps 2500
    delay_ms 2.315
    weight 463
  ]
  edge [
    source 13
    target 6
    bandwidth_mbps 2500
    delay_ms 2.515
    weight 503
  ]
  edge [
    source 13
    target 1
    bandwidth_mbps 2500
    delay_ms 7.92
    weight 1584
  ]
  edge [
    source 6
    target 16
    bandwidth_mbps 2500
    delay_ms 2.765
    weight 553
  ]
  edge [
    source 16
    target 2
    bandwidth_mbps 2500
    delay_ms 2.495
    weight 499
  ]
  edge [
    source 17
    target 3
    bandwidth_mbps 2500
    delay_ms 1.52
    weight 304
  ]
  edge [
    source 17
    target 4
    bandwidth_mbps 2500
    delay_ms 1.095
    weight 219
  ]
  edge [
    source 18
    target 17
    bandwidth_mbps 2500
    delay_ms 1.21
    weight 242
  ]
  edge [
    source 18
    target 5
    bandwidth_mbps 2500
    delay_ms 1.775
    weight 355
  ]
  edge [
    source 18
    target 3
    bandwidth_mbps 2500
    delay_ms 1.52
    weight 304
  ]
  edge [
    source 20
    target 21
    bandwidth_mbps 2500
    delay_ms 2.41
    weight 482
  ]
  edge [
    source 21
    target 8
    bandwidth_mbps 2500
    delay_ms 2.08
    weight 416
  ]
  edge [
    source 8
    target 22
    bandwidth_mbps 2500
    delay_ms 1.98
    weight 396
  ]
  edge [
    source 22
    target 23
    bandwidth_mbps 2500
    delay_ms 1.805
    weight 361
  ]
  edge [
    source 23
    target 9
    bandwidth_mbps 2500
    delay_ms 2.805
    weight 561
  ]
  edge [
    source 24
    target 7
    bandwidth_mbps 2500
    delay_ms 1.405
    weight 281
  ]
  edge [
    source 24
    target 5
    bandwidth_mbps 2500
    delay_ms 1.255
    weight 251
  ]
  edge [
    source 5
    target 25
    bandwidth_mbps 2500
    delay_ms 1.07
    weight 214
  ]
  edge [
    source 25
    target 26
    bandwidth_mbps 2500
    delay_ms 1.5
    weight 300
  ]
  edge [
    source 26
    target 4
    bandwidth_mbps 2500
    delay_ms 2.645
    weight 529
  ]
  edge [
    source 4
    target 27
    bandwidth_mbps 2500
    delay_ms 2.385
    weight 477
  ]
  edge [
    source 27
    target 15
    bandwidth_mbps 2500
    delay_ms 3.015
    weight 603
  ]
  edge [
    source 27
    target 30
    bandwidth_mbps 2500
    delay_ms 5.25
    weight 1050
  ]
  edge [
    source 30
    target 29
    bandwidth_mbps 2500
    delay_ms 2.63
    weight 526
  ]
  edge [
    source 29
    target 28
    bandwidth_mbps 2500
    delay_ms 1.475
    weight 295
  ]
  edge [
    source 28
    target 25
    bandwidth_mbps 2500
    delay_ms 3.215
    weight 643
  ]
]
