graph [
  edgebed 1
  name "igen-50"
  node [
    id 0
    longitude 18.7615
    latitude 57.1361
    pop "5"
    role "access"
    label "0"
  ]
  node [
    id 1
    longitude 12.769
    latitude 57.5981
    pop "5"
    role "access"
    label "1"
  ]
  node [
    id 2
    longitude 33.9901
    latitude 51.1228
    pop "3"
    role "backbone"
    label "2"
  ]
  node [
    id 3
    longitude 10.803
    latitude 53.3463
    pop "1"
    role "access"
    label "3"
  ]
  node [
    id 4
    longitude 13.292
    latitude 51.3121
    pop "1"
    role "backbone"
    label "4"
  ]
  node [
    id 5
    longitude 22.6214
    latitude 59.0145
    pop "5"
    role "backbone"
    label "5"
  ]
  node [
    id 6
    longitude 24.4035
    latitude 60.8768
    pop "5"
    role "access"
    label "6"
  ]
  node [
    id 7
    longitude -5.768
    latitude 39.1982
    pop "2"
    role "access"
    label "7"
  ]
  node [
    id 8
    longitude 16.2605
    latitude 56.2718
    pop "5"
    role "access"
    label "8"
  ]
  node [
    id 9
    longitude 20.2948
    latitude 52.8381
    pop "1"
    role "access"
    label "9"
  ]
  node [
    id 10
    longitude 10.4613
    latitude 48.8526
    pop "1"
    role "access"
    label "10"
  ]
  node [
    id 11
    longitude 3.4104
    latitude 51.3034
    pop "1"
    role "access"
    label "11"
  ]
  node [
    id 12
    longitude 17.6399
    latitude 57.2024
    pop "5"
    role "access"
    label "12"
  ]
  node [
    id 13
    longitude 31.0836
    latitude 55.0515
    pop "3"
    role "access"
    label "13"
  ]
  node [
    id 14
    longitude 33.2296
    latitude 56.1208
    pop "3"
    role "access"
    label "14"
  ]
  node [
    id 15
    longitude 33.5765
    latitude 59.6619
    pop "5"
    role "access"
    label "15"
  ]
  node [
    id 16
    longitude 20.7454
    latitude 41.1979
    pop "4"
    role "backbone"
    label "16"
  ]
  node [
    id 17
    longitude 27.8652
    latitude 51.4198
    pop "3"
    role "access"
    label "17"
  ]
  node [
    id 18
    longitude 26.3
    latitude 44.5583
    pop "4"
    role "access"
    label "18"
  ]
  node [
    id 19
    longitude -7.1657
    latitude 37.5944
    pop "2"
    role "access"
    label "19"
  ]
  node [
    id 20
    longitude 38.6617
    latitude 55.6593
    pop "3"
    role "access"
    label "20"
  ]
  node [
    id 21
    longitude 18.7156
    latitude 49.7059
    pop "1"
    role "access"
    label "21"
  ]
  node [
    id 22
    longitude 21.5753
    latitude 60.2242
    pop "5"
    role "backbone"
    label "22"
  ]
  node [
    id 23
    longitude 22.8297
    latitude 42.9609
    pop "4"
    role "backbone"
    label "23"
  ]
  node [
    id 24
    longitude 11.714
    latitude 60.9535
    pop "5"
    role "access"
    label "24"
  ]
  node [
    id 25
    longitude 24.5684
    latitude 62.4027
    pop "5"
    role "access"
    label "25"
  ]
  node [
    id 26
    longitude 29.2404
    latitude 47.4789
    pop "3"
    role "access"
    label "26"
  ]
  node [
    id 27
    longitude 32.942
    latitude 59.7827
    pop "5"
    role "access"
    label "27"
  ]
  node [
    id 28
    longitude 27.0704
    latitude 52.8992
    pop "3"
    role "access"
    label "28"
  ]
  node [
    id 29
    longitude 23.5853
    latitude 50.0535
    pop "3"
    role "access"
    label "29"
  ]
  node [
    id 30
    longitude 13.6349
    latitude 63.7381
    pop "5"
    role "access"
    label "30"
  ]
  node [
    id 31
    longitude 22.179
    latitude 53.1314
    pop "1"
    role "access"
    label "31"
  ]
  node [
    id 32
    longitude 0.0629
    latitude 39.7042
    pop "2"
    role "backbone"
    label "32"
  ]
  node [
    id 33
    longitude 14.2211
    latitude 52.1899
    pop "1"
    role "backbone"
    label "33"
  ]
  node [
    id 34
    longitude 24.993
    latitude 56.9855
    pop "5"
    role "access"
    label "34"
  ]
  node [
    id 35
    longitude 38.5363
    latitude 49.886
    pop "3"
    role "access"
    label "35"
  ]
  node [
    id 36
    longitude 1.6253
    latitude 42.3148
    pop "2"
    role "backbone"
    label "36"
  ]
  node [
    id 37
    longitude 2.706
    latitude 45.7076
    pop "2"
    role "access"
    label "37"
  ]
  node [
    id 38
    longitude 2.8626
    latitude 51.0457
    pop "1"
    role "access"
    label "38"
  ]
  node [
    id 39
    longitude 22.9641
    latitude 56.9369
    pop "5"
    role "access"
    label "39"
  ]
  node [
    id 40
    longitude 19.7468
    latitude 51.817
    pop "1"
    role "access"
    label "40"
  ]
  node [
    id 41
    longitude 31.3446
    latitude 51.7045
    pop "3"
    role "backbone"
    label "41"
  ]
  node [
    id 42
    longitude 3.0238
    latitude 50.7703
    pop "1"
    role "access"
    label "42"
  ]
  node [
    id 43
    longitude 2.3218
    latitude 44.7953
    pop "2"
    role "access"
    label "43"
  ]
  node [
    id 44
    longitude -8.8619
    latitude 41.3346
    pop "2"
    role "access"
    label "44"
  ]
  node [
    id 45
    longitude 26.3902
    latitude 57.9182
    pop "5"
    role "access"
    label "45"
  ]
  node [
    id 46
    longitude 5.1859
    latitude 46.5351
    pop "1"
    role "access"
    label "46"
  ]
  node [
    id 47
    longitude 33.0417
    latitude 48.8242
    pop "3"
    role "access"
    label "47"
  ]
  node [
    id 48
    longitude 11.9635
    latitude 48.4288
    pop "1"
    role "access"
    label "48"
  ]
  node [
    id 49
    longitude 36.3053
    latitude 58.3529
    pop "5"
    role "access"
    label "49"
  ]
  edge [
    source 4
    target 33
    bandwidth_mbps 10000
    delay_ms 0.583
    weight 116.619507
  ]
  edge [
    source 3
    target 33
    bandwidth_mbps 155
    delay_ms 1.316
    weight 263.265162
  ]
  edge [
    source 3
    target 4
    bandwidth_mbps 155
    delay_ms 1.411
    weight 282.222369
  ]
  edge [
    source 9
    target 33
    bandwidth_mbps 155
    delay_ms 2.084
    weight 416.882595
  ]
  edge [
    source 4
    target 9
    bandwidth_mbps 155
    delay_ms 2.536
    weight 507.213357
  ]
  edge [
    source 4
    target 10
    bandwidth_mbps 155
    delay_ms 1.699
    weight 339.713128
  ]
  edge [
    source 10
    target 33
    bandwidth_mbps 155
    delay_ms 2.28
    weight 456.044309
  ]
  edge [
    source 4
    target 11
    bandwidth_mbps 155
    delay_ms 3.43
    weight 685.941135
  ]
  edge [
    source 11
    target 33
    bandwidth_mbps 155
    delay_ms 3.748
    weight 749.574953
  ]
  edge [
    source 21
    target 33
    bandwidth_mbps 155
    delay_ms 2.092
    weight 418.44277
  ]
  edge [
    source 4
    target 21
    bandwidth_mbps 155
    delay_ms 2.113
    weight 422.672727
  ]
  edge [
    source 31
    target 33
    bandwidth_mbps 155
    delay_ms 2.731
    weight 546.17682
  ]
  edge [
    source 4
    target 31
    bandwidth_mbps 155
    delay_ms 3.187
    weight 637.373332
  ]
  edge [
    source 4
    target 38
    bandwidth_mbps 155
    delay_ms 3.633
    weight 726.536688
  ]
  edge [
    source 33
    target 38
    bandwidth_mbps 155
    delay_ms 3.966
    weight 793.108099
  ]
  edge [
    source 33
    target 40
    bandwidth_mbps 155
    delay_ms 1.901
    weight 380.184239
  ]
  edge [
    source 4
    target 40
    bandwidth_mbps 155
    delay_ms 2.246
    weight 449.255345
  ]
  edge [
    source 4
    target 42
    bandwidth_mbps 155
    delay_ms 3.597
    weight 719.379121
  ]
  edge [
    source 33
    target 42
    bandwidth_mbps 155
    delay_ms 3.95
    weight 789.975826
  ]
  edge [
    source 4
    target 46
    bandwidth_mbps 155
    delay_ms 3.971
    weight 794.216159
  ]
  edge [
    source 33
    target 46
    bandwidth_mbps 155
    delay_ms 4.528
    weight 905.642708
  ]
  edge [
    source 4
    target 48
    bandwidth_mbps 155
    delay_ms 1.671
    weight 334.221454
  ]
  edge [
    source 33
    target 48
    bandwidth_mbps 155
    delay_ms 2.238
    weight 447.552843
  ]
  edge [
    source 32
    target 36
    bandwidth_mbps 10000
    delay_ms 1.591
    weight 318.299698
  ]
  edge [
    source 7
    target 32
    bandwidth_mbps 155
    delay_ms 2.517
    weight 503.390421
  ]
  edge [
    source 7
    target 36
    bandwidth_mbps 155
    delay_ms 3.559
    weight 711.840008
  ]
  edge [
    source 19
    target 32
    bandwidth_mbps 155
    delay_ms 3.347
    weight 669.476637
  ]
  edge [
    source 19
    target 36
    bandwidth_mbps 155
    delay_ms 4.568
    weight 913.504159
  ]
  edge [
    source 36
    target 37
    bandwidth_mbps 155
    delay_ms 1.934
    weight 386.781172
  ]
  edge [
    source 32
    target 37
    bandwidth_mbps 155
    delay_ms 3.505
    weight 701.063226
  ]
  edge [
    source 36
    target 43
    bandwidth_mbps 155
    delay_ms 1.406
    weight 281.291798
  ]
  edge [
    source 32
    target 43
    bandwidth_mbps 155
    delay_ms 2.977
    weight 595.412972
  ]
  edge [
    source 32
    target 44
    bandwidth_mbps 155
    delay_ms 3.875
    weight 775.001193
  ]
  edge [
    source 36
    target 44
    bandwidth_mbps 155
    delay_ms 4.373
    weight 874.669094
  ]
  edge [
    source 2
    target 41
    bandwidth_mbps 10000
    delay_ms 0.972
    weight 194.401711
  ]
  edge [
    source 13
    target 41
    bandwidth_mbps 155
    delay_ms 1.862
    weight 372.337219
  ]
  edge [
    source 2
    target 13
    bandwidth_mbps 155
    delay_ms 2.388
    weight 477.631073
  ]
  edge [
    source 14
    target 41
    bandwidth_mbps 155
    delay_ms 2.53
    weight 505.983504
  ]
  edge [
    source 2
    target 14
    bandwidth_mbps 155
    delay_ms 2.788
    weight 557.651202
  ]
  edge [
    source 17
    target 41
    bandwidth_mbps 155
    delay_ms 1.212
    weight 242.415367
  ]
  edge [
    source 2
    target 17
    bandwidth_mbps 155
    delay_ms 2.135
    weight 426.976401
  ]
  edge [
    source 2
    target 20
    bandwidth_mbps 155
    delay_ms 2.956
    weight 591.288515
  ]
  edge [
    source 20
    target 41
    bandwidth_mbps 155
    delay_ms 3.257
    weight 651.346926
  ]
  edge [
    source 26
    target 41
    bandwidth_mbps 155
    delay_ms 2.467
    weight 493.372363
  ]
  edge [
    source 2
    target 26
    bandwidth_mbps 155
    delay_ms 2.656
    weight 531.211321
  ]
  edge [
    source 28
    target 41
    bandwidth_mbps 155
    delay_ms 1.596
    weight 319.282301
  ]
  edge [
    source 2
    target 28
    bandwidth_mbps 155
    delay_ms 2.563
    weight 512.546109
  ]
  edge [
    source 29
    target 41
    bandwidth_mbps 155
    delay_ms 2.869
    weight 573.813729
  ]
  edge [
    source 2
    target 29
    bandwidth_mbps 155
    delay_ms 3.715
    weight 742.984914
  ]
  edge [
    source 2
    target 35
    bandwidth_mbps 155
    delay_ms 1.747
    weight 349.39791
  ]
  edge [
    source 35
    target 41
    bandwidth_mbps 155
    delay_ms 2.719
    weight 543.782741
  ]
  edge [
    source 2
    target 47
    bandwidth_mbps 155
    delay_ms 1.321
    weight 264.266193
  ]
  edge [
    source 41
    target 47
    bandwidth_mbps 155
    delay_ms 1.71
    weight 341.999797
  ]
  edge [
    source 16
    target 23
    bandwidth_mbps 10000
    delay_ms 1.303
    weight 260.626102
  ]
  edge [
    source 18
    target 23
    bandwidth_mbps 155
    delay_ms 1.651
    weight 330.237409
  ]
  edge [
    source 16
    target 18
    bandwidth_mbps 155
    delay_ms 2.932
    weight 586.311333
  ]
  edge [
    source 5
    target 22
    bandwidth_mbps 10000
    delay_ms 0.734
    weight 146.7175
  ]
  edge [
    source 0
    target 5
    bandwidth_mbps 155
    delay_ms 1.541
    weight 308.163645
  ]
  edge [
    source 0
    target 22
    bandwidth_mbps 155
    delay_ms 1.898
    weight 379.630044
  ]
  edge [
    source 1
    target 22
    bandwidth_mbps 155
    delay_ms 2.914
    weight 582.85985
  ]
  edge [
    source 1
    target 5
    bandwidth_mbps 155
    delay_ms 2.979
    weight 595.735386
  ]
  edge [
    source 6
    target 22
    bandwidth_mbps 155
    delay_ms 0.853
    weight 170.672685
  ]
  edge [
    source 5
    target 6
    bandwidth_mbps 155
    delay_ms 1.147
    weight 229.467174
  ]
  edge [
    source 5
    target 8
    bandwidth_mbps 155
    delay_ms 2.427
    weight 485.457612
  ]
  edge [
    source 8
    target 22
    bandwidth_mbps 155
    delay_ms 2.688
    weight 537.695651
  ]
  edge [
    source 5
    target 12
    bandwidth_mbps 155
    delay_ms 1.775
    weight 354.937152
  ]
  edge [
    source 12
    target 22
    bandwidth_mbps 155
    delay_ms 2.026
    weight 405.234982
  ]
  edge [
    source 5
    target 15
    bandwidth_mbps 155
    delay_ms 3.121
    weight 624.257828
  ]
  edge [
    source 15
    target 22
    bandwidth_mbps 155
    delay_ms 3.35
    weight 669.943327
  ]
  edge [
    source 22
    target 24
    bandwidth_mbps 155
    delay_ms 2.718
    weight 543.669068
  ]
  edge [
    source 5
    target 24
    bandwidth_mbps 155
    delay_ms 3.213
    weight 642.564479
  ]
  edge [
    source 22
    target 25
    bandwidth_mbps 155
    delay_ms 1.45
    weight 289.927618
  ]
  edge [
    source 5
    target 25
    bandwidth_mbps 155
    delay_ms 1.955
    weight 391.06634
  ]
  edge [
    source 5
    target 27
    bandwidth_mbps 155
    delay_ms 2.947
    weight 589.420113
  ]
  edge [
    source 22
    target 27
    bandwidth_mbps 155
    delay_ms 3.163
    weight 632.609558
  ]
  edge [
    source 22
    target 30
    bandwidth_mbps 155
    delay_ms 2.844
    weight 568.730913
  ]
  edge [
    source 5
    target 30
    bandwidth_mbps 155
    delay_ms 3.545
    weight 708.941934
  ]
  edge [
    source 5
    target 34
    bandwidth_mbps 155
    delay_ms 1.326
    weight 265.183791
  ]
  edge [
    source 22
    target 34
    bandwidth_mbps 155
    delay_ms 2.053
    weight 410.572349
  ]
  edge [
    source 5
    target 39
    bandwidth_mbps 155
    delay_ms 1.159
    weight 231.754211
  ]
  edge [
    source 22
    target 39
    bandwidth_mbps 155
    delay_ms 1.87
    weight 374.034164
  ]
  edge [
    source 5
    target 45
    bandwidth_mbps 155
    delay_ms 1.253
    weight 250.585224
  ]
  edge [
    source 22
    target 45
    bandwidth_mbps 155
    delay_ms 1.879
    weight 375.719908
  ]
  edge [
    source 5
    target 49
    bandwidth_mbps 155
    delay_ms 3.962
    weight 792.369205
  ]
  edge [
    source 22
    target 49
    bandwidth_mbps 155
    delay_ms 4.297
    weight 859.454965
  ]
  edge [
    source 2
    target 5
    bandwidth_mbps 10000
    delay_ms 5.669
    weight 1133.704822
  ]
  edge [
    source 2
    target 16
    bandwidth_mbps 10000
    delay_ms 7.487
    weight 1497.393481
  ]
  edge [
    source 2
    target 22
    bandwidth_mbps 10000
    delay_ms 6.358
    weight 1271.640081
  ]
  edge [
    source 2
    target 23
    bandwidth_mbps 10000
    delay_ms 6.185
    weight 1237.058511
  ]
  edge [
    source 4
    target 16
    bandwidth_mbps 10000
    delay_ms 6.299
    weight 1259.897235
  ]
  edge [
    source 4
    target 23
    bandwidth_mbps 10000
    delay_ms 5.866
    weight 1173.150343
  ]
  edge [
    source 4
    target 36
    bandwidth_mbps 10000
    delay_ms 6.668
    weight 1333.534644
  ]
  edge [
    source 5
    target 23
    bandwidth_mbps 10000
    delay_ms 8.92
    weight 1784.015446
  ]
  edge [
    source 5
    target 33
    bandwidth_mbps 10000
    delay_ms 4.611
    weight 922.214991
  ]
  edge [
    source 5
    target 41
    bandwidth_mbps 10000
    delay_ms 4.899
    weight 979.840558
  ]
  edge [
    source 16
    target 32
    bandwidth_mbps 10000
    delay_ms 8.763
    weight 1752.645171
  ]
  edge [
    source 16
    target 36
    bandwidth_mbps 10000
    delay_ms 7.933
    weight 1586.505702
  ]
  edge [
    source 22
    target 33
    bandwidth_mbps 10000
    delay_ms 5.002
    weight 1000.458773
  ]
  edge [
    source 22
    target 36
    bandwidth_mbps 10000
    delay_ms 12.025
    weight 2404.952789
  ]
  edge [
    source 23
    target 33
    bandwidth_mbps 10000
    delay_ms 6.049
    weight 1209.845272
  ]
  edge [
    source 23
    target 41
    bandwidth_mbps 10000
    delay_ms 5.812
    weight 1162.452128
  ]
  edge [
    source 33
    target 36
    bandwidth_mbps 10000
    delay_ms 7.237
    weight 1447.350082
  ]
]
