graph [
  edgebed 1
  name "six-ases"
  node [
    id 0
    longitude -88.8732
    latitude 45.3397
    as "1"
    pop "9"
    role "access"
    label "0"
  ]
  node [
    id 1
    longitude -96.4556
    latitude 45.99
    as "1"
    pop "4"
    role "access"
    label "1"
  ]
  node [
    id 2
    longitude -106.2985
    latitude 47.1719
    as "1"
    pop "7"
    role "access"
    label "2"
  ]
  node [
    id 3
    longitude -98.9432
    latitude 40.006
    as "1"
    pop "1"
    role "access"
    label "3"
  ]
  node [
    id 4
    longitude -95.7938
    latitude 37.143
    as "1"
    pop "1"
    role "access"
    label "4"
  ]
  node [
    id 5
    longitude -96.9701
    latitude 23.3473
    as "1"
    pop "5"
    role "access"
    label "5"
  ]
  node [
    id 6
    longitude -83.9893
    latitude 47.9833
    as "1"
    pop "9"
    role "backbone"
    label "6"
  ]
  node [
    id 7
    longitude -81.7343
    latitude 50.6043
    as "1"
    pop "9"
    role "access"
    label "7"
  ]
  node [
    id 8
    longitude -92.0378
    latitude 44.1233
    as "1"
    pop "9"
    role "access"
    label "8"
  ]
  node [
    id 9
    longitude -86.9332
    latitude 39.2906
    as "1"
    pop "10"
    role "backbone"
    label "9"
  ]
  node [
    id 10
    longitude -99.3755
    latitude 33.6815
    as "1"
    pop "1"
    role "backbone"
    label "10"
  ]
  node [
    id 11
    longitude -108.2971
    latitude 37.1308
    as "1"
    pop "7"
    role "access"
    label "11"
  ]
  node [
    id 12
    longitude -90.2924
    latitude 45.4329
    as "1"
    pop "9"
    role "access"
    label "12"
  ]
  node [
    id 13
    longitude -73.2819
    latitude 42.4058
    as "1"
    pop "6"
    role "access"
    label "13"
  ]
  node [
    id 14
    longitude -70.5666
    latitude 43.9108
    as "1"
    pop "2"
    role "access"
    label "14"
  ]
  node [
    id 15
    longitude -109.3456
    latitude 41.937
    as "1"
    pop "7"
    role "backbone"
    label "15"
  ]
  node [
    id 16
    longitude -70.1276
    latitude 48.8946
    as "1"
    pop "2"
    role "backbone"
    label "16"
  ]
  node [
    id 17
    longitude -103.8851
    latitude 23.0488
    as "1"
    pop "5"
    role "access"
    label "17"
  ]
  node [
    id 18
    longitude -105.2849
    latitude 22.0002
    as "1"
    pop "5"
    role "access"
    label "18"
  ]
  node [
    id 19
    longitude -103.8076
    latitude 52.7266
    as "1"
    pop "4"
    role "backbone"
    label "19"
  ]
  node [
    id 20
    longitude -99.5929
    latitude 20.3338
    as "1"
    pop "5"
    role "backbone"
    label "20"
  ]
  node [
    id 21
    longitude -77.3542
    latitude 37.2945
    as "1"
    pop "6"
    role "backbone"
    label "21"
  ]
  node [
    id 22
    longitude -113.9736
    latitude 48.2868
    as "1"
    pop "3"
    role "access"
    label "22"
  ]
  node [
    id 23
    longitude -88.9313
    latitude 34.8824
    as "1"
    pop "10"
    role "access"
    label "23"
  ]
  node [
    id 24
    longitude -85.3128
    latitude 49.6859
    as "1"
    pop "9"
    role "access"
    label "24"
  ]
  node [
    id 25
    longitude -97.7905
    latitude 50.7123
    as "1"
    pop "4"
    role "backbone"
    label "25"
  ]
  node [
    id 26
    longitude -113.0279
    latitude 45.0474
    as "1"
    pop "7"
    role "backbone"
    label "26"
  ]
  node [
    id 27
    longitude -117.9983
    latitude 53.2098
    as "1"
    pop "3"
    role "backbone"
    label "27"
  ]
  node [
    id 28
    longitude -70.9305
    latitude 49.0646
    as "1"
    pop "2"
    role "access"
    label "28"
  ]
  node [
    id 29
    longitude -78.36
    latitude 39.3766
    as "1"
    pop "6"
    role "backbone"
    label "29"
  ]
  node [
    id 30
    longitude -82.7696
    latitude 35.3716
    as "1"
    pop "10"
    role "access"
    label "30"
  ]
  node [
    id 31
    longitude -100.0584
    latitude 22.6704
    as "1"
    pop "5"
    role "backbone"
    label "31"
  ]
  node [
    id 32
    longitude -84.549
    latitude 39.7034
    as "1"
    pop "10"
    role "access"
    label "32"
  ]
  node [
    id 33
    longitude -94.6182
    latitude 38.3783
    as "1"
    pop "10"
    role "access"
    label "33"
  ]
  node [
    id 34
    longitude -80.9885
    latitude 45.1277
    as "1"
    pop "9"
    role "access"
    label "34"
  ]
  node [
    id 35
    longitude -109.1884
    latitude 29.2551
    as "1"
    pop "8"
    role "backbone"
    label "35"
  ]
  node [
    id 36
    longitude -108.9902
    latitude 36.768
    as "1"
    pop "7"
    role "access"
    label "36"
  ]
  node [
    id 37
    longitude -83.5557
    latitude 45.0594
    as "1"
    pop "9"
    role "backbone"
    label "37"
  ]
  node [
    id 38
    longitude -87.6265
    latitude 37.8535
    as "1"
    pop "10"
    role "backbone"
    label "38"
  ]
  node [
    id 39
    longitude -108.7862
    latitude 36.3804
    as "1"
    pop "7"
    role "access"
    label "39"
  ]
  node [
    id 40
    longitude -110.557
    latitude 47.7159
    as "1"
    pop "7"
    role "access"
    label "40"
  ]
  node [
    id 41
    longitude -109.6745
    latitude 27.9711
    as "1"
    pop "8"
    role "backbone"
    label "41"
  ]
  node [
    id 42
    longitude -114.078
    latitude 52.5395
    as "1"
    pop "3"
    role "backbone"
    label "42"
  ]
  node [
    id 43
    longitude -79.2206
    latitude 46.4405
    as "1"
    pop "9"
    role "access"
    label "43"
  ]
  node [
    id 44
    longitude -106.0505
    latitude 30.4198
    as "1"
    pop "8"
    role "access"
    label "44"
  ]
  node [
    id 45
    longitude -100.0022
    latitude 19.3818
    as "1"
    pop "5"
    role "access"
    label "45"
  ]
  node [
    id 46
    longitude -97.4747
    latitude 33.085
    as "1"
    pop "1"
    role "backbone"
    label "46"
  ]
  node [
    id 47
    longitude -122.5014
    latitude 50.4641
    as "1"
    pop "3"
    role "access"
    label "47"
  ]
  node [
    id 48
    longitude -66.6749
    latitude 47.0522
    as "1"
    pop "2"
    role "backbone"
    label "48"
  ]
  node [
    id 49
    longitude -104.9707
    latitude 33.9566
    as "1"
    pop "1"
    role "access"
    label "49"
  ]
  node [
    id 50
    longitude -116.7925
    latitude 33.3227
    as "2"
    pop "17"
    role "access"
    label "50"
  ]
  node [
    id 51
    longitude -81.7908
    latitude 29.2141
    as "2"
    pop "15"
    role "access"
    label "51"
  ]
  node [
    id 52
    longitude -105.0537
    latitude 44.7189
    as "2"
    pop "20"
    role "access"
    label "52"
  ]
  node [
    id 53
    longitude -114.4891
    latitude 54.2991
    as "2"
    pop "16"
    role "backbone"
    label "53"
  ]
  node [
    id 54
    longitude -100.7797
    latitude 33.2266
    as "2"
    pop "19"
    role "backbone"
    label "54"
  ]
  node [
    id 55
    longitude -115.8346
    latitude 32.5952
    as "2"
    pop "17"
    role "access"
    label "55"
  ]
  node [
    id 56
    longitude -97.4726
    latitude 42.6068
    as "2"
    pop "14"
    role "access"
    label "56"
  ]
  node [
    id 57
    longitude -114.4181
    latitude 32.2739
    as "2"
    pop "17"
    role "access"
    label "57"
  ]
  node [
    id 58
    longitude -111.3969
    latitude 43.8288
    as "2"
    pop "20"
    role "backbone"
    label "58"
  ]
  node [
    id 59
    longitude -78.4284
    latitude 50.5885
    as "2"
    pop "18"
    role "access"
    label "59"
  ]
  node [
    id 60
    longitude -122.0587
    latitude 48.4344
    as "2"
    pop "11"
    role "backbone"
    label "60"
  ]
  node [
    id 61
    longitude -119.3009
    latitude 43.9795
    as "2"
    pop "11"
    role "access"
    label "61"
  ]
  node [
    id 62
    longitude -86.7335
    latitude 39.1629
    as "2"
    pop "14"
    role "access"
    label "62"
  ]
  node [
    id 63
    longitude -99.3775
    latitude 35.8567
    as "2"
    pop "14"
    role "access"
    label "63"
  ]
  node [
    id 64
    longitude -102.6014
    latitude 52.7981
    as "2"
    pop "16"
    role "backbone"
    label "64"
  ]
  node [
    id 65
    longitude -104.4287
    latitude 35.4729
    as "2"
    pop "17"
    role "access"
    label "65"
  ]
  node [
    id 66
    longitude -95.3036
    latitude 39.0122
    as "2"
    pop "14"
    role "access"
    label "66"
  ]
  node [
    id 67
    longitude -115.3957
    latitude 51.4962
    as "2"
    pop "11"
    role "access"
    label "67"
  ]
  node [
    id 68
    longitude -98.0967
    latitude 26.4751
    as "2"
    pop "19"
    role "access"
    label "68"
  ]
  node [
    id 69
    longitude -90.2352
    latitude 45.5679
    as "2"
    pop "14"
    role "access"
    label "69"
  ]
  node [
    id 70
    longitude -97.3989
    latitude 26.217
    as "2"
    pop "19"
    role "access"
    label "70"
  ]
  node [
    id 71
    longitude -111.2313
    latitude 34.8153
    as "2"
    pop "17"
    role "backbone"
    label "71"
  ]
  node [
    id 72
    longitude -101.5725
    latitude 20.4817
    as "2"
    pop "13"
    role "backbone"
    label "72"
  ]
  node [
    id 73
    longitude -93.6764
    latitude 48.4028
    as "2"
    pop "16"
    role "access"
    label "73"
  ]
  node [
    id 74
    longitude -96.8844
    latitude 36.8211
    as "2"
    pop "14"
    role "access"
    label "74"
  ]
  node [
    id 75
    longitude -107.7143
    latitude 41.3844
    as "2"
    pop "20"
    role "backbone"
    label "75"
  ]
  node [
    id 76
    longitude -103.8117
    latitude 28.7718
    as "2"
    pop "19"
    role "access"
    label "76"
  ]
  node [
    id 77
    longitude -76.4853
    latitude 42.3243
    as "2"
    pop "12"
    role "backbone"
    label "77"
  ]
  node [
    id 78
    longitude -86.8763
    latitude 44.2211
    as "2"
    pop "14"
    role "access"
    label "78"
  ]
  node [
    id 79
    longitude -102.4313
    latitude 34.2354
    as "2"
    pop "19"
    role "access"
    label "79"
  ]
  node [
    id 80
    longitude -97.2989
    latitude 46.2432
    as "2"
    pop "14"
    role "access"
    label "80"
  ]
  node [
    id 81
    longitude -95.703
    latitude 40.5042
    as "2"
    pop "14"
    role "backbone"
    label "81"
  ]
  node [
    id 82
    longitude -104.2184
    latitude 33.1474
    as "2"
    pop "17"
    role "access"
    label "82"
  ]
  node [
    id 83
    longitude -100.525
    latitude 34.6681
    as "2"
    pop "19"
    role "access"
    label "83"
  ]
  node [
    id 84
    longitude -79.4099
    latitude 35.4491
    as "2"
    pop "15"
    role "backbone"
    label "84"
  ]
  node [
    id 85
    longitude -91.9123
    latitude 49.2657
    as "2"
    pop "18"
    role "access"
    label "85"
  ]
  node [
    id 86
    longitude -94.1122
    latitude 39.6954
    as "2"
    pop "14"
    role "backbone"
    label "86"
  ]
  node [
    id 87
    longitude -101.0253
    latitude 20.0307
    as "2"
    pop "13"
    role "backbone"
    label "87"
  ]
  node [
    id 88
    longitude -78.9732
    latitude 46.9492
    as "2"
    pop "12"
    role "access"
    label "88"
  ]
  node [
    id 89
    longitude -81.3758
    latitude 51.6146
    as "2"
    pop "18"
    role "backbone"
    label "89"
  ]
  node [
    id 90
    longitude -119.0192
    latitude 44.5536
    as "2"
    pop "11"
    role "backbone"
    label "90"
  ]
  node [
    id 91
    longitude -98.3185
    latitude 30.1541
    as "2"
    pop "19"
    role "backbone"
    label "91"
  ]
  node [
    id 92
    longitude -72.7133
    latitude 43.2668
    as "2"
    pop "12"
    role "access"
    label "92"
  ]
  node [
    id 93
    longitude -110.6736
    latitude 32.9987
    as "2"
    pop "17"
    role "backbone"
    label "93"
  ]
  node [
    id 94
    longitude -74.4202
    latitude 43.3825
    as "2"
    pop "12"
    role "backbone"
    label "94"
  ]
  node [
    id 95
    longitude -80.4803
    latitude 46.9353
    as "2"
    pop "18"
    role "access"
    label "95"
  ]
  node [
    id 96
    longitude -77.8321
    latitude 35.1078
    as "2"
    pop "15"
    role "backbone"
    label "96"
  ]
  node [
    id 97
    longitude -97.0243
    latitude 19.9793
    as "2"
    pop "13"
    role "access"
    label "97"
  ]
  node [
    id 98
    longitude -88.1964
    latitude 37.2254
    as "2"
    pop "14"
    role "access"
    label "98"
  ]
  node [
    id 99
    longitude -89.931
    latitude 51.3542
    as "2"
    pop "18"
    role "backbone"
    label "99"
  ]
  node [
    id 100
    longitude -81.6431
    latitude 49.3381
    as "3"
    pop "27"
    role "backbone"
    label "100"
  ]
  node [
    id 101
    longitude -94.8111
    latitude 53.7209
    as "3"
    pop "23"
    role "access"
    label "101"
  ]
  node [
    id 102
    longitude -82.1893
    latitude 50.8739
    as "3"
    pop "27"
    role "access"
    label "102"
  ]
  node [
    id 103
    longitude -95.5475
    latitude 33.9383
    as "3"
    pop "26"
    role "backbone"
    label "103"
  ]
  node [
    id 104
    longitude -99.307
    latitude 39.0716
    as "3"
    pop "26"
    role "access"
    label "104"
  ]
  node [
    id 105
    longitude -106.0953
    latitude 46.7157
    as "3"
    pop "28"
    role "backbone"
    label "105"
  ]
  node [
    id 106
    longitude -93.4968
    latitude 34.0944
    as "3"
    pop "26"
    role "access"
    label "106"
  ]
  node [
    id 107
    longitude -74.0161
    latitude 46.0082
    as "3"
    pop "25"
    role "backbone"
    label "107"
  ]
  node [
    id 108
    longitude -103.9953
    latitude 47.0119
    as "3"
    pop "28"
    role "backbone"
    label "108"
  ]
  node [
    id 109
    longitude -82.8372
    latitude 32.9595
    as "3"
    pop "21"
    role "access"
    label "109"
  ]
  node [
    id 110
    longitude -95.3741
    latitude 47.5578
    as "3"
    pop "23"
    role "access"
    label "110"
  ]
  node [
    id 111
    longitude -80.9687
    latitude 50.4631
    as "3"
    pop "27"
    role "access"
    label "111"
  ]
  node [
    id 112
    longitude -94.392
    latitude 35.5772
    as "3"
    pop "26"
    role "access"
    label "112"
  ]
  node [
    id 113
    longitude -101.8911
    latitude 35.3684
    as "3"
    pop "26"
    role "access"
    label "113"
  ]
  node [
    id 114
    longitude -102.294
    latitude 32.8081
    as "3"
    pop "26"
    role "access"
    label "114"
  ]
  node [
    id 115
    longitude -110.1861
    latitude 43.1545
    as "3"
    pop "30"
    role "access"
    label "115"
  ]
  node [
    id 116
    longitude -94.9827
    latitude 51.0446
    as "3"
    pop "23"
    role "backbone"
    label "116"
  ]
  node [
    id 117
    longitude -112.8739
    latitude 39.3093
    as "3"
    pop "30"
    role "backbone"
    label "117"
  ]
  node [
    id 118
    longitude -115.8408
    latitude 45.9366
    as "3"
    pop "22"
    role "backbone"
    label "118"
  ]
  node [
    id 119
    longitude -103.6473
    latitude 49.3192
    as "3"
    pop "28"
    role "access"
    label "119"
  ]
  node [
    id 120
    longitude -97.4084
    latitude 32.819
    as "3"
    pop "26"
    role "backbone"
    label "120"
  ]
  node [
    id 121
    longitude -76.6893
    latitude 50.8719
    as "3"
    pop "27"
    role "access"
    label "121"
  ]
  node [
    id 122
    longitude -117.5726
    latitude 32.8889
    as "3"
    pop "29"
    role "backbone"
    label "122"
  ]
  node [
    id 123
    longitude -113.9763
    latitude 38.6764
    as "3"
    pop "30"
    role "access"
    label "123"
  ]
  node [
    id 124
    longitude -81.515
    latitude 46.5327
    as "3"
    pop "27"
    role "backbone"
    label "124"
  ]
  node [
    id 125
    longitude -102.0139
    latitude 19.7171
    as "3"
    pop "24"
    role "access"
    label "125"
  ]
  node [
    id 126
    longitude -94.6095
    latitude 49.4538
    as "3"
    pop "23"
    role "backbone"
    label "126"
  ]
  node [
    id 127
    longitude -93.982
    latitude 32.5607
    as "3"
    pop "26"
    role "access"
    label "127"
  ]
  node [
    id 128
    longitude -105.3619
    latitude 26.1942
    as "3"
    pop "24"
    role "access"
    label "128"
  ]
  node [
    id 129
    longitude -108.8221
    latitude 38.2676
    as "3"
    pop "30"
    role "access"
    label "129"
  ]
  node [
    id 130
    longitude -100.042
    latitude 38.101
    as "3"
    pop "26"
    role "access"
    label "130"
  ]
  node [
    id 131
    longitude -107.4147
    latitude 41.3811
    as "3"
    pop "30"
    role "access"
    label "131"
  ]
  node [
    id 132
    longitude -110.0872
    latitude 41.8739
    as "3"
    pop "30"
    role "backbone"
    label "132"
  ]
  node [
    id 133
    longitude -65.2126
    latitude 47.0699
    as "3"
    pop "25"
    role "access"
    label "133"
  ]
  node [
    id 134
    longitude -117.491
    latitude 46.6858
    as "3"
    pop "22"
    role "backbone"
    label "134"
  ]
  node [
    id 135
    longitude -100.4368
    latitude 25.1932
    as "3"
    pop "24"
    role "backbone"
    label "135"
  ]
  node [
    id 136
    longitude -102.4323
    latitude 25.2055
    as "3"
    pop "24"
    role "backbone"
    label "136"
  ]
  node [
    id 137
    longitude -87.0136
    latitude 47.5314
    as "3"
    pop "27"
    role "access"
    label "137"
  ]
  node [
    id 138
    longitude -100.5666
    latitude 41.4064
    as "3"
    pop "28"
    role "access"
    label "138"
  ]
  node [
    id 139
    longitude -113.0261
    latitude 38.9112
    as "3"
    pop "30"
    role "access"
    label "139"
  ]
  node [
    id 140
    longitude -105.3071
    latitude 26.8811
    as "3"
    pop "24"
    role "access"
    label "140"
  ]
  node [
    id 141
    longitude -112.9337
    latitude 49.9636
    as "3"
    pop "22"
    role "access"
    label "141"
  ]
  node [
    id 142
    longitude -73.9116
    latitude 45.2746
    as "3"
    pop "25"
    role "backbone"
    label "142"
  ]
  node [
    id 143
    longitude -73.3805
    latitude 50.2776
    as "3"
    pop "25"
    role "access"
    label "143"
  ]
  node [
    id 144
    longitude -82.3533
    latitude 31.0836
    as "3"
    pop "21"
    role "backbone"
    label "144"
  ]
  node [
    id 145
    longitude -100.6128
    latitude 20.203
    as "3"
    pop "24"
    role "access"
    label "145"
  ]
  node [
    id 146
    longitude -82.8145
    latitude 31.4885
    as "3"
    pop "21"
    role "backbone"
    label "146"
  ]
  node [
    id 147
    longitude -89.0716
    latitude 43.4385
    as "3"
    pop "27"
    role "access"
    label "147"
  ]
  node [
    id 148
    longitude -109.176
    latitude 34.5221
    as "3"
    pop "29"
    role "backbone"
    label "148"
  ]
  node [
    id 149
    longitude -120.9429
    latitude 41.4481
    as "3"
    pop "22"
    role "access"
    label "149"
  ]
  node [
    id 150
    longitude -78.3993
    latitude 46.392
    as "4"
    pop "32"
    role "access"
    label "150"
  ]
  node [
    id 151
    longitude -101.5906
    latitude 23.3479
    as "4"
    pop "39"
    role "access"
    label "151"
  ]
  node [
    id 152
    longitude -88.5315
    latitude 42.4212
    as "4"
    pop "37"
    role "access"
    label "152"
  ]
  node [
    id 153
    longitude -81.6312
    latitude 34.5889
    as "4"
    pop "37"
    role "access"
    label "153"
  ]
  node [
    id 154
    longitude -108.9539
    latitude 34.9419
    as "4"
    pop "31"
    role "backbone"
    label "154"
  ]
  node [
    id 155
    longitude -77.3041
    latitude 44.8012
    as "4"
    pop "32"
    role "backbone"
    label "155"
  ]
  node [
    id 156
    longitude -112.0778
    latitude 32.8029
    as "4"
    pop "31"
    role "access"
    label "156"
  ]
  node [
    id 157
    longitude -82.7431
    latitude 37.1617
    as "4"
    pop "37"
    role "access"
    label "157"
  ]
  node [
    id 158
    longitude -99.1589
    latitude 41.3676
    as "4"
    pop "40"
    role "backbone"
    label "158"
  ]
  node [
    id 159
    longitude -111.9912
    latitude 32.2292
    as "4"
    pop "31"
    role "access"
    label "159"
  ]
  node [
    id 160
    longitude -103.764
    latitude 27.026
    as "4"
    pop "39"
    role "access"
    label "160"
  ]
  node [
    id 161
    longitude -83.8434
    latitude 37.3441
    as "4"
    pop "37"
    role "backbone"
    label "161"
  ]
  node [
    id 162
    longitude -99.1969
    latitude 36.8316
    as "4"
    pop "40"
    role "access"
    label "162"
  ]
  node [
    id 163
    longitude -98.9731
    latitude 26.5607
    as "4"
    pop "39"
    role "access"
    label "163"
  ]
  node [
    id 164
    longitude -101.2153
    latitude 49.8379
    as "4"
    pop "34"
    role "backbone"
    label "164"
  ]
  node [
    id 165
    longitude -121.6291
    latitude 48.1533
    as "4"
    pop "33"
    role "backbone"
    label "165"
  ]
  node [
    id 166
    longitude -110.3949
    latitude 41.2179
    as "4"
    pop "38"
    role "access"
    label "166"
  ]
  node [
    id 167
    longitude -100.7678
    latitude 18.6342
    as "4"
    pop "35"
    role "access"
    label "167"
  ]
  node [
    id 168
    longitude -76.0447
    latitude 42.7545
    as "4"
    pop "32"
    role "access"
    label "168"
  ]
  node [
    id 169
    longitude -78.5933
    latitude 38.2206
    as "4"
    pop "37"
    role "access"
    label "169"
  ]
  node [
    id 170
    longitude -77.72
    latitude 44.9809
    as "4"
    pop "32"
    role "access"
    label "170"
  ]
  node [
    id 171
    longitude -104.9093
    latitude 22.4431
    as "4"
    pop "35"
    role "access"
    label "171"
  ]
  node [
    id 172
    longitude -108.6294
    latitude 40.39
    as "4"
    pop "31"
    role "access"
    label "172"
  ]
  node [
    id 173
    longitude -119.0105
    latitude 43.1612
    as "4"
    pop "33"
    role "access"
    label "173"
  ]
  node [
    id 174
    longitude -91.8845
    latitude 43.9776
    as "4"
    pop "40"
    role "access"
    label "174"
  ]
  node [
    id 175
    longitude -111.1205
    latitude 52.2814
    as "4"
    pop "38"
    role "access"
    label "175"
  ]
  node [
    id 176
    longitude -122.1084
    latitude 49.6661
    as "4"
    pop "33"
    role "backbone"
    label "176"
  ]
  node [
    id 177
    longitude -113.3489
    latitude 38.5291
    as "4"
    pop "31"
    role "access"
    label "177"
  ]
  node [
    id 178
    longitude -83.9492
    latitude 43.752
    as "4"
    pop "37"
    role "access"
    label "178"
  ]
  node [
    id 179
    longitude -104.815
    latitude 40.1718
    as "4"
    pop "40"
    role "access"
    label "179"
  ]
  node [
    id 180
    longitude -104.3312
    latitude 33.1079
    as "4"
    pop "31"
    role "access"
    label "180"
  ]
  node [
    id 181
    longitude -85.1845
    latitude 40.1942
    as "4"
    pop "37"
    role "backbone"
    label "181"
  ]
  node [
    id 182
    longitude -91.1253
    latitude 30.9103
    as "4"
    pop "36"
    role "backbone"
    label "182"
  ]
  node [
    id 183
    longitude -104.0252
    latitude 21.3169
    as "4"
    pop "35"
    role "backbone"
    label "183"
  ]
  node [
    id 184
    longitude -77.1416
    latitude 45.2797
    as "4"
    pop "32"
    role "backbone"
    label "184"
  ]
  node [
    id 185
    longitude -79.8325
    latitude 41.8035
    as "4"
    pop "32"
    role "access"
    label "185"
  ]
  node [
    id 186
    longitude -112.2583
    latitude 37.0471
    as "4"
    pop "31"
    role "backbone"
    label "186"
  ]
  node [
    id 187
    longitude -101.5736
    latitude 40.4096
    as "4"
    pop "40"
    role "backbone"
    label "187"
  ]
  node [
    id 188
    longitude -100.2475
    latitude 27.3437
    as "4"
    pop "39"
    role "backbone"
    label "188"
  ]
  node [
    id 189
    longitude -107.4719
    latitude 47.2572
    as "4"
    pop "38"
    role "backbone"
    label "189"
  ]
  node [
    id 190
    longitude -103.9204
    latitude 19.6446
    as "4"
    pop "35"
    role "backbone"
    label "190"
  ]
  node [
    id 191
    longitude -114.3371
    latitude 38.2076
    as "4"
    pop "31"
    role "access"
    label "191"
  ]
  node [
    id 192
    longitude -107.5926
    latitude 32.9918
    as "4"
    pop "31"
    role "access"
    label "192"
  ]
  node [
    id 193
    longitude -68.436
    latitude 44.3332
    as "4"
    pop "32"
    role "access"
    label "193"
  ]
  node [
    id 194
    longitude -103.3852
    latitude 44.6475
    as "4"
    pop "38"
    role "access"
    label "194"
  ]
  node [
    id 195
    longitude -84.3561
    latitude 42.6813
    as "4"
    pop "37"
    role "access"
    label "195"
  ]
  node [
    id 196
    longitude -93.2531
    latitude 50.2104
    as "4"
    pop "34"
    role "backbone"
    label "196"
  ]
  node [
    id 197
    longitude -100.27
    latitude 27.1707
    as "4"
    pop "39"
    role "backbone"
    label "197"
  ]
  node [
    id 198
    longitude -108.0803
    latitude 46.7496
    as "4"
    pop "38"
    role "backbone"
    label "198"
  ]
  node [
    id 199
    longitude -86.4104
    latitude 42.1182
    as "4"
    pop "37"
    role "access"
    label "199"
  ]
  node [
    id 200
    longitude -77.4049
    latitude 40.7124
    as "5"
    pop "50"
    role "access"
    label "200"
  ]
  node [
    id 201
    longitude -89.6373
    latitude 44.794
    as "5"
    pop "45"
    role "backbone"
    label "201"
  ]
  node [
    id 202
    longitude -109.8644
    latitude 37.3149
    as "5"
    pop "46"
    role "backbone"
    label "202"
  ]
  node [
    id 203
    longitude -98.743
    latitude 17.9841
    as "5"
    pop "47"
    role "access"
    label "203"
  ]
  node [
    id 204
    longitude -101.3078
    latitude 46.8513
    as "5"
    pop "48"
    role "backbone"
    label "204"
  ]
  node [
    id 205
    longitude -79.2339
    latitude 43.8339
    as "5"
    pop "50"
    role "access"
    label "205"
  ]
  node [
    id 206
    longitude -72.9918
    latitude 44.6055
    as "5"
    pop "50"
    role "access"
    label "206"
  ]
  node [
    id 207
    longitude -100.9791
    latitude 30.4705
    as "5"
    pop "41"
    role "access"
    label "207"
  ]
  node [
    id 208
    longitude -81.7954
    latitude 29.5447
    as "5"
    pop "44"
    role "backbone"
    label "208"
  ]
  node [
    id 209
    longitude -110.3131
    latitude 42.1833
    as "5"
    pop "46"
    role "access"
    label "209"
  ]
  node [
    id 210
    longitude -90.276
    latitude 35.7398
    as "5"
    pop "49"
    role "access"
    label "210"
  ]
  node [
    id 211
    longitude -67.8755
    latitude 46.6859
    as "5"
    pop "42"
    role "backbone"
    label "211"
  ]
  node [
    id 212
    longitude -76.656
    latitude 43.445
    as "5"
    pop "50"
    role "backbone"
    label "212"
  ]
  node [
    id 213
    longitude -104.1416
    latitude 23.2514
    as "5"
    pop "47"
    role "access"
    label "213"
  ]
  node [
    id 214
    longitude -98.2145
    latitude 21.5317
    as "5"
    pop "47"
    role "access"
    label "214"
  ]
  node [
    id 215
    longitude -120.423
    latitude 49.3618
    as "5"
    pop "43"
    role "backbone"
    label "215"
  ]
  node [
    id 216
    longitude -121.9674
    latitude 51.5485
    as "5"
    pop "43"
    role "backbone"
    label "216"
  ]
  node [
    id 217
    longitude -100.8425
    latitude 23.6287
    as "5"
    pop "47"
    role "access"
    label "217"
  ]
  node [
    id 218
    longitude -109.9766
    latitude 41.241
    as "5"
    pop "46"
    role "access"
    label "218"
  ]
  node [
    id 219
    longitude -77.4717
    latitude 44.0517
    as "5"
    pop "50"
    role "backbone"
    label "219"
  ]
  node [
    id 220
    longitude -112.1035
    latitude 34.2692
    as "5"
    pop "46"
    role "access"
    label "220"
  ]
  node [
    id 221
    longitude -102.0282
    latitude 19.9898
    as "5"
    pop "47"
    role "backbone"
    label "221"
  ]
  node [
    id 222
    longitude -93.9151
    latitude 41.7564
    as "5"
    pop "49"
    role "access"
    label "222"
  ]
  node [
    id 223
    longitude -85.884
    latitude 41.8298
    as "5"
    pop "45"
    role "access"
    label "223"
  ]
  node [
    id 224
    longitude -106.0611
    latitude 50.5416
    as "5"
    pop "48"
    role "backbone"
    label "224"
  ]
  node [
    id 225
    longitude -107.2017
    latitude 52.5872
    as "5"
    pop "48"
    role "access"
    label "225"
  ]
  node [
    id 226
    longitude -99.0892
    latitude 37.0876
    as "5"
    pop "41"
    role "access"
    label "226"
  ]
  node [
    id 227
    longitude -91.1372
    latitude 41.9189
    as "5"
    pop "49"
    role "access"
    label "227"
  ]
  node [
    id 228
    longitude -100.3681
    latitude 32.4939
    as "5"
    pop "41"
    role "backbone"
    label "228"
  ]
  node [
    id 229
    longitude -118.376
    latitude 44.6284
    as "5"
    pop "46"
    role "access"
    label "229"
  ]
  node [
    id 230
    longitude -80.4781
    latitude 32.3654
    as "5"
    pop "44"
    role "backbone"
    label "230"
  ]
  node [
    id 231
    longitude -103.6874
    latitude 35.4386
    as "5"
    pop "41"
    role "access"
    label "231"
  ]
  node [
    id 232
    longitude -99.4968
    latitude 34.8725
    as "5"
    pop "41"
    role "backbone"
    label "232"
  ]
  node [
    id 233
    longitude -86.6057
    latitude 52.2078
    as "5"
    pop "45"
    role "access"
    label "233"
  ]
  node [
    id 234
    longitude -98.178
    latitude 18.0146
    as "5"
    pop "47"
    role "access"
    label "234"
  ]
  node [
    id 235
    longitude -89.2973
    latitude 40.2816
    as "5"
    pop "49"
    role "access"
    label "235"
  ]
  node [
    id 236
    longitude -114.13
    latitude 38.1758
    as "5"
    pop "46"
    role "backbone"
    label "236"
  ]
  node [
    id 237
    longitude -111.9446
    latitude 31.0621
    as "5"
    pop "46"
    role "access"
    label "237"
  ]
  node [
    id 238
    longitude -75.3874
    latitude 46.0127
    as "5"
    pop "50"
    role "access"
    label "238"
  ]
  node [
    id 239
    longitude -101.2296
    latitude 19.1378
    as "5"
    pop "47"
    role "backbone"
    label "239"
  ]
  node [
    id 240
    longitude -97.4271
    latitude 27.3806
    as "5"
    pop "41"
    role "access"
    label "240"
  ]
  node [
    id 241
    longitude -115.5046
    latitude 34.8467
    as "5"
    pop "46"
    role "access"
    label "241"
  ]
  node [
    id 242
    longitude -83.4519
    latitude 42.7302
    as "5"
    pop "45"
    role "backbone"
    label "242"
  ]
  node [
    id 243
    longitude -91.7956
    latitude 37.7253
    as "5"
    pop "49"
    role "backbone"
    label "243"
  ]
  node [
    id 244
    longitude -71.9343
    latitude 47.8081
    as "5"
    pop "42"
    role "backbone"
    label "244"
  ]
  node [
    id 245
    longitude -92.748
    latitude 39.1185
    as "5"
    pop "49"
    role "backbone"
    label "245"
  ]
  node [
    id 246
    longitude -105.6618
    latitude 34.0575
    as "5"
    pop "41"
    role "access"
    label "246"
  ]
  node [
    id 247
    longitude -115.7556
    latitude 32.0837
    as "5"
    pop "46"
    role "access"
    label "247"
  ]
  node [
    id 248
    longitude -97.776
    latitude 18.2162
    as "5"
    pop "47"
    role "access"
    label "248"
  ]
  node [
    id 249
    longitude -100.8406
    latitude 43.4832
    as "5"
    pop "48"
    role "access"
    label "249"
  ]
  node [
    id 250
    longitude -122.3601
    latitude 38.7879
    as "6"
    pop "60"
    role "backbone"
    label "250"
  ]
  node [
    id 251
    longitude -110.726
    latitude 31.4152
    as "6"
    pop "56"
    role "access"
    label "251"
  ]
  node [
    id 252
    longitude -106.5438
    latitude 33.8072
    as "6"
    pop "56"
    role "access"
    label "252"
  ]
  node [
    id 253
    longitude -111.6883
    latitude 50.9097
    as "6"
    pop "51"
    role "access"
    label "253"
  ]
  node [
    id 254
    longitude -112.4621
    latitude 31.728
    as "6"
    pop "56"
    role "backbone"
    label "254"
  ]
  node [
    id 255
    longitude -113.4086
    latitude 52.1203
    as "6"
    pop "51"
    role "access"
    label "255"
  ]
  node [
    id 256
    longitude -84.3853
    latitude 48.6158
    as "6"
    pop "55"
    role "access"
    label "256"
  ]
  node [
    id 257
    longitude -85.1359
    latitude 32.2024
    as "6"
    pop "52"
    role "backbone"
    label "257"
  ]
  node [
    id 258
    longitude -120.9851
    latitude 49.5081
    as "6"
    pop "51"
    role "access"
    label "258"
  ]
  node [
    id 259
    longitude -117.0425
    latitude 35.212
    as "6"
    pop "56"
    role "access"
    label "259"
  ]
  node [
    id 260
    longitude -114.0975
    latitude 42.6176
    as "6"
    pop "51"
    role "access"
    label "260"
  ]
  node [
    id 261
    longitude -94.5585
    latitude 49.8268
    as "6"
    pop "55"
    role "backbone"
    label "261"
  ]
  node [
    id 262
    longitude -92.8794
    latitude 40.8329
    as "6"
    pop "58"
    role "access"
    label "262"
  ]
  node [
    id 263
    longitude -102.3117
    latitude 39.9408
    as "6"
    pop "59"
    role "backbone"
    label "263"
  ]
  node [
    id 264
    longitude -75.8085
    latitude 43.7905
    as "6"
    pop "57"
    role "access"
    label "264"
  ]
  node [
    id 265
    longitude -93.096
    latitude 52.0621
    as "6"
    pop "55"
    role "access"
    label "265"
  ]
  node [
    id 266
    longitude -111.7288
    latitude 33.4711
    as "6"
    pop "56"
    role "backbone"
    label "266"
  ]
  node [
    id 267
    longitude -111.1308
    latitude 30.5443
    as "6"
    pop "56"
    role "access"
    label "267"
  ]
  node [
    id 268
    longitude -86.6508
    latitude 39.3879
    as "6"
    pop "57"
    role "access"
    label "268"
  ]
  node [
    id 269
    longitude -93.6322
    latitude 46.5838
    as "6"
    pop "55"
    role "access"
    label "269"
  ]
  node [
    id 270
    longitude -108.581
    latitude 48.1437
    as "6"
    pop "51"
    role "access"
    label "270"
  ]
  node [
    id 271
    longitude -71.2593
    latitude 47.9742
    as "6"
    pop "54"
    role "backbone"
    label "271"
  ]
  node [
    id 272
    longitude -107.3973
    latitude 51.3033
    as "6"
    pop "51"
    role "access"
    label "272"
  ]
  node [
    id 273
    longitude -121.6536
    latitude 49.9719
    as "6"
    pop "51"
    role "access"
    label "273"
  ]
  node [
    id 274
    longitude -104.8933
    latitude 39.9784
    as "6"
    pop "59"
    role "backbone"
    label "274"
  ]
  node [
    id 275
    longitude -92.7151
    latitude 47.0483
    as "6"
    pop "55"
    role "backbone"
    label "275"
  ]
  node [
    id 276
    longitude -76.8359
    latitude 39.0516
    as "6"
    pop "57"
    role "backbone"
    label "276"
  ]
  node [
    id 277
    longitude -121.0432
    latitude 41.4532
    as "6"
    pop "60"
    role "backbone"
    label "277"
  ]
  node [
    id 278
    longitude -91.0351
    latitude 33.8576
    as "6"
    pop "58"
    role "backbone"
    label "278"
  ]
  node [
    id 279
    longitude -83.454
    latitude 30.2987
    as "6"
    pop "52"
    role "backbone"
    label "279"
  ]
  node [
    id 280
    longitude -80.8131
    latitude 29.3305
    as "6"
    pop "52"
    role "access"
    label "280"
  ]
  node [
    id 281
    longitude -101.121
    latitude 51.2342
    as "6"
    pop "55"
    role "access"
    label "281"
  ]
  node [
    id 282
    longitude -104.9689
    latitude 21.694
    as "6"
    pop "53"
    role "backbone"
    label "282"
  ]
  node [
    id 283
    longitude -83.4894
    latitude 41.4478
    as "6"
    pop "57"
    role "access"
    label "283"
  ]
  node [
    id 284
    longitude -112.7353
    latitude 43.3428
    as "6"
    pop "51"
    role "access"
    label "284"
  ]
  node [
    id 285
    longitude -89.0042
    latitude 35.1434
    as "6"
    pop "58"
    role "backbone"
    label "285"
  ]
  node [
    id 286
    longitude -76.2317
    latitude 36.7681
    as "6"
    pop "57"
    role "access"
    label "286"
  ]
  node [
    id 287
    longitude -112.3882
    latitude 40.3209
    as "6"
    pop "59"
    role "access"
    label "287"
  ]
  node [
    id 288
    longitude -71.8654
    latitude 44.1921
    as "6"
    pop "54"
    role "backbone"
    label "288"
  ]
  node [
    id 289
    longitude -91.0246
    latitude 52.638
    as "6"
    pop "55"
    role "access"
    label "289"
  ]
  node [
    id 290
    longitude -116.9874
    latitude 46.7998
    as "6"
    pop "51"
    role "backbone"
    label "290"
  ]
  node [
    id 291
    longitude -107.9496
    latitude 42.7902
    as "6"
    pop "59"
    role "access"
    label "291"
  ]
  node [
    id 292
    longitude -100.3669
    latitude 47.9183
    as "6"
    pop "55"
    role "access"
    label "292"
  ]
  node [
    id 293
    longitude -101.9213
    latitude 32.4749
    as "6"
    pop "59"
    role "access"
    label "293"
  ]
  node [
    id 294
    longitude -97.7271
    latitude 24.0888
    as "6"
    pop "53"
    role "backbone"
    label "294"
  ]
  node [
    id 295
    longitude -115.9576
    latitude 46.6571
    as "6"
    pop "51"
    role "backbone"
    label "295"
  ]
  node [
    id 296
    longitude -80.8996
    latitude 40.8563
    as "6"
    pop "57"
    role "backbone"
    label "296"
  ]
  node [
    id 297
    longitude -122.3829
    latitude 49.4758
    as "6"
    pop "51"
    role "access"
    label "297"
  ]
  node [
    id 298
    longitude -108.2344
    latitude 45.4972
    as "6"
    pop "51"
    role "access"
    label "298"
  ]
  node [
    id 299
    longitude -103.7453
    latitude 47.8632
    as "6"
    pop "55"
    role "access"
    label "299"
  ]
  edge [
    source 10
    target 46
    bandwidth_mbps 10000
    delay_ms 0.942
    weight 188.416718
  ]
  edge [
    source 3
    target 10
    bandwidth_mbps 155
    delay_ms 3.519
    weight 703.858616
  ]
  edge [
    source 3
    target 46
    bandwidth_mbps 155
    delay_ms 3.901
    weight 780.155164
  ]
  edge [
    source 4
    target 46
    bandwidth_mbps 155
    delay_ms 2.381
    weight 476.10281
  ]
  edge [
    source 4
    target 10
    bandwidth_mbps 155
    delay_ms 2.515
    weight 503.087195
  ]
  edge [
    source 10
    target 49
    bandwidth_mbps 155
    delay_ms 2.587
    weight 517.40301
  ]
  edge [
    source 46
    target 49
    bandwidth_mbps 155
    delay_ms 3.505
    weight 701.011517
  ]
  edge [
    source 16
    target 48
    bandwidth_mbps 10000
    delay_ms 1.642
    weight 328.419526
  ]
  edge [
    source 14
    target 48
    bandwidth_mbps 155
    delay_ms 2.311
    weight 462.26816
  ]
  edge [
    source 14
    target 16
    bandwidth_mbps 155
    delay_ms 2.774
    weight 554.843333
  ]
  edge [
    source 16
    target 28
    bandwidth_mbps 155
    delay_ms 0.308
    weight 61.530513
  ]
  edge [
    source 28
    target 48
    bandwidth_mbps 155
    delay_ms 1.935
    weight 387.091557
  ]
  edge [
    source 27
    target 42
    bandwidth_mbps 10000
    delay_ms 1.366
    weight 273.244232
  ]
  edge [
    source 22
    target 42
    bandwidth_mbps 155
    delay_ms 2.363
    weight 472.639451
  ]
  edge [
    source 22
    target 27
    bandwidth_mbps 155
    delay_ms 3.078
    weight 615.690068
  ]
  edge [
    source 27
    target 47
    bandwidth_mbps 155
    delay_ms 2.171
    weight 434.240157
  ]
  edge [
    source 42
    target 47
    bandwidth_mbps 155
    delay_ms 3.131
    weight 626.195658
  ]
  edge [
    source 19
    target 25
    bandwidth_mbps 10000
    delay_ms 2.353
    weight 470.634573
  ]
  edge [
    source 1
    target 25
    bandwidth_mbps 155
    delay_ms 2.67
    weight 533.920652
  ]
  edge [
    source 1
    target 19
    bandwidth_mbps 155
    delay_ms 4.587
    weight 917.437519
  ]
  edge [
    source 20
    target 31
    bandwidth_mbps 10000
    delay_ms 1.32
    weight 264.076847
  ]
  edge [
    source 5
    target 31
    bandwidth_mbps 155
    delay_ms 1.624
    weight 324.709295
  ]
  edge [
    source 5
    target 20
    bandwidth_mbps 155
    delay_ms 2.152
    weight 430.471954
  ]
  edge [
    source 17
    target 31
    bandwidth_mbps 155
    delay_ms 1.97
    weight 394.081494
  ]
  edge [
    source 17
    target 20
    bandwidth_mbps 155
    delay_ms 2.68
    weight 536.080103
  ]
  edge [
    source 18
    target 31
    bandwidth_mbps 155
    delay_ms 2.712
    weight 542.328246
  ]
  edge [
    source 18
    target 20
    bandwidth_mbps 155
    delay_ms 3.091
    weight 618.174824
  ]
  edge [
    source 20
    target 45
    bandwidth_mbps 155
    delay_ms 0.571
    weight 114.112845
  ]
  edge [
    source 31
    target 45
    bandwidth_mbps 155
    delay_ms 1.827
    weight 365.492521
  ]
  edge [
    source 21
    target 29
    bandwidth_mbps 10000
    delay_ms 1.237
    weight 247.421641
  ]
  edge [
    source 13
    target 29
    bandwidth_mbps 155
    delay_ms 2.716
    weight 543.232748
  ]
  edge [
    source 13
    target 21
    bandwidth_mbps 155
    delay_ms 3.328
    weight 665.620169
  ]
  edge [
    source 15
    target 26
    bandwidth_mbps 10000
    delay_ms 2.278
    weight 455.521737
  ]
  edge [
    source 2
    target 26
    bandwidth_mbps 155
    delay_ms 2.847
    weight 569.406653
  ]
  edge [
    source 2
    target 15
    bandwidth_mbps 155
    delay_ms 3.148
    weight 629.653119
  ]
  edge [
    source 11
    target 15
    bandwidth_mbps 155
    delay_ms 2.708
    weight 541.583084
  ]
  edge [
    source 11
    target 26
    bandwidth_mbps 155
    delay_ms 4.822
    weight 964.397815
  ]
  edge [
    source 15
    target 36
    bandwidth_mbps 155
    delay_ms 2.876
    weight 575.2153
  ]
  edge [
    source 26
    target 36
    bandwidth_mbps 155
    delay_ms 4.901
    weight 980.20934
  ]
  edge [
    source 15
    target 39
    bandwidth_mbps 155
    delay_ms 3.097
    weight 619.351894
  ]
  edge [
    source 26
    target 39
    bandwidth_mbps 155
    delay_ms 5.134
    weight 1026.859798
  ]
  edge [
    source 26
    target 40
    bandwidth_mbps 155
    delay_ms 1.759
    weight 351.828139
  ]
  edge [
    source 15
    target 40
    bandwidth_mbps 155
    delay_ms 3.246
    weight 649.215884
  ]
  edge [
    source 35
    target 41
    bandwidth_mbps 10000
    delay_ms 0.752
    weight 150.357802
  ]
  edge [
    source 35
    target 44
    bandwidth_mbps 155
    delay_ms 1.645
    weight 328.985241
  ]
  edge [
    source 41
    target 44
    bandwidth_mbps 155
    delay_ms 2.223
    weight 444.511774
  ]
  edge [
    source 6
    target 37
    bandwidth_mbps 10000
    delay_ms 1.633
    weight 326.604288
  ]
  edge [
    source 0
    target 37
    bandwidth_mbps 155
    delay_ms 2.087
    weight 417.463858
  ]
  edge [
    source 0
    target 6
    bandwidth_mbps 155
    delay_ms 2.371
    weight 474.222442
  ]
  edge [
    source 6
    target 7
    bandwidth_mbps 155
    delay_ms 1.67
    weight 333.938556
  ]
  edge [
    source 7
    target 37
    bandwidth_mbps 155
    delay_ms 3.155
    weight 630.927035
  ]
  edge [
    source 8
    target 37
    bandwidth_mbps 155
    delay_ms 3.395
    weight 678.922343
  ]
  edge [
    source 6
    target 8
    bandwidth_mbps 155
    delay_ms 3.769
    weight 753.864703
  ]
  edge [
    source 12
    target 37
    bandwidth_mbps 155
    delay_ms 2.643
    weight 528.547977
  ]
  edge [
    source 6
    target 12
    bandwidth_mbps 155
    delay_ms 2.787
    weight 557.421552
  ]
  edge [
    source 6
    target 24
    bandwidth_mbps 155
    delay_ms 1.063
    weight 212.522145
  ]
  edge [
    source 24
    target 37
    bandwidth_mbps 155
    delay_ms 2.654
    weight 530.812252
  ]
  edge [
    source 34
    target 37
    bandwidth_mbps 155
    delay_ms 1.008
    weight 201.528538
  ]
  edge [
    source 6
    target 34
    bandwidth_mbps 155
    delay_ms 1.957
    weight 391.440658
  ]
  edge [
    source 37
    target 43
    bandwidth_mbps 155
    delay_ms 1.847
    weight 369.462891
  ]
  edge [
    source 6
    target 43
    bandwidth_mbps 155
    delay_ms 1.993
    weight 398.617744
  ]
  edge [
    source 9
    target 38
    bandwidth_mbps 10000
    delay_ms 0.853
    weight 170.678067
  ]
  edge [
    source 23
    target 38
    bandwidth_mbps 155
    delay_ms 1.751
    weight 350.187863
  ]
  edge [
    source 9
    target 23
    bandwidth_mbps 155
    delay_ms 2.604
    weight 520.859943
  ]
  edge [
    source 30
    target 38
    bandwidth_mbps 155
    delay_ms 2.567
    weight 513.454811
  ]
  edge [
    source 9
    target 30
    bandwidth_mbps 155
    delay_ms 2.85
    weight 569.948839
  ]
  edge [
    source 9
    target 32
    bandwidth_mbps 155
    delay_ms 1.048
    weight 209.522474
  ]
  edge [
    source 32
    target 38
    bandwidth_mbps 155
    delay_ms 1.683
    weight 336.618872
  ]
  edge [
    source 33
    target 38
    bandwidth_mbps 155
    delay_ms 3.07
    weight 613.904399
  ]
  edge [
    source 9
    target 33
    bandwidth_mbps 155
    delay_ms 3.363
    weight 672.696175
  ]
  edge [
    source 6
    target 9
    bandwidth_mbps 10000
    delay_ms 4.972
    weight 994.364397
  ]
  edge [
    source 6
    target 16
    bandwidth_mbps 10000
    delay_ms 5.127
    weight 1025.479539
  ]
  edge [
    source 6
    target 25
    bandwidth_mbps 10000
    delay_ms 5.212
    weight 1042.34526
  ]
  edge [
    source 9
    target 25
    bandwidth_mbps 10000
    delay_ms 7.629
    weight 1525.784002
  ]
  edge [
    source 9
    target 29
    bandwidth_mbps 10000
    delay_ms 3.683
    weight 736.667165
  ]
  edge [
    source 9
    target 37
    bandwidth_mbps 10000
    delay_ms 3.493
    weight 698.633206
  ]
  edge [
    source 10
    target 15
    bandwidth_mbps 10000
    delay_ms 6.331
    weight 1266.235666
  ]
  edge [
    source 10
    target 25
    bandwidth_mbps 10000
    delay_ms 9.485
    weight 1896.927313
  ]
  edge [
    source 10
    target 31
    bandwidth_mbps 10000
    delay_ms 6.127
    weight 1225.426465
  ]
  edge [
    source 10
    target 35
    bandwidth_mbps 10000
    delay_ms 5.257
    weight 1051.435203
  ]
  edge [
    source 15
    target 19
    bandwidth_mbps 10000
    delay_ms 6.343
    weight 1268.523186
  ]
  edge [
    source 15
    target 25
    bandwidth_mbps 10000
    delay_ms 6.575
    weight 1315.002824
  ]
  edge [
    source 15
    target 35
    bandwidth_mbps 10000
    delay_ms 7.047
    weight 1409.348418
  ]
  edge [
    source 16
    target 19
    bandwidth_mbps 10000
    delay_ms 11.901
    weight 2380.238521
  ]
  edge [
    source 16
    target 25
    bandwidth_mbps 10000
    delay_ms 9.913
    weight 1982.573363
  ]
  edge [
    source 16
    target 29
    bandwidth_mbps 10000
    delay_ms 6.216
    weight 1243.232113
  ]
  edge [
    source 16
    target 37
    bandwidth_mbps 10000
    delay_ms 5.509
    weight 1101.787192
  ]
  edge [
    source 19
    target 26
    bandwidth_mbps 10000
    delay_ms 5.427
    weight 1085.450187
  ]
  edge [
    source 19
    target 27
    bandwidth_mbps 10000
    delay_ms 4.748
    weight 949.678822
  ]
  edge [
    source 19
    target 42
    bandwidth_mbps 10000
    delay_ms 3.462
    weight 692.398587
  ]
  edge [
    source 20
    target 21
    bandwidth_mbps 10000
    delay_ms 14.284
    weight 2856.794245
  ]
  edge [
    source 20
    target 38
    bandwidth_mbps 10000
    delay_ms 11.313
    weight 2262.516729
  ]
  edge [
    source 20
    target 41
    bandwidth_mbps 10000
    delay_ms 6.638
    weight 1327.529812
  ]
  edge [
    source 21
    target 38
    bandwidth_mbps 10000
    delay_ms 4.532
    weight 906.392688
  ]
  edge [
    source 21
    target 48
    bandwidth_mbps 10000
    delay_ms 6.967
    weight 1393.487831
  ]
  edge [
    source 25
    target 38
    bandwidth_mbps 10000
    delay_ms 8.192
    weight 1638.363389
  ]
  edge [
    source 25
    target 46
    bandwidth_mbps 10000
    delay_ms 9.795
    weight 1959.005146
  ]
  edge [
    source 26
    target 27
    bandwidth_mbps 10000
    delay_ms 4.879
    weight 975.813389
  ]
  edge [
    source 26
    target 35
    bandwidth_mbps 10000
    delay_ms 8.935
    weight 1787.002592
  ]
  edge [
    source 26
    target 41
    bandwidth_mbps 10000
    delay_ms 9.603
    weight 1920.636734
  ]
  edge [
    source 26
    target 42
    bandwidth_mbps 10000
    delay_ms 4.18
    weight 836.077178
  ]
  edge [
    source 27
    target 41
    bandwidth_mbps 10000
    delay_ms 14.434
    weight 2886.734111
  ]
  edge [
    source 29
    target 37
    bandwidth_mbps 10000
    delay_ms 3.811
    weight 762.271631
  ]
  edge [
    source 29
    target 38
    bandwidth_mbps 10000
    delay_ms 4.109
    weight 821.801996
  ]
  edge [
    source 29
    target 48
    bandwidth_mbps 10000
    delay_ms 6.358
    weight 1271.516121
  ]
  edge [
    source 31
    target 35
    bandwidth_mbps 10000
    delay_ms 5.843
    weight 1168.583965
  ]
  edge [
    source 31
    target 38
    bandwidth_mbps 10000
    delay_ms 10.31
    weight 2062.088548
  ]
  edge [
    source 31
    target 41
    bandwidth_mbps 10000
    delay_ms 5.653
    weight 1130.695258
  ]
  edge [
    source 31
    target 46
    bandwidth_mbps 10000
    delay_ms 5.923
    weight 1184.685636
  ]
  edge [
    source 38
    target 46
    bandwidth_mbps 10000
    delay_ms 5.18
    weight 1036.041945
  ]
  edge [
    source 60
    target 90
    bandwidth_mbps 10000
    delay_ms 2.449
    weight 489.850165
  ]
  edge [
    source 61
    target 90
    bandwidth_mbps 155
    delay_ms 0.338
    weight 67.620579
  ]
  edge [
    source 60
    target 61
    bandwidth_mbps 155
    delay_ms 2.692
    weight 538.475505
  ]
  edge [
    source 60
    target 67
    bandwidth_mbps 155
    delay_ms 2.925
    weight 584.957261
  ]
  edge [
    source 67
    target 90
    bandwidth_mbps 155
    delay_ms 4.084
    weight 816.884806
  ]
  edge [
    source 77
    target 94
    bandwidth_mbps 10000
    delay_ms 1.026
    weight 205.247341
  ]
  edge [
    source 88
    target 94
    bandwidth_mbps 155
    delay_ms 2.665
    weight 533.05422
  ]
  edge [
    source 77
    target 88
    bandwidth_mbps 155
    delay_ms 2.751
    weight 550.23024
  ]
  edge [
    source 92
    target 94
    bandwidth_mbps 155
    delay_ms 0.693
    weight 138.582782
  ]
  edge [
    source 77
    target 92
    bandwidth_mbps 155
    delay_ms 1.624
    weight 324.88248
  ]
  edge [
    source 72
    target 87
    bandwidth_mbps 10000
    delay_ms 0.38
    weight 75.934732
  ]
  edge [
    source 87
    target 97
    bandwidth_mbps 155
    delay_ms 2.089
    weight 417.814034
  ]
  edge [
    source 72
    target 97
    bandwidth_mbps 155
    delay_ms 2.387
    weight 477.497451
  ]
  edge [
    source 81
    target 86
    bandwidth_mbps 10000
    delay_ms 0.812
    weight 162.362195
  ]
  edge [
    source 56
    target 81
    bandwidth_mbps 155
    delay_ms 1.381
    weight 276.112961
  ]
  edge [
    source 56
    target 86
    bandwidth_mbps 155
    delay_ms 2.143
    weight 428.564988
  ]
  edge [
    source 62
    target 86
    bandwidth_mbps 155
    delay_ms 3.18
    weight 635.920412
  ]
  edge [
    source 62
    target 81
    bandwidth_mbps 155
    delay_ms 3.897
    weight 779.412399
  ]
  edge [
    source 63
    target 81
    bandwidth_mbps 155
    delay_ms 3.04
    weight 607.926372
  ]
  edge [
    source 63
    target 86
    bandwidth_mbps 155
    delay_ms 3.145
    weight 628.943216
  ]
  edge [
    source 66
    target 86
    bandwidth_mbps 155
    delay_ms 0.637
    weight 127.450892
  ]
  edge [
    source 66
    target 81
    bandwidth_mbps 155
    delay_ms 0.846
    weight 169.272415
  ]
  edge [
    source 69
    target 81
    bandwidth_mbps 155
    delay_ms 3.582
    weight 716.47875
  ]
  edge [
    source 69
    target 86
    bandwidth_mbps 155
    delay_ms 3.626
    weight 725.262809
  ]
  edge [
    source 74
    target 86
    bandwidth_mbps 155
    delay_ms 2.003
    weight 400.619411
  ]
  edge [
    source 74
    target 81
    bandwidth_mbps 155
    delay_ms 2.11
    weight 421.914567
  ]
  edge [
    source 78
    target 86
    bandwidth_mbps 155
    delay_ms 3.904
    weight 780.781026
  ]
  edge [
    source 78
    target 81
    bandwidth_mbps 155
    delay_ms 4.168
    weight 833.523409
  ]
  edge [
    source 80
    target 81
    bandwidth_mbps 155
    delay_ms 3.253
    weight 650.605423
  ]
  edge [
    source 80
    target 86
    bandwidth_mbps 155
    delay_ms 3.861
    weight 772.210332
  ]
  edge [
    source 86
    target 98
    bandwidth_mbps 155
    delay_ms 2.916
    weight 583.190767
  ]
  edge [
    source 81
    target 98
    bandwidth_mbps 155
    delay_ms 3.722
    weight 744.340098
  ]
  edge [
    source 84
    target 96
    bandwidth_mbps 10000
    delay_ms 0.74
    weight 148.07177
  ]
  edge [
    source 51
    target 84
    bandwidth_mbps 155
    delay_ms 3.64
    weight 727.96301
  ]
  edge [
    source 51
    target 96
    bandwidth_mbps 155
    delay_ms 3.766
    weight 753.226044
  ]
  edge [
    source 53
    target 64
    bandwidth_mbps 10000
    delay_ms 4.007
    weight 801.366394
  ]
  edge [
    source 64
    target 73
    bandwidth_mbps 155
    delay_ms 3.979
    weight 795.809907
  ]
  edge [
    source 53
    target 73
    bandwidth_mbps 155
    delay_ms 7.892
    weight 1578.390278
  ]
  edge [
    source 71
    target 93
    bandwidth_mbps 10000
    delay_ms 1.042
    weight 208.318304
  ]
  edge [
    source 50
    target 71
    bandwidth_mbps 155
    delay_ms 2.69
    weight 538.027114
  ]
  edge [
    source 50
    target 93
    bandwidth_mbps 155
    delay_ms 2.851
    weight 570.279384
  ]
  edge [
    source 55
    target 93
    bandwidth_mbps 155
    delay_ms 2.421
    weight 484.126376
  ]
  edge [
    source 55
    target 71
    bandwidth_mbps 155
    delay_ms 2.459
    weight 491.811206
  ]
  edge [
    source 57
    target 93
    bandwidth_mbps 155
    delay_ms 1.798
    weight 359.523851
  ]
  edge [
    source 57
    target 71
    bandwidth_mbps 155
    delay_ms 2.042
    weight 408.4527
  ]
  edge [
    source 65
    target 71
    bandwidth_mbps 155
    delay_ms 3.112
    weight 622.313659
  ]
  edge [
    source 65
    target 93
    bandwidth_mbps 155
    delay_ms 3.18
    weight 636.023479
  ]
  edge [
    source 82
    target 93
    bandwidth_mbps 155
    delay_ms 3.006
    weight 601.240987
  ]
  edge [
    source 71
    target 82
    bandwidth_mbps 155
    delay_ms 3.361
    weight 672.100172
  ]
  edge [
    source 89
    target 99
    bandwidth_mbps 10000
    delay_ms 2.962
    weight 592.393022
  ]
  edge [
    source 59
    target 89
    bandwidth_mbps 155
    delay_ms 1.176
    weight 235.138141
  ]
  edge [
    source 59
    target 99
    bandwidth_mbps 155
    delay_ms 4.043
    weight 808.550929
  ]
  edge [
    source 85
    target 99
    bandwidth_mbps 155
    delay_ms 1.357
    weight 271.332804
  ]
  edge [
    source 85
    target 89
    bandwidth_mbps 155
    delay_ms 3.946
    weight 789.215305
  ]
  edge [
    source 89
    target 95
    bandwidth_mbps 155
    delay_ms 2.62
    weight 524.013951
  ]
  edge [
    source 95
    target 99
    bandwidth_mbps 155
    delay_ms 4.217
    weight 843.391114
  ]
  edge [
    source 54
    target 91
    bandwidth_mbps 10000
    delay_ms 2.066
    weight 413.164806
  ]
  edge [
    source 68
    target 91
    bandwidth_mbps 155
    delay_ms 2.047
    weight 409.404346
  ]
  edge [
    source 54
    target 68
    bandwidth_mbps 155
    delay_ms 3.967
    weight 793.476202
  ]
  edge [
    source 70
    target 91
    bandwidth_mbps 155
    delay_ms 2.233
    weight 446.679739
  ]
  edge [
    source 54
    target 70
    bandwidth_mbps 155
    delay_ms 4.222
    weight 844.35256
  ]
  edge [
    source 76
    target 91
    bandwidth_mbps 155
    delay_ms 2.766
    weight 553.168514
  ]
  edge [
    source 54
    target 76
    bandwidth_mbps 155
    delay_ms 2.865
    weight 573.046808
  ]
  edge [
    source 54
    target 79
    bandwidth_mbps 155
    delay_ms 0.947
    weight 189.375866
  ]
  edge [
    source 79
    target 91
    bandwidth_mbps 155
    delay_ms 2.98
    weight 595.921489
  ]
  edge [
    source 54
    target 83
    bandwidth_mbps 155
    delay_ms 0.809
    weight 161.89822
  ]
  edge [
    source 83
    target 91
    bandwidth_mbps 155
    delay_ms 2.713
    weight 542.605362
  ]
  edge [
    source 58
    target 75
    bandwidth_mbps 10000
    delay_ms 2.028
    weight 405.516908
  ]
  edge [
    source 52
    target 75
    bandwidth_mbps 155
    delay_ms 2.144
    weight 428.871514
  ]
  edge [
    source 52
    target 58
    bandwidth_mbps 155
    delay_ms 2.571
    weight 514.167007
  ]
  edge [
    source 53
    target 58
    bandwidth_mbps 10000
    delay_ms 5.924
    weight 1184.796037
  ]
  edge [
    source 53
    target 60
    bandwidth_mbps 10000
    delay_ms 4.18
    weight 836.015216
  ]
  edge [
    source 53
    target 89
    bandwidth_mbps 10000
    delay_ms 11.079
    weight 2215.7851
  ]
  edge [
    source 53
    target 90
    bandwidth_mbps 10000
    delay_ms 5.654
    weight 1130.788499
  ]
  edge [
    source 54
    target 71
    bandwidth_mbps 10000
    delay_ms 4.891
    weight 978.207193
  ]
  edge [
    source 54
    target 72
    bandwidth_mbps 10000
    delay_ms 7.092
    weight 1418.441865
  ]
  edge [
    source 54
    target 75
    bandwidth_mbps 10000
    delay_ms 5.467
    weight 1093.439248
  ]
  edge [
    source 54
    target 81
    bandwidth_mbps 10000
    delay_ms 4.629
    weight 925.722947
  ]
  edge [
    source 54
    target 86
    bandwidth_mbps 10000
    delay_ms 4.666
    weight 933.111848
  ]
  edge [
    source 54
    target 93
    bandwidth_mbps 10000
    delay_ms 4.605
    weight 920.91105
  ]
  edge [
    source 58
    target 64
    bandwidth_mbps 10000
    delay_ms 5.94
    weight 1188.014046
  ]
  edge [
    source 58
    target 71
    bandwidth_mbps 10000
    delay_ms 5.009
    weight 1001.726743
  ]
  edge [
    source 58
    target 90
    bandwidth_mbps 10000
    delay_ms 3.062
    weight 612.420914
  ]
  edge [
    source 60
    target 72
    bandwidth_mbps 10000
    delay_ms 18.02
    weight 3604.029834
  ]
  edge [
    source 60
    target 93
    bandwidth_mbps 10000
    delay_ms 9.801
    weight 1960.227006
  ]
  edge [
    source 64
    target 75
    bandwidth_mbps 10000
    delay_ms 6.626
    weight 1325.16932
  ]
  edge [
    source 64
    target 81
    bandwidth_mbps 10000
    delay_ms 7.312
    weight 1462.349874
  ]
  edge [
    source 64
    target 89
    bandwidth_mbps 10000
    delay_ms 7.231
    weight 1446.112017
  ]
  edge [
    source 64
    target 99
    bandwidth_mbps 10000
    delay_ms 4.395
    weight 878.911093
  ]
  edge [
    source 71
    target 75
    bandwidth_mbps 10000
    delay_ms 3.96
    weight 791.942404
  ]
  edge [
    source 71
    target 90
    bandwidth_mbps 10000
    delay_ms 6.346
    weight 1269.293382
  ]
  edge [
    source 72
    target 91
    bandwidth_mbps 10000
    delay_ms 5.616
    weight 1123.257989
  ]
  edge [
    source 72
    target 93
    bandwidth_mbps 10000
    delay_ms 8.283
    weight 1656.636763
  ]
  edge [
    source 75
    target 81
    bandwidth_mbps 10000
    delay_ms 5.061
    weight 1012.115247
  ]
  edge [
    source 77
    target 84
    bandwidth_mbps 10000
    delay_ms 4.023
    weight 804.655607
  ]
  edge [
    source 77
    target 86
    bandwidth_mbps 10000
    delay_ms 7.519
    weight 1503.799768
  ]
  edge [
    source 77
    target 89
    bandwidth_mbps 10000
    delay_ms 5.482
    weight 1096.340953
  ]
  edge [
    source 77
    target 96
    bandwidth_mbps 10000
    delay_ms 4.052
    weight 810.35931
  ]
  edge [
    source 77
    target 99
    bandwidth_mbps 10000
    delay_ms 7.14
    weight 1428.089572
  ]
  edge [
    source 81
    target 99
    bandwidth_mbps 10000
    delay_ms 6.423
    weight 1284.591049
  ]
  edge [
    source 84
    target 86
    bandwidth_mbps 10000
    delay_ms 6.881
    weight 1376.197236
  ]
  edge [
    source 84
    target 87
    bandwidth_mbps 10000
    delay_ms 13.595
    weight 2719.074198
  ]
  edge [
    source 84
    target 91
    bandwidth_mbps 10000
    delay_ms 9.29
    weight 1858.028114
  ]
  edge [
    source 86
    target 91
    bandwidth_mbps 10000
    delay_ms 5.635
    weight 1127.034575
  ]
  edge [
    source 86
    target 99
    bandwidth_mbps 10000
    delay_ms 6.676
    weight 1335.281367
  ]
  edge [
    source 87
    target 91
    bandwidth_mbps 10000
    delay_ms 5.787
    weight 1157.335757
  ]
  edge [
    source 87
    target 96
    bandwidth_mbps 10000
    delay_ms 14.104
    weight 2820.708619
  ]
  edge [
    source 89
    target 94
    bandwidth_mbps 10000
    delay_ms 5.261
    weight 1052.243344
  ]
  edge [
    source 90
    target 93
    bandwidth_mbps 10000
    delay_ms 7.359
    weight 1471.704785
  ]
  edge [
    source 94
    target 96
    bandwidth_mbps 10000
    delay_ms 4.825
    weight 965.0324
  ]
  edge [
    source 144
    target 146
    bandwidth_mbps 10000
    delay_ms 0.314
    weight 62.791551
  ]
  edge [
    source 109
    target 146
    bandwidth_mbps 155
    delay_ms 0.817
    weight 163.478969
  ]
  edge [
    source 109
    target 144
    bandwidth_mbps 155
    delay_ms 1.067
    weight 213.386047
  ]
  edge [
    source 118
    target 134
    bandwidth_mbps 10000
    delay_ms 0.758
    weight 151.573075
  ]
  edge [
    source 134
    target 141
    bandwidth_mbps 155
    delay_ms 2.479
    weight 495.863611
  ]
  edge [
    source 118
    target 141
    bandwidth_mbps 155
    delay_ms 2.485
    weight 496.969118
  ]
  edge [
    source 134
    target 149
    bandwidth_mbps 155
    delay_ms 3.219
    weight 643.836339
  ]
  edge [
    source 118
    target 149
    bandwidth_mbps 155
    delay_ms 3.227
    weight 645.348299
  ]
  edge [
    source 116
    target 126
    bandwidth_mbps 10000
    delay_ms 0.894
    weight 178.755213
  ]
  edge [
    source 101
    target 116
    bandwidth_mbps 155
    delay_ms 1.488
    weight 297.631569
  ]
  edge [
    source 101
    target 126
    bandwidth_mbps 155
    delay_ms 2.372
    weight 474.38568
  ]
  edge [
    source 110
    target 126
    bandwidth_mbps 155
    delay_ms 1.09
    weight 218.080743
  ]
  edge [
    source 110
    target 116
    bandwidth_mbps 155
    delay_ms 1.943
    weight 388.506052
  ]
  edge [
    source 135
    target 136
    bandwidth_mbps 10000
    delay_ms 1.003
    weight 200.649435
  ]
  edge [
    source 125
    target 136
    bandwidth_mbps 155
    delay_ms 3.057
    weight 611.408989
  ]
  edge [
    source 125
    target 135
    bandwidth_mbps 155
    delay_ms 3.148
    weight 629.693928
  ]
  edge [
    source 128
    target 136
    bandwidth_mbps 155
    delay_ms 1.566
    weight 313.236554
  ]
  edge [
    source 128
    target 135
    bandwidth_mbps 155
    delay_ms 2.528
    weight 505.538201
  ]
  edge [
    source 136
    target 140
    bandwidth_mbps 155
    delay_ms 1.711
    weight 342.112369
  ]
  edge [
    source 135
    target 140
    bandwidth_mbps 155
    delay_ms 2.606
    weight 521.15051
  ]
  edge [
    source 135
    target 145
    bandwidth_mbps 155
    delay_ms 2.774
    weight 554.829723
  ]
  edge [
    source 136
    target 145
    bandwidth_mbps 155
    delay_ms 2.932
    weight 586.332395
  ]
  edge [
    source 107
    target 142
    bandwidth_mbps 10000
    delay_ms 0.41
    weight 81.924652
  ]
  edge [
    source 107
    target 133
    bandwidth_mbps 155
    delay_ms 3.414
    weight 682.80588
  ]
  edge [
    source 133
    target 142
    bandwidth_mbps 155
    delay_ms 3.49
    weight 698.080346
  ]
  edge [
    source 107
    target 143
    bandwidth_mbps 155
    delay_ms 2.384
    weight 476.767645
  ]
  edge [
    source 142
    target 143
    bandwidth_mbps 155
    delay_ms 2.787
    weight 557.367731
  ]
  edge [
    source 103
    target 120
    bandwidth_mbps 10000
    delay_ms 1.064
    weight 212.808278
  ]
  edge [
    source 103
    target 104
    bandwidth_mbps 155
    delay_ms 3.309
    weight 661.781307
  ]
  edge [
    source 104
    target 120
    bandwidth_mbps 155
    delay_ms 3.577
    weight 715.45462
  ]
  edge [
    source 103
    target 106
    bandwidth_mbps 155
    delay_ms 0.948
    weight 189.679816
  ]
  edge [
    source 106
    target 120
    bandwidth_mbps 155
    delay_ms 1.947
    weight 389.327157
  ]
  edge [
    source 103
    target 112
    bandwidth_mbps 155
    delay_ms 1.052
    weight 210.465479
  ]
  edge [
    source 112
    target 120
    bandwidth_mbps 155
    delay_ms 2.066
    weight 413.240247
  ]
  edge [
    source 113
    target 120
    bandwidth_mbps 155
    delay_ms 2.502
    weight 500.339833
  ]
  edge [
    source 103
    target 113
    bandwidth_mbps 155
    delay_ms 3.006
    weight 601.137684
  ]
  edge [
    source 114
    target 120
    bandwidth_mbps 155
    delay_ms 2.281
    weight 456.245841
  ]
  edge [
    source 103
    target 114
    bandwidth_mbps 155
    delay_ms 3.192
    weight 638.425678
  ]
  edge [
    source 103
    target 127
    bandwidth_mbps 155
    delay_ms 1.056
    weight 211.184516
  ]
  edge [
    source 120
    target 127
    bandwidth_mbps 155
    delay_ms 1.609
    weight 321.7178
  ]
  edge [
    source 103
    target 130
    bandwidth_mbps 155
    delay_ms 3.07
    weight 613.965193
  ]
  edge [
    source 120
    target 130
    bandwidth_mbps 155
    delay_ms 3.167
    weight 633.438258
  ]
  edge [
    source 100
    target 124
    bandwidth_mbps 10000
    delay_ms 1.559
    weight 311.896102
  ]
  edge [
    source 100
    target 102
    bandwidth_mbps 155
    delay_ms 0.875
    weight 175.048102
  ]
  edge [
    source 102
    target 124
    bandwidth_mbps 155
    delay_ms 2.425
    weight 484.938418
  ]
  edge [
    source 100
    target 111
    bandwidth_mbps 155
    delay_ms 0.67
    weight 134.01007
  ]
  edge [
    source 111
    target 124
    bandwidth_mbps 155
    delay_ms 2.193
    weight 438.611292
  ]
  edge [
    source 100
    target 121
    bandwidth_mbps 155
    delay_ms 1.96
    weight 391.954636
  ]
  edge [
    source 121
    target 124
    bandwidth_mbps 155
    delay_ms 2.989
    weight 597.855969
  ]
  edge [
    source 124
    target 137
    bandwidth_mbps 155
    delay_ms 2.155
    weight 430.901059
  ]
  edge [
    source 100
    target 137
    bandwidth_mbps 155
    delay_ms 2.219
    weight 443.80735
  ]
  edge [
    source 124
    target 147
    bandwidth_mbps 155
    delay_ms 3.429
    weight 685.841585
  ]
  edge [
    source 100
    target 147
    bandwidth_mbps 155
    delay_ms 4.337
    weight 867.493616
  ]
  edge [
    source 105
    target 108
    bandwidth_mbps 10000
    delay_ms 0.815
    weight 162.912508
  ]
  edge [
    source 108
    target 119
    bandwidth_mbps 155
    delay_ms 1.288
    weight 257.692246
  ]
  edge [
    source 105
    target 119
    bandwidth_mbps 155
    delay_ms 1.709
    weight 341.737256
  ]
  edge [
    source 108
    target 138
    bandwidth_mbps 155
    delay_ms 3.4
    weight 679.977518
  ]
  edge [
    source 105
    target 138
    bandwidth_mbps 155
    delay_ms 3.682
    weight 736.481899
  ]
  edge [
    source 122
    target 148
    bandwidth_mbps 10000
    delay_ms 3.984
    weight 796.89077
  ]
  edge [
    source 117
    target 132
    bandwidth_mbps 10000
    delay_ms 1.847
    weight 369.437091
  ]
  edge [
    source 115
    target 132
    bandwidth_mbps 155
    delay_ms 0.713
    weight 142.537182
  ]
  edge [
    source 115
    target 117
    bandwidth_mbps 155
    delay_ms 2.413
    weight 482.672591
  ]
  edge [
    source 117
    target 123
    bandwidth_mbps 155
    delay_ms 0.592
    weight 118.370864
  ]
  edge [
    source 123
    target 132
    bandwidth_mbps 155
    delay_ms 2.423
    weight 484.632493
  ]
  edge [
    source 117
    target 129
    bandwidth_mbps 155
    delay_ms 1.848
    weight 369.516278
  ]
  edge [
    source 129
    target 132
    bandwidth_mbps 155
    delay_ms 2.075
    weight 414.925009
  ]
  edge [
    source 131
    target 132
    bandwidth_mbps 155
    delay_ms 1.143
    weight 228.631905
  ]
  edge [
    source 117
    target 131
    bandwidth_mbps 155
    delay_ms 2.582
    weight 516.378189
  ]
  edge [
    source 117
    target 139
    bandwidth_mbps 155
    delay_ms 0.231
    weight 46.144409
  ]
  edge [
    source 132
    target 139
    bandwidth_mbps 155
    delay_ms 2.063
    weight 412.567923
  ]
  edge [
    source 100
    target 107
    bandwidth_mbps 10000
    delay_ms 3.398
    weight 679.665895
  ]
  edge [
    source 100
    target 116
    bandwidth_mbps 10000
    delay_ms 4.832
    weight 966.382868
  ]
  edge [
    source 100
    target 126
    bandwidth_mbps 10000
    delay_ms 4.684
    weight 936.704975
  ]
  edge [
    source 103
    target 108
    bandwidth_mbps 10000
    delay_ms 8.083
    weight 1616.518346
  ]
  edge [
    source 103
    target 124
    bandwidth_mbps 10000
    delay_ms 9.158
    weight 1831.625486
  ]
  edge [
    source 103
    target 126
    bandwidth_mbps 10000
    delay_ms 8.629
    weight 1725.881053
  ]
  edge [
    source 103
    target 135
    bandwidth_mbps 10000
    delay_ms 5.401
    weight 1080.203333
  ]
  edge [
    source 103
    target 146
    bandwidth_mbps 10000
    delay_ms 6.102
    weight 1220.35309
  ]
  edge [
    source 105
    target 116
    bandwidth_mbps 10000
    delay_ms 4.712
    weight 942.446223
  ]
  edge [
    source 105
    target 118
    bandwidth_mbps 10000
    delay_ms 3.762
    weight 752.348582
  ]
  edge [
    source 105
    target 132
    bandwidth_mbps 10000
    delay_ms 3.123
    weight 624.543117
  ]
  edge [
    source 105
    target 134
    bandwidth_mbps 10000
    delay_ms 4.339
    weight 867.719853
  ]
  edge [
    source 107
    target 124
    bandwidth_mbps 10000
    delay_ms 2.894
    weight 578.753016
  ]
  edge [
    source 108
    target 116
    bandwidth_mbps 10000
    delay_ms 3.971
    weight 794.147028
  ]
  edge [
    source 108
    target 120
    bandwidth_mbps 10000
    delay_ms 8.363
    weight 1672.587821
  ]
  edge [
    source 108
    target 126
    bandwidth_mbps 10000
    delay_ms 3.726
    weight 745.223412
  ]
  edge [
    source 108
    target 132
    bandwidth_mbps 10000
    delay_ms 3.738
    weight 747.579425
  ]
  edge [
    source 108
    target 148
    bandwidth_mbps 10000
    delay_ms 7.27
    weight 1453.950765
  ]
  edge [
    source 116
    target 134
    bandwidth_mbps 10000
    delay_ms 8.538
    weight 1707.540447
  ]
  edge [
    source 117
    target 118
    bandwidth_mbps 10000
    delay_ms 3.876
    weight 775.234526
  ]
  edge [
    source 117
    target 122
    bandwidth_mbps 10000
    delay_ms 4.143
    weight 828.559137
  ]
  edge [
    source 117
    target 134
    bandwidth_mbps 10000
    delay_ms 4.506
    weight 901.1159
  ]
  edge [
    source 117
    target 148
    bandwidth_mbps 10000
    delay_ms 3.126
    weight 625.108628
  ]
  edge [
    source 118
    target 132
    bandwidth_mbps 10000
    delay_ms 3.223
    weight 644.675902
  ]
  edge [
    source 120
    target 135
    bandwidth_mbps 10000
    delay_ms 4.485
    weight 896.93383
  ]
  edge [
    source 120
    target 136
    bandwidth_mbps 10000
    delay_ms 4.882
    weight 976.450772
  ]
  edge [
    source 120
    target 148
    bandwidth_mbps 10000
    delay_ms 5.52
    weight 1103.959664
  ]
  edge [
    source 122
    target 134
    bandwidth_mbps 10000
    delay_ms 7.666
    weight 1533.197675
  ]
  edge [
    source 122
    target 136
    bandwidth_mbps 10000
    delay_ms 8.49
    weight 1697.986956
  ]
  edge [
    source 124
    target 126
    bandwidth_mbps 10000
    delay_ms 5.124
    weight 1024.89309
  ]
  edge [
    source 124
    target 142
    bandwidth_mbps 10000
    delay_ms 3.02
    weight 604.086448
  ]
  edge [
    source 124
    target 146
    bandwidth_mbps 10000
    delay_ms 8.377
    weight 1675.485438
  ]
  edge [
    source 132
    target 148
    bandwidth_mbps 10000
    delay_ms 4.104
    weight 820.820783
  ]
  edge [
    source 135
    target 144
    bandwidth_mbps 10000
    delay_ms 9.431
    weight 1886.147552
  ]
  edge [
    source 135
    target 146
    bandwidth_mbps 10000
    delay_ms 9.286
    weight 1857.182197
  ]
  edge [
    source 136
    target 148
    bandwidth_mbps 10000
    delay_ms 6.108
    weight 1221.571444
  ]
  edge [
    source 142
    target 144
    bandwidth_mbps 10000
    delay_ms 8.692
    weight 1738.473057
  ]
  edge [
    source 142
    target 146
    bandwidth_mbps 10000
    delay_ms 8.573
    weight 1714.51478
  ]
  edge [
    source 154
    target 186
    bandwidth_mbps 10000
    delay_ms 1.89
    weight 378.098514
  ]
  edge [
    source 154
    target 156
    bandwidth_mbps 155
    delay_ms 1.868
    weight 373.557606
  ]
  edge [
    source 156
    target 186
    bandwidth_mbps 155
    delay_ms 2.36
    weight 471.923521
  ]
  edge [
    source 154
    target 159
    bandwidth_mbps 155
    delay_ms 2.061
    weight 412.178265
  ]
  edge [
    source 159
    target 186
    bandwidth_mbps 155
    delay_ms 2.68
    weight 535.945547
  ]
  edge [
    source 172
    target 186
    bandwidth_mbps 155
    delay_ms 2.434
    weight 486.721943
  ]
  edge [
    source 154
    target 172
    bandwidth_mbps 155
    delay_ms 3.03
    weight 606.091864
  ]
  edge [
    source 177
    target 186
    bandwidth_mbps 155
    delay_ms 0.953
    weight 190.508761
  ]
  edge [
    source 154
    target 177
    bandwidth_mbps 155
    delay_ms 2.793
    weight 558.515338
  ]
  edge [
    source 154
    target 180
    bandwidth_mbps 155
    delay_ms 2.36
    weight 471.944454
  ]
  edge [
    source 180
    target 186
    bandwidth_mbps 155
    delay_ms 4.215
    weight 842.938109
  ]
  edge [
    source 186
    target 191
    bandwidth_mbps 155
    delay_ms 1.119
    weight 223.829385
  ]
  edge [
    source 154
    target 191
    bandwidth_mbps 155
    delay_ms 3.009
    weight 601.884242
  ]
  edge [
    source 154
    target 192
    bandwidth_mbps 155
    delay_ms 1.252
    weight 250.395292
  ]
  edge [
    source 186
    target 192
    bandwidth_mbps 155
    delay_ms 3.095
    weight 618.996128
  ]
  edge [
    source 155
    target 184
    bandwidth_mbps 10000
    delay_ms 0.273
    weight 54.682863
  ]
  edge [
    source 150
    target 184
    bandwidth_mbps 155
    delay_ms 0.787
    weight 157.348082
  ]
  edge [
    source 150
    target 155
    bandwidth_mbps 155
    delay_ms 0.981
    weight 196.214436
  ]
  edge [
    source 155
    target 168
    bandwidth_mbps 155
    delay_ms 1.244
    weight 248.86818
  ]
  edge [
    source 168
    target 184
    bandwidth_mbps 155
    delay_ms 1.47
    weight 293.977371
  ]
  edge [
    source 155
    target 170
    bandwidth_mbps 155
    delay_ms 0.192
    weight 38.351358
  ]
  edge [
    source 170
    target 184
    bandwidth_mbps 155
    delay_ms 0.281
    weight 56.202473
  ]
  edge [
    source 155
    target 185
    bandwidth_mbps 155
    delay_ms 1.954
    weight 390.81969
  ]
  edge [
    source 184
    target 185
    bandwidth_mbps 155
    delay_ms 2.214
    weight 442.886295
  ]
  edge [
    source 184
    target 193
    bandwidth_mbps 155
    delay_ms 3.47
    weight 694.026823
  ]
  edge [
    source 155
    target 193
    bandwidth_mbps 155
    delay_ms 3.518
    weight 703.646757
  ]
  edge [
    source 165
    target 176
    bandwidth_mbps 10000
    delay_ms 0.859
    weight 171.715157
  ]
  edge [
    source 165
    target 173
    bandwidth_mbps 155
    delay_ms 2.954
    weight 590.762109
  ]
  edge [
    source 173
    target 176
    bandwidth_mbps 155
    delay_ms 3.803
    weight 760.649586
  ]
  edge [
    source 164
    target 196
    bandwidth_mbps 10000
    delay_ms 2.848
    weight 569.684789
  ]
  edge [
    source 183
    target 190
    bandwidth_mbps 10000
    delay_ms 0.931
    weight 186.154459
  ]
  edge [
    source 167
    target 190
    bandwidth_mbps 155
    delay_ms 1.747
    weight 349.485196
  ]
  edge [
    source 167
    target 183
    bandwidth_mbps 155
    delay_ms 2.262
    weight 452.301686
  ]
  edge [
    source 171
    target 183
    bandwidth_mbps 155
    delay_ms 0.774
    weight 154.834148
  ]
  edge [
    source 171
    target 190
    bandwidth_mbps 155
    delay_ms 1.637
    weight 327.455082
  ]
  edge [
    source 161
    target 181
    bandwidth_mbps 10000
    delay_ms 1.687
    weight 337.346908
  ]
  edge [
    source 152
    target 181
    bandwidth_mbps 155
    delay_ms 1.866
    weight 373.175735
  ]
  edge [
    source 152
    target 161
    bandwidth_mbps 155
    delay_ms 3.456
    weight 691.207622
  ]
  edge [
    source 153
    target 161
    bandwidth_mbps 155
    delay_ms 1.826
    weight 365.112703
  ]
  edge [
    source 153
    target 181
    bandwidth_mbps 155
    delay_ms 3.486
    weight 697.268233
  ]
  edge [
    source 157
    target 161
    bandwidth_mbps 155
    delay_ms 0.497
    weight 99.411819
  ]
  edge [
    source 157
    target 181
    bandwidth_mbps 155
    delay_ms 1.99
    weight 397.975825
  ]
  edge [
    source 161
    target 169
    bandwidth_mbps 155
    delay_ms 2.356
    weight 471.20421
  ]
  edge [
    source 169
    target 181
    bandwidth_mbps 155
    delay_ms 3.041
    weight 608.252771
  ]
  edge [
    source 178
    target 181
    bandwidth_mbps 155
    delay_ms 2.042
    weight 408.306483
  ]
  edge [
    source 161
    target 178
    bandwidth_mbps 155
    delay_ms 3.561
    weight 712.134467
  ]
  edge [
    source 181
    target 195
    bandwidth_mbps 155
    delay_ms 1.424
    weight 284.860742
  ]
  edge [
    source 161
    target 195
    bandwidth_mbps 155
    delay_ms 2.973
    weight 594.696424
  ]
  edge [
    source 181
    target 199
    bandwidth_mbps 155
    delay_ms 1.186
    weight 237.127346
  ]
  edge [
    source 161
    target 199
    bandwidth_mbps 155
    delay_ms 2.87
    weight 574.013965
  ]
  edge [
    source 189
    target 198
    bandwidth_mbps 10000
    delay_ms 0.364
    weight 72.852242
  ]
  edge [
    source 166
    target 198
    bandwidth_mbps 155
    delay_ms 3.209
    weight 641.886135
  ]
  edge [
    source 166
    target 189
    bandwidth_mbps 155
    delay_ms 3.551
    weight 710.181701
  ]
  edge [
    source 175
    target 189
    bandwidth_mbps 155
    delay_ms 3.082
    weight 616.480502
  ]
  edge [
    source 175
    target 198
    bandwidth_mbps 155
    delay_ms 3.263
    weight 652.53039
  ]
  edge [
    source 189
    target 194
    bandwidth_mbps 155
    delay_ms 2.143
    weight 428.601712
  ]
  edge [
    source 194
    target 198
    bandwidth_mbps 155
    delay_ms 2.164
    weight 432.731874
  ]
  edge [
    source 188
    target 197
    bandwidth_mbps 10000
    delay_ms 0.097
    weight 19.352707
  ]
  edge [
    source 151
    target 197
    bandwidth_mbps 155
    delay_ms 2.225
    weight 445.046501
  ]
  edge [
    source 151
    target 188
    bandwidth_mbps 155
    delay_ms 2.32
    weight 464.055474
  ]
  edge [
    source 160
    target 197
    bandwidth_mbps 155
    delay_ms 1.73
    weight 346.011591
  ]
  edge [
    source 160
    target 188
    bandwidth_mbps 155
    delay_ms 1.747
    weight 349.38187
  ]
  edge [
    source 163
    target 197
    bandwidth_mbps 155
    delay_ms 0.727
    weight 145.337775
  ]
  edge [
    source 163
    target 188
    bandwidth_mbps 155
    delay_ms 0.767
    weight 153.316224
  ]
  edge [
    source 158
    target 187
    bandwidth_mbps 10000
    delay_ms 1.145
    weight 229.081001
  ]
  edge [
    source 162
    target 187
    bandwidth_mbps 155
    delay_ms 2.24
    weight 447.914528
  ]
  edge [
    source 158
    target 162
    bandwidth_mbps 155
    delay_ms 2.52
    weight 504.074151
  ]
  edge [
    source 158
    target 174
    bandwidth_mbps 155
    delay_ms 3.305
    weight 661.007499
  ]
  edge [
    source 174
    target 187
    bandwidth_mbps 155
    delay_ms 4.45
    weight 890.026054
  ]
  edge [
    source 179
    target 187
    bandwidth_mbps 155
    delay_ms 1.38
    weight 276.003666
  ]
  edge [
    source 158
    target 179
    bandwidth_mbps 155
    delay_ms 2.471
    weight 494.10833
  ]
  edge [
    source 154
    target 183
    bandwidth_mbps 10000
    delay_ms 7.943
    weight 1588.602079
  ]
  edge [
    source 154
    target 187
    bandwidth_mbps 10000
    delay_ms 4.442
    weight 888.497376
  ]
  edge [
    source 154
    target 188
    bandwidth_mbps 10000
    delay_ms 5.908
    weight 1181.59112
  ]
  edge [
    source 154
    target 197
    bandwidth_mbps 10000
    delay_ms 5.972
    weight 1194.411458
  ]
  edge [
    source 154
    target 198
    bandwidth_mbps 10000
    delay_ms 6.571
    weight 1314.16185
  ]
  edge [
    source 155
    target 161
    bandwidth_mbps 10000
    delay_ms 4.963
    weight 992.612644
  ]
  edge [
    source 155
    target 181
    bandwidth_mbps 10000
    delay_ms 4.117
    weight 823.340162
  ]
  edge [
    source 158
    target 164
    bandwidth_mbps 10000
    delay_ms 4.773
    weight 954.642908
  ]
  edge [
    source 158
    target 181
    bandwidth_mbps 10000
    delay_ms 5.909
    weight 1181.782839
  ]
  edge [
    source 158
    target 182
    bandwidth_mbps 10000
    delay_ms 6.83
    weight 1366.065656
  ]
  edge [
    source 158
    target 188
    bandwidth_mbps 10000
    delay_ms 7.808
    weight 1561.565657
  ]
  edge [
    source 158
    target 196
    bandwidth_mbps 10000
    delay_ms 5.416
    weight 1083.146755
  ]
  edge [
    source 161
    target 182
    bandwidth_mbps 10000
    delay_ms 4.895
    weight 979.057302
  ]
  edge [
    source 164
    target 176
    bandwidth_mbps 10000
    delay_ms 7.477
    weight 1495.330286
  ]
  edge [
    source 164
    target 187
    bandwidth_mbps 10000
    delay_ms 5.24
    weight 1048.094057
  ]
  edge [
    source 164
    target 189
    bandwidth_mbps 10000
    delay_ms 2.71
    weight 542.028288
  ]
  edge [
    source 165
    target 186
    bandwidth_mbps 10000
    delay_ms 7.252
    weight 1450.387089
  ]
  edge [
    source 165
    target 190
    bandwidth_mbps 10000
    delay_ms 17.724
    weight 3544.882705
  ]
  edge [
    source 165
    target 198
    bandwidth_mbps 10000
    delay_ms 5.143
    weight 1028.606794
  ]
  edge [
    source 176
    target 189
    bandwidth_mbps 10000
    delay_ms 5.547
    weight 1109.307498
  ]
  edge [
    source 176
    target 196
    bandwidth_mbps 10000
    delay_ms 10.259
    weight 2051.740625
  ]
  edge [
    source 176
    target 198
    bandwidth_mbps 10000
    delay_ms 5.432
    weight 1086.371723
  ]
  edge [
    source 181
    target 182
    bandwidth_mbps 10000
    delay_ms 5.812
    weight 1162.388593
  ]
  edge [
    source 181
    target 184
    bandwidth_mbps 10000
    delay_ms 4.327
    weight 865.426923
  ]
  edge [
    source 181
    target 196
    bandwidth_mbps 10000
    delay_ms 6.391
    weight 1278.109129
  ]
  edge [
    source 182
    target 188
    bandwidth_mbps 10000
    delay_ms 4.849
    weight 969.71095
  ]
  edge [
    source 182
    target 190
    bandwidth_mbps 10000
    delay_ms 8.958
    weight 1791.689895
  ]
  edge [
    source 182
    target 197
    bandwidth_mbps 10000
    delay_ms 4.902
    weight 980.353292
  ]
  edge [
    source 183
    target 186
    bandwidth_mbps 10000
    delay_ms 9.599
    weight 1919.784933
  ]
  edge [
    source 183
    target 197
    bandwidth_mbps 10000
    delay_ms 3.767
    weight 753.472019
  ]
  edge [
    source 184
    target 196
    bandwidth_mbps 10000
    delay_ms 6.596
    weight 1319.183756
  ]
  edge [
    source 186
    target 190
    bandwidth_mbps 10000
    delay_ms 10.482
    weight 2096.395474
  ]
  edge [
    source 186
    target 198
    bandwidth_mbps 10000
    delay_ms 5.659
    weight 1131.777907
  ]
  edge [
    source 187
    target 188
    bandwidth_mbps 10000
    delay_ms 7.285
    weight 1457.042605
  ]
  edge [
    source 187
    target 189
    bandwidth_mbps 10000
    delay_ms 4.476
    weight 895.256658
  ]
  edge [
    source 187
    target 198
    bandwidth_mbps 10000
    delay_ms 4.386
    weight 877.238544
  ]
  edge [
    source 190
    target 197
    bandwidth_mbps 10000
    delay_ms 4.576
    weight 915.273726
  ]
  edge [
    source 228
    target 232
    bandwidth_mbps 10000
    delay_ms 1.382
    weight 276.324557
  ]
  edge [
    source 207
    target 228
    bandwidth_mbps 155
    delay_ms 1.161
    weight 232.184824
  ]
  edge [
    source 207
    target 232
    bandwidth_mbps 155
    delay_ms 2.542
    weight 508.423765
  ]
  edge [
    source 226
    target 232
    bandwidth_mbps 155
    delay_ms 1.244
    weight 248.866334
  ]
  edge [
    source 226
    target 228
    bandwidth_mbps 155
    delay_ms 2.618
    weight 523.630654
  ]
  edge [
    source 231
    target 232
    bandwidth_mbps 155
    delay_ms 1.929
    weight 385.86738
  ]
  edge [
    source 228
    target 231
    bandwidth_mbps 155
    delay_ms 2.239
    weight 447.893625
  ]
  edge [
    source 228
    target 240
    bandwidth_mbps 155
    delay_ms 3.174
    weight 634.797646
  ]
  edge [
    source 232
    target 240
    bandwidth_mbps 155
    delay_ms 4.277
    weight 855.433111
  ]
  edge [
    source 228
    target 246
    bandwidth_mbps 155
    delay_ms 2.608
    weight 521.52007
  ]
  edge [
    source 232
    target 246
    bandwidth_mbps 155
    delay_ms 2.86
    weight 571.951729
  ]
  edge [
    source 211
    target 244
    bandwidth_mbps 10000
    delay_ms 1.653
    weight 330.549174
  ]
  edge [
    source 215
    target 216
    bandwidth_mbps 10000
    delay_ms 1.332
    weight 266.418858
  ]
  edge [
    source 208
    target 230
    bandwidth_mbps 10000
    delay_ms 1.688
    weight 337.644307
  ]
  edge [
    source 201
    target 242
    bandwidth_mbps 10000
    delay_ms 2.733
    weight 546.638825
  ]
  edge [
    source 223
    target 242
    bandwidth_mbps 155
    delay_ms 1.118
    weight 223.585535
  ]
  edge [
    source 201
    target 223
    bandwidth_mbps 155
    delay_ms 2.239
    weight 447.78827
  ]
  edge [
    source 201
    target 233
    bandwidth_mbps 155
    delay_ms 4.267
    weight 853.364122
  ]
  edge [
    source 233
    target 242
    bandwidth_mbps 155
    delay_ms 5.396
    weight 1079.241832
  ]
  edge [
    source 202
    target 236
    bandwidth_mbps 10000
    delay_ms 1.934
    weight 386.797717
  ]
  edge [
    source 202
    target 209
    bandwidth_mbps 155
    delay_ms 2.712
    weight 542.355584
  ]
  edge [
    source 209
    target 236
    bandwidth_mbps 155
    delay_ms 2.753
    weight 550.626372
  ]
  edge [
    source 202
    target 218
    bandwidth_mbps 155
    delay_ms 2.182
    weight 436.394923
  ]
  edge [
    source 218
    target 236
    bandwidth_mbps 155
    delay_ms 2.46
    weight 491.917614
  ]
  edge [
    source 202
    target 220
    bandwidth_mbps 155
    delay_ms 1.97
    weight 394.030048
  ]
  edge [
    source 220
    target 236
    bandwidth_mbps 155
    delay_ms 2.353
    weight 470.564784
  ]
  edge [
    source 229
    target 236
    bandwidth_mbps 155
    delay_ms 3.997
    weight 799.341513
  ]
  edge [
    source 202
    target 229
    bandwidth_mbps 155
    delay_ms 5.403
    weight 1080.67094
  ]
  edge [
    source 202
    target 237
    bandwidth_mbps 155
    delay_ms 3.603
    weight 720.612708
  ]
  edge [
    source 236
    target 237
    bandwidth_mbps 155
    delay_ms 4.077
    weight 815.305481
  ]
  edge [
    source 236
    target 241
    bandwidth_mbps 155
    delay_ms 1.949
    weight 389.772148
  ]
  edge [
    source 202
    target 241
    bandwidth_mbps 155
    delay_ms 2.879
    weight 575.884384
  ]
  edge [
    source 236
    target 247
    bandwidth_mbps 155
    delay_ms 3.464
    weight 692.881513
  ]
  edge [
    source 202
    target 247
    bandwidth_mbps 155
    delay_ms 3.959
    weight 791.86339
  ]
  edge [
    source 221
    target 239
    bandwidth_mbps 10000
    delay_ms 0.632
    weight 126.318468
  ]
  edge [
    source 203
    target 239
    bandwidth_mbps 155
    delay_ms 1.458
    weight 291.634372
  ]
  edge [
    source 203
    target 221
    bandwidth_mbps 155
    delay_ms 2.054
    weight 410.882276
  ]
  edge [
    source 213
    target 221
    bandwidth_mbps 155
    delay_ms 2.116
    weight 423.101128
  ]
  edge [
    source 213
    target 239
    bandwidth_mbps 155
    delay_ms 2.738
    weight 547.659337
  ]
  edge [
    source 214
    target 239
    bandwidth_mbps 155
    delay_ms 2.058
    weight 411.641952
  ]
  edge [
    source 214
    target 221
    bandwidth_mbps 155
    delay_ms 2.159
    weight 431.712606
  ]
  edge [
    source 217
    target 221
    bandwidth_mbps 155
    delay_ms 2.112
    weight 422.462852
  ]
  edge [
    source 217
    target 239
    bandwidth_mbps 155
    delay_ms 2.503
    weight 500.655475
  ]
  edge [
    source 234
    target 239
    bandwidth_mbps 155
    delay_ms 1.724
    weight 344.814535
  ]
  edge [
    source 221
    target 234
    bandwidth_mbps 155
    delay_ms 2.301
    weight 460.21802
  ]
  edge [
    source 239
    target 248
    bandwidth_mbps 155
    delay_ms 1.889
    weight 377.709651
  ]
  edge [
    source 221
    target 248
    bandwidth_mbps 155
    delay_ms 2.44
    weight 488.037236
  ]
  edge [
    source 204
    target 224
    bandwidth_mbps 10000
    delay_ms 2.69
    weight 538.031745
  ]
  edge [
    source 224
    target 225
    bandwidth_mbps 155
    delay_ms 1.203
    weight 240.577376
  ]
  edge [
    source 204
    target 225
    bandwidth_mbps 155
    delay_ms 3.823
    weight 764.674688
  ]
  edge [
    source 204
    target 249
    bandwidth_mbps 155
    delay_ms 1.88
    weight 376.064065
  ]
  edge [
    source 224
    target 249
    bandwidth_mbps 155
    delay_ms 4.39
    weight 877.925435
  ]
  edge [
    source 243
    target 245
    bandwidth_mbps 10000
    delay_ms 0.878
    weight 175.622757
  ]
  edge [
    source 210
    target 243
    bandwidth_mbps 155
    delay_ms 1.294
    weight 258.827802
  ]
  edge [
    source 210
    target 245
    bandwidth_mbps 155
    delay_ms 2.171
    weight 434.182119
  ]
  edge [
    source 222
    target 245
    bandwidth_mbps 155
    delay_ms 1.547
    weight 309.301995
  ]
  edge [
    source 222
    target 243
    bandwidth_mbps 155
    delay_ms 2.416
    weight 483.138033
  ]
  edge [
    source 227
    target 245
    bandwidth_mbps 155
    delay_ms 1.698
    weight 339.626709
  ]
  edge [
    source 227
    target 243
    bandwidth_mbps 155
    delay_ms 2.347
    weight 469.385362
  ]
  edge [
    source 235
    target 245
    bandwidth_mbps 155
    delay_ms 1.61
    weight 322.071739
  ]
  edge [
    source 235
    target 243
    bandwidth_mbps 155
    delay_ms 1.783
    weight 356.671833
  ]
  edge [
    source 212
    target 219
    bandwidth_mbps 10000
    delay_ms 0.47
    weight 93.983453
  ]
  edge [
    source 200
    target 212
    bandwidth_mbps 155
    delay_ms 1.549
    weight 309.875139
  ]
  edge [
    source 200
    target 219
    bandwidth_mbps 155
    delay_ms 1.856
    weight 371.12056
  ]
  edge [
    source 205
    target 219
    bandwidth_mbps 155
    delay_ms 0.715
    weight 143.059439
  ]
  edge [
    source 205
    target 212
    bandwidth_mbps 155
    delay_ms 1.059
    weight 211.763907
  ]
  edge [
    source 206
    target 212
    bandwidth_mbps 155
    delay_ms 1.599
    weight 319.883421
  ]
  edge [
    source 206
    target 219
    bandwidth_mbps 155
    delay_ms 1.807
    weight 361.348696
  ]
  edge [
    source 219
    target 238
    bandwidth_mbps 155
    delay_ms 1.363
    weight 272.523195
  ]
  edge [
    source 212
    target 238
    bandwidth_mbps 155
    delay_ms 1.512
    weight 302.391418
  ]
  edge [
    source 201
    target 204
    bandwidth_mbps 10000
    delay_ms 4.656
    weight 931.265693
  ]
  edge [
    source 201
    target 219
    bandwidth_mbps 10000
    delay_ms 4.841
    weight 968.124888
  ]
  edge [
    source 201
    target 224
    bandwidth_mbps 10000
    delay_ms 6.905
    weight 1380.959346
  ]
  edge [
    source 201
    target 243
    bandwidth_mbps 10000
    delay_ms 4.029
    weight 805.8501
  ]
  edge [
    source 201
    target 244
    bandwidth_mbps 10000
    delay_ms 6.982
    weight 1396.367231
  ]
  edge [
    source 201
    target 245
    bandwidth_mbps 10000
    delay_ms 3.405
    weight 680.926107
  ]
  edge [
    source 202
    target 204
    bandwidth_mbps 10000
    delay_ms 6.357
    weight 1271.479323
  ]
  edge [
    source 202
    target 221
    bandwidth_mbps 10000
    delay_ms 10.346
    weight 2069.266994
  ]
  edge [
    source 202
    target 224
    bandwidth_mbps 10000
    delay_ms 7.502
    weight 1500.480446
  ]
  edge [
    source 202
    target 228
    bandwidth_mbps 10000
    delay_ms 5.085
    weight 1017.029797
  ]
  edge [
    source 202
    target 232
    bandwidth_mbps 10000
    delay_ms 4.846
    weight 969.117581
  ]
  edge [
    source 204
    target 232
    bandwidth_mbps 10000
    delay_ms 6.699
    weight 1339.715716
  ]
  edge [
    source 204
    target 245
    bandwidth_mbps 10000
    delay_ms 5.522
    weight 1104.32478
  ]
  edge [
    source 208
    target 211
    bandwidth_mbps 10000
    delay_ms 11.264
    weight 2252.787343
  ]
  edge [
    source 208
    target 228
    bandwidth_mbps 10000
    delay_ms 8.982
    weight 1796.411594
  ]
  edge [
    source 208
    target 239
    bandwidth_mbps 10000
    delay_ms 11.386
    weight 2277.161269
  ]
  edge [
    source 208
    target 243
    bandwidth_mbps 10000
    delay_ms 6.478
    weight 1295.529206
  ]
  edge [
    source 211
    target 212
    bandwidth_mbps 10000
    delay_ms 3.885
    weight 776.962785
  ]
  edge [
    source 211
    target 230
    bandwidth_mbps 10000
    delay_ms 9.59
    weight 1918.043777
  ]
  edge [
    source 212
    target 230
    bandwidth_mbps 10000
    delay_ms 6.378
    weight 1275.621994
  ]
  edge [
    source 212
    target 242
    bandwidth_mbps 10000
    delay_ms 2.785
    weight 557.055072
  ]
  edge [
    source 212
    target 244
    bandwidth_mbps 10000
    delay_ms 3.039
    weight 607.795913
  ]
  edge [
    source 215
    target 224
    bandwidth_mbps 10000
    delay_ms 5.168
    weight 1033.57346
  ]
  edge [
    source 215
    target 236
    bandwidth_mbps 10000
    delay_ms 6.703
    weight 1340.527872
  ]
  edge [
    source 216
    target 224
    bandwidth_mbps 10000
    delay_ms 5.573
    weight 1114.686308
  ]
  edge [
    source 216
    target 236
    bandwidth_mbps 10000
    delay_ms 8.035
    weight 1606.928593
  ]
  edge [
    source 219
    target 242
    bandwidth_mbps 10000
    delay_ms 2.523
    weight 504.615562
  ]
  edge [
    source 219
    target 244
    bandwidth_mbps 10000
    delay_ms 2.988
    weight 597.560631
  ]
  edge [
    source 221
    target 228
    bandwidth_mbps 10000
    delay_ms 6.996
    weight 1399.269355
  ]
  edge [
    source 221
    target 236
    bandwidth_mbps 10000
    delay_ms 11.664
    weight 2332.734333
  ]
  edge [
    source 224
    target 236
    bandwidth_mbps 10000
    delay_ms 7.571
    weight 1514.187565
  ]
  edge [
    source 224
    target 244
    bandwidth_mbps 10000
    delay_ms 12.378
    weight 2475.529469
  ]
  edge [
    source 228
    target 239
    bandwidth_mbps 10000
    delay_ms 7.433
    weight 1486.678728
  ]
  edge [
    source 228
    target 243
    bandwidth_mbps 10000
    delay_ms 4.858
    weight 971.510055
  ]
  edge [
    source 230
    target 242
    bandwidth_mbps 10000
    delay_ms 5.905
    weight 1180.991516
  ]
  edge [
    source 230
    target 243
    bandwidth_mbps 10000
    delay_ms 5.941
    weight 1188.221658
  ]
  edge [
    source 232
    target 243
    bandwidth_mbps 10000
    delay_ms 3.794
    weight 758.752885
  ]
  edge [
    source 232
    target 245
    bandwidth_mbps 10000
    delay_ms 3.811
    weight 762.111785
  ]
  edge [
    source 242
    target 243
    bandwidth_mbps 10000
    delay_ms 4.497
    weight 899.483923
  ]
  edge [
    source 290
    target 295
    bandwidth_mbps 10000
    delay_ms 0.4
    weight 80.027565
  ]
  edge [
    source 253
    target 295
    bandwidth_mbps 155
    delay_ms 2.832
    weight 566.390161
  ]
  edge [
    source 253
    target 290
    bandwidth_mbps 155
    delay_ms 2.993
    weight 598.606428
  ]
  edge [
    source 255
    target 295
    bandwidth_mbps 155
    delay_ms 3.172
    weight 634.374052
  ]
  edge [
    source 255
    target 290
    bandwidth_mbps 155
    delay_ms 3.225
    weight 645.079074
  ]
  edge [
    source 258
    target 290
    bandwidth_mbps 155
    delay_ms 2.111
    weight 422.27325
  ]
  edge [
    source 258
    target 295
    bandwidth_mbps 155
    delay_ms 2.447
    weight 489.37749
  ]
  edge [
    source 260
    target 295
    bandwidth_mbps 155
    delay_ms 2.362
    weight 472.334288
  ]
  edge [
    source 260
    target 290
    bandwidth_mbps 155
    delay_ms 2.588
    weight 517.671232
  ]
  edge [
    source 270
    target 295
    bandwidth_mbps 155
    delay_ms 2.893
    weight 578.652006
  ]
  edge [
    source 270
    target 290
    bandwidth_mbps 155
    delay_ms 3.243
    weight 648.506063
  ]
  edge [
    source 272
    target 295
    bandwidth_mbps 155
    delay_ms 4.046
    weight 809.25551
  ]
  edge [
    source 272
    target 290
    bandwidth_mbps 155
    delay_ms 4.291
    weight 858.118298
  ]
  edge [
    source 273
    target 290
    bandwidth_mbps 155
    delay_ms 2.463
    weight 492.605132
  ]
  edge [
    source 273
    target 295
    bandwidth_mbps 155
    delay_ms 2.795
    weight 559.078368
  ]
  edge [
    source 284
    target 295
    bandwidth_mbps 155
    delay_ms 2.234
    weight 446.851841
  ]
  edge [
    source 284
    target 290
    bandwidth_mbps 155
    delay_ms 2.543
    weight 508.698993
  ]
  edge [
    source 290
    target 297
    bandwidth_mbps 155
    delay_ms 2.492
    weight 498.320362
  ]
  edge [
    source 295
    target 297
    bandwidth_mbps 155
    delay_ms 2.852
    weight 570.470889
  ]
  edge [
    source 295
    target 298
    bandwidth_mbps 155
    delay_ms 3.044
    weight 608.875009
  ]
  edge [
    source 290
    target 298
    bandwidth_mbps 155
    delay_ms 3.444
    weight 688.841066
  ]
  edge [
    source 257
    target 279
    bandwidth_mbps 10000
    delay_ms 1.326
    weight 265.100307
  ]
  edge [
    source 279
    target 280
    bandwidth_mbps 155
    delay_ms 1.382
    weight 276.413656
  ]
  edge [
    source 257
    target 280
    bandwidth_mbps 155
    delay_ms 2.608
    weight 521.66059
  ]
  edge [
    source 282
    target 294
    bandwidth_mbps 10000
    delay_ms 3.938
    weight 787.5358
  ]
  edge [
    source 271
    target 288
    bandwidth_mbps 10000
    delay_ms 2.114
    weight 422.870747
  ]
  edge [
    source 261
    target 275
    bandwidth_mbps 10000
    delay_ms 1.687
    weight 337.320152
  ]
  edge [
    source 256
    target 275
    bandwidth_mbps 155
    delay_ms 3.225
    weight 644.970387
  ]
  edge [
    source 256
    target 261
    bandwidth_mbps 155
    delay_ms 3.75
    weight 749.919799
  ]
  edge [
    source 261
    target 265
    bandwidth_mbps 155
    delay_ms 1.343
    weight 268.662513
  ]
  edge [
    source 265
    target 275
    bandwidth_mbps 155
    delay_ms 2.789
    weight 557.83309
  ]
  edge [
    source 269
    target 275
    bandwidth_mbps 155
    delay_ms 0.434
    weight 86.765992
  ]
  edge [
    source 261
    target 269
    bandwidth_mbps 155
    delay_ms 1.834
    weight 366.842087
  ]
  edge [
    source 261
    target 281
    bandwidth_mbps 155
    delay_ms 2.445
    weight 489.034616
  ]
  edge [
    source 275
    target 281
    bandwidth_mbps 155
    delay_ms 3.836
    weight 767.194331
  ]
  edge [
    source 261
    target 289
    bandwidth_mbps 155
    delay_ms 1.987
    weight 397.461807
  ]
  edge [
    source 275
    target 289
    bandwidth_mbps 155
    delay_ms 3.164
    weight 632.810993
  ]
  edge [
    source 261
    target 292
    bandwidth_mbps 155
    delay_ms 2.372
    weight 474.388895
  ]
  edge [
    source 275
    target 292
    bandwidth_mbps 155
    delay_ms 2.912
    weight 582.464025
  ]
  edge [
    source 261
    target 299
    bandwidth_mbps 155
    delay_ms 3.529
    weight 705.846507
  ]
  edge [
    source 275
    target 299
    bandwidth_mbps 155
    delay_ms 4.165
    weight 832.999611
  ]
  edge [
    source 254
    target 266
    bandwidth_mbps 10000
    delay_ms 1.028
    weight 205.505598
  ]
  edge [
    source 251
    target 254
    bandwidth_mbps 155
    delay_ms 0.84
    weight 168.002037
  ]
  edge [
    source 251
    target 266
    bandwidth_mbps 155
    delay_ms 1.235
    weight 247.056682
  ]
  edge [
    source 252
    target 266
    bandwidth_mbps 155
    delay_ms 2.405
    weight 481.097768
  ]
  edge [
    source 252
    target 254
    bandwidth_mbps 155
    delay_ms 2.996
    weight 599.215281
  ]
  edge [
    source 259
    target 266
    bandwidth_mbps 155
    delay_ms 2.622
    weight 524.442738
  ]
  edge [
    source 254
    target 259
    bandwidth_mbps 155
    delay_ms 2.872
    weight 574.468626
  ]
  edge [
    source 254
    target 267
    bandwidth_mbps 155
    delay_ms 0.913
    weight 182.581169
  ]
  edge [
    source 266
    target 267
    bandwidth_mbps 155
    delay_ms 1.65
    weight 330.084174
  ]
  edge [
    source 276
    target 296
    bandwidth_mbps 10000
    delay_ms 2
    weight 399.995672
  ]
  edge [
    source 264
    target 296
    bandwidth_mbps 155
    delay_ms 2.651
    weight 530.186998
  ]
  edge [
    source 264
    target 276
    bandwidth_mbps 155
    delay_ms 2.668
    weight 533.511377
  ]
  edge [
    source 268
    target 296
    bandwidth_mbps 155
    delay_ms 2.576
    weight 515.106148
  ]
  edge [
    source 268
    target 276
    bandwidth_mbps 155
    delay_ms 4.227
    weight 845.389309
  ]
  edge [
    source 283
    target 296
    bandwidth_mbps 155
    delay_ms 1.132
    weight 226.436388
  ]
  edge [
    source 276
    target 283
    bandwidth_mbps 155
    delay_ms 3.119
    weight 623.745954
  ]
  edge [
    source 276
    target 286
    bandwidth_mbps 155
    delay_ms 1.296
    weight 259.222529
  ]
  edge [
    source 286
    target 296
    bandwidth_mbps 155
    delay_ms 3.039
    weight 607.881485
  ]
  edge [
    source 278
    target 285
    bandwidth_mbps 10000
    delay_ms 1.173
    weight 234.529316
  ]
  edge [
    source 262
    target 285
    bandwidth_mbps 155
    delay_ms 3.587
    weight 717.385147
  ]
  edge [
    source 262
    target 278
    bandwidth_mbps 155
    delay_ms 3.96
    weight 792.012704
  ]
  edge [
    source 263
    target 274
    bandwidth_mbps 10000
    delay_ms 1.1
    weight 219.925264
  ]
  edge [
    source 274
    target 287
    bandwidth_mbps 155
    delay_ms 3.188
    weight 637.561403
  ]
  edge [
    source 263
    target 287
    bandwidth_mbps 155
    delay_ms 4.284
    weight 856.711809
  ]
  edge [
    source 274
    target 291
    bandwidth_mbps 155
    delay_ms 2.016
    weight 403.133844
  ]
  edge [
    source 263
    target 291
    bandwidth_mbps 155
    delay_ms 2.833
    weight 566.676572
  ]
  edge [
    source 263
    target 293
    bandwidth_mbps 155
    delay_ms 4.152
    weight 830.384407
  ]
  edge [
    source 274
    target 293
    bandwidth_mbps 155
    delay_ms 4.376
    weight 875.200804
  ]
  edge [
    source 250
    target 277
    bandwidth_mbps 10000
    delay_ms 1.583
    weight 316.605642
  ]
  edge [
    source 250
    target 254
    bandwidth_mbps 10000
    delay_ms 5.956
    weight 1191.192494
  ]
  edge [
    source 250
    target 266
    bandwidth_mbps 10000
    delay_ms 5.606
    weight 1121.149789
  ]
  edge [
    source 250
    target 282
    bandwidth_mbps 10000
    delay_ms 12.598
    weight 2519.609624
  ]
  edge [
    source 254
    target 282
    bandwidth_mbps 10000
    delay_ms 6.697
    weight 1339.369746
  ]
  edge [
    source 257
    target 276
    bandwidth_mbps 10000
    delay_ms 5.337
    weight 1067.387568
  ]
  edge [
    source 257
    target 278
    bandwidth_mbps 10000
    delay_ms 2.897
    weight 579.455033
  ]
  edge [
    source 257
    target 285
    bandwidth_mbps 10000
    delay_ms 2.422
    weight 484.467488
  ]
  edge [
    source 257
    target 296
    bandwidth_mbps 10000
    delay_ms 5.165
    weight 1033.030638
  ]
  edge [
    source 261
    target 263
    bandwidth_mbps 10000
    delay_ms 6.276
    weight 1255.221038
  ]
  edge [
    source 261
    target 271
    bandwidth_mbps 10000
    delay_ms 8.537
    weight 1707.40127
  ]
  edge [
    source 261
    target 274
    bandwidth_mbps 10000
    delay_ms 6.805
    weight 1360.900137
  ]
  edge [
    source 261
    target 290
    bandwidth_mbps 10000
    delay_ms 8.423
    weight 1684.661314
  ]
  edge [
    source 261
    target 295
    bandwidth_mbps 10000
    delay_ms 8.082
    weight 1616.432377
  ]
  edge [
    source 263
    target 266
    bandwidth_mbps 10000
    delay_ms 5.519
    weight 1103.719893
  ]
  edge [
    source 263
    target 275
    bandwidth_mbps 10000
    delay_ms 5.52
    weight 1103.996998
  ]
  edge [
    source 263
    target 278
    bandwidth_mbps 10000
    delay_ms 6.036
    weight 1207.259594
  ]
  edge [
    source 263
    target 294
    bandwidth_mbps 10000
    delay_ms 9.065
    weight 1813.024854
  ]
  edge [
    source 266
    target 274
    bandwidth_mbps 10000
    delay_ms 4.723
    weight 944.648065
  ]
  edge [
    source 266
    target 277
    bandwidth_mbps 10000
    delay_ms 6.038
    weight 1207.570342
  ]
  edge [
    source 266
    target 282
    bandwidth_mbps 10000
    delay_ms 7.337
    weight 1467.356687
  ]
  edge [
    source 266
    target 294
    bandwidth_mbps 10000
    delay_ms 8.568
    weight 1713.69164
  ]
  edge [
    source 266
    target 295
    bandwidth_mbps 10000
    delay_ms 7.541
    weight 1508.185787
  ]
  edge [
    source 271
    target 275
    bandwidth_mbps 10000
    delay_ms 8.043
    weight 1608.518971
  ]
  edge [
    source 271
    target 296
    bandwidth_mbps 10000
    delay_ms 5.494
    weight 1098.89737
  ]
  edge [
    source 274
    target 295
    bandwidth_mbps 10000
    delay_ms 5.802
    weight 1160.406174
  ]
  edge [
    source 275
    target 278
    bandwidth_mbps 10000
    delay_ms 7.363
    weight 1472.589016
  ]
  edge [
    source 275
    target 285
    bandwidth_mbps 10000
    delay_ms 6.793
    weight 1358.51843
  ]
  edge [
    source 275
    target 296
    bandwidth_mbps 10000
    delay_ms 5.836
    weight 1167.107345
  ]
  edge [
    source 276
    target 279
    bandwidth_mbps 10000
    delay_ms 5.723
    weight 1144.559892
  ]
  edge [
    source 276
    target 288
    bandwidth_mbps 10000
    delay_ms 3.523
    weight 704.536061
  ]
  edge [
    source 277
    target 290
    bandwidth_mbps 10000
    delay_ms 3.381
    weight 676.280013
  ]
  edge [
    source 277
    target 295
    bandwidth_mbps 10000
    delay_ms 3.532
    weight 706.317339
  ]
  edge [
    source 278
    target 279
    bandwidth_mbps 10000
    delay_ms 4.079
    weight 815.715555
  ]
  edge [
    source 278
    target 294
    bandwidth_mbps 10000
    delay_ms 6.324
    weight 1264.755556
  ]
  edge [
    source 279
    target 288
    bandwidth_mbps 10000
    delay_ms 9.245
    weight 1849.084354
  ]
  edge [
    source 279
    target 294
    bandwidth_mbps 10000
    delay_ms 7.844
    weight 1568.711135
  ]
  edge [
    source 285
    target 296
    bandwidth_mbps 10000
    delay_ms 4.757
    weight 951.424285
  ]
  edge [
    source 288
    target 296
    bandwidth_mbps 10000
    delay_ms 4.135
    weight 826.909473
  ]
  edge [
    source 12
    target 69
    bandwidth_mbps 155
    delay_ms 0.078
    weight 15.649456
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 9
    target 62
    bandwidth_mbps 155
    delay_ms 0.111
    weight 22.291199
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 43
    target 88
    bandwidth_mbps 155
    delay_ms 0.298
    weight 59.591326
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 46
    target 120
    bandwidth_mbps 10000
    delay_ms 0.151
    weight 30.198879
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 7
    target 102
    bandwidth_mbps 155
    delay_ms 0.219
    weight 43.834185
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 2
    target 105
    bandwidth_mbps 155
    delay_ms 0.265
    weight 52.987383
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 75
    target 131
    bandwidth_mbps 155
    delay_ms 0.125
    weight 24.982818
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 87
    target 145
    bandwidth_mbps 155
    delay_ms 0.236
    weight 47.10908
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 50
    target 122
    bandwidth_mbps 155
    delay_ms 0.436
    weight 87.159743
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 8
    target 174
    bandwidth_mbps 155
    delay_ms 0.101
    weight 20.299219
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 18
    target 171
    bandwidth_mbps 155
    delay_ms 0.313
    weight 62.572129
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 43
    target 150
    bandwidth_mbps 155
    delay_ms 0.316
    weight 63.150912
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 139
    target 177
    bandwidth_mbps 155
    delay_ms 0.254
    weight 50.854652
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 148
    target 154
    bandwidth_mbps 10000
    delay_ms 0.254
    weight 50.869087
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 123
    target 191
    bandwidth_mbps 155
    delay_ms 0.304
    weight 60.828229
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 125
    target 221
    bandwidth_mbps 155
    delay_ms 0.152
    weight 30.340655
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 132
    target 209
    bandwidth_mbps 155
    delay_ms 0.196
    weight 39.113083
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 123
    target 236
    bandwidth_mbps 155
    delay_ms 0.286
    weight 57.215806
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 9
    target 268
    bandwidth_mbps 155
    delay_ms 0.133
    weight 26.570314
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 23
    target 285
    bandwidth_mbps 155
    delay_ms 0.149
    weight 29.752882
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
  edge [
    source 18
    target 282
    bandwidth_mbps 155
    delay_ms 0.236
    weight 47.118346
    relationship "provider-customer"
    back_relationship "customer-provider"
  ]
]
