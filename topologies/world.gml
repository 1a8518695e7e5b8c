graph [
  edgebed 1
  name "world"
  node [
    id 0
    edgebed_name "sea"
    label "Seattle"
    longitude -122.33
    latitude 47.61
  ]
  node [
    id 1
    edgebed_name "sfo"
    label "San Francisco"
    longitude -122.42
    latitude 37.77
  ]
  node [
    id 2
    edgebed_name "lax"
    label "Los Angeles"
    longitude -118.24
    latitude 34.05
  ]
  node [
    id 3
    edgebed_name "dfw"
    label "Dallas"
    longitude -96.8
    latitude 32.78
  ]
  node [
    id 4
    edgebed_name "chi"
    label "Chicago"
    longitude -87.63
    latitude 41.88
  ]
  node [
    id 5
    edgebed_name "nyc"
    label "New York"
    longitude -74.01
    latitude 40.71
  ]
  node [
    id 6
    edgebed_name "mia"
    label "Miami"
    longitude -80.19
    latitude 25.76
  ]
  node [
    id 7
    edgebed_name "mex"
    label "Mexico City"
    longitude -99.13
    latitude 19.43
  ]
  node [
    id 8
    edgebed_name "bog"
    label "Bogot&#225;"
    longitude -74.07
    latitude 4.71
  ]
  node [
    id 9
    edgebed_name "scl"
    label "Santiago"
    longitude -70.67
    latitude -33.45
  ]
  node [
    id 10
    edgebed_name "bue"
    label "Buenos Aires"
    longitude -58.38
    latitude -34.6
  ]
  node [
    id 11
    edgebed_name "sao"
    label "S&#227;o Paulo"
    longitude -46.63
    latitude -23.55
  ]
  node [
    id 12
    edgebed_name "for"
    label "Fortaleza"
    longitude -38.53
    latitude -3.73
  ]
  node [
    id 13
    edgebed_name "lon"
    label "London"
    longitude -0.13
    latitude 51.51
  ]
  node [
    id 14
    edgebed_name "mad"
    label "Madrid"
    longitude -3.7
    latitude 40.42
  ]
  node [
    id 15
    edgebed_name "fra"
    label "Frankfurt"
    longitude 8.68
    latitude 50.11
  ]
  node [
    id 16
    edgebed_name "sto"
    label "Stockholm"
    longitude 18.07
    latitude 59.33
  ]
  node [
    id 17
    edgebed_name "ist"
    label "Istanbul"
    longitude 28.98
    latitude 41.01
  ]
  node [
    id 18
    edgebed_name "cai"
    label "Cairo"
    longitude 31.24
    latitude 30.04
  ]
  node [
    id 19
    edgebed_name "los"
    label "Lagos"
    longitude 3.38
    latitude 6.52
  ]
  node [
    id 20
    edgebed_name "jnb"
    label "Johannesburg"
    longitude 28.05
    latitude -26.2
  ]
  node [
    id 21
    edgebed_name "nbo"
    label "Nairobi"
    longitude 36.82
    latitude -1.29
  ]
  node [
    id 22
    edgebed_name "dxb"
    label "Dubai"
    longitude 55.27
    latitude 25.2
  ]
  node [
    id 23
    edgebed_name "bom"
    label "Mumbai"
    longitude 72.88
    latitude 19.08
  ]
  node [
    id 24
    edgebed_name "sin"
    label "Singapore"
    longitude 103.82
    latitude 1.35
  ]
  node [
    id 25
    edgebed_name "hkg"
    label "Hong Kong"
    longitude 114.17
    latitude 22.32
  ]
  node [
    id 26
    edgebed_name "sel"
    label "Seoul"
    longitude 126.98
    latitude 37.57
  ]
  node [
    id 27
    edgebed_name "tyo"
    label "Tokyo"
    longitude 139.69
    latitude 35.68
  ]
  node [
    id 28
    edgebed_name "per"
    label "Perth"
    longitude 115.86
    latitude -31.95
  ]
  node [
    id 29
    edgebed_name "syd"
    label "Sydney"
    longitude 151.21
    latitude -33.87
  ]
  node [
    id 30
    edgebed_name "akl"
    label "Auckland"
    longitude 174.76
    latitude -36.85
  ]
  node [
    id 31
    edgebed_name "hnl"
    label "Honolulu"
    longitude -157.86
    latitude 21.31
  ]
  edge [
    source 0
    target 1
    bandwidth_mbps 10000
    delay_ms 5.467
    weight 5.467
  ]
  edge [
    source 1
    target 2
    bandwidth_mbps 10000
    delay_ms 2.794
    weight 2.794
  ]
  edge [
    source 2
    target 3
    bandwidth_mbps 10000
    delay_ms 9.95
    weight 9.95
  ]
  edge [
    source 0
    target 4
    bandwidth_mbps 10000
    delay_ms 13.934
    weight 13.934
  ]
  edge [
    source 1
    target 4
    bandwidth_mbps 10000
    delay_ms 14.916
    weight 14.916
  ]
  edge [
    source 4
    target 3
    bandwidth_mbps 10000
    delay_ms 6.471
    weight 6.471
  ]
  edge [
    source 4
    target 5
    bandwidth_mbps 10000
    delay_ms 5.717
    weight 5.717
  ]
  edge [
    source 5
    target 6
    bandwidth_mbps 10000
    delay_ms 8.783
    weight 8.783
  ]
  edge [
    source 3
    target 6
    bandwidth_mbps 10000
    delay_ms 8.931
    weight 8.931
  ]
  edge [
    source 3
    target 7
    bandwidth_mbps 10000
    delay_ms 7.507
    weight 7.507
  ]
  edge [
    source 2
    target 7
    bandwidth_mbps 10000
    delay_ms 12.445
    weight 12.445
  ]
  edge [
    source 6
    target 8
    bandwidth_mbps 10000
    delay_ms 12.141
    weight 12.141
  ]
  edge [
    source 7
    target 8
    bandwidth_mbps 10000
    delay_ms 15.843
    weight 15.843
  ]
  edge [
    source 8
    target 9
    bandwidth_mbps 10000
    delay_ms 21.278
    weight 21.278
  ]
  edge [
    source 9
    target 10
    bandwidth_mbps 10000
    delay_ms 5.692
    weight 5.692
  ]
  edge [
    source 10
    target 11
    bandwidth_mbps 10000
    delay_ms 8.368
    weight 8.368
  ]
  edge [
    source 11
    target 12
    bandwidth_mbps 10000
    delay_ms 11.84
    weight 11.84
  ]
  edge [
    source 12
    target 6
    bandwidth_mbps 10000
    delay_ms 27.766
    weight 27.766
  ]
  edge [
    source 5
    target 13
    bandwidth_mbps 10000
    delay_ms 27.835
    weight 27.835
  ]
  edge [
    source 5
    target 14
    bandwidth_mbps 10000
    delay_ms 28.825
    weight 28.825
  ]
  edge [
    source 12
    target 14
    bandwidth_mbps 10000
    delay_ms 30.254
    weight 30.254
  ]
  edge [
    source 13
    target 15
    bandwidth_mbps 10000
    delay_ms 3.187
    weight 3.187
  ]
  edge [
    source 13
    target 14
    bandwidth_mbps 10000
    delay_ms 6.312
    weight 6.312
  ]
  edge [
    source 13
    target 16
    bandwidth_mbps 10000
    delay_ms 7.159
    weight 7.159
  ]
  edge [
    source 16
    target 15
    bandwidth_mbps 10000
    delay_ms 5.931
    weight 5.931
  ]
  edge [
    source 14
    target 15
    bandwidth_mbps 10000
    delay_ms 7.222
    weight 7.222
  ]
  edge [
    source 15
    target 17
    bandwidth_mbps 10000
    delay_ms 9.33
    weight 9.33
  ]
  edge [
    source 17
    target 18
    bandwidth_mbps 10000
    delay_ms 6.18
    weight 6.18
  ]
  edge [
    source 15
    target 18
    bandwidth_mbps 10000
    delay_ms 14.591
    weight 14.591
  ]
  edge [
    source 14
    target 19
    bandwidth_mbps 10000
    delay_ms 19.162
    weight 19.162
  ]
  edge [
    source 12
    target 19
    bandwidth_mbps 10000
    delay_ms 23.935
    weight 23.935
  ]
  edge [
    source 19
    target 20
    bandwidth_mbps 10000
    delay_ms 22.525
    weight 22.525
  ]
  edge [
    source 20
    target 21
    bandwidth_mbps 10000
    delay_ms 14.613
    weight 14.613
  ]
  edge [
    source 21
    target 22
    bandwidth_mbps 10000
    delay_ms 17.752
    weight 17.752
  ]
  edge [
    source 18
    target 22
    bandwidth_mbps 10000
    delay_ms 12.107
    weight 12.107
  ]
  edge [
    source 22
    target 23
    bandwidth_mbps 10000
    delay_ms 9.669
    weight 9.669
  ]
  edge [
    source 18
    target 23
    bandwidth_mbps 10000
    delay_ms 21.775
    weight 21.775
  ]
  edge [
    source 23
    target 24
    bandwidth_mbps 10000
    delay_ms 19.507
    weight 19.507
  ]
  edge [
    source 24
    target 25
    bandwidth_mbps 10000
    delay_ms 12.924
    weight 12.924
  ]
  edge [
    source 25
    target 26
    bandwidth_mbps 10000
    delay_ms 10.457
    weight 10.457
  ]
  edge [
    source 26
    target 27
    bandwidth_mbps 10000
    delay_ms 5.759
    weight 5.759
  ]
  edge [
    source 25
    target 27
    bandwidth_mbps 10000
    delay_ms 14.386
    weight 14.386
  ]
  edge [
    source 24
    target 28
    bandwidth_mbps 10000
    delay_ms 19.558
    weight 19.558
  ]
  edge [
    source 28
    target 29
    bandwidth_mbps 10000
    delay_ms 16.443
    weight 16.443
  ]
  edge [
    source 29
    target 30
    bandwidth_mbps 10000
    delay_ms 10.771
    weight 10.771
  ]
  edge [
    source 27
    target 0
    bandwidth_mbps 10000
    delay_ms 38.461
    weight 38.461
  ]
  edge [
    source 27
    target 2
    bandwidth_mbps 10000
    delay_ms 44.055
    weight 44.055
  ]
  edge [
    source 30
    target 31
    bandwidth_mbps 10000
    delay_ms 35.359
    weight 35.359
  ]
  edge [
    source 31
    target 1
    bandwidth_mbps 10000
    delay_ms 19.256
    weight 19.256
  ]
  edge [
    source 29
    target 2
    bandwidth_mbps 10000
    delay_ms 60.331
    weight 60.331
  ]
]
