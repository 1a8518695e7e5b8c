graph [
  edgebed 1
  name "igen-1001"
  node [
    id 0
    longitude 18.7615
    latitude 57.1361
    pop "48"
    role "access"
    label "0"
  ]
  node [
    id 1
    longitude 12.769
    latitude 57.5981
    pop "12"
    role "access"
    label "1"
  ]
  node [
    id 2
    longitude 33.9901
    latitude 51.1228
    pop "20"
    role "access"
    label "2"
  ]
  node [
    id 3
    longitude 10.803
    latitude 53.3463
    pop "32"
    role "access"
    label "3"
  ]
  node [
    id 4
    longitude 13.292
    latitude 51.3121
    pop "32"
    role "access"
    label "4"
  ]
  node [
    id 5
    longitude 22.6214
    latitude 59.0145
    pop "17"
    role "access"
    label "5"
  ]
  node [
    id 6
    longitude 24.4035
    latitude 60.8768
    pop "17"
    role "access"
    label "6"
  ]
  node [
    id 7
    longitude -5.768
    latitude 39.1982
    pop "3"
    role "access"
    label "7"
  ]
  node [
    id 8
    longitude 16.2605
    latitude 56.2718
    pop "48"
    role "access"
    label "8"
  ]
  node [
    id 9
    longitude 20.2948
    latitude 52.8381
    pop "47"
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
    pop "36"
    role "backbone"
    label "11"
  ]
  node [
    id 12
    longitude 17.6399
    latitude 57.2024
    pop "48"
    role "backbone"
    label "12"
  ]
  node [
    id 13
    longitude 31.0836
    latitude 55.0515
    pop "15"
    role "access"
    label "13"
  ]
  node [
    id 14
    longitude 33.2296
    latitude 56.1208
    pop "43"
    role "access"
    label "14"
  ]
  node [
    id 15
    longitude 33.5765
    latitude 59.6619
    pop "30"
    role "access"
    label "15"
  ]
  node [
    id 16
    longitude 20.7454
    latitude 41.1979
    pop "25"
    role "access"
    label "16"
  ]
  node [
    id 17
    longitude 27.8652
    latitude 51.4198
    pop "37"
    role "access"
    label "17"
  ]
  node [
    id 18
    longitude 26.3
    latitude 44.5583
    pop "19"
    role "access"
    label "18"
  ]
  node [
    id 19
    longitude -7.1657
    latitude 37.5944
    pop "3"
    role "access"
    label "19"
  ]
  node [
    id 20
    longitude 38.6617
    latitude 55.6593
    pop "2"
    role "access"
    label "20"
  ]
  node [
    id 21
    longitude 18.7156
    latitude 49.7059
    pop "18"
    role "access"
    label "21"
  ]
  node [
    id 22
    longitude 21.5753
    latitude 60.2242
    pop "17"
    role "backbone"
    label "22"
  ]
  node [
    id 23
    longitude 22.8297
    latitude 42.9609
    pop "40"
    role "access"
    label "23"
  ]
  node [
    id 24
    longitude 11.714
    latitude 60.9535
    pop "21"
    role "access"
    label "24"
  ]
  node [
    id 25
    longitude 24.5684
    latitude 62.4027
    pop "33"
    role "access"
    label "25"
  ]
  node [
    id 26
    longitude 29.2404
    latitude 47.4789
    pop "42"
    role "access"
    label "26"
  ]
  node [
    id 27
    longitude 32.942
    latitude 59.7827
    pop "30"
    role "access"
    label "27"
  ]
  node [
    id 28
    longitude 27.0704
    latitude 52.8992
    pop "37"
    role "access"
    label "28"
  ]
  node [
    id 29
    longitude 23.5853
    latitude 50.0535
    pop "7"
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
    pop "7"
    role "access"
    label "31"
  ]
  node [
    id 32
    longitude 0.0629
    latitude 39.7042
    pop "23"
    role "access"
    label "32"
  ]
  node [
    id 33
    longitude 14.2211
    latitude 52.1899
    pop "32"
    role "access"
    label "33"
  ]
  node [
    id 34
    longitude 24.993
    latitude 56.9855
    pop "50"
    role "access"
    label "34"
  ]
  node [
    id 35
    longitude 38.5363
    latitude 49.886
    pop "34"
    role "access"
    label "35"
  ]
  node [
    id 36
    longitude 1.6253
    latitude 42.3148
    pop "10"
    role "access"
    label "36"
  ]
  node [
    id 37
    longitude 2.706
    latitude 45.7076
    pop "49"
    role "access"
    label "37"
  ]
  node [
    id 38
    longitude 2.8626
    latitude 51.0457
    pop "36"
    role "access"
    label "38"
  ]
  node [
    id 39
    longitude 22.9641
    latitude 56.9369
    pop "50"
    role "access"
    label "39"
  ]
  node [
    id 40
    longitude 19.7468
    latitude 51.817
    pop "47"
    role "access"
    label "40"
  ]
  node [
    id 41
    longitude 31.3446
    latitude 51.7045
    pop "20"
    role "access"
    label "41"
  ]
  node [
    id 42
    longitude 3.0238
    latitude 50.7703
    pop "36"
    role "access"
    label "42"
  ]
  node [
    id 43
    longitude 2.3218
    latitude 44.7953
    pop "49"
    role "access"
    label "43"
  ]
  node [
    id 44
    longitude -8.8619
    latitude 41.3346
    pop "45"
    role "access"
    label "44"
  ]
  node [
    id 45
    longitude 26.3902
    latitude 57.9182
    pop "44"
    role "access"
    label "45"
  ]
  node [
    id 46
    longitude 5.1859
    latitude 46.5351
    pop "27"
    role "access"
    label "46"
  ]
  node [
    id 47
    longitude 33.0417
    latitude 48.8242
    pop "8"
    role "access"
    label "47"
  ]
  node [
    id 48
    longitude 11.9635
    latitude 48.4288
    pop "35"
    role "access"
    label "48"
  ]
  node [
    id 49
    longitude 36.3053
    latitude 58.3529
    pop "30"
    role "access"
    label "49"
  ]
  node [
    id 50
    longitude 6.0393
    latitude 49.0481
    pop "1"
    role "access"
    label "50"
  ]
  node [
    id 51
    longitude 24.3589
    latitude 45.6784
    pop "14"
    role "access"
    label "51"
  ]
  node [
    id 52
    longitude 31.6705
    latitude 61.7766
    pop "11"
    role "access"
    label "52"
  ]
  node [
    id 53
    longitude 33.6597
    latitude 47.8861
    pop "8"
    role "access"
    label "53"
  ]
  node [
    id 54
    longitude 9.3516
    latitude 48.5294
    pop "1"
    role "access"
    label "54"
  ]
  node [
    id 55
    longitude 11.9652
    latitude 55.1943
    pop "12"
    role "access"
    label "55"
  ]
  node [
    id 56
    longitude -1.4272
    latitude 47.8525
    pop "13"
    role "access"
    label "56"
  ]
  node [
    id 57
    longitude 22.552
    latitude 39.3209
    pop "38"
    role "backbone"
    label "57"
  ]
  node [
    id 58
    longitude 27.0163
    latitude 60.8655
    pop "11"
    role "access"
    label "58"
  ]
  node [
    id 59
    longitude 20.4525
    latitude 52.7473
    pop "47"
    role "access"
    label "59"
  ]
  node [
    id 60
    longitude 10.4597
    latitude 50.3982
    pop "1"
    role "access"
    label "60"
  ]
  node [
    id 61
    longitude 21.8631
    latitude 42.4701
    pop "25"
    role "backbone"
    label "61"
  ]
  node [
    id 62
    longitude 6.4677
    latitude 50.1254
    pop "1"
    role "access"
    label "62"
  ]
  node [
    id 63
    longitude -0.3647
    latitude 46.3911
    pop "49"
    role "access"
    label "63"
  ]
  node [
    id 64
    longitude 13.6794
    latitude 52.6403
    pop "32"
    role "access"
    label "64"
  ]
  node [
    id 65
    longitude 38.5194
    latitude 52.3063
    pop "34"
    role "access"
    label "65"
  ]
  node [
    id 66
    longitude 11.4719
    latitude 43.7323
    pop "9"
    role "access"
    label "66"
  ]
  node [
    id 67
    longitude 17.6851
    latitude 57.2983
    pop "48"
    role "backbone"
    label "67"
  ]
  node [
    id 68
    longitude 12.0235
    latitude 43.5489
    pop "9"
    role "access"
    label "68"
  ]
  node [
    id 69
    longitude 1.0914
    latitude 49.6582
    pop "13"
    role "access"
    label "69"
  ]
  node [
    id 70
    longitude 14.9655
    latitude 59.3125
    pop "31"
    role "access"
    label "70"
  ]
  node [
    id 71
    longitude 27.1315
    latitude 42.056
    pop "40"
    role "access"
    label "71"
  ]
  node [
    id 72
    longitude 12.4301
    latitude 51.0834
    pop "32"
    role "access"
    label "72"
  ]
  node [
    id 73
    longitude -7.6248
    latitude 42.2602
    pop "45"
    role "access"
    label "73"
  ]
  node [
    id 74
    longitude 6.9553
    latitude 45.3642
    pop "22"
    role "access"
    label "74"
  ]
  node [
    id 75
    longitude 28.552
    latitude 54.9936
    pop "15"
    role "access"
    label "75"
  ]
  node [
    id 76
    longitude 20.3397
    latitude 56.3413
    pop "26"
    role "access"
    label "76"
  ]
  node [
    id 77
    longitude 8.0462
    latitude 49.2462
    pop "1"
    role "backbone"
    label "77"
  ]
  node [
    id 78
    longitude 12.1025
    latitude 57.7781
    pop "12"
    role "access"
    label "78"
  ]
  node [
    id 79
    longitude -2.0465
    latitude 41.6265
    pop "46"
    role "access"
    label "79"
  ]
  node [
    id 80
    longitude 13.3637
    latitude 53.7003
    pop "32"
    role "access"
    label "80"
  ]
  node [
    id 81
    longitude 6.6338
    latitude 48.4732
    pop "1"
    role "access"
    label "81"
  ]
  node [
    id 82
    longitude 9.5529
    latitude 49.5536
    pop "1"
    role "access"
    label "82"
  ]
  node [
    id 83
    longitude 26.2405
    latitude 50.1085
    pop "7"
    role "access"
    label "83"
  ]
  node [
    id 84
    longitude 16.3596
    latitude 59.9256
    pop "31"
    role "access"
    label "84"
  ]
  node [
    id 85
    longitude 14.621
    latitude 53.1257
    pop "32"
    role "access"
    label "85"
  ]
  node [
    id 86
    longitude 26.5857
    latitude 58.2797
    pop "44"
    role "backbone"
    label "86"
  ]
  node [
    id 87
    longitude 24.6868
    latitude 61.5946
    pop "33"
    role "access"
    label "87"
  ]
  node [
    id 88
    longitude 11.2966
    latitude 46.3464
    pop "35"
    role "access"
    label "88"
  ]
  node [
    id 89
    longitude 31.5331
    latitude 55.6633
    pop "15"
    role "access"
    label "89"
  ]
  node [
    id 90
    longitude -1.65
    latitude 38.7787
    pop "23"
    role "access"
    label "90"
  ]
  node [
    id 91
    longitude 1.5321
    latitude 48.3675
    pop "27"
    role "access"
    label "91"
  ]
  node [
    id 92
    longitude 30.184
    latitude 55.7455
    pop "15"
    role "access"
    label "92"
  ]
  node [
    id 93
    longitude 25.3946
    latitude 58.2698
    pop "44"
    role "access"
    label "93"
  ]
  node [
    id 94
    longitude 27.4875
    latitude 49.8661
    pop "42"
    role "access"
    label "94"
  ]
  node [
    id 95
    longitude 19.2964
    latitude 51.3707
    pop "47"
    role "access"
    label "95"
  ]
  node [
    id 96
    longitude -8.5515
    latitude 41.3887
    pop "45"
    role "access"
    label "96"
  ]
  node [
    id 97
    longitude -5.7477
    latitude 40.136
    pop "3"
    role "access"
    label "97"
  ]
  node [
    id 98
    longitude 17.9255
    latitude 61.4096
    pop "31"
    role "access"
    label "98"
  ]
  node [
    id 99
    longitude 24.4756
    latitude 59.9771
    pop "17"
    role "access"
    label "99"
  ]
  node [
    id 100
    longitude 20.9188
    latitude 44.4184
    pop "14"
    role "access"
    label "100"
  ]
  node [
    id 101
    longitude 14.0686
    latitude 63.0912
    pop "5"
    role "backbone"
    label "101"
  ]
  node [
    id 102
    longitude 24.0439
    latitude 61.0683
    pop "17"
    role "access"
    label "102"
  ]
  node [
    id 103
    longitude 13.4867
    latitude 49.0351
    pop "18"
    role "access"
    label "103"
  ]
  node [
    id 104
    longitude 10.5154
    latitude 52.6825
    pop "32"
    role "access"
    label "104"
  ]
  node [
    id 105
    longitude 15.1073
    latitude 49.146
    pop "18"
    role "access"
    label "105"
  ]
  node [
    id 106
    longitude 30.5034
    latitude 57.6111
    pop "15"
    role "access"
    label "106"
  ]
  node [
    id 107
    longitude 6.8102
    latitude 58.3243
    pop "41"
    role "access"
    label "107"
  ]
  node [
    id 108
    longitude 23.5319
    latitude 48.3396
    pop "29"
    role "access"
    label "108"
  ]
  node [
    id 109
    longitude 13.6237
    latitude 58.7121
    pop "31"
    role "access"
    label "109"
  ]
  node [
    id 110
    longitude 25.0086
    latitude 60.7764
    pop "17"
    role "access"
    label "110"
  ]
  node [
    id 111
    longitude 14.3998
    latitude 50.1996
    pop "18"
    role "access"
    label "111"
  ]
  node [
    id 112
    longitude 8.4731
    latitude 50.0512
    pop "1"
    role "access"
    label "112"
  ]
  node [
    id 113
    longitude 8.1548
    latitude 48.2321
    pop "1"
    role "access"
    label "113"
  ]
  node [
    id 114
    longitude -5.3034
    latitude 39.6984
    pop "3"
    role "access"
    label "114"
  ]
  node [
    id 115
    longitude 13.933
    latitude 61.1896
    pop "31"
    role "access"
    label "115"
  ]
  node [
    id 116
    longitude -0.2068
    latitude 52.8514
    pop "28"
    role "access"
    label "116"
  ]
  node [
    id 117
    longitude 7.0852
    latitude 59.9636
    pop "21"
    role "access"
    label "117"
  ]
  node [
    id 118
    longitude 12.0159
    latitude 48.2398
    pop "35"
    role "access"
    label "118"
  ]
  node [
    id 119
    longitude 28.3907
    latitude 61.0669
    pop "11"
    role "access"
    label "119"
  ]
  node [
    id 120
    longitude -3.831
    latitude 40.1652
    pop "46"
    role "access"
    label "120"
  ]
  node [
    id 121
    longitude 0.7012
    latitude 43.5886
    pop "10"
    role "access"
    label "121"
  ]
  node [
    id 122
    longitude -1.078
    latitude 52.4017
    pop "28"
    role "access"
    label "122"
  ]
  node [
    id 123
    longitude 24.5769
    latitude 57.9838
    pop "50"
    role "access"
    label "123"
  ]
  node [
    id 124
    longitude -0.4553
    latitude 42.8333
    pop "10"
    role "access"
    label "124"
  ]
  node [
    id 125
    longitude 14.2279
    latitude 60.0593
    pop "31"
    role "access"
    label "125"
  ]
  node [
    id 126
    longitude 23.012
    latitude 44.3127
    pop "14"
    role "access"
    label "126"
  ]
  node [
    id 127
    longitude 14.7239
    latitude 48.0563
    pop "35"
    role "access"
    label "127"
  ]
  node [
    id 128
    longitude 22.5552
    latitude 41.7156
    pop "25"
    role "access"
    label "128"
  ]
  node [
    id 129
    longitude 5.7301
    latitude 43.5327
    pop "22"
    role "access"
    label "129"
  ]
  node [
    id 130
    longitude 13.0521
    latitude 63.3228
    pop "5"
    role "access"
    label "130"
  ]
  node [
    id 131
    longitude 2.9954
    latitude 52.1112
    pop "36"
    role "access"
    label "131"
  ]
  node [
    id 132
    longitude 9.9345
    latitude 51.9928
    pop "32"
    role "access"
    label "132"
  ]
  node [
    id 133
    longitude 20.2312
    latitude 58.6934
    pop "17"
    role "access"
    label "133"
  ]
  node [
    id 134
    longitude 9.52
    latitude 54.3414
    pop "24"
    role "access"
    label "134"
  ]
  node [
    id 135
    longitude -1.6324
    latitude 38.4728
    pop "23"
    role "backbone"
    label "135"
  ]
  node [
    id 136
    longitude -0.3271
    latitude 52.5685
    pop "28"
    role "access"
    label "136"
  ]
  node [
    id 137
    longitude 5.7735
    latitude 44.0208
    pop "22"
    role "access"
    label "137"
  ]
  node [
    id 138
    longitude 30.586
    latitude 57.0898
    pop "15"
    role "access"
    label "138"
  ]
  node [
    id 139
    longitude 22.1518
    latitude 44.3502
    pop "14"
    role "access"
    label "139"
  ]
  node [
    id 140
    longitude 26.2703
    latitude 62.8648
    pop "33"
    role "access"
    label "140"
  ]
  node [
    id 141
    longitude 18.6622
    latitude 43.8049
    pop "39"
    role "backbone"
    label "141"
  ]
  node [
    id 142
    longitude 31.0057
    latitude 60.6446
    pop "11"
    role "access"
    label "142"
  ]
  node [
    id 143
    longitude 23.9143
    latitude 47.0068
    pop "29"
    role "access"
    label "143"
  ]
  node [
    id 144
    longitude 23.5498
    latitude 47.2944
    pop "29"
    role "access"
    label "144"
  ]
  node [
    id 145
    longitude 29.5628
    latitude 61.5725
    pop "11"
    role "access"
    label "145"
  ]
  node [
    id 146
    longitude 27.1111
    latitude 45.3281
    pop "19"
    role "backbone"
    label "146"
  ]
  node [
    id 147
    longitude 18.6047
    latitude 55.7853
    pop "26"
    role "access"
    label "147"
  ]
  node [
    id 148
    longitude 2.7157
    latitude 49.4499
    pop "36"
    role "access"
    label "148"
  ]
  node [
    id 149
    longitude 27.0393
    latitude 57.8838
    pop "44"
    role "access"
    label "149"
  ]
  node [
    id 150
    longitude 19.0316
    latitude 55.0624
    pop "26"
    role "access"
    label "150"
  ]
  node [
    id 151
    longitude 24.485
    latitude 49.4974
    pop "29"
    role "access"
    label "151"
  ]
  node [
    id 152
    longitude 2.8912
    latitude 49.7482
    pop "36"
    role "access"
    label "152"
  ]
  node [
    id 153
    longitude 27.9049
    latitude 56.7535
    pop "15"
    role "access"
    label "153"
  ]
  node [
    id 154
    longitude 0.4224
    latitude 48.2284
    pop "13"
    role "access"
    label "154"
  ]
  node [
    id 155
    longitude -4.6367
    latitude 41.7206
    pop "46"
    role "access"
    label "155"
  ]
  node [
    id 156
    longitude -6.9576
    latitude 41.6689
    pop "45"
    role "access"
    label "156"
  ]
  node [
    id 157
    longitude 23.6062
    latitude 51.3254
    pop "7"
    role "backbone"
    label "157"
  ]
  node [
    id 158
    longitude 10.6325
    latitude 54.3139
    pop "24"
    role "access"
    label "158"
  ]
  node [
    id 159
    longitude 0.4908
    latitude 47.8207
    pop "27"
    role "access"
    label "159"
  ]
  node [
    id 160
    longitude 6.993
    latitude 44.1237
    pop "22"
    role "access"
    label "160"
  ]
  node [
    id 161
    longitude 22.7367
    latitude 51.455
    pop "7"
    role "access"
    label "161"
  ]
  node [
    id 162
    longitude 10.6025
    latitude 51.0909
    pop "32"
    role "access"
    label "162"
  ]
  node [
    id 163
    longitude -8.1309
    latitude 38.5973
    pop "3"
    role "access"
    label "163"
  ]
  node [
    id 164
    longitude 10.7793
    latitude 43.7931
    pop "22"
    role "access"
    label "164"
  ]
  node [
    id 165
    longitude 39.7647
    latitude 55.2861
    pop "2"
    role "access"
    label "165"
  ]
  node [
    id 166
    longitude 9.0072
    latitude 60.3322
    pop "21"
    role "backbone"
    label "166"
  ]
  node [
    id 167
    longitude 20.1559
    latitude 41.476
    pop "25"
    role "access"
    label "167"
  ]
  node [
    id 168
    longitude 28.9001
    latitude 55.2992
    pop "15"
    role "access"
    label "168"
  ]
  node [
    id 169
    longitude 26.8859
    latitude 52.0778
    pop "37"
    role "access"
    label "169"
  ]
  node [
    id 170
    longitude 27.5761
    latitude 56.8812
    pop "15"
    role "access"
    label "170"
  ]
  node [
    id 171
    longitude 21.3762
    latitude 45.7494
    pop "14"
    role "backbone"
    label "171"
  ]
  node [
    id 172
    longitude 16.3816
    latitude 56.1683
    pop "48"
    role "access"
    label "172"
  ]
  node [
    id 173
    longitude -3.9244
    latitude 40.7615
    pop "46"
    role "access"
    label "173"
  ]
  node [
    id 174
    longitude -0.284
    latitude 44.6285
    pop "49"
    role "access"
    label "174"
  ]
  node [
    id 175
    longitude 13.4387
    latitude 42.0677
    pop "9"
    role "access"
    label "175"
  ]
  node [
    id 176
    longitude 25.374
    latitude 62.2796
    pop "33"
    role "access"
    label "176"
  ]
  node [
    id 177
    longitude -0.5822
    latitude 52.297
    pop "28"
    role "access"
    label "177"
  ]
  node [
    id 178
    longitude 34.6641
    latitude 49.7
    pop "34"
    role "access"
    label "178"
  ]
  node [
    id 179
    longitude 22.653
    latitude 56.008
    pop "50"
    role "access"
    label "179"
  ]
  node [
    id 180
    longitude 19.8206
    latitude 44.4059
    pop "39"
    role "access"
    label "180"
  ]
  node [
    id 181
    longitude 17.8027
    latitude 63.0472
    pop "5"
    role "access"
    label "181"
  ]
  node [
    id 182
    longitude 6.1623
    latitude 53.4641
    pop "24"
    role "access"
    label "182"
  ]
  node [
    id 183
    longitude 6.5447
    latitude 48.4451
    pop "1"
    role "access"
    label "183"
  ]
  node [
    id 184
    longitude 21.6767
    latitude 53.4801
    pop "26"
    role "access"
    label "184"
  ]
  node [
    id 185
    longitude 34.6147
    latitude 50.5154
    pop "20"
    role "access"
    label "185"
  ]
  node [
    id 186
    longitude 16.9817
    latitude 46.8837
    pop "35"
    role "access"
    label "186"
  ]
  node [
    id 187
    longitude 28.0332
    latitude 57.0935
    pop "15"
    role "access"
    label "187"
  ]
  node [
    id 188
    longitude 38.4971
    latitude 52.1122
    pop "34"
    role "access"
    label "188"
  ]
  node [
    id 189
    longitude 25.9066
    latitude 54.6235
    pop "37"
    role "access"
    label "189"
  ]
  node [
    id 190
    longitude 0.2797
    latitude 51.244
    pop "28"
    role "access"
    label "190"
  ]
  node [
    id 191
    longitude 26.5784
    latitude 47.4715
    pop "29"
    role "access"
    label "191"
  ]
  node [
    id 192
    longitude 36.4708
    latitude 51.8844
    pop "34"
    role "backbone"
    label "192"
  ]
  node [
    id 193
    longitude 8.7241
    latitude 53.6331
    pop "24"
    role "access"
    label "193"
  ]
  node [
    id 194
    longitude 36.168
    latitude 51.9161
    pop "34"
    role "access"
    label "194"
  ]
  node [
    id 195
    longitude 9.7721
    latitude 44.3495
    pop "22"
    role "access"
    label "195"
  ]
  node [
    id 196
    longitude -8.0818
    latitude 42.0697
    pop "45"
    role "backbone"
    label "196"
  ]
  node [
    id 197
    longitude -1.3632
    latitude 52.0686
    pop "28"
    role "access"
    label "197"
  ]
  node [
    id 198
    longitude 25.719
    latitude 46.9293
    pop "29"
    role "access"
    label "198"
  ]
  node [
    id 199
    longitude 3.9671
    latitude 48.3626
    pop "27"
    role "access"
    label "199"
  ]
  node [
    id 200
    longitude 34.9135
    latitude 56.421
    pop "43"
    role "access"
    label "200"
  ]
  node [
    id 201
    longitude 20.5812
    latitude 44.429
    pop "14"
    role "access"
    label "201"
  ]
  node [
    id 202
    longitude -5.9339
    latitude 43.2324
    pop "16"
    role "access"
    label "202"
  ]
  node [
    id 203
    longitude 18.9938
    latitude 43.6378
    pop "39"
    role "access"
    label "203"
  ]
  node [
    id 204
    longitude 7.2924
    latitude 56.6443
    pop "41"
    role "access"
    label "204"
  ]
  node [
    id 205
    longitude 33.8993
    latitude 47.3058
    pop "8"
    role "access"
    label "205"
  ]
  node [
    id 206
    longitude 23.1752
    latitude 43.1576
    pop "40"
    role "access"
    label "206"
  ]
  node [
    id 207
    longitude 22.3314
    latitude 55.2472
    pop "26"
    role "access"
    label "207"
  ]
  node [
    id 208
    longitude 15.3
    latitude 60.5969
    pop "31"
    role "access"
    label "208"
  ]
  node [
    id 209
    longitude 9.7543
    latitude 44.2266
    pop "22"
    role "access"
    label "209"
  ]
  node [
    id 210
    longitude 20.7079
    latitude 54.8471
    pop "26"
    role "backbone"
    label "210"
  ]
  node [
    id 211
    longitude 27.8252
    latitude 53.8483
    pop "37"
    role "access"
    label "211"
  ]
  node [
    id 212
    longitude 18.1576
    latitude 56.7483
    pop "48"
    role "access"
    label "212"
  ]
  node [
    id 213
    longitude 2.1716
    latitude 51.4343
    pop "36"
    role "access"
    label "213"
  ]
  node [
    id 214
    longitude 24.053
    latitude 44.0541
    pop "40"
    role "access"
    label "214"
  ]
  node [
    id 215
    longitude 30.0857
    latitude 46.7468
    pop "42"
    role "access"
    label "215"
  ]
  node [
    id 216
    longitude 8.9341
    latitude 58.2101
    pop "41"
    role "access"
    label "216"
  ]
  node [
    id 217
    longitude 26.3796
    latitude 56.0662
    pop "50"
    role "access"
    label "217"
  ]
  node [
    id 218
    longitude 31.313
    latitude 56.6144
    pop "15"
    role "access"
    label "218"
  ]
  node [
    id 219
    longitude 9.1939
    latitude 46.5711
    pop "22"
    role "access"
    label "219"
  ]
  node [
    id 220
    longitude 24.3553
    latitude 45.9133
    pop "14"
    role "access"
    label "220"
  ]
  node [
    id 221
    longitude 17.6528
    latitude 50.3152
    pop "18"
    role "access"
    label "221"
  ]
  node [
    id 222
    longitude 35.3565
    latitude 58.0926
    pop "30"
    role "access"
    label "222"
  ]
  node [
    id 223
    longitude -7.1911
    latitude 42.3394
    pop "45"
    role "access"
    label "223"
  ]
  node [
    id 224
    longitude 28.417
    latitude 55.7898
    pop "15"
    role "access"
    label "224"
  ]
  node [
    id 225
    longitude 38.7237
    latitude 56.5639
    pop "2"
    role "access"
    label "225"
  ]
  node [
    id 226
    longitude 25.8495
    latitude 46.993
    pop "29"
    role "access"
    label "226"
  ]
  node [
    id 227
    longitude 20.2928
    latitude 43.3505
    pop "39"
    role "access"
    label "227"
  ]
  node [
    id 228
    longitude 28.675
    latitude 61.5926
    pop "11"
    role "backbone"
    label "228"
  ]
  node [
    id 229
    longitude 27.7724
    latitude 56.2209
    pop "15"
    role "access"
    label "229"
  ]
  node [
    id 230
    longitude 29.7313
    latitude 47.3905
    pop "42"
    role "access"
    label "230"
  ]
  node [
    id 231
    longitude 0.4021
    latitude 49.2702
    pop "13"
    role "backbone"
    label "231"
  ]
  node [
    id 232
    longitude 14.7768
    latitude 54.59
    pop "12"
    role "access"
    label "232"
  ]
  node [
    id 233
    longitude 21.1239
    latitude 54.6422
    pop "26"
    role "access"
    label "233"
  ]
  node [
    id 234
    longitude 10.6876
    latitude 51.2728
    pop "32"
    role "access"
    label "234"
  ]
  node [
    id 235
    longitude 31.7459
    latitude 48.7888
    pop "42"
    role "access"
    label "235"
  ]
  node [
    id 236
    longitude 16.9722
    latitude 54.7055
    pop "26"
    role "access"
    label "236"
  ]
  node [
    id 237
    longitude 9.6768
    latitude 48.0088
    pop "1"
    role "access"
    label "237"
  ]
  node [
    id 238
    longitude -4.5552
    latitude 56.6307
    pop "6"
    role "backbone"
    label "238"
  ]
  node [
    id 239
    longitude 36.5212
    latitude 51.4103
    pop "34"
    role "backbone"
    label "239"
  ]
  node [
    id 240
    longitude 25.3963
    latitude 47.9175
    pop "29"
    role "backbone"
    label "240"
  ]
  node [
    id 241
    longitude 7.0535
    latitude 50.1011
    pop "1"
    role "access"
    label "241"
  ]
  node [
    id 242
    longitude 29.2651
    latitude 61.7975
    pop "11"
    role "access"
    label "242"
  ]
  node [
    id 243
    longitude 10.3654
    latitude 49.6989
    pop "1"
    role "access"
    label "243"
  ]
  node [
    id 244
    longitude 20.5535
    latitude 62.0161
    pop "33"
    role "access"
    label "244"
  ]
  node [
    id 245
    longitude 18.4263
    latitude 53.5422
    pop "47"
    role "access"
    label "245"
  ]
  node [
    id 246
    longitude -1.1996
    latitude 52.046
    pop "28"
    role "access"
    label "246"
  ]
  node [
    id 247
    longitude 0.5276
    latitude 46.9915
    pop "49"
    role "access"
    label "247"
  ]
  node [
    id 248
    longitude 29.4197
    latitude 57.6143
    pop "15"
    role "access"
    label "248"
  ]
  node [
    id 249
    longitude 17.6745
    latitude 44.069
    pop "39"
    role "access"
    label "249"
  ]
  node [
    id 250
    longitude -1.4358
    latitude 43.4194
    pop "10"
    role "access"
    label "250"
  ]
  node [
    id 251
    longitude 12.0012
    latitude 44.3757
    pop "9"
    role "access"
    label "251"
  ]
  node [
    id 252
    longitude -2.2859
    latitude 49.6805
    pop "13"
    role "access"
    label "252"
  ]
  node [
    id 253
    longitude 23.0461
    latitude 55.282
    pop "50"
    role "access"
    label "253"
  ]
  node [
    id 254
    longitude 34.4308
    latitude 51.11
    pop "20"
    role "access"
    label "254"
  ]
  node [
    id 255
    longitude -5.4782
    latitude 42.3068
    pop "16"
    role "access"
    label "255"
  ]
  node [
    id 256
    longitude 16.4519
    latitude 51.7259
    pop "47"
    role "access"
    label "256"
  ]
  node [
    id 257
    longitude 32.1487
    latitude 58.89
    pop "30"
    role "access"
    label "257"
  ]
  node [
    id 258
    longitude 15.6992
    latitude 52.7158
    pop "47"
    role "access"
    label "258"
  ]
  node [
    id 259
    longitude 25.3856
    latitude 62.8183
    pop "33"
    role "access"
    label "259"
  ]
  node [
    id 260
    longitude 13.9126
    latitude 42.6444
    pop "9"
    role "access"
    label "260"
  ]
  node [
    id 261
    longitude -5.2245
    latitude 37.1112
    pop "3"
    role "access"
    label "261"
  ]
  node [
    id 262
    longitude 5.4931
    latitude 49.1198
    pop "1"
    role "access"
    label "262"
  ]
  node [
    id 263
    longitude 26.2342
    latitude 46.2788
    pop "29"
    role "access"
    label "263"
  ]
  node [
    id 264
    longitude 35.2777
    latitude 49.8238
    pop "34"
    role "access"
    label "264"
  ]
  node [
    id 265
    longitude 9.3034
    latitude 55.817
    pop "41"
    role "access"
    label "265"
  ]
  node [
    id 266
    longitude 20.098
    latitude 62.4741
    pop "33"
    role "access"
    label "266"
  ]
  node [
    id 267
    longitude 1.4907
    latitude 47.2424
    pop "27"
    role "access"
    label "267"
  ]
  node [
    id 268
    longitude 4.796
    latitude 48.942
    pop "27"
    role "access"
    label "268"
  ]
  node [
    id 269
    longitude 0.1187
    latitude 47.4646
    pop "27"
    role "access"
    label "269"
  ]
  node [
    id 270
    longitude 25.1775
    latitude 43.0094
    pop "40"
    role "backbone"
    label "270"
  ]
  node [
    id 271
    longitude 26.6864
    latitude 44.987
    pop "19"
    role "access"
    label "271"
  ]
  node [
    id 272
    longitude 22.3084
    latitude 59.4639
    pop "17"
    role "access"
    label "272"
  ]
  node [
    id 273
    longitude 21.7152
    latitude 47.8017
    pop "14"
    role "access"
    label "273"
  ]
  node [
    id 274
    longitude -3.5013
    latitude 49.9401
    pop "13"
    role "access"
    label "274"
  ]
  node [
    id 275
    longitude 14.2683
    latitude 60.3243
    pop "31"
    role "access"
    label "275"
  ]
  node [
    id 276
    longitude 15.5953
    latitude 53.9339
    pop "47"
    role "access"
    label "276"
  ]
  node [
    id 277
    longitude 34.2247
    latitude 47.484
    pop "8"
    role "backbone"
    label "277"
  ]
  node [
    id 278
    longitude -1.8783
    latitude 37.3836
    pop "23"
    role "access"
    label "278"
  ]
  node [
    id 279
    longitude 8.1408
    latitude 53.3001
    pop "24"
    role "backbone"
    label "279"
  ]
  node [
    id 280
    longitude 29.0869
    latitude 56.0353
    pop "15"
    role "access"
    label "280"
  ]
  node [
    id 281
    longitude 15.4241
    latitude 61.9125
    pop "5"
    role "access"
    label "281"
  ]
  node [
    id 282
    longitude 0.6982
    latitude 48.7031
    pop "13"
    role "access"
    label "282"
  ]
  node [
    id 283
    longitude 1.1708
    latitude 46.6236
    pop "49"
    role "access"
    label "283"
  ]
  node [
    id 284
    longitude 20.5179
    latitude 52.9072
    pop "47"
    role "access"
    label "284"
  ]
  node [
    id 285
    longitude 15.0004
    latitude 58.0201
    pop "48"
    role "access"
    label "285"
  ]
  node [
    id 286
    longitude 32.6822
    latitude 59.008
    pop "30"
    role "access"
    label "286"
  ]
  node [
    id 287
    longitude 1.8943
    latitude 42.9081
    pop "10"
    role "access"
    label "287"
  ]
  node [
    id 288
    longitude 6.1005
    latitude 53.3267
    pop "24"
    role "access"
    label "288"
  ]
  node [
    id 289
    longitude 34.5545
    latitude 51.0833
    pop "20"
    role "access"
    label "289"
  ]
  node [
    id 290
    longitude 15.7252
    latitude 58.3501
    pop "48"
    role "access"
    label "290"
  ]
  node [
    id 291
    longitude 28.2748
    latitude 52.6683
    pop "37"
    role "access"
    label "291"
  ]
  node [
    id 292
    longitude 38.0365
    latitude 53.5988
    pop "2"
    role "access"
    label "292"
  ]
  node [
    id 293
    longitude 17.0529
    latitude 48.9778
    pop "18"
    role "access"
    label "293"
  ]
  node [
    id 294
    longitude 23.0444
    latitude 46.4491
    pop "14"
    role "access"
    label "294"
  ]
  node [
    id 295
    longitude 25.1316
    latitude 45.7611
    pop "29"
    role "access"
    label "295"
  ]
  node [
    id 296
    longitude 9.0818
    latitude 61.3243
    pop "21"
    role "access"
    label "296"
  ]
  node [
    id 297
    longitude 16.8129
    latitude 44.2066
    pop "39"
    role "access"
    label "297"
  ]
  node [
    id 298
    longitude 24.2775
    latitude 41.3189
    pop "4"
    role "access"
    label "298"
  ]
  node [
    id 299
    longitude 23.0165
    latitude 54.3708
    pop "26"
    role "access"
    label "299"
  ]
  node [
    id 300
    longitude 18.658
    latitude 49.8913
    pop "18"
    role "access"
    label "300"
  ]
  node [
    id 301
    longitude 28.7523
    latitude 51.0457
    pop "37"
    role "access"
    label "301"
  ]
  node [
    id 302
    longitude -8.0012
    latitude 42.0143
    pop "45"
    role "backbone"
    label "302"
  ]
  node [
    id 303
    longitude 32.2032
    latitude 56.3207
    pop "15"
    role "access"
    label "303"
  ]
  node [
    id 304
    longitude 17.0612
    latitude 62.3218
    pop "5"
    role "access"
    label "304"
  ]
  node [
    id 305
    longitude 9.6778
    latitude 58.9682
    pop "21"
    role "access"
    label "305"
  ]
  node [
    id 306
    longitude 8.4493
    latitude 47.9953
    pop "1"
    role "access"
    label "306"
  ]
  node [
    id 307
    longitude 25.0633
    latitude 53.9506
    pop "37"
    role "access"
    label "307"
  ]
  node [
    id 308
    longitude 19.0266
    latitude 42.4125
    pop "25"
    role "access"
    label "308"
  ]
  node [
    id 309
    longitude 29.2003
    latitude 61.5844
    pop "11"
    role "access"
    label "309"
  ]
  node [
    id 310
    longitude 7.0077
    latitude 58.9291
    pop "21"
    role "access"
    label "310"
  ]
  node [
    id 311
    longitude 38.1902
    latitude 50.8107
    pop "34"
    role "access"
    label "311"
  ]
  node [
    id 312
    longitude 9.883
    latitude 54.7301
    pop "24"
    role "access"
    label "312"
  ]
  node [
    id 313
    longitude 30.3992
    latitude 57.8048
    pop "15"
    role "access"
    label "313"
  ]
  node [
    id 314
    longitude 8.5209
    latitude 52.7921
    pop "24"
    role "access"
    label "314"
  ]
  node [
    id 315
    longitude 33.5903
    latitude 59.4217
    pop "30"
    role "access"
    label "315"
  ]
  node [
    id 316
    longitude 14.7333
    latitude 57.1798
    pop "12"
    role "access"
    label "316"
  ]
  node [
    id 317
    longitude 11.4862
    latitude 47.1242
    pop "35"
    role "access"
    label "317"
  ]
  node [
    id 318
    longitude 20.198
    latitude 44.0903
    pop "39"
    role "access"
    label "318"
  ]
  node [
    id 319
    longitude 34.4435
    latitude 47.2918
    pop "8"
    role "backbone"
    label "319"
  ]
  node [
    id 320
    longitude -2.3265
    latitude 42.1777
    pop "46"
    role "access"
    label "320"
  ]
  node [
    id 321
    longitude 29.6328
    latitude 56.618
    pop "15"
    role "backbone"
    label "321"
  ]
  node [
    id 322
    longitude 37.2547
    latitude 54.6982
    pop "2"
    role "access"
    label "322"
  ]
  node [
    id 323
    longitude 23.6504
    latitude 46.919
    pop "29"
    role "access"
    label "323"
  ]
  node [
    id 324
    longitude 9.2546
    latitude 45.2905
    pop "22"
    role "backbone"
    label "324"
  ]
  node [
    id 325
    longitude 28.1703
    latitude 54.1202
    pop "37"
    role "access"
    label "325"
  ]
  node [
    id 326
    longitude 29.1083
    latitude 56.2436
    pop "15"
    role "backbone"
    label "326"
  ]
  node [
    id 327
    longitude 2.5568
    latitude 46.2561
    pop "27"
    role "access"
    label "327"
  ]
  node [
    id 328
    longitude 7.076
    latitude 58.483
    pop "41"
    role "access"
    label "328"
  ]
  node [
    id 329
    longitude 23.6895
    latitude 48.2509
    pop "29"
    role "access"
    label "329"
  ]
  node [
    id 330
    longitude 32.351
    latitude 48.4363
    pop "42"
    role "access"
    label "330"
  ]
  node [
    id 331
    longitude 10.2991
    latitude 58.3972
    pop "41"
    role "access"
    label "331"
  ]
  node [
    id 332
    longitude 9.1236
    latitude 61.0569
    pop "21"
    role "access"
    label "332"
  ]
  node [
    id 333
    longitude 18.0231
    latitude 52.8415
    pop "47"
    role "access"
    label "333"
  ]
  node [
    id 334
    longitude 17.1526
    latitude 48.5223
    pop "18"
    role "access"
    label "334"
  ]
  node [
    id 335
    longitude 16.5077
    latitude 60.0986
    pop "31"
    role "access"
    label "335"
  ]
  node [
    id 336
    longitude 19.288
    latitude 55.6025
    pop "26"
    role "access"
    label "336"
  ]
  node [
    id 337
    longitude 23.7033
    latitude 50.0128
    pop "7"
    role "access"
    label "337"
  ]
  node [
    id 338
    longitude 33.1087
    latitude 47.8576
    pop "8"
    role "access"
    label "338"
  ]
  node [
    id 339
    longitude 10.2373
    latitude 45.6117
    pop "22"
    role "access"
    label "339"
  ]
  node [
    id 340
    longitude 25.0156
    latitude 57.0283
    pop "50"
    role "access"
    label "340"
  ]
  node [
    id 341
    longitude 25.5869
    latitude 62.0463
    pop "11"
    role "access"
    label "341"
  ]
  node [
    id 342
    longitude -6.8465
    latitude 39.844
    pop "3"
    role "access"
    label "342"
  ]
  node [
    id 343
    longitude 29.4578
    latitude 61.8133
    pop "11"
    role "access"
    label "343"
  ]
  node [
    id 344
    longitude 23.8016
    latitude 53.8505
    pop "7"
    role "access"
    label "344"
  ]
  node [
    id 345
    longitude 31.5787
    latitude 48.6133
    pop "42"
    role "access"
    label "345"
  ]
  node [
    id 346
    longitude -1.8173
    latitude 38.5625
    pop "23"
    role "backbone"
    label "346"
  ]
  node [
    id 347
    longitude 30.9954
    latitude 52.3001
    pop "20"
    role "access"
    label "347"
  ]
  node [
    id 348
    longitude 27.4711
    latitude 59.0441
    pop "44"
    role "backbone"
    label "348"
  ]
  node [
    id 349
    longitude 16.672
    latitude 49.4059
    pop "18"
    role "access"
    label "349"
  ]
  node [
    id 350
    longitude 20.1163
    latitude 54.0379
    pop "26"
    role "access"
    label "350"
  ]
  node [
    id 351
    longitude 36.3475
    latitude 49.8495
    pop "34"
    role "access"
    label "351"
  ]
  node [
    id 352
    longitude 2.8865
    latitude 46.6189
    pop "27"
    role "access"
    label "352"
  ]
  node [
    id 353
    longitude 1.0951
    latitude 45.4401
    pop "49"
    role "backbone"
    label "353"
  ]
  node [
    id 354
    longitude 34.349
    latitude 50.6274
    pop "20"
    role "access"
    label "354"
  ]
  node [
    id 355
    longitude -6.9379
    latitude 40.053
    pop "3"
    role "access"
    label "355"
  ]
  node [
    id 356
    longitude 20.8098
    latitude 52.5141
    pop "47"
    role "access"
    label "356"
  ]
  node [
    id 357
    longitude 25.3984
    latitude 54.5419
    pop "37"
    role "access"
    label "357"
  ]
  node [
    id 358
    longitude 34.2515
    latitude 54.2781
    pop "43"
    role "access"
    label "358"
  ]
  node [
    id 359
    longitude 25.5355
    latitude 62.0382
    pop "33"
    role "access"
    label "359"
  ]
  node [
    id 360
    longitude -4.6585
    latitude 42.4367
    pop "16"
    role "backbone"
    label "360"
  ]
  node [
    id 361
    longitude -3.9029
    latitude 53.3033
    pop "28"
    role "access"
    label "361"
  ]
  node [
    id 362
    longitude 8.809
    latitude 49.2853
    pop "1"
    role "backbone"
    label "362"
  ]
  node [
    id 363
    longitude 25.6549
    latitude 57.5273
    pop "50"
    role "access"
    label "363"
  ]
  node [
    id 364
    longitude -0.7861
    latitude 42.4113
    pop "10"
    role "access"
    label "364"
  ]
  node [
    id 365
    longitude 19.1581
    latitude 52.3035
    pop "47"
    role "backbone"
    label "365"
  ]
  node [
    id 366
    longitude 28.022
    latitude 52.5536
    pop "37"
    role "access"
    label "366"
  ]
  node [
    id 367
    longitude -3.2345
    latitude 51.6241
    pop "28"
    role "access"
    label "367"
  ]
  node [
    id 368
    longitude 33.3047
    latitude 58.0444
    pop "30"
    role "access"
    label "368"
  ]
  node [
    id 369
    longitude 21.1271
    latitude 39.484
    pop "38"
    role "access"
    label "369"
  ]
  node [
    id 370
    longitude 20.3211
    latitude 51.0633
    pop "47"
    role "access"
    label "370"
  ]
  node [
    id 371
    longitude 22.7363
    latitude 63.338
    pop "33"
    role "access"
    label "371"
  ]
  node [
    id 372
    longitude 31.1692
    latitude 46.5976
    pop "42"
    role "access"
    label "372"
  ]
  node [
    id 373
    longitude 12.9806
    latitude 61.6704
    pop "5"
    role "access"
    label "373"
  ]
  node [
    id 374
    longitude 25.341
    latitude 43.636
    pop "40"
    role "access"
    label "374"
  ]
  node [
    id 375
    longitude 21.8622
    latitude 60.9544
    pop "17"
    role "access"
    label "375"
  ]
  node [
    id 376
    longitude 11.8642
    latitude 52.5599
    pop "32"
    role "backbone"
    label "376"
  ]
  node [
    id 377
    longitude 21.5365
    latitude 52.8759
    pop "47"
    role "access"
    label "377"
  ]
  node [
    id 378
    longitude 26.4851
    latitude 52.1752
    pop "37"
    role "access"
    label "378"
  ]
  node [
    id 379
    longitude -2.2578
    latitude 52.3742
    pop "28"
    role "backbone"
    label "379"
  ]
  node [
    id 380
    longitude -1.7219
    latitude 40.8735
    pop "46"
    role "access"
    label "380"
  ]
  node [
    id 381
    longitude -3.6276
    latitude 52.7146
    pop "28"
    role "access"
    label "381"
  ]
  node [
    id 382
    longitude 14.784
    latitude 58.5254
    pop "31"
    role "access"
    label "382"
  ]
  node [
    id 383
    longitude 21.0874
    latitude 56.1934
    pop "26"
    role "access"
    label "383"
  ]
  node [
    id 384
    longitude 33.2625
    latitude 50.7887
    pop "20"
    role "backbone"
    label "384"
  ]
  node [
    id 385
    longitude 29.3865
    latitude 51.3687
    pop "37"
    role "access"
    label "385"
  ]
  node [
    id 386
    longitude -4.6468
    latitude 39.78
    pop "3"
    role "access"
    label "386"
  ]
  node [
    id 387
    longitude 14.0922
    latitude 59.9622
    pop "31"
    role "access"
    label "387"
  ]
  node [
    id 388
    longitude 36.1025
    latitude 47.1018
    pop "8"
    role "access"
    label "388"
  ]
  node [
    id 389
    longitude 4.0048
    latitude 46.6679
    pop "27"
    role "access"
    label "389"
  ]
  node [
    id 390
    longitude 18.709
    latitude 44.5373
    pop "39"
    role "access"
    label "390"
  ]
  node [
    id 391
    longitude -1.8193
    latitude 38.9203
    pop "23"
    role "access"
    label "391"
  ]
  node [
    id 392
    longitude 17.2981
    latitude 62.1595
    pop "5"
    role "access"
    label "392"
  ]
  node [
    id 393
    longitude 18.3169
    latitude 53.2454
    pop "47"
    role "access"
    label "393"
  ]
  node [
    id 394
    longitude 32.6258
    latitude 58.8579
    pop "30"
    role "access"
    label "394"
  ]
  node [
    id 395
    longitude 15.5928
    latitude 50.8181
    pop "18"
    role "access"
    label "395"
  ]
  node [
    id 396
    longitude 20.0442
    latitude 43.1792
    pop "39"
    role "access"
    label "396"
  ]
  node [
    id 397
    longitude -3.2647
    latitude 37.1588
    pop "23"
    role "access"
    label "397"
  ]
  node [
    id 398
    longitude 6.6659
    latitude 47.5503
    pop "1"
    role "access"
    label "398"
  ]
  node [
    id 399
    longitude 5.1444
    latitude 46.6479
    pop "27"
    role "access"
    label "399"
  ]
  node [
    id 400
    longitude 20.9336
    latitude 57.1262
    pop "48"
    role "access"
    label "400"
  ]
  node [
    id 401
    longitude -3.3781
    latitude 40.6354
    pop "46"
    role "access"
    label "401"
  ]
  node [
    id 402
    longitude 15.704
    latitude 44.4825
    pop "39"
    role "access"
    label "402"
  ]
  node [
    id 403
    longitude 12.3987
    latitude 43.409
    pop "9"
    role "access"
    label "403"
  ]
  node [
    id 404
    longitude 4.1908
    latitude 44.8694
    pop "49"
    role "access"
    label "404"
  ]
  node [
    id 405
    longitude 25.7033
    latitude 55.4813
    pop "50"
    role "access"
    label "405"
  ]
  node [
    id 406
    longitude 25.6173
    latitude 59.3463
    pop "44"
    role "access"
    label "406"
  ]
  node [
    id 407
    longitude 23.4627
    latitude 41.2015
    pop "4"
    role "access"
    label "407"
  ]
  node [
    id 408
    longitude 26.8875
    latitude 56.8506
    pop "15"
    role "access"
    label "408"
  ]
  node [
    id 409
    longitude 27.3084
    latitude 56.2056
    pop "15"
    role "access"
    label "409"
  ]
  node [
    id 410
    longitude 22.7776
    latitude 53.4659
    pop "7"
    role "access"
    label "410"
  ]
  node [
    id 411
    longitude 34.3749
    latitude 52.5686
    pop "20"
    role "access"
    label "411"
  ]
  node [
    id 412
    longitude 24.1249
    latitude 60.8876
    pop "17"
    role "access"
    label "412"
  ]
  node [
    id 413
    longitude 4.6582
    latitude 50.7559
    pop "36"
    role "access"
    label "413"
  ]
  node [
    id 414
    longitude 20.5436
    latitude 44.4242
    pop "14"
    role "access"
    label "414"
  ]
  node [
    id 415
    longitude 38.1703
    latitude 49.0439
    pop "34"
    role "access"
    label "415"
  ]
  node [
    id 416
    longitude -1.2469
    latitude 49.3713
    pop "13"
    role "backbone"
    label "416"
  ]
  node [
    id 417
    longitude 11.8438
    latitude 47.3827
    pop "35"
    role "access"
    label "417"
  ]
  node [
    id 418
    longitude 23.7041
    latitude 51.4582
    pop "7"
    role "backbone"
    label "418"
  ]
  node [
    id 419
    longitude 27.596
    latitude 57.1449
    pop "15"
    role "access"
    label "419"
  ]
  node [
    id 420
    longitude -0.4102
    latitude 40.1921
    pop "23"
    role "access"
    label "420"
  ]
  node [
    id 421
    longitude 29.1857
    latitude 48.5394
    pop "42"
    role "backbone"
    label "421"
  ]
  node [
    id 422
    longitude 16.1774
    latitude 49.5161
    pop "18"
    role "backbone"
    label "422"
  ]
  node [
    id 423
    longitude 29.684
    latitude 50.9269
    pop "20"
    role "access"
    label "423"
  ]
  node [
    id 424
    longitude 26.5631
    latitude 57.4443
    pop "50"
    role "access"
    label "424"
  ]
  node [
    id 425
    longitude 13.8245
    latitude 52.2107
    pop "32"
    role "access"
    label "425"
  ]
  node [
    id 426
    longitude 21.859
    latitude 42.8259
    pop "25"
    role "access"
    label "426"
  ]
  node [
    id 427
    longitude -2.2266
    latitude 40.9622
    pop "46"
    role "access"
    label "427"
  ]
  node [
    id 428
    longitude 35.9398
    latitude 52.7918
    pop "34"
    role "access"
    label "428"
  ]
  node [
    id 429
    longitude 34.4723
    latitude 58.249
    pop "30"
    role "backbone"
    label "429"
  ]
  node [
    id 430
    longitude 9.1147
    latitude 50.5989
    pop "1"
    role "access"
    label "430"
  ]
  node [
    id 431
    longitude 13.0709
    latitude 44.22
    pop "9"
    role "access"
    label "431"
  ]
  node [
    id 432
    longitude 26.3077
    latitude 45.3585
    pop "19"
    role "access"
    label "432"
  ]
  node [
    id 433
    longitude 24.8865
    latitude 55.6107
    pop "50"
    role "access"
    label "433"
  ]
  node [
    id 434
    longitude 1.9539
    latitude 51.8346
    pop "36"
    role "access"
    label "434"
  ]
  node [
    id 435
    longitude 27.8785
    latitude 54.8991
    pop "15"
    role "access"
    label "435"
  ]
  node [
    id 436
    longitude 34.3047
    latitude 52.4449
    pop "20"
    role "access"
    label "436"
  ]
  node [
    id 437
    longitude 27.6467
    latitude 55.6153
    pop "15"
    role "access"
    label "437"
  ]
  node [
    id 438
    longitude 30.1838
    latitude 53.2578
    pop "37"
    role "access"
    label "438"
  ]
  node [
    id 439
    longitude 25.6988
    latitude 53.0018
    pop "37"
    role "access"
    label "439"
  ]
  node [
    id 440
    longitude 32.8186
    latitude 51.4773
    pop "20"
    role "backbone"
    label "440"
  ]
  node [
    id 441
    longitude 33.0642
    latitude 54.8419
    pop "43"
    role "access"
    label "441"
  ]
  node [
    id 442
    longitude 27.0672
    latitude 42.2763
    pop "40"
    role "access"
    label "442"
  ]
  node [
    id 443
    longitude 8.0333
    latitude 61.8515
    pop "21"
    role "access"
    label "443"
  ]
  node [
    id 444
    longitude 37.8864
    latitude 53.6839
    pop "2"
    role "access"
    label "444"
  ]
  node [
    id 445
    longitude 9.1851
    latitude 57.3962
    pop "41"
    role "backbone"
    label "445"
  ]
  node [
    id 446
    longitude 7.6576
    latitude 46.7471
    pop "22"
    role "access"
    label "446"
  ]
  node [
    id 447
    longitude 0.3689
    latitude 51.4805
    pop "28"
    role "access"
    label "447"
  ]
  node [
    id 448
    longitude 27.9305
    latitude 43.3651
    pop "19"
    role "access"
    label "448"
  ]
  node [
    id 449
    longitude -8.344
    latitude 41.5209
    pop "45"
    role "access"
    label "449"
  ]
  node [
    id 450
    longitude -0.3631
    latitude 45.7872
    pop "49"
    role "access"
    label "450"
  ]
  node [
    id 451
    longitude -2.3412
    latitude 42.4961
    pop "46"
    role "access"
    label "451"
  ]
  node [
    id 452
    longitude -3.6985
    latitude 52.3755
    pop "28"
    role "access"
    label "452"
  ]
  node [
    id 453
    longitude 5.5087
    latitude 51.5069
    pop "36"
    role "access"
    label "453"
  ]
  node [
    id 454
    longitude 34.9381
    latitude 51.8682
    pop "34"
    role "access"
    label "454"
  ]
  node [
    id 455
    longitude 19.4701
    latitude 51.1536
    pop "47"
    role "access"
    label "455"
  ]
  node [
    id 456
    longitude -2.6082
    latitude 40.2766
    pop "46"
    role "access"
    label "456"
  ]
  node [
    id 457
    longitude 33.0916
    latitude 60.0022
    pop "30"
    role "access"
    label "457"
  ]
  node [
    id 458
    longitude 2.0719
    latitude 43.1946
    pop "10"
    role "access"
    label "458"
  ]
  node [
    id 459
    longitude 24.0134
    latitude 44.8613
    pop "40"
    role "access"
    label "459"
  ]
  node [
    id 460
    longitude 23.4482
    latitude 49.365
    pop "29"
    role "access"
    label "460"
  ]
  node [
    id 461
    longitude 24.2569
    latitude 52.4143
    pop "7"
    role "access"
    label "461"
  ]
  node [
    id 462
    longitude 27.9996
    latitude 56.19
    pop "15"
    role "access"
    label "462"
  ]
  node [
    id 463
    longitude 25.5176
    latitude 44.0417
    pop "40"
    role "access"
    label "463"
  ]
  node [
    id 464
    longitude 38.3069
    latitude 50.5903
    pop "34"
    role "access"
    label "464"
  ]
  node [
    id 465
    longitude 11.5917
    latitude 53.643
    pop "32"
    role "access"
    label "465"
  ]
  node [
    id 466
    longitude 10.6155
    latitude 51.9237
    pop "32"
    role "access"
    label "466"
  ]
  node [
    id 467
    longitude 22.152
    latitude 50.0825
    pop "7"
    role "access"
    label "467"
  ]
  node [
    id 468
    longitude 7.7493
    latitude 53.8215
    pop "24"
    role "access"
    label "468"
  ]
  node [
    id 469
    longitude 4.9267
    latitude 49.8206
    pop "36"
    role "access"
    label "469"
  ]
  node [
    id 470
    longitude 19.936
    latitude 40.9622
    pop "25"
    role "access"
    label "470"
  ]
  node [
    id 471
    longitude -1.1504
    latitude 52.6046
    pop "28"
    role "access"
    label "471"
  ]
  node [
    id 472
    longitude 20.6086
    latitude 44.0228
    pop "39"
    role "access"
    label "472"
  ]
  node [
    id 473
    longitude 19.915
    latitude 43.7125
    pop "39"
    role "access"
    label "473"
  ]
  node [
    id 474
    longitude 19.6477
    latitude 43.5477
    pop "39"
    role "access"
    label "474"
  ]
  node [
    id 475
    longitude -4.9497
    latitude 54.5565
    pop "6"
    role "access"
    label "475"
  ]
  node [
    id 476
    longitude 33.427
    latitude 46.7345
    pop "8"
    role "access"
    label "476"
  ]
  node [
    id 477
    longitude 28.1229
    latitude 49.9239
    pop "42"
    role "access"
    label "477"
  ]
  node [
    id 478
    longitude 20.0559
    latitude 55.1104
    pop "26"
    role "backbone"
    label "478"
  ]
  node [
    id 479
    longitude 22.7679
    latitude 46.1203
    pop "14"
    role "access"
    label "479"
  ]
  node [
    id 480
    longitude 34.3206
    latitude 50.7804
    pop "20"
    role "access"
    label "480"
  ]
  node [
    id 481
    longitude 24.3284
    latitude 51.2251
    pop "7"
    role "access"
    label "481"
  ]
  node [
    id 482
    longitude 26.3447
    latitude 41.0536
    pop "4"
    role "access"
    label "482"
  ]
  node [
    id 483
    longitude 21.3028
    latitude 52.3613
    pop "47"
    role "access"
    label "483"
  ]
  node [
    id 484
    longitude 10.7437
    latitude 54.2892
    pop "24"
    role "access"
    label "484"
  ]
  node [
    id 485
    longitude 13.7677
    latitude 46.3875
    pop "35"
    role "backbone"
    label "485"
  ]
  node [
    id 486
    longitude 18.4535
    latitude 44.0871
    pop "39"
    role "backbone"
    label "486"
  ]
  node [
    id 487
    longitude 26.6285
    latitude 58.2572
    pop "44"
    role "access"
    label "487"
  ]
  node [
    id 488
    longitude 19.3058
    latitude 44.9842
    pop "39"
    role "access"
    label "488"
  ]
  node [
    id 489
    longitude 3.76
    latitude 52.497
    pop "36"
    role "access"
    label "489"
  ]
  node [
    id 490
    longitude -4.9951
    latitude 43.1764
    pop "16"
    role "backbone"
    label "490"
  ]
  node [
    id 491
    longitude 4.9263
    latitude 43.5044
    pop "22"
    role "access"
    label "491"
  ]
  node [
    id 492
    longitude -7.3042
    latitude 38.4137
    pop "3"
    role "access"
    label "492"
  ]
  node [
    id 493
    longitude 9.9968
    latitude 55.4368
    pop "12"
    role "access"
    label "493"
  ]
  node [
    id 494
    longitude -1.4197
    latitude 52.8476
    pop "28"
    role "access"
    label "494"
  ]
  node [
    id 495
    longitude 24.7126
    latitude 46.7846
    pop "29"
    role "access"
    label "495"
  ]
  node [
    id 496
    longitude 8.3083
    latitude 57.8137
    pop "41"
    role "access"
    label "496"
  ]
  node [
    id 497
    longitude 1.9057
    latitude 44.8684
    pop "49"
    role "access"
    label "497"
  ]
  node [
    id 498
    longitude 34.5522
    latitude 55.2251
    pop "43"
    role "backbone"
    label "498"
  ]
  node [
    id 499
    longitude 26.9289
    latitude 60.9921
    pop "11"
    role "access"
    label "499"
  ]
  node [
    id 500
    longitude 21.5132
    latitude 59.7006
    pop "17"
    role "access"
    label "500"
  ]
  node [
    id 501
    longitude 22.1133
    latitude 60.2068
    pop "17"
    role "backbone"
    label "501"
  ]
  node [
    id 502
    longitude 35.6075
    latitude 51.6874
    pop "34"
    role "access"
    label "502"
  ]
  node [
    id 503
    longitude 20.7413
    latitude 47.037
    pop "14"
    role "access"
    label "503"
  ]
  node [
    id 504
    longitude 18.278
    latitude 48.7002
    pop "18"
    role "access"
    label "504"
  ]
  node [
    id 505
    longitude 15.5693
    latitude 52.6197
    pop "47"
    role "access"
    label "505"
  ]
  node [
    id 506
    longitude 10.8892
    latitude 44.7554
    pop "22"
    role "access"
    label "506"
  ]
  node [
    id 507
    longitude 8.2476
    latitude 53.3225
    pop "24"
    role "backbone"
    label "507"
  ]
  node [
    id 508
    longitude 20.1906
    latitude 50.931
    pop "47"
    role "access"
    label "508"
  ]
  node [
    id 509
    longitude 37.2032
    latitude 49.9273
    pop "34"
    role "access"
    label "509"
  ]
  node [
    id 510
    longitude -5.4318
    latitude 38.7404
    pop "3"
    role "access"
    label "510"
  ]
  node [
    id 511
    longitude 39.0947
    latitude 53.8423
    pop "2"
    role "access"
    label "511"
  ]
  node [
    id 512
    longitude 2.6787
    latitude 51.3926
    pop "36"
    role "access"
    label "512"
  ]
  node [
    id 513
    longitude 17.3039
    latitude 53.5719
    pop "47"
    role "access"
    label "513"
  ]
  node [
    id 514
    longitude -7.6108
    latitude 39.033
    pop "3"
    role "access"
    label "514"
  ]
  node [
    id 515
    longitude 21.6158
    latitude 38.6036
    pop "38"
    role "access"
    label "515"
  ]
  node [
    id 516
    longitude 14.3503
    latitude 58.4221
    pop "31"
    role "access"
    label "516"
  ]
  node [
    id 517
    longitude 39.2125
    latitude 56.2911
    pop "2"
    role "access"
    label "517"
  ]
  node [
    id 518
    longitude 18.8961
    latitude 54.0444
    pop "26"
    role "access"
    label "518"
  ]
  node [
    id 519
    longitude 23.633
    latitude 56.4381
    pop "50"
    role "backbone"
    label "519"
  ]
  node [
    id 520
    longitude 19.1563
    latitude 45.0513
    pop "39"
    role "access"
    label "520"
  ]
  node [
    id 521
    longitude 38.2771
    latitude 51.5762
    pop "34"
    role "access"
    label "521"
  ]
  node [
    id 522
    longitude 15.9061
    latitude 51.4613
    pop "18"
    role "access"
    label "522"
  ]
  node [
    id 523
    longitude 14.656
    latitude 58.9183
    pop "31"
    role "access"
    label "523"
  ]
  node [
    id 524
    longitude 19.7443
    latitude 47.7679
    pop "14"
    role "access"
    label "524"
  ]
  node [
    id 525
    longitude 20.5031
    latitude 52.9106
    pop "47"
    role "access"
    label "525"
  ]
  node [
    id 526
    longitude 9.2988
    latitude 48.358
    pop "1"
    role "access"
    label "526"
  ]
  node [
    id 527
    longitude 15.0867
    latitude 56.7066
    pop "12"
    role "access"
    label "527"
  ]
  node [
    id 528
    longitude 17.1276
    latitude 54.8129
    pop "26"
    role "access"
    label "528"
  ]
  node [
    id 529
    longitude 1.6391
    latitude 47.049
    pop "27"
    role "access"
    label "529"
  ]
  node [
    id 530
    longitude 11.1878
    latitude 51.6201
    pop "32"
    role "access"
    label "530"
  ]
  node [
    id 531
    longitude 12.9233
    latitude 52.2461
    pop "32"
    role "access"
    label "531"
  ]
  node [
    id 532
    longitude 21.1173
    latitude 56.1186
    pop "26"
    role "access"
    label "532"
  ]
  node [
    id 533
    longitude 11.0738
    latitude 59.2267
    pop "21"
    role "access"
    label "533"
  ]
  node [
    id 534
    longitude 25.5462
    latitude 51.5861
    pop "7"
    role "access"
    label "534"
  ]
  node [
    id 535
    longitude 15.6602
    latitude 59.2325
    pop "31"
    role "access"
    label "535"
  ]
  node [
    id 536
    longitude 29.3671
    latitude 53.2084
    pop "37"
    role "access"
    label "536"
  ]
  node [
    id 537
    longitude 28.3326
    latitude 52.9921
    pop "37"
    role "backbone"
    label "537"
  ]
  node [
    id 538
    longitude 11.962
    latitude 46.3762
    pop "35"
    role "access"
    label "538"
  ]
  node [
    id 539
    longitude 4.7625
    latitude 48.0307
    pop "27"
    role "access"
    label "539"
  ]
  node [
    id 540
    longitude 37.0649
    latitude 47.8793
    pop "8"
    role "access"
    label "540"
  ]
  node [
    id 541
    longitude 19.707
    latitude 50.9041
    pop "47"
    role "access"
    label "541"
  ]
  node [
    id 542
    longitude 13.0718
    latitude 62.7719
    pop "5"
    role "backbone"
    label "542"
  ]
  node [
    id 543
    longitude 32.6505
    latitude 47.7201
    pop "8"
    role "access"
    label "543"
  ]
  node [
    id 544
    longitude -5.6014
    latitude 39.1602
    pop "3"
    role "access"
    label "544"
  ]
  node [
    id 545
    longitude 5.7258
    latitude 50.8908
    pop "36"
    role "access"
    label "545"
  ]
  node [
    id 546
    longitude 2.527
    latitude 47.3544
    pop "27"
    role "access"
    label "546"
  ]
  node [
    id 547
    longitude -0.1866
    latitude 51.1177
    pop "28"
    role "access"
    label "547"
  ]
  node [
    id 548
    longitude 29.6743
    latitude 56.9996
    pop "15"
    role "access"
    label "548"
  ]
  node [
    id 549
    longitude 3.2119
    latitude 51.4456
    pop "36"
    role "backbone"
    label "549"
  ]
  node [
    id 550
    longitude 34.9704
    latitude 55.9529
    pop "43"
    role "access"
    label "550"
  ]
  node [
    id 551
    longitude 33.8176
    latitude 59.8731
    pop "30"
    role "access"
    label "551"
  ]
  node [
    id 552
    longitude 26.0987
    latitude 48.0338
    pop "29"
    role "access"
    label "552"
  ]
  node [
    id 553
    longitude 7.7512
    latitude 57.3805
    pop "41"
    role "access"
    label "553"
  ]
  node [
    id 554
    longitude 16.1327
    latitude 54.5658
    pop "26"
    role "access"
    label "554"
  ]
  node [
    id 555
    longitude 26.6587
    latitude 59.5543
    pop "44"
    role "access"
    label "555"
  ]
  node [
    id 556
    longitude 14.2726
    latitude 56.7241
    pop "12"
    role "backbone"
    label "556"
  ]
  node [
    id 557
    longitude 5.5783
    latitude 44.6718
    pop "22"
    role "access"
    label "557"
  ]
  node [
    id 558
    longitude 27.0874
    latitude 50.238
    pop "7"
    role "access"
    label "558"
  ]
  node [
    id 559
    longitude 17.7939
    latitude 44.1011
    pop "39"
    role "access"
    label "559"
  ]
  node [
    id 560
    longitude -1.2514
    latitude 53.7425
    pop "28"
    role "access"
    label "560"
  ]
  node [
    id 561
    longitude 36.905
    latitude 54.8562
    pop "2"
    role "access"
    label "561"
  ]
  node [
    id 562
    longitude 30.7087
    latitude 49.2936
    pop "42"
    role "access"
    label "562"
  ]
  node [
    id 563
    longitude 3.8592
    latitude 47.3786
    pop "27"
    role "access"
    label "563"
  ]
  node [
    id 564
    longitude 32.2799
    latitude 59.4509
    pop "30"
    role "access"
    label "564"
  ]
  node [
    id 565
    longitude 22.9879
    latitude 48.4188
    pop "29"
    role "access"
    label "565"
  ]
  node [
    id 566
    longitude 22.603
    latitude 62.6937
    pop "33"
    role "backbone"
    label "566"
  ]
  node [
    id 567
    longitude 38.6082
    latitude 54.2597
    pop "2"
    role "access"
    label "567"
  ]
  node [
    id 568
    longitude 21.8431
    latitude 54.5307
    pop "26"
    role "access"
    label "568"
  ]
  node [
    id 569
    longitude 19.0142
    latitude 60.8731
    pop "17"
    role "access"
    label "569"
  ]
  node [
    id 570
    longitude 18.7403
    latitude 57.4811
    pop "48"
    role "access"
    label "570"
  ]
  node [
    id 571
    longitude 1.9688
    latitude 44.3973
    pop "49"
    role "access"
    label "571"
  ]
  node [
    id 572
    longitude 16.8568
    latitude 55.4974
    pop "48"
    role "access"
    label "572"
  ]
  node [
    id 573
    longitude 24.4443
    latitude 45.4305
    pop "14"
    role "access"
    label "573"
  ]
  node [
    id 574
    longitude 17.6679
    latitude 50.1734
    pop "18"
    role "access"
    label "574"
  ]
  node [
    id 575
    longitude -0.6403
    latitude 53.4766
    pop "28"
    role "access"
    label "575"
  ]
  node [
    id 576
    longitude -0.1375
    latitude 41.4039
    pop "10"
    role "access"
    label "576"
  ]
  node [
    id 577
    longitude 30.3865
    latitude 49.7733
    pop "42"
    role "access"
    label "577"
  ]
  node [
    id 578
    longitude 19.1744
    latitude 51.0118
    pop "47"
    role "access"
    label "578"
  ]
  node [
    id 579
    longitude 14.3246
    latitude 60.0838
    pop "31"
    role "backbone"
    label "579"
  ]
  node [
    id 580
    longitude 28.705
    latitude 49.765
    pop "42"
    role "access"
    label "580"
  ]
  node [
    id 581
    longitude 8.1422
    latitude 44.5445
    pop "22"
    role "backbone"
    label "581"
  ]
  node [
    id 582
    longitude -6.5222
    latitude 39.3587
    pop "3"
    role "access"
    label "582"
  ]
  node [
    id 583
    longitude 16.7678
    latitude 52.839
    pop "47"
    role "access"
    label "583"
  ]
  node [
    id 584
    longitude 6.0642
    latitude 50.1822
    pop "1"
    role "access"
    label "584"
  ]
  node [
    id 585
    longitude 12.8421
    latitude 52.5658
    pop "32"
    role "access"
    label "585"
  ]
  node [
    id 586
    longitude 31.9434
    latitude 47.1953
    pop "8"
    role "access"
    label "586"
  ]
  node [
    id 587
    longitude 32.9153
    latitude 58.126
    pop "30"
    role "access"
    label "587"
  ]
  node [
    id 588
    longitude 35.6068
    latitude 48.8562
    pop "8"
    role "access"
    label "588"
  ]
  node [
    id 589
    longitude 28.4148
    latitude 53.3116
    pop "37"
    role "access"
    label "589"
  ]
  node [
    id 590
    longitude 19.8823
    latitude 56.4001
    pop "26"
    role "access"
    label "590"
  ]
  node [
    id 591
    longitude 12.2788
    latitude 55.3226
    pop "12"
    role "access"
    label "591"
  ]
  node [
    id 592
    longitude -4.5016
    latitude 37.0736
    pop "3"
    role "access"
    label "592"
  ]
  node [
    id 593
    longitude 8.6631
    latitude 56.676
    pop "41"
    role "access"
    label "593"
  ]
  node [
    id 594
    longitude 8.1668
    latitude 60.7122
    pop "21"
    role "access"
    label "594"
  ]
  node [
    id 595
    longitude 34.7885
    latitude 52.9675
    pop "34"
    role "access"
    label "595"
  ]
  node [
    id 596
    longitude -5.8948
    latitude 41.4697
    pop "46"
    role "access"
    label "596"
  ]
  node [
    id 597
    longitude 9.9738
    latitude 51.6554
    pop "32"
    role "access"
    label "597"
  ]
  node [
    id 598
    longitude -8.2539
    latitude 38.8774
    pop "3"
    role "access"
    label "598"
  ]
  node [
    id 599
    longitude 8.0612
    latitude 54.068
    pop "24"
    role "access"
    label "599"
  ]
  node [
    id 600
    longitude 17.0494
    latitude 51.0836
    pop "18"
    role "access"
    label "600"
  ]
  node [
    id 601
    longitude 11.9216
    latitude 56.7739
    pop "12"
    role "access"
    label "601"
  ]
  node [
    id 602
    longitude 29.1262
    latitude 44.3576
    pop "19"
    role "access"
    label "602"
  ]
  node [
    id 603
    longitude 16.7389
    latitude 49.5228
    pop "18"
    role "backbone"
    label "603"
  ]
  node [
    id 604
    longitude 37.0421
    latitude 53.596
    pop "2"
    role "access"
    label "604"
  ]
  node [
    id 605
    longitude 29.8552
    latitude 61.8367
    pop "11"
    role "access"
    label "605"
  ]
  node [
    id 606
    longitude 20.6988
    latitude 57.7253
    pop "48"
    role "access"
    label "606"
  ]
  node [
    id 607
    longitude 12.6814
    latitude 56.3085
    pop "12"
    role "backbone"
    label "607"
  ]
  node [
    id 608
    longitude 26.057
    latitude 53.5917
    pop "37"
    role "access"
    label "608"
  ]
  node [
    id 609
    longitude 11.4917
    latitude 42.9954
    pop "9"
    role "access"
    label "609"
  ]
  node [
    id 610
    longitude 17.657
    latitude 53.5126
    pop "47"
    role "access"
    label "610"
  ]
  node [
    id 611
    longitude 21.7952
    latitude 44.8568
    pop "14"
    role "access"
    label "611"
  ]
  node [
    id 612
    longitude 11.8048
    latitude 47.8694
    pop "35"
    role "access"
    label "612"
  ]
  node [
    id 613
    longitude 33.0489
    latitude 46.957
    pop "8"
    role "access"
    label "613"
  ]
  node [
    id 614
    longitude 21.8885
    latitude 54.2139
    pop "26"
    role "access"
    label "614"
  ]
  node [
    id 615
    longitude 16.5917
    latitude 56.6183
    pop "48"
    role "access"
    label "615"
  ]
  node [
    id 616
    longitude 6.7281
    latitude 52.5221
    pop "24"
    role "access"
    label "616"
  ]
  node [
    id 617
    longitude 20.0331
    latitude 43.7895
    pop "39"
    role "access"
    label "617"
  ]
  node [
    id 618
    longitude 21.6086
    latitude 50.9452
    pop "7"
    role "access"
    label "618"
  ]
  node [
    id 619
    longitude 18.491
    latitude 58.6127
    pop "48"
    role "access"
    label "619"
  ]
  node [
    id 620
    longitude 7.8474
    latitude 58.267
    pop "41"
    role "access"
    label "620"
  ]
  node [
    id 621
    longitude -5.6571
    latitude 39.3643
    pop "3"
    role "access"
    label "621"
  ]
  node [
    id 622
    longitude 18.8674
    latitude 52.4094
    pop "47"
    role "backbone"
    label "622"
  ]
  node [
    id 623
    longitude 14.0709
    latitude 60.6812
    pop "31"
    role "access"
    label "623"
  ]
  node [
    id 624
    longitude 26.0778
    latitude 47.955
    pop "29"
    role "access"
    label "624"
  ]
  node [
    id 625
    longitude 30.0346
    latitude 53.018
    pop "37"
    role "access"
    label "625"
  ]
  node [
    id 626
    longitude 10.8268
    latitude 43.6776
    pop "9"
    role "access"
    label "626"
  ]
  node [
    id 627
    longitude 17.3366
    latitude 53.6105
    pop "47"
    role "access"
    label "627"
  ]
  node [
    id 628
    longitude 17.4789
    latitude 53.3504
    pop "47"
    role "access"
    label "628"
  ]
  node [
    id 629
    longitude 9.5113
    latitude 48.8057
    pop "1"
    role "access"
    label "629"
  ]
  node [
    id 630
    longitude 31.1937
    latitude 55.2753
    pop "15"
    role "access"
    label "630"
  ]
  node [
    id 631
    longitude 12.7841
    latitude 60.6637
    pop "31"
    role "access"
    label "631"
  ]
  node [
    id 632
    longitude 18.2122
    latitude 57.1042
    pop "48"
    role "access"
    label "632"
  ]
  node [
    id 633
    longitude 13.0878
    latitude 42.4004
    pop "9"
    role "backbone"
    label "633"
  ]
  node [
    id 634
    longitude 35.97
    latitude 49.0739
    pop "8"
    role "access"
    label "634"
  ]
  node [
    id 635
    longitude 21.0304
    latitude 63.3338
    pop "33"
    role "access"
    label "635"
  ]
  node [
    id 636
    longitude 38.9362
    latitude 55.6032
    pop "2"
    role "access"
    label "636"
  ]
  node [
    id 637
    longitude 31.9948
    latitude 58.9453
    pop "30"
    role "access"
    label "637"
  ]
  node [
    id 638
    longitude 0.5329
    latitude 48.2307
    pop "13"
    role "access"
    label "638"
  ]
  node [
    id 639
    longitude 30.3714
    latitude 51.6733
    pop "20"
    role "access"
    label "639"
  ]
  node [
    id 640
    longitude 16.7097
    latitude 57.9746
    pop "48"
    role "access"
    label "640"
  ]
  node [
    id 641
    longitude 21.2489
    latitude 62.9235
    pop "33"
    role "access"
    label "641"
  ]
  node [
    id 642
    longitude 25.9781
    latitude 60.1015
    pop "44"
    role "access"
    label "642"
  ]
  node [
    id 643
    longitude 0.6413
    latitude 42.9941
    pop "10"
    role "backbone"
    label "643"
  ]
  node [
    id 644
    longitude 21.0731
    latitude 46.2002
    pop "14"
    role "backbone"
    label "644"
  ]
  node [
    id 645
    longitude 17.4818
    latitude 51.7912
    pop "47"
    role "access"
    label "645"
  ]
  node [
    id 646
    longitude 36.3438
    latitude 52.1386
    pop "34"
    role "access"
    label "646"
  ]
  node [
    id 647
    longitude 18.0795
    latitude 56.9547
    pop "48"
    role "access"
    label "647"
  ]
  node [
    id 648
    longitude 6.5283
    latitude 52.3997
    pop "24"
    role "access"
    label "648"
  ]
  node [
    id 649
    longitude 15.2758
    latitude 63.5426
    pop "5"
    role "access"
    label "649"
  ]
  node [
    id 650
    longitude -1.4552
    latitude 42.674
    pop "10"
    role "access"
    label "650"
  ]
  node [
    id 651
    longitude 10.3751
    latitude 53.6785
    pop "24"
    role "access"
    label "651"
  ]
  node [
    id 652
    longitude 8.4951
    latitude 50.7238
    pop "1"
    role "access"
    label "652"
  ]
  node [
    id 653
    longitude 6.5726
    latitude 53.2523
    pop "24"
    role "access"
    label "653"
  ]
  node [
    id 654
    longitude 7.0065
    latitude 59.3889
    pop "21"
    role "access"
    label "654"
  ]
  node [
    id 655
    longitude 11.6698
    latitude 49.2348
    pop "1"
    role "access"
    label "655"
  ]
  node [
    id 656
    longitude 8.1445
    latitude 53.9961
    pop "24"
    role "access"
    label "656"
  ]
  node [
    id 657
    longitude 25.0275
    latitude 54.6986
    pop "50"
    role "access"
    label "657"
  ]
  node [
    id 658
    longitude -3.3193
    latitude 54.1309
    pop "28"
    role "access"
    label "658"
  ]
  node [
    id 659
    longitude 6.9863
    latitude 49.5067
    pop "1"
    role "access"
    label "659"
  ]
  node [
    id 660
    longitude 29.0917
    latitude 48.5779
    pop "42"
    role "access"
    label "660"
  ]
  node [
    id 661
    longitude 28.4126
    latitude 45.1859
    pop "19"
    role "backbone"
    label "661"
  ]
  node [
    id 662
    longitude 31.4566
    latitude 46.8197
    pop "42"
    role "access"
    label "662"
  ]
  node [
    id 663
    longitude 24.8385
    latitude 49.5845
    pop "29"
    role "access"
    label "663"
  ]
  node [
    id 664
    longitude 29.5005
    latitude 58.6784
    pop "44"
    role "access"
    label "664"
  ]
  node [
    id 665
    longitude 10.1509
    latitude 48.2533
    pop "1"
    role "access"
    label "665"
  ]
  node [
    id 666
    longitude 34.1743
    latitude 47.0629
    pop "8"
    role "access"
    label "666"
  ]
  node [
    id 667
    longitude 10.1685
    latitude 59.8656
    pop "21"
    role "access"
    label "667"
  ]
  node [
    id 668
    longitude 37.5239
    latitude 52.1023
    pop "34"
    role "access"
    label "668"
  ]
  node [
    id 669
    longitude -1.2197
    latitude 52.2361
    pop "28"
    role "backbone"
    label "669"
  ]
  node [
    id 670
    longitude 14.898
    latitude 41.9841
    pop "9"
    role "access"
    label "670"
  ]
  node [
    id 671
    longitude 8.8119
    latitude 57.3112
    pop "41"
    role "backbone"
    label "671"
  ]
  node [
    id 672
    longitude 32.8861
    latitude 50.074
    pop "20"
    role "access"
    label "672"
  ]
  node [
    id 673
    longitude 3.2564
    latitude 47.8486
    pop "27"
    role "backbone"
    label "673"
  ]
  node [
    id 674
    longitude 23.0132
    latitude 40.2514
    pop "38"
    role "backbone"
    label "674"
  ]
  node [
    id 675
    longitude 22.5267
    latitude 61.2299
    pop "17"
    role "access"
    label "675"
  ]
  node [
    id 676
    longitude 38.3269
    latitude 55.4811
    pop "2"
    role "access"
    label "676"
  ]
  node [
    id 677
    longitude -3.6122
    latitude 39.1143
    pop "23"
    role "access"
    label "677"
  ]
  node [
    id 678
    longitude 23.654
    latitude 52.5594
    pop "7"
    role "access"
    label "678"
  ]
  node [
    id 679
    longitude 22.189
    latitude 56.5026
    pop "50"
    role "access"
    label "679"
  ]
  node [
    id 680
    longitude 15.5564
    latitude 61.9872
    pop "5"
    role "access"
    label "680"
  ]
  node [
    id 681
    longitude 9.2899
    latitude 53.9741
    pop "24"
    role "access"
    label "681"
  ]
  node [
    id 682
    longitude -0.3829
    latitude 47.759
    pop "13"
    role "access"
    label "682"
  ]
  node [
    id 683
    longitude -4.7004
    latitude 41.9233
    pop "46"
    role "access"
    label "683"
  ]
  node [
    id 684
    longitude 11.9661
    latitude 44.9902
    pop "35"
    role "access"
    label "684"
  ]
  node [
    id 685
    longitude 0.4955
    latitude 52.2537
    pop "28"
    role "access"
    label "685"
  ]
  node [
    id 686
    longitude 10.0219
    latitude 55.3401
    pop "12"
    role "access"
    label "686"
  ]
  node [
    id 687
    longitude 22.2053
    latitude 53.9083
    pop "26"
    role "access"
    label "687"
  ]
  node [
    id 688
    longitude 18.1742
    latitude 43.7791
    pop "39"
    role "access"
    label "688"
  ]
  node [
    id 689
    longitude 31.9767
    latitude 52.1474
    pop "20"
    role "access"
    label "689"
  ]
  node [
    id 690
    longitude 16.3228
    latitude 45.042
    pop "39"
    role "access"
    label "690"
  ]
  node [
    id 691
    longitude 4.6568
    latitude 51.9458
    pop "36"
    role "access"
    label "691"
  ]
  node [
    id 692
    longitude 36.0932
    latitude 54.9336
    pop "43"
    role "access"
    label "692"
  ]
  node [
    id 693
    longitude -4.9178
    latitude 38.6996
    pop "3"
    role "access"
    label "693"
  ]
  node [
    id 694
    longitude 12.3233
    latitude 45.8609
    pop "35"
    role "access"
    label "694"
  ]
  node [
    id 695
    longitude 0.6597
    latitude 44.7066
    pop "49"
    role "access"
    label "695"
  ]
  node [
    id 696
    longitude 9.6644
    latitude 48.7326
    pop "1"
    role "access"
    label "696"
  ]
  node [
    id 697
    longitude 16.1685
    latitude 46.1569
    pop "35"
    role "access"
    label "697"
  ]
  node [
    id 698
    longitude 19.5242
    latitude 60.3854
    pop "17"
    role "access"
    label "698"
  ]
  node [
    id 699
    longitude 6.7919
    latitude 52.3159
    pop "24"
    role "access"
    label "699"
  ]
  node [
    id 700
    longitude 25.6882
    latitude 40.6465
    pop "4"
    role "backbone"
    label "700"
  ]
  node [
    id 701
    longitude 20.8502
    latitude 60.5671
    pop "17"
    role "access"
    label "701"
  ]
  node [
    id 702
    longitude 29.4372
    latitude 58.5656
    pop "44"
    role "access"
    label "702"
  ]
  node [
    id 703
    longitude 27.5253
    latitude 43.9786
    pop "19"
    role "access"
    label "703"
  ]
  node [
    id 704
    longitude 22.4696
    latitude 43.535
    pop "25"
    role "access"
    label "704"
  ]
  node [
    id 705
    longitude 9.8039
    latitude 56.0734
    pop "41"
    role "access"
    label "705"
  ]
  node [
    id 706
    longitude 23.7553
    latitude 42.1353
    pop "40"
    role "access"
    label "706"
  ]
  node [
    id 707
    longitude 10.2904
    latitude 48.4784
    pop "1"
    role "access"
    label "707"
  ]
  node [
    id 708
    longitude 19.2771
    latitude 48.8299
    pop "18"
    role "access"
    label "708"
  ]
  node [
    id 709
    longitude 13.9346
    latitude 53.269
    pop "32"
    role "access"
    label "709"
  ]
  node [
    id 710
    longitude -5.9095
    latitude 38.8437
    pop "3"
    role "backbone"
    label "710"
  ]
  node [
    id 711
    longitude -1.6733
    latitude 43.0577
    pop "10"
    role "access"
    label "711"
  ]
  node [
    id 712
    longitude 16.2362
    latitude 47.7331
    pop "18"
    role "access"
    label "712"
  ]
  node [
    id 713
    longitude 13.7301
    latitude 58.0894
    pop "12"
    role "access"
    label "713"
  ]
  node [
    id 714
    longitude 1.2906
    latitude 42.0111
    pop "10"
    role "access"
    label "714"
  ]
  node [
    id 715
    longitude -2.6116
    latitude 54.9031
    pop "6"
    role "access"
    label "715"
  ]
  node [
    id 716
    longitude 25.7808
    latitude 58.4324
    pop "44"
    role "access"
    label "716"
  ]
  node [
    id 717
    longitude 2.6258
    latitude 48.7957
    pop "27"
    role "access"
    label "717"
  ]
  node [
    id 718
    longitude 14.4694
    latitude 55.3967
    pop "12"
    role "access"
    label "718"
  ]
  node [
    id 719
    longitude -0.7583
    latitude 46.8262
    pop "49"
    role "access"
    label "719"
  ]
  node [
    id 720
    longitude 28.0154
    latitude 58.079
    pop "44"
    role "access"
    label "720"
  ]
  node [
    id 721
    longitude -5.3853
    latitude 39.7429
    pop "3"
    role "access"
    label "721"
  ]
  node [
    id 722
    longitude 33.494
    latitude 57.6918
    pop "30"
    role "access"
    label "722"
  ]
  node [
    id 723
    longitude 18.9141
    latitude 44.8971
    pop "39"
    role "access"
    label "723"
  ]
  node [
    id 724
    longitude 27.1872
    latitude 59.9859
    pop "44"
    role "access"
    label "724"
  ]
  node [
    id 725
    longitude 24.0373
    latitude 46.7157
    pop "29"
    role "access"
    label "725"
  ]
  node [
    id 726
    longitude -2.7689
    latitude 43.7429
    pop "16"
    role "access"
    label "726"
  ]
  node [
    id 727
    longitude 35.4346
    latitude 57.0463
    pop "30"
    role "access"
    label "727"
  ]
  node [
    id 728
    longitude -4.4246
    latitude 40.2267
    pop "46"
    role "access"
    label "728"
  ]
  node [
    id 729
    longitude 38.9696
    latitude 52.8837
    pop "2"
    role "access"
    label "729"
  ]
  node [
    id 730
    longitude 29.6702
    latitude 47.1482
    pop "42"
    role "access"
    label "730"
  ]
  node [
    id 731
    longitude 30.2193
    latitude 54.4528
    pop "37"
    role "access"
    label "731"
  ]
  node [
    id 732
    longitude 14.5875
    latitude 55.3044
    pop "12"
    role "access"
    label "732"
  ]
  node [
    id 733
    longitude -3.7111
    latitude 40.931
    pop "46"
    role "backbone"
    label "733"
  ]
  node [
    id 734
    longitude 26.5253
    latitude 49.6846
    pop "29"
    role "access"
    label "734"
  ]
  node [
    id 735
    longitude 12.2307
    latitude 59.4345
    pop "21"
    role "access"
    label "735"
  ]
  node [
    id 736
    longitude 15.131
    latitude 50.7319
    pop "18"
    role "access"
    label "736"
  ]
  node [
    id 737
    longitude 36.759
    latitude 54.0577
    pop "2"
    role "access"
    label "737"
  ]
  node [
    id 738
    longitude 20.829
    latitude 44.9165
    pop "14"
    role "access"
    label "738"
  ]
  node [
    id 739
    longitude 21.6103
    latitude 61.7518
    pop "33"
    role "access"
    label "739"
  ]
  node [
    id 740
    longitude 24.0907
    latitude 48.8762
    pop "29"
    role "access"
    label "740"
  ]
  node [
    id 741
    longitude 28.6329
    latitude 49.4294
    pop "42"
    role "access"
    label "741"
  ]
  node [
    id 742
    longitude 2.097
    latitude 44.4838
    pop "49"
    role "access"
    label "742"
  ]
  node [
    id 743
    longitude -8.3633
    latitude 42.5677
    pop "45"
    role "access"
    label "743"
  ]
  node [
    id 744
    longitude 22.1083
    latitude 51.0199
    pop "7"
    role "access"
    label "744"
  ]
  node [
    id 745
    longitude 13.3659
    latitude 41.9065
    pop "9"
    role "access"
    label "745"
  ]
  node [
    id 746
    longitude 8.8605
    latitude 49.3845
    pop "1"
    role "access"
    label "746"
  ]
  node [
    id 747
    longitude 11.0419
    latitude 53.5735
    pop "32"
    role "access"
    label "747"
  ]
  node [
    id 748
    longitude -1.4973
    latitude 49.6231
    pop "13"
    role "access"
    label "748"
  ]
  node [
    id 749
    longitude 28.1571
    latitude 43.2479
    pop "19"
    role "access"
    label "749"
  ]
  node [
    id 750
    longitude -3.9935
    latitude 53.5363
    pop "28"
    role "access"
    label "750"
  ]
  node [
    id 751
    longitude 4.5569
    latitude 50.7249
    pop "36"
    role "access"
    label "751"
  ]
  node [
    id 752
    longitude 10.1183
    latitude 62.6652
    pop "5"
    role "access"
    label "752"
  ]
  node [
    id 753
    longitude 19.7964
    latitude 51.9757
    pop "47"
    role "access"
    label "753"
  ]
  node [
    id 754
    longitude 10.4661
    latitude 44.2397
    pop "22"
    role "access"
    label "754"
  ]
  node [
    id 755
    longitude 28.6359
    latitude 45.8489
    pop "19"
    role "access"
    label "755"
  ]
  node [
    id 756
    longitude 38.5078
    latitude 54.9204
    pop "2"
    role "backbone"
    label "756"
  ]
  node [
    id 757
    longitude 11.0486
    latitude 62.768
    pop "5"
    role "access"
    label "757"
  ]
  node [
    id 758
    longitude 7.3319
    latitude 47.3745
    pop "1"
    role "access"
    label "758"
  ]
  node [
    id 759
    longitude 37.5036
    latitude 55.0441
    pop "2"
    role "access"
    label "759"
  ]
  node [
    id 760
    longitude 21.9987
    latitude 46.8795
    pop "14"
    role "access"
    label "760"
  ]
  node [
    id 761
    longitude 37.714
    latitude 53.0953
    pop "2"
    role "access"
    label "761"
  ]
  node [
    id 762
    longitude 10.5965
    latitude 59.1383
    pop "21"
    role "access"
    label "762"
  ]
  node [
    id 763
    longitude 21.9137
    latitude 55.2459
    pop "26"
    role "access"
    label "763"
  ]
  node [
    id 764
    longitude 23.687
    latitude 44.3652
    pop "40"
    role "access"
    label "764"
  ]
  node [
    id 765
    longitude 0.3629
    latitude 45.1871
    pop "49"
    role "backbone"
    label "765"
  ]
  node [
    id 766
    longitude 25.1114
    latitude 63.0748
    pop "33"
    role "access"
    label "766"
  ]
  node [
    id 767
    longitude 15.7296
    latitude 50.9698
    pop "18"
    role "access"
    label "767"
  ]
  node [
    id 768
    longitude 15.9847
    latitude 55.1012
    pop "12"
    role "access"
    label "768"
  ]
  node [
    id 769
    longitude 27.8799
    latitude 61.2966
    pop "11"
    role "backbone"
    label "769"
  ]
  node [
    id 770
    longitude 7.604
    latitude 56.5784
    pop "41"
    role "access"
    label "770"
  ]
  node [
    id 771
    longitude 15.0556
    latitude 54.7749
    pop "12"
    role "access"
    label "771"
  ]
  node [
    id 772
    longitude 18.4873
    latitude 46.6247
    pop "14"
    role "access"
    label "772"
  ]
  node [
    id 773
    longitude 8.6469
    latitude 46.285
    pop "22"
    role "access"
    label "773"
  ]
  node [
    id 774
    longitude 30.4537
    latitude 57.4819
    pop "15"
    role "access"
    label "774"
  ]
  node [
    id 775
    longitude 25.3841
    latitude 60.128
    pop "44"
    role "access"
    label "775"
  ]
  node [
    id 776
    longitude 24.3032
    latitude 39.1616
    pop "38"
    role "access"
    label "776"
  ]
  node [
    id 777
    longitude 8.9776
    latitude 46.6201
    pop "22"
    role "access"
    label "777"
  ]
  node [
    id 778
    longitude 38.2257
    latitude 51.7542
    pop "34"
    role "access"
    label "778"
  ]
  node [
    id 779
    longitude 27.6843
    latitude 50.4585
    pop "42"
    role "access"
    label "779"
  ]
  node [
    id 780
    longitude 23.9178
    latitude 40.1198
    pop "4"
    role "access"
    label "780"
  ]
  node [
    id 781
    longitude 14.7187
    latitude 42.5119
    pop "9"
    role "access"
    label "781"
  ]
  node [
    id 782
    longitude 27.9075
    latitude 54.6477
    pop "37"
    role "access"
    label "782"
  ]
  node [
    id 783
    longitude 25.2278
    latitude 61.2869
    pop "11"
    role "access"
    label "783"
  ]
  node [
    id 784
    longitude 25.5208
    latitude 54.7971
    pop "50"
    role "access"
    label "784"
  ]
  node [
    id 785
    longitude 24.4175
    latitude 53.7727
    pop "37"
    role "access"
    label "785"
  ]
  node [
    id 786
    longitude 10.6032
    latitude 43.9931
    pop "22"
    role "access"
    label "786"
  ]
  node [
    id 787
    longitude 37.9822
    latitude 54.8036
    pop "2"
    role "backbone"
    label "787"
  ]
  node [
    id 788
    longitude 24.3813
    latitude 56.8206
    pop "50"
    role "backbone"
    label "788"
  ]
  node [
    id 789
    longitude -0.5005
    latitude 43.3871
    pop "10"
    role "access"
    label "789"
  ]
  node [
    id 790
    longitude 23.7144
    latitude 55.3871
    pop "50"
    role "access"
    label "790"
  ]
  node [
    id 791
    longitude -0.1577
    latitude 46.0901
    pop "49"
    role "access"
    label "791"
  ]
  node [
    id 792
    longitude 19.5914
    latitude 42.837
    pop "39"
    role "access"
    label "792"
  ]
  node [
    id 793
    longitude 7.7365
    latitude 58.3813
    pop "41"
    role "access"
    label "793"
  ]
  node [
    id 794
    longitude 36.2316
    latitude 54.926
    pop "43"
    role "access"
    label "794"
  ]
  node [
    id 795
    longitude 0.7701
    latitude 49.4684
    pop "13"
    role "access"
    label "795"
  ]
  node [
    id 796
    longitude 30.7384
    latitude 56.7999
    pop "15"
    role "access"
    label "796"
  ]
  node [
    id 797
    longitude 29.2247
    latitude 45.6743
    pop "19"
    role "access"
    label "797"
  ]
  node [
    id 798
    longitude 21.0847
    latitude 41.8035
    pop "25"
    role "backbone"
    label "798"
  ]
  node [
    id 799
    longitude 23.5822
    latitude 59.5143
    pop "17"
    role "access"
    label "799"
  ]
  node [
    id 800
    longitude -5.9298
    latitude 43.2684
    pop "16"
    role "access"
    label "800"
  ]
  node [
    id 801
    longitude -3.8325
    latitude 43.4365
    pop "16"
    role "access"
    label "801"
  ]
  node [
    id 802
    longitude 38.6087
    latitude 53.1788
    pop "2"
    role "access"
    label "802"
  ]
  node [
    id 803
    longitude 16.6049
    latitude 56.0257
    pop "48"
    role "access"
    label "803"
  ]
  node [
    id 804
    longitude 23.7352
    latitude 54.0275
    pop "26"
    role "access"
    label "804"
  ]
  node [
    id 805
    longitude 33.3542
    latitude 53.7237
    pop "43"
    role "access"
    label "805"
  ]
  node [
    id 806
    longitude 26.8407
    latitude 62.4874
    pop "11"
    role "access"
    label "806"
  ]
  node [
    id 807
    longitude 1.9305
    latitude 49.3124
    pop "27"
    role "access"
    label "807"
  ]
  node [
    id 808
    longitude 35.0623
    latitude 58.4424
    pop "30"
    role "access"
    label "808"
  ]
  node [
    id 809
    longitude 20.5974
    latitude 60.1876
    pop "17"
    role "access"
    label "809"
  ]
  node [
    id 810
    longitude 15.8876
    latitude 54.4974
    pop "26"
    role "access"
    label "810"
  ]
  node [
    id 811
    longitude 38.2244
    latitude 53.5868
    pop "2"
    role "access"
    label "811"
  ]
  node [
    id 812
    longitude -1.8542
    latitude 50.8437
    pop "13"
    role "access"
    label "812"
  ]
  node [
    id 813
    longitude -4.1245
    latitude 51.5586
    pop "28"
    role "access"
    label "813"
  ]
  node [
    id 814
    longitude -4.5529
    latitude 38.1413
    pop "3"
    role "access"
    label "814"
  ]
  node [
    id 815
    longitude 9.0292
    latitude 56.9919
    pop "41"
    role "access"
    label "815"
  ]
  node [
    id 816
    longitude 8.8681
    latitude 48.0422
    pop "1"
    role "access"
    label "816"
  ]
  node [
    id 817
    longitude 18.7505
    latitude 63.382
    pop "33"
    role "access"
    label "817"
  ]
  node [
    id 818
    longitude 32.9286
    latitude 57.2136
    pop "30"
    role "access"
    label "818"
  ]
  node [
    id 819
    longitude 26.0916
    latitude 57.8163
    pop "50"
    role "access"
    label "819"
  ]
  node [
    id 820
    longitude 15.1703
    latitude 55.555
    pop "12"
    role "access"
    label "820"
  ]
  node [
    id 821
    longitude 25.6199
    latitude 42.4842
    pop "40"
    role "backbone"
    label "821"
  ]
  node [
    id 822
    longitude 26.0303
    latitude 40.7161
    pop "4"
    role "access"
    label "822"
  ]
  node [
    id 823
    longitude 11.4449
    latitude 57.2619
    pop "12"
    role "access"
    label "823"
  ]
  node [
    id 824
    longitude 21.0119
    latitude 52.9252
    pop "47"
    role "access"
    label "824"
  ]
  node [
    id 825
    longitude 24.9651
    latitude 48.5345
    pop "29"
    role "backbone"
    label "825"
  ]
  node [
    id 826
    longitude -4.3153
    latitude 40.9884
    pop "46"
    role "access"
    label "826"
  ]
  node [
    id 827
    longitude 11.6149
    latitude 51.8285
    pop "32"
    role "backbone"
    label "827"
  ]
  node [
    id 828
    longitude 2.2529
    latitude 52.3339
    pop "36"
    role "access"
    label "828"
  ]
  node [
    id 829
    longitude 18.3361
    latitude 62.1882
    pop "33"
    role "access"
    label "829"
  ]
  node [
    id 830
    longitude -6.183
    latitude 38.3547
    pop "3"
    role "access"
    label "830"
  ]
  node [
    id 831
    longitude 25.3439
    latitude 40.2831
    pop "4"
    role "backbone"
    label "831"
  ]
  node [
    id 832
    longitude 10.1304
    latitude 48.2851
    pop "1"
    role "access"
    label "832"
  ]
  node [
    id 833
    longitude 24.8864
    latitude 39.9503
    pop "4"
    role "access"
    label "833"
  ]
  node [
    id 834
    longitude 2.0671
    latitude 42.6317
    pop "10"
    role "access"
    label "834"
  ]
  node [
    id 835
    longitude 6.4491
    latitude 59.8153
    pop "21"
    role "access"
    label "835"
  ]
  node [
    id 836
    longitude 7.954
    latitude 47.4826
    pop "1"
    role "access"
    label "836"
  ]
  node [
    id 837
    longitude 9.9877
    latitude 57.7805
    pop "41"
    role "access"
    label "837"
  ]
  node [
    id 838
    longitude -2.3497
    latitude 52.9068
    pop "28"
    role "access"
    label "838"
  ]
  node [
    id 839
    longitude 9.7748
    latitude 51.5072
    pop "32"
    role "access"
    label "839"
  ]
  node [
    id 840
    longitude 18.128
    latitude 57.6093
    pop "48"
    role "access"
    label "840"
  ]
  node [
    id 841
    longitude 25.5409
    latitude 48.4523
    pop "29"
    role "access"
    label "841"
  ]
  node [
    id 842
    longitude 25.4118
    latitude 55.9463
    pop "50"
    role "access"
    label "842"
  ]
  node [
    id 843
    longitude 10.3777
    latitude 59.8794
    pop "21"
    role "access"
    label "843"
  ]
  node [
    id 844
    longitude 18.7341
    latitude 46.8981
    pop "14"
    role "access"
    label "844"
  ]
  node [
    id 845
    longitude 3.8446
    latitude 46.2802
    pop "27"
    role "access"
    label "845"
  ]
  node [
    id 846
    longitude 24.3036
    latitude 45.7509
    pop "14"
    role "access"
    label "846"
  ]
  node [
    id 847
    longitude 0.0735
    latitude 43.7637
    pop "10"
    role "access"
    label "847"
  ]
  node [
    id 848
    longitude 4.3206
    latitude 47.9305
    pop "27"
    role "access"
    label "848"
  ]
  node [
    id 849
    longitude 34.01
    latitude 58.3962
    pop "30"
    role "backbone"
    label "849"
  ]
  node [
    id 850
    longitude 11.8657
    latitude 42.616
    pop "9"
    role "access"
    label "850"
  ]
  node [
    id 851
    longitude 9.4732
    latitude 62.4787
    pop "5"
    role "access"
    label "851"
  ]
  node [
    id 852
    longitude 7.7634
    latitude 45.8352
    pop "22"
    role "access"
    label "852"
  ]
  node [
    id 853
    longitude 28.3452
    latitude 56.2097
    pop "15"
    role "access"
    label "853"
  ]
  node [
    id 854
    longitude 24.5486
    latitude 54.0243
    pop "37"
    role "access"
    label "854"
  ]
  node [
    id 855
    longitude 31.0733
    latitude 56.4526
    pop "15"
    role "access"
    label "855"
  ]
  node [
    id 856
    longitude 27.1383
    latitude 46.7806
    pop "29"
    role "access"
    label "856"
  ]
  node [
    id 857
    longitude 0.9096
    latitude 44.6229
    pop "49"
    role "access"
    label "857"
  ]
  node [
    id 858
    longitude 22.0962
    latitude 43.3791
    pop "25"
    role "access"
    label "858"
  ]
  node [
    id 859
    longitude 37.3135
    latitude 51.8927
    pop "34"
    role "access"
    label "859"
  ]
  node [
    id 860
    longitude 32.1298
    latitude 48.1092
    pop "42"
    role "access"
    label "860"
  ]
  node [
    id 861
    longitude 19.8558
    latitude 59.0332
    pop "17"
    role "access"
    label "861"
  ]
  node [
    id 862
    longitude 19.5569
    latitude 59.6276
    pop "17"
    role "access"
    label "862"
  ]
  node [
    id 863
    longitude 25.5057
    latitude 39.9821
    pop "4"
    role "access"
    label "863"
  ]
  node [
    id 864
    longitude 23.0157
    latitude 44.3762
    pop "14"
    role "access"
    label "864"
  ]
  node [
    id 865
    longitude 1.3244
    latitude 43.6953
    pop "10"
    role "access"
    label "865"
  ]
  node [
    id 866
    longitude 6.7053
    latitude 50.7362
    pop "1"
    role "access"
    label "866"
  ]
  node [
    id 867
    longitude 35.4636
    latitude 48.9366
    pop "8"
    role "access"
    label "867"
  ]
  node [
    id 868
    longitude 30.3139
    latitude 48.5538
    pop "42"
    role "backbone"
    label "868"
  ]
  node [
    id 869
    longitude 23.2794
    latitude 52.3203
    pop "7"
    role "access"
    label "869"
  ]
  node [
    id 870
    longitude 8.5356
    latitude 52.725
    pop "24"
    role "access"
    label "870"
  ]
  node [
    id 871
    longitude -4.6265
    latitude 56.1913
    pop "6"
    role "backbone"
    label "871"
  ]
  node [
    id 872
    longitude 37.8672
    latitude 51.1513
    pop "34"
    role "access"
    label "872"
  ]
  node [
    id 873
    longitude 30.1505
    latitude 49.786
    pop "42"
    role "access"
    label "873"
  ]
  node [
    id 874
    longitude 13.2902
    latitude 46.8163
    pop "35"
    role "backbone"
    label "874"
  ]
  node [
    id 875
    longitude 26.8239
    latitude 41.6904
    pop "40"
    role "access"
    label "875"
  ]
  node [
    id 876
    longitude 37.2757
    latitude 54.785
    pop "2"
    role "access"
    label "876"
  ]
  node [
    id 877
    longitude -2.9789
    latitude 41.5246
    pop "46"
    role "backbone"
    label "877"
  ]
  node [
    id 878
    longitude 11.5615
    latitude 51.0568
    pop "32"
    role "access"
    label "878"
  ]
  node [
    id 879
    longitude 9.1293
    latitude 49.4048
    pop "1"
    role "access"
    label "879"
  ]
  node [
    id 880
    longitude -8.5283
    latitude 42.6265
    pop "45"
    role "access"
    label "880"
  ]
  node [
    id 881
    longitude 3.2507
    latitude 44.41
    pop "49"
    role "access"
    label "881"
  ]
  node [
    id 882
    longitude 32.2545
    latitude 52.7589
    pop "20"
    role "access"
    label "882"
  ]
  node [
    id 883
    longitude -0.579
    latitude 39.3209
    pop "23"
    role "access"
    label "883"
  ]
  node [
    id 884
    longitude 12.5958
    latitude 45.1259
    pop "35"
    role "access"
    label "884"
  ]
  node [
    id 885
    longitude 2.2879
    latitude 51.7965
    pop "36"
    role "access"
    label "885"
  ]
  node [
    id 886
    longitude 17.483
    latitude 49.0434
    pop "18"
    role "access"
    label "886"
  ]
  node [
    id 887
    longitude -0.767
    latitude 41.9362
    pop "10"
    role "access"
    label "887"
  ]
  node [
    id 888
    longitude 7.6636
    latitude 58.2396
    pop "41"
    role "access"
    label "888"
  ]
  node [
    id 889
    longitude 9.4075
    latitude 55.3647
    pop "41"
    role "access"
    label "889"
  ]
  node [
    id 890
    longitude 14.7327
    latitude 58.5016
    pop "31"
    role "access"
    label "890"
  ]
  node [
    id 891
    longitude 20.4635
    latitude 52.3735
    pop "47"
    role "access"
    label "891"
  ]
  node [
    id 892
    longitude 7.4237
    latitude 56.8813
    pop "41"
    role "access"
    label "892"
  ]
  node [
    id 893
    longitude 34.7561
    latitude 58.0754
    pop "30"
    role "access"
    label "893"
  ]
  node [
    id 894
    longitude 36.0883
    latitude 52.7579
    pop "34"
    role "access"
    label "894"
  ]
  node [
    id 895
    longitude 25.8163
    latitude 40.7966
    pop "4"
    role "access"
    label "895"
  ]
  node [
    id 896
    longitude 11.2101
    latitude 58.8287
    pop "21"
    role "access"
    label "896"
  ]
  node [
    id 897
    longitude 14.8898
    latitude 48.0597
    pop "35"
    role "access"
    label "897"
  ]
  node [
    id 898
    longitude 20.8846
    latitude 52.1488
    pop "47"
    role "access"
    label "898"
  ]
  node [
    id 899
    longitude 9.4371
    latitude 60.1159
    pop "21"
    role "backbone"
    label "899"
  ]
  node [
    id 900
    longitude 34.7175
    latitude 55.0786
    pop "43"
    role "backbone"
    label "900"
  ]
  node [
    id 901
    longitude 25.356
    latitude 50.8625
    pop "7"
    role "access"
    label "901"
  ]
  node [
    id 902
    longitude 17.3796
    latitude 59.5424
    pop "31"
    role "access"
    label "902"
  ]
  node [
    id 903
    longitude 13.9501
    latitude 52.6704
    pop "32"
    role "access"
    label "903"
  ]
  node [
    id 904
    longitude 20.7003
    latitude 56.5686
    pop "26"
    role "access"
    label "904"
  ]
  node [
    id 905
    longitude 17.431
    latitude 52.4671
    pop "47"
    role "access"
    label "905"
  ]
  node [
    id 906
    longitude 15.3183
    latitude 48.2455
    pop "18"
    role "access"
    label "906"
  ]
  node [
    id 907
    longitude -3.7179
    latitude 51.0185
    pop "28"
    role "access"
    label "907"
  ]
  node [
    id 908
    longitude 28.2439
    latitude 58.7124
    pop "44"
    role "access"
    label "908"
  ]
  node [
    id 909
    longitude 17.4386
    latitude 61.7352
    pop "31"
    role "access"
    label "909"
  ]
  node [
    id 910
    longitude 30.0825
    latitude 47.7224
    pop "42"
    role "access"
    label "910"
  ]
  node [
    id 911
    longitude 14.4824
    latitude 42.1096
    pop "9"
    role "access"
    label "911"
  ]
  node [
    id 912
    longitude 5.416
    latitude 46.2592
    pop "27"
    role "access"
    label "912"
  ]
  node [
    id 913
    longitude -0.2983
    latitude 43.0909
    pop "10"
    role "backbone"
    label "913"
  ]
  node [
    id 914
    longitude 25.1188
    latitude 46.1144
    pop "29"
    role "access"
    label "914"
  ]
  node [
    id 915
    longitude 39.6556
    latitude 54.8447
    pop "2"
    role "access"
    label "915"
  ]
  node [
    id 916
    longitude -3.614
    latitude 51.3036
    pop "28"
    role "access"
    label "916"
  ]
  node [
    id 917
    longitude 10.4293
    latitude 59.6119
    pop "21"
    role "access"
    label "917"
  ]
  node [
    id 918
    longitude 34.4396
    latitude 57.1774
    pop "30"
    role "access"
    label "918"
  ]
  node [
    id 919
    longitude 13.1891
    latitude 60.6626
    pop "31"
    role "access"
    label "919"
  ]
  node [
    id 920
    longitude 34.7958
    latitude 52.9596
    pop "34"
    role "access"
    label "920"
  ]
  node [
    id 921
    longitude 15.1503
    latitude 57.7868
    pop "48"
    role "access"
    label "921"
  ]
  node [
    id 922
    longitude 28.1772
    latitude 53.3427
    pop "37"
    role "backbone"
    label "922"
  ]
  node [
    id 923
    longitude 12.5843
    latitude 43.7342
    pop "9"
    role "access"
    label "923"
  ]
  node [
    id 924
    longitude 22.6467
    latitude 62.897
    pop "33"
    role "backbone"
    label "924"
  ]
  node [
    id 925
    longitude 38.1487
    latitude 55.5254
    pop "2"
    role "access"
    label "925"
  ]
  node [
    id 926
    longitude 25.9142
    latitude 40.6423
    pop "4"
    role "access"
    label "926"
  ]
  node [
    id 927
    longitude 14.0844
    latitude 60.2626
    pop "31"
    role "access"
    label "927"
  ]
  node [
    id 928
    longitude 10.1988
    latitude 57.6644
    pop "41"
    role "access"
    label "928"
  ]
  node [
    id 929
    longitude 18.2618
    latitude 48.4323
    pop "18"
    role "access"
    label "929"
  ]
  node [
    id 930
    longitude -1.3292
    latitude 41.0284
    pop "46"
    role "access"
    label "930"
  ]
  node [
    id 931
    longitude 18.3504
    latitude 48.2278
    pop "18"
    role "access"
    label "931"
  ]
  node [
    id 932
    longitude -3.6329
    latitude 51.9131
    pop "28"
    role "access"
    label "932"
  ]
  node [
    id 933
    longitude -2.4589
    latitude 37.254
    pop "23"
    role "access"
    label "933"
  ]
  node [
    id 934
    longitude 15.0811
    latitude 60.2039
    pop "31"
    role "backbone"
    label "934"
  ]
  node [
    id 935
    longitude 12.5805
    latitude 49.804
    pop "18"
    role "access"
    label "935"
  ]
  node [
    id 936
    longitude 2.7879
    latitude 48.4263
    pop "27"
    role "access"
    label "936"
  ]
  node [
    id 937
    longitude 10.854
    latitude 56.3457
    pop "12"
    role "access"
    label "937"
  ]
  node [
    id 938
    longitude 32.1887
    latitude 47.044
    pop "8"
    role "access"
    label "938"
  ]
  node [
    id 939
    longitude 19.1245
    latitude 53.542
    pop "47"
    role "access"
    label "939"
  ]
  node [
    id 940
    longitude 36.3014
    latitude 51.0107
    pop "34"
    role "access"
    label "940"
  ]
  node [
    id 941
    longitude 31.9361
    latitude 51.843
    pop "20"
    role "access"
    label "941"
  ]
  node [
    id 942
    longitude 8.1322
    latitude 60.2583
    pop "21"
    role "access"
    label "942"
  ]
  node [
    id 943
    longitude -1.7647
    latitude 48.0483
    pop "13"
    role "access"
    label "943"
  ]
  node [
    id 944
    longitude -8.8687
    latitude 42.4375
    pop "45"
    role "access"
    label "944"
  ]
  node [
    id 945
    longitude 14.5839
    latitude 50.0438
    pop "18"
    role "access"
    label "945"
  ]
  node [
    id 946
    longitude 11.7588
    latitude 63.7426
    pop "5"
    role "access"
    label "946"
  ]
  node [
    id 947
    longitude 26.0089
    latitude 42.8678
    pop "40"
    role "access"
    label "947"
  ]
  node [
    id 948
    longitude 36.6351
    latitude 47.221
    pop "8"
    role "access"
    label "948"
  ]
  node [
    id 949
    longitude 24.0833
    latitude 42.3824
    pop "40"
    role "access"
    label "949"
  ]
  node [
    id 950
    longitude 31.7399
    latitude 56.1864
    pop "15"
    role "access"
    label "950"
  ]
  node [
    id 951
    longitude 13.5736
    latitude 42.5981
    pop "9"
    role "backbone"
    label "951"
  ]
  node [
    id 952
    longitude 27.3824
    latitude 60.9629
    pop "11"
    role "access"
    label "952"
  ]
  node [
    id 953
    longitude -3.5007
    latitude 38.2406
    pop "23"
    role "access"
    label "953"
  ]
  node [
    id 954
    longitude 31.3175
    latitude 50.2011
    pop "20"
    role "access"
    label "954"
  ]
  node [
    id 955
    longitude 19.2676
    latitude 45.0383
    pop "39"
    role "access"
    label "955"
  ]
  node [
    id 956
    longitude 13.4291
    latitude 42.1246
    pop "9"
    role "access"
    label "956"
  ]
  node [
    id 957
    longitude -6.4354
    latitude 38.4542
    pop "3"
    role "backbone"
    label "957"
  ]
  node [
    id 958
    longitude 25.3088
    latitude 41.8423
    pop "40"
    role "access"
    label "958"
  ]
  node [
    id 959
    longitude 7.2133
    latitude 49.9013
    pop "1"
    role "access"
    label "959"
  ]
  node [
    id 960
    longitude 12.937
    latitude 47.5782
    pop "35"
    role "access"
    label "960"
  ]
  node [
    id 961
    longitude 23.621
    latitude 40.5719
    pop "4"
    role "access"
    label "961"
  ]
  node [
    id 962
    longitude 15.221
    latitude 48.8692
    pop "18"
    role "access"
    label "962"
  ]
  node [
    id 963
    longitude 21.8128
    latitude 57.2883
    pop "50"
    role "access"
    label "963"
  ]
  node [
    id 964
    longitude 5.6684
    latitude 43.7264
    pop "22"
    role "access"
    label "964"
  ]
  node [
    id 965
    longitude 21.4333
    latitude 46.3977
    pop "14"
    role "access"
    label "965"
  ]
  node [
    id 966
    longitude 18.1899
    latitude 53.3838
    pop "47"
    role "access"
    label "966"
  ]
  node [
    id 967
    longitude 34.5847
    latitude 50.9893
    pop "20"
    role "access"
    label "967"
  ]
  node [
    id 968
    longitude 8.2413
    latitude 47.0066
    pop "1"
    role "access"
    label "968"
  ]
  node [
    id 969
    longitude 14.154
    latitude 46.5757
    pop "35"
    role "access"
    label "969"
  ]
  node [
    id 970
    longitude 37.2119
    latitude 52.3099
    pop "34"
    role "access"
    label "970"
  ]
  node [
    id 971
    longitude 18.3217
    latitude 46.7314
    pop "14"
    role "access"
    label "971"
  ]
  node [
    id 972
    longitude 7.0663
    latitude 50.5531
    pop "1"
    role "access"
    label "972"
  ]
  node [
    id 973
    longitude 15.3894
    latitude 60.8627
    pop "31"
    role "access"
    label "973"
  ]
  node [
    id 974
    longitude 16.2663
    latitude 60.8571
    pop "31"
    role "access"
    label "974"
  ]
  node [
    id 975
    longitude 30.6423
    latitude 53.21
    pop "37"
    role "access"
    label "975"
  ]
  node [
    id 976
    longitude 23.4563
    latitude 56.4855
    pop "50"
    role "access"
    label "976"
  ]
  node [
    id 977
    longitude 29.1471
    latitude 46.1579
    pop "19"
    role "access"
    label "977"
  ]
  node [
    id 978
    longitude 23.7265
    latitude 61.2307
    pop "17"
    role "access"
    label "978"
  ]
  node [
    id 979
    longitude -4.7721
    latitude 51.7025
    pop "28"
    role "access"
    label "979"
  ]
  node [
    id 980
    longitude 2.7858
    latitude 47.477
    pop "27"
    role "backbone"
    label "980"
  ]
  node [
    id 981
    longitude 32.8577
    latitude 59.0305
    pop "30"
    role "access"
    label "981"
  ]
  node [
    id 982
    longitude 11.3419
    latitude 58.2922
    pop "41"
    role "access"
    label "982"
  ]
  node [
    id 983
    longitude -1.8284
    latitude 54.0449
    pop "28"
    role "access"
    label "983"
  ]
  node [
    id 984
    longitude 10.4492
    latitude 61.3363
    pop "21"
    role "access"
    label "984"
  ]
  node [
    id 985
    longitude -1.1396
    latitude 42.1776
    pop "10"
    role "access"
    label "985"
  ]
  node [
    id 986
    longitude 4.307
    latitude 51.5739
    pop "36"
    role "access"
    label "986"
  ]
  node [
    id 987
    longitude 33.0037
    latitude 54.1015
    pop "43"
    role "access"
    label "987"
  ]
  node [
    id 988
    longitude 11.4199
    latitude 61.5699
    pop "5"
    role "access"
    label "988"
  ]
  node [
    id 989
    longitude 3.023
    latitude 51.653
    pop "36"
    role "access"
    label "989"
  ]
  node [
    id 990
    longitude 24.3077
    latitude 48.4568
    pop "29"
    role "access"
    label "990"
  ]
  node [
    id 991
    longitude 21.7624
    latitude 50.4482
    pop "7"
    role "access"
    label "991"
  ]
  node [
    id 992
    longitude 22.5678
    latitude 42.2703
    pop "25"
    role "access"
    label "992"
  ]
  node [
    id 993
    longitude 18.2353
    latitude 58.1717
    pop "48"
    role "access"
    label "993"
  ]
  node [
    id 994
    longitude -6.4666
    latitude 37.5332
    pop "3"
    role "access"
    label "994"
  ]
  node [
    id 995
    longitude -0.2157
    latitude 43.8319
    pop "10"
    role "access"
    label "995"
  ]
  node [
    id 996
    longitude 11.1982
    latitude 62.3072
    pop "5"
    role "access"
    label "996"
  ]
  node [
    id 997
    longitude 21.6725
    latitude 40.2627
    pop "38"
    role "access"
    label "997"
  ]
  node [
    id 998
    longitude 15.066
    latitude 50.755
    pop "18"
    role "access"
    label "998"
  ]
  node [
    id 999
    longitude 10.2396
    latitude 48.4072
    pop "1"
    role "access"
    label "999"
  ]
  node [
    id 1000
    longitude 33.5599
    latitude 46.4933
    pop "8"
    role "access"
    label "1000"
  ]
  edge [
    source 77
    target 362
    bandwidth_mbps 10000
    delay_ms 0.277
    weight 55.484483
  ]
  edge [
    source 10
    target 362
    bandwidth_mbps 155
    delay_ms 0.648
    weight 129.54405
  ]
  edge [
    source 10
    target 77
    bandwidth_mbps 155
    delay_ms 0.906
    weight 181.244918
  ]
  edge [
    source 50
    target 77
    bandwidth_mbps 155
    delay_ms 0.738
    weight 147.526626
  ]
  edge [
    source 50
    target 362
    bandwidth_mbps 155
    delay_ms 1.015
    weight 202.954313
  ]
  edge [
    source 54
    target 362
    bandwidth_mbps 155
    delay_ms 0.464
    weight 92.878711
  ]
  edge [
    source 54
    target 77
    bandwidth_mbps 155
    delay_ms 0.621
    weight 124.266321
  ]
  edge [
    source 60
    target 362
    bandwidth_mbps 155
    delay_ms 0.856
    weight 171.131089
  ]
  edge [
    source 60
    target 77
    bandwidth_mbps 155
    delay_ms 1.076
    weight 215.222201
  ]
  edge [
    source 62
    target 77
    bandwidth_mbps 155
    delay_ms 0.749
    weight 149.743404
  ]
  edge [
    source 62
    target 362
    bandwidth_mbps 155
    delay_ms 0.962
    weight 192.412003
  ]
  edge [
    source 77
    target 81
    bandwidth_mbps 155
    delay_ms 0.672
    weight 134.314322
  ]
  edge [
    source 81
    target 362
    bandwidth_mbps 155
    delay_ms 0.914
    weight 182.785588
  ]
  edge [
    source 82
    target 362
    bandwidth_mbps 155
    delay_ms 0.307
    weight 61.487302
  ]
  edge [
    source 77
    target 82
    bandwidth_mbps 155
    delay_ms 0.571
    weight 114.187608
  ]
  edge [
    source 112
    target 362
    bandwidth_mbps 155
    delay_ms 0.442
    weight 88.472708
  ]
  edge [
    source 77
    target 112
    bandwidth_mbps 155
    delay_ms 0.473
    weight 94.581676
  ]
  edge [
    source 77
    target 113
    bandwidth_mbps 155
    delay_ms 0.565
    weight 112.972637
  ]
  edge [
    source 113
    target 362
    bandwidth_mbps 155
    delay_ms 0.632
    weight 126.467833
  ]
  edge [
    source 77
    target 183
    bandwidth_mbps 155
    delay_ms 0.707
    weight 141.353408
  ]
  edge [
    source 183
    target 362
    bandwidth_mbps 155
    delay_ms 0.95
    weight 190.029737
  ]
  edge [
    source 237
    target 362
    bandwidth_mbps 155
    delay_ms 0.778
    weight 155.500315
  ]
  edge [
    source 77
    target 237
    bandwidth_mbps 155
    delay_ms 0.912
    weight 182.341226
  ]
  edge [
    source 77
    target 241
    bandwidth_mbps 155
    delay_ms 0.594
    weight 118.831526
  ]
  edge [
    source 241
    target 362
    bandwidth_mbps 155
    delay_ms 0.777
    weight 155.374288
  ]
  edge [
    source 243
    target 362
    bandwidth_mbps 155
    delay_ms 0.607
    weight 121.37866
  ]
  edge [
    source 77
    target 243
    bandwidth_mbps 155
    delay_ms 0.874
    weight 174.854628
  ]
  edge [
    source 77
    target 262
    bandwidth_mbps 155
    delay_ms 0.93
    weight 185.970212
  ]
  edge [
    source 262
    target 362
    bandwidth_mbps 155
    delay_ms 1.207
    weight 241.441648
  ]
  edge [
    source 77
    target 306
    bandwidth_mbps 155
    delay_ms 0.711
    weight 142.124662
  ]
  edge [
    source 306
    target 362
    bandwidth_mbps 155
    delay_ms 0.729
    weight 145.763874
  ]
  edge [
    source 77
    target 398
    bandwidth_mbps 155
    delay_ms 1.071
    weight 214.204659
  ]
  edge [
    source 362
    target 398
    bandwidth_mbps 155
    delay_ms 1.246
    weight 249.288675
  ]
  edge [
    source 362
    target 430
    bandwidth_mbps 155
    delay_ms 0.738
    weight 147.601651
  ]
  edge [
    source 77
    target 430
    bandwidth_mbps 155
    delay_ms 0.843
    weight 168.636307
  ]
  edge [
    source 362
    target 526
    bandwidth_mbps 155
    delay_ms 0.545
    weight 109.099256
  ]
  edge [
    source 77
    target 526
    bandwidth_mbps 155
    delay_ms 0.674
    weight 134.709476
  ]
  edge [
    source 77
    target 584
    bandwidth_mbps 155
    delay_ms 0.882
    weight 176.343144
  ]
  edge [
    source 362
    target 584
    bandwidth_mbps 155
    delay_ms 1.104
    weight 220.887234
  ]
  edge [
    source 362
    target 629
    bandwidth_mbps 155
    delay_ms 0.369
    weight 73.871998
  ]
  edge [
    source 77
    target 629
    bandwidth_mbps 155
    delay_ms 0.587
    weight 117.441766
  ]
  edge [
    source 362
    target 652
    bandwidth_mbps 155
    delay_ms 0.807
    weight 161.417587
  ]
  edge [
    source 77
    target 652
    bandwidth_mbps 155
    delay_ms 0.837
    weight 167.301018
  ]
  edge [
    source 362
    target 655
    bandwidth_mbps 155
    delay_ms 1.038
    weight 207.537946
  ]
  edge [
    source 77
    target 655
    bandwidth_mbps 155
    delay_ms 1.314
    weight 262.877187
  ]
  edge [
    source 77
    target 659
    bandwidth_mbps 155
    delay_ms 0.41
    weight 81.966909
  ]
  edge [
    source 362
    target 659
    bandwidth_mbps 155
    delay_ms 0.67
    weight 134.096293
  ]
  edge [
    source 362
    target 665
    bandwidth_mbps 155
    delay_ms 0.755
    weight 151.029107
  ]
  edge [
    source 77
    target 665
    bandwidth_mbps 155
    delay_ms 0.948
    weight 189.607322
  ]
  edge [
    source 362
    target 696
    bandwidth_mbps 155
    delay_ms 0.438
    weight 87.520188
  ]
  edge [
    source 77
    target 696
    bandwidth_mbps 155
    delay_ms 0.655
    weight 131.073605
  ]
  edge [
    source 362
    target 707
    bandwidth_mbps 155
    delay_ms 0.703
    weight 140.564479
  ]
  edge [
    source 77
    target 707
    bandwidth_mbps 155
    delay_ms 0.925
    weight 184.913559
  ]
  edge [
    source 362
    target 746
    bandwidth_mbps 155
    delay_ms 0.058
    weight 11.637332
  ]
  edge [
    source 77
    target 746
    bandwidth_mbps 155
    delay_ms 0.305
    weight 60.958257
  ]
  edge [
    source 77
    target 758
    bandwidth_mbps 155
    delay_ms 1.073
    weight 214.585503
  ]
  edge [
    source 362
    target 758
    bandwidth_mbps 155
    delay_ms 1.194
    weight 238.727518
  ]
  edge [
    source 362
    target 816
    bandwidth_mbps 155
    delay_ms 0.691
    weight 138.207702
  ]
  edge [
    source 77
    target 816
    bandwidth_mbps 155
    delay_ms 0.734
    weight 146.772281
  ]
  edge [
    source 362
    target 832
    bandwidth_mbps 155
    delay_ms 0.737
    weight 147.353587
  ]
  edge [
    source 77
    target 832
    bandwidth_mbps 155
    delay_ms 0.932
    weight 186.30122
  ]
  edge [
    source 77
    target 836
    bandwidth_mbps 155
    delay_ms 0.98
    weight 196.09839
  ]
  edge [
    source 362
    target 836
    bandwidth_mbps 155
    delay_ms 1.05
    weight 210.024522
  ]
  edge [
    source 77
    target 866
    bandwidth_mbps 155
    delay_ms 0.956
    weight 191.28462
  ]
  edge [
    source 362
    target 866
    bandwidth_mbps 155
    delay_ms 1.102
    weight 220.358343
  ]
  edge [
    source 362
    target 879
    bandwidth_mbps 155
    delay_ms 0.134
    weight 26.722258
  ]
  edge [
    source 77
    target 879
    bandwidth_mbps 155
    delay_ms 0.402
    weight 80.400386
  ]
  edge [
    source 77
    target 959
    bandwidth_mbps 155
    delay_ms 0.472
    weight 94.348762
  ]
  edge [
    source 362
    target 959
    bandwidth_mbps 155
    delay_ms 0.669
    weight 133.777131
  ]
  edge [
    source 77
    target 968
    bandwidth_mbps 155
    delay_ms 1.246
    weight 249.295937
  ]
  edge [
    source 362
    target 968
    bandwidth_mbps 155
    delay_ms 1.283
    weight 256.693358
  ]
  edge [
    source 77
    target 972
    bandwidth_mbps 155
    delay_ms 0.806
    weight 161.27625
  ]
  edge [
    source 362
    target 972
    bandwidth_mbps 155
    delay_ms 0.941
    weight 188.127513
  ]
  edge [
    source 362
    target 999
    bandwidth_mbps 155
    delay_ms 0.715
    weight 143.057336
  ]
  edge [
    source 77
    target 999
    bandwidth_mbps 155
    delay_ms 0.928
    weight 185.573284
  ]
  edge [
    source 756
    target 787
    bandwidth_mbps 10000
    delay_ms 0.18
    weight 36.034811
  ]
  edge [
    source 20
    target 756
    bandwidth_mbps 155
    delay_ms 0.413
    weight 82.685765
  ]
  edge [
    source 20
    target 787
    bandwidth_mbps 155
    delay_ms 0.522
    weight 104.383835
  ]
  edge [
    source 165
    target 756
    bandwidth_mbps 155
    delay_ms 0.448
    weight 89.645259
  ]
  edge [
    source 165
    target 787
    bandwidth_mbps 155
    delay_ms 0.628
    weight 125.510934
  ]
  edge [
    source 225
    target 756
    bandwidth_mbps 155
    delay_ms 0.916
    weight 183.132542
  ]
  edge [
    source 225
    target 787
    bandwidth_mbps 155
    delay_ms 1.005
    weight 201.050478
  ]
  edge [
    source 292
    target 787
    bandwidth_mbps 155
    delay_ms 0.67
    weight 133.930042
  ]
  edge [
    source 292
    target 756
    bandwidth_mbps 155
    delay_ms 0.75
    weight 150.014358
  ]
  edge [
    source 322
    target 787
    bandwidth_mbps 155
    delay_ms 0.241
    weight 48.104833
  ]
  edge [
    source 322
    target 756
    bandwidth_mbps 155
    delay_ms 0.42
    weight 83.9617
  ]
  edge [
    source 444
    target 787
    bandwidth_mbps 155
    delay_ms 0.623
    weight 124.582162
  ]
  edge [
    source 444
    target 756
    bandwidth_mbps 155
    delay_ms 0.716
    weight 143.190681
  ]
  edge [
    source 511
    target 756
    bandwidth_mbps 155
    delay_ms 0.628
    weight 125.679744
  ]
  edge [
    source 511
    target 787
    bandwidth_mbps 155
    delay_ms 0.644
    weight 128.876339
  ]
  edge [
    source 517
    target 756
    bandwidth_mbps 155
    delay_ms 0.793
    weight 158.610382
  ]
  edge [
    source 517
    target 787
    bandwidth_mbps 155
    delay_ms 0.912
    weight 182.491489
  ]
  edge [
    source 561
    target 787
    bandwidth_mbps 155
    delay_ms 0.346
    weight 69.196806
  ]
  edge [
    source 561
    target 756
    bandwidth_mbps 155
    delay_ms 0.513
    weight 102.690551
  ]
  edge [
    source 567
    target 787
    bandwidth_mbps 155
    delay_ms 0.363
    weight 72.679705
  ]
  edge [
    source 567
    target 756
    bandwidth_mbps 155
    delay_ms 0.369
    weight 73.704392
  ]
  edge [
    source 604
    target 787
    bandwidth_mbps 155
    delay_ms 0.737
    weight 147.45055
  ]
  edge [
    source 604
    target 756
    bandwidth_mbps 155
    delay_ms 0.876
    weight 175.239934
  ]
  edge [
    source 636
    target 756
    bandwidth_mbps 155
    delay_ms 0.403
    weight 80.57929
  ]
  edge [
    source 636
    target 787
    bandwidth_mbps 155
    delay_ms 0.537
    weight 107.49353
  ]
  edge [
    source 676
    target 756
    bandwidth_mbps 155
    delay_ms 0.317
    weight 63.355194
  ]
  edge [
    source 676
    target 787
    bandwidth_mbps 155
    delay_ms 0.392
    weight 78.405499
  ]
  edge [
    source 729
    target 787
    bandwidth_mbps 155
    delay_ms 1.115
    weight 222.948463
  ]
  edge [
    source 729
    target 756
    bandwidth_mbps 155
    delay_ms 1.142
    weight 228.337665
  ]
  edge [
    source 737
    target 787
    bandwidth_mbps 155
    delay_ms 0.573
    weight 114.548738
  ]
  edge [
    source 737
    target 756
    bandwidth_mbps 155
    delay_ms 0.74
    weight 148.089567
  ]
  edge [
    source 759
    target 787
    bandwidth_mbps 155
    delay_ms 0.203
    weight 40.599943
  ]
  edge [
    source 756
    target 759
    bandwidth_mbps 155
    delay_ms 0.327
    weight 65.492952
  ]
  edge [
    source 761
    target 787
    bandwidth_mbps 155
    delay_ms 0.953
    weight 190.643175
  ]
  edge [
    source 756
    target 761
    bandwidth_mbps 155
    delay_ms 1.047
    weight 209.331021
  ]
  edge [
    source 787
    target 802
    bandwidth_mbps 155
    delay_ms 0.926
    weight 185.135138
  ]
  edge [
    source 756
    target 802
    bandwidth_mbps 155
    delay_ms 0.968
    weight 193.647356
  ]
  edge [
    source 787
    target 811
    bandwidth_mbps 155
    delay_ms 0.681
    weight 136.13049
  ]
  edge [
    source 756
    target 811
    bandwidth_mbps 155
    delay_ms 0.747
    weight 149.333765
  ]
  edge [
    source 787
    target 876
    bandwidth_mbps 155
    delay_ms 0.227
    weight 45.308998
  ]
  edge [
    source 756
    target 876
    bandwidth_mbps 155
    delay_ms 0.401
    weight 80.242738
  ]
  edge [
    source 756
    target 915
    bandwidth_mbps 155
    delay_ms 0.369
    weight 73.853152
  ]
  edge [
    source 787
    target 915
    bandwidth_mbps 155
    delay_ms 0.536
    weight 107.222188
  ]
  edge [
    source 756
    target 925
    bandwidth_mbps 155
    delay_ms 0.355
    weight 70.978901
  ]
  edge [
    source 787
    target 925
    bandwidth_mbps 155
    delay_ms 0.405
    weight 80.903357
  ]
  edge [
    source 710
    target 957
    bandwidth_mbps 10000
    delay_ms 0.315
    weight 62.90111
  ]
  edge [
    source 7
    target 710
    bandwidth_mbps 155
    delay_ms 0.206
    weight 41.244565
  ]
  edge [
    source 7
    target 957
    bandwidth_mbps 155
    delay_ms 0.504
    weight 100.864639
  ]
  edge [
    source 19
    target 957
    bandwidth_mbps 155
    delay_ms 0.575
    weight 114.959419
  ]
  edge [
    source 19
    target 710
    bandwidth_mbps 155
    delay_ms 0.885
    weight 176.918232
  ]
  edge [
    source 97
    target 710
    bandwidth_mbps 155
    delay_ms 0.721
    weight 144.275711
  ]
  edge [
    source 97
    target 957
    bandwidth_mbps 155
    delay_ms 0.98
    weight 196.02272
  ]
  edge [
    source 114
    target 710
    bandwidth_mbps 155
    delay_ms 0.542
    weight 108.349263
  ]
  edge [
    source 114
    target 957
    bandwidth_mbps 155
    delay_ms 0.846
    weight 169.267557
  ]
  edge [
    source 163
    target 957
    bandwidth_mbps 155
    delay_ms 0.741
    weight 148.253644
  ]
  edge [
    source 163
    target 710
    bandwidth_mbps 155
    delay_ms 0.973
    weight 194.528145
  ]
  edge [
    source 261
    target 957
    bandwidth_mbps 155
    delay_ms 0.916
    weight 183.252395
  ]
  edge [
    source 261
    target 710
    bandwidth_mbps 155
    delay_ms 1.008
    weight 201.655853
  ]
  edge [
    source 342
    target 710
    bandwidth_mbps 155
    delay_ms 0.686
    weight 137.258607
  ]
  edge [
    source 342
    target 957
    bandwidth_mbps 155
    delay_ms 0.792
    weight 158.452451
  ]
  edge [
    source 355
    target 710
    bandwidth_mbps 155
    delay_ms 0.804
    weight 160.765747
  ]
  edge [
    source 355
    target 957
    bandwidth_mbps 155
    delay_ms 0.914
    weight 182.851974
  ]
  edge [
    source 386
    target 710
    bandwidth_mbps 155
    delay_ms 0.752
    weight 150.369737
  ]
  edge [
    source 386
    target 957
    bandwidth_mbps 155
    delay_ms 1.066
    weight 213.265797
  ]
  edge [
    source 492
    target 957
    bandwidth_mbps 155
    delay_ms 0.379
    weight 75.760041
  ]
  edge [
    source 492
    target 710
    bandwidth_mbps 155
    delay_ms 0.651
    weight 130.162636
  ]
  edge [
    source 510
    target 710
    bandwidth_mbps 155
    delay_ms 0.215
    weight 42.938181
  ]
  edge [
    source 510
    target 957
    bandwidth_mbps 155
    delay_ms 0.464
    weight 92.782923
  ]
  edge [
    source 514
    target 957
    bandwidth_mbps 155
    delay_ms 0.602
    weight 120.478428
  ]
  edge [
    source 514
    target 710
    bandwidth_mbps 155
    delay_ms 0.743
    weight 148.547614
  ]
  edge [
    source 544
    target 710
    bandwidth_mbps 155
    delay_ms 0.221
    weight 44.101339
  ]
  edge [
    source 544
    target 957
    bandwidth_mbps 155
    delay_ms 0.533
    weight 106.63323
  ]
  edge [
    source 582
    target 710
    bandwidth_mbps 155
    delay_ms 0.389
    weight 77.890429
  ]
  edge [
    source 582
    target 957
    bandwidth_mbps 155
    delay_ms 0.504
    weight 100.792521
  ]
  edge [
    source 592
    target 957
    bandwidth_mbps 155
    delay_ms 1.144
    weight 228.894203
  ]
  edge [
    source 592
    target 710
    bandwidth_mbps 155
    delay_ms 1.161
    weight 232.174358
  ]
  edge [
    source 598
    target 957
    bandwidth_mbps 155
    delay_ms 0.823
    weight 164.64138
  ]
  edge [
    source 598
    target 710
    bandwidth_mbps 155
    delay_ms 1.014
    weight 202.890819
  ]
  edge [
    source 621
    target 710
    bandwidth_mbps 155
    delay_ms 0.309
    weight 61.810528
  ]
  edge [
    source 621
    target 957
    bandwidth_mbps 155
    delay_ms 0.607
    weight 121.479723
  ]
  edge [
    source 693
    target 710
    bandwidth_mbps 155
    delay_ms 0.437
    weight 87.398362
  ]
  edge [
    source 693
    target 957
    bandwidth_mbps 155
    delay_ms 0.673
    weight 134.629734
  ]
  edge [
    source 710
    target 721
    bandwidth_mbps 155
    delay_ms 0.548
    weight 109.62204
  ]
  edge [
    source 721
    target 957
    bandwidth_mbps 155
    delay_ms 0.847
    weight 169.435339
  ]
  edge [
    source 710
    target 814
    bandwidth_mbps 155
    delay_ms 0.707
    weight 141.470467
  ]
  edge [
    source 814
    target 957
    bandwidth_mbps 155
    delay_ms 0.839
    weight 167.813225
  ]
  edge [
    source 830
    target 957
    bandwidth_mbps 155
    delay_ms 0.123
    weight 24.604087
  ]
  edge [
    source 710
    target 830
    bandwidth_mbps 155
    delay_ms 0.297
    weight 59.304639
  ]
  edge [
    source 957
    target 994
    bandwidth_mbps 155
    delay_ms 0.512
    weight 102.382694
  ]
  edge [
    source 710
    target 994
    bandwidth_mbps 155
    delay_ms 0.768
    weight 153.542427
  ]
  edge [
    source 700
    target 831
    bandwidth_mbps 10000
    delay_ms 0.249
    weight 49.780327
  ]
  edge [
    source 298
    target 700
    bandwidth_mbps 155
    delay_ms 0.7
    weight 139.954539
  ]
  edge [
    source 298
    target 831
    bandwidth_mbps 155
    delay_ms 0.73
    weight 145.928241
  ]
  edge [
    source 407
    target 831
    bandwidth_mbps 155
    delay_ms 0.942
    weight 188.412292
  ]
  edge [
    source 407
    target 700
    bandwidth_mbps 155
    delay_ms 0.984
    weight 196.769346
  ]
  edge [
    source 482
    target 700
    bandwidth_mbps 155
    delay_ms 0.357
    weight 71.356675
  ]
  edge [
    source 482
    target 831
    bandwidth_mbps 155
    delay_ms 0.601
    weight 120.193551
  ]
  edge [
    source 780
    target 831
    bandwidth_mbps 155
    delay_ms 0.612
    weight 122.391719
  ]
  edge [
    source 700
    target 780
    bandwidth_mbps 155
    delay_ms 0.804
    weight 160.879791
  ]
  edge [
    source 700
    target 822
    bandwidth_mbps 155
    delay_ms 0.149
    weight 29.848681
  ]
  edge [
    source 822
    target 831
    bandwidth_mbps 155
    delay_ms 0.377
    weight 75.361417
  ]
  edge [
    source 831
    target 833
    bandwidth_mbps 155
    delay_ms 0.268
    weight 53.65864
  ]
  edge [
    source 700
    target 833
    bandwidth_mbps 155
    delay_ms 0.515
    weight 102.971462
  ]
  edge [
    source 831
    target 863
    bandwidth_mbps 155
    delay_ms 0.181
    weight 36.163295
  ]
  edge [
    source 700
    target 863
    bandwidth_mbps 155
    delay_ms 0.377
    weight 75.433531
  ]
  edge [
    source 700
    target 895
    bandwidth_mbps 155
    delay_ms 0.099
    weight 19.864869
  ]
  edge [
    source 831
    target 895
    bandwidth_mbps 155
    delay_ms 0.348
    weight 69.625169
  ]
  edge [
    source 700
    target 926
    bandwidth_mbps 155
    delay_ms 0.095
    weight 19.061588
  ]
  edge [
    source 831
    target 926
    bandwidth_mbps 155
    delay_ms 0.313
    weight 62.595279
  ]
  edge [
    source 831
    target 961
    bandwidth_mbps 155
    delay_ms 0.746
    weight 149.231531
  ]
  edge [
    source 700
    target 961
    bandwidth_mbps 155
    delay_ms 0.873
    weight 174.587034
  ]
  edge [
    source 101
    target 542
    bandwidth_mbps 10000
    delay_ms 0.308
    weight 61.641221
  ]
  edge [
    source 30
    target 101
    bandwidth_mbps 155
    delay_ms 0.375
    weight 75.052386
  ]
  edge [
    source 30
    target 542
    bandwidth_mbps 155
    delay_ms 0.555
    weight 110.999327
  ]
  edge [
    source 101
    target 130
    bandwidth_mbps 155
    delay_ms 0.285
    weight 57.05205
  ]
  edge [
    source 130
    target 542
    bandwidth_mbps 155
    delay_ms 0.306
    weight 61.226865
  ]
  edge [
    source 101
    target 181
    bandwidth_mbps 155
    delay_ms 0.94
    weight 187.974821
  ]
  edge [
    source 181
    target 542
    bandwidth_mbps 155
    delay_ms 1.207
    weight 241.302256
  ]
  edge [
    source 101
    target 281
    bandwidth_mbps 155
    delay_ms 0.741
    weight 148.294999
  ]
  edge [
    source 281
    target 542
    bandwidth_mbps 155
    delay_ms 0.772
    weight 154.397776
  ]
  edge [
    source 101
    target 304
    bandwidth_mbps 155
    delay_ms 0.874
    weight 174.80123
  ]
  edge [
    source 304
    target 542
    bandwidth_mbps 155
    delay_ms 1.052
    weight 210.375459
  ]
  edge [
    source 373
    target 542
    bandwidth_mbps 155
    delay_ms 0.612
    weight 122.495378
  ]
  edge [
    source 101
    target 373
    bandwidth_mbps 155
    delay_ms 0.838
    weight 167.534484
  ]
  edge [
    source 101
    target 392
    bandwidth_mbps 155
    delay_ms 0.974
    weight 194.772826
  ]
  edge [
    source 392
    target 542
    bandwidth_mbps 155
    delay_ms 1.137
    weight 227.475696
  ]
  edge [
    source 101
    target 649
    bandwidth_mbps 155
    delay_ms 0.392
    weight 78.38897
  ]
  edge [
    source 542
    target 649
    bandwidth_mbps 155
    delay_ms 0.699
    weight 139.864
  ]
  edge [
    source 101
    target 680
    bandwidth_mbps 155
    delay_ms 0.722
    weight 144.434161
  ]
  edge [
    source 542
    target 680
    bandwidth_mbps 155
    delay_ms 0.774
    weight 154.866953
  ]
  edge [
    source 542
    target 752
    bandwidth_mbps 155
    delay_ms 0.754
    weight 150.891192
  ]
  edge [
    source 101
    target 752
    bandwidth_mbps 155
    delay_ms 1.028
    weight 205.609398
  ]
  edge [
    source 542
    target 757
    bandwidth_mbps 155
    delay_ms 0.514
    weight 102.870113
  ]
  edge [
    source 101
    target 757
    bandwidth_mbps 155
    delay_ms 0.784
    weight 156.875637
  ]
  edge [
    source 542
    target 851
    bandwidth_mbps 155
    delay_ms 0.934
    weight 186.713232
  ]
  edge [
    source 101
    target 851
    bandwidth_mbps 155
    delay_ms 1.216
    weight 243.198448
  ]
  edge [
    source 542
    target 946
    bandwidth_mbps 155
    delay_ms 0.631
    weight 126.273557
  ]
  edge [
    source 101
    target 946
    bandwidth_mbps 155
    delay_ms 0.679
    weight 135.756367
  ]
  edge [
    source 542
    target 988
    bandwidth_mbps 155
    delay_ms 0.793
    weight 158.687766
  ]
  edge [
    source 101
    target 988
    bandwidth_mbps 155
    delay_ms 1.087
    weight 217.360436
  ]
  edge [
    source 542
    target 996
    bandwidth_mbps 155
    delay_ms 0.545
    weight 109.011071
  ]
  edge [
    source 101
    target 996
    bandwidth_mbps 155
    delay_ms 0.851
    weight 170.25457
  ]
  edge [
    source 238
    target 871
    bandwidth_mbps 10000
    delay_ms 0.245
    weight 49.024723
  ]
  edge [
    source 475
    target 871
    bandwidth_mbps 155
    delay_ms 0.914
    weight 182.809458
  ]
  edge [
    source 238
    target 475
    bandwidth_mbps 155
    delay_ms 1.159
    weight 231.821925
  ]
  edge [
    source 715
    target 871
    bandwidth_mbps 155
    delay_ms 0.956
    weight 191.13194
  ]
  edge [
    source 238
    target 715
    bandwidth_mbps 155
    delay_ms 1.136
    weight 227.178323
  ]
  edge [
    source 157
    target 418
    bandwidth_mbps 10000
    delay_ms 0.081
    weight 16.243917
  ]
  edge [
    source 29
    target 157
    bandwidth_mbps 155
    delay_ms 0.707
    weight 141.347688
  ]
  edge [
    source 29
    target 418
    bandwidth_mbps 155
    delay_ms 0.782
    weight 156.320648
  ]
  edge [
    source 31
    target 418
    bandwidth_mbps 155
    delay_ms 1.064
    weight 212.862331
  ]
  edge [
    source 31
    target 157
    bandwidth_mbps 155
    delay_ms 1.115
    weight 222.95547
  ]
  edge [
    source 83
    target 157
    bandwidth_mbps 155
    delay_ms 1.147
    weight 229.411043
  ]
  edge [
    source 83
    target 418
    bandwidth_mbps 155
    delay_ms 1.164
    weight 232.898659
  ]
  edge [
    source 157
    target 161
    bandwidth_mbps 155
    delay_ms 0.31
    weight 61.989941
  ]
  edge [
    source 161
    target 418
    bandwidth_mbps 155
    delay_ms 0.335
    weight 66.986005
  ]
  edge [
    source 157
    target 337
    bandwidth_mbps 155
    delay_ms 0.73
    weight 146.023019
  ]
  edge [
    source 337
    target 418
    bandwidth_mbps 155
    delay_ms 0.803
    weight 160.620249
  ]
  edge [
    source 344
    target 418
    bandwidth_mbps 155
    delay_ms 1.33
    weight 265.925772
  ]
  edge [
    source 157
    target 344
    bandwidth_mbps 155
    delay_ms 1.405
    weight 280.911649
  ]
  edge [
    source 410
    target 418
    bandwidth_mbps 155
    delay_ms 1.159
    weight 231.751727
  ]
  edge [
    source 157
    target 410
    bandwidth_mbps 155
    delay_ms 1.222
    weight 244.40465
  ]
  edge [
    source 418
    target 461
    bandwidth_mbps 155
    delay_ms 0.564
    weight 112.794481
  ]
  edge [
    source 157
    target 461
    bandwidth_mbps 155
    delay_ms 0.645
    weight 128.976791
  ]
  edge [
    source 157
    target 467
    bandwidth_mbps 155
    delay_ms 0.859
    weight 171.896005
  ]
  edge [
    source 418
    target 467
    bandwidth_mbps 155
    delay_ms 0.939
    weight 187.791224
  ]
  edge [
    source 418
    target 481
    bandwidth_mbps 155
    delay_ms 0.252
    weight 50.488185
  ]
  edge [
    source 157
    target 481
    bandwidth_mbps 155
    delay_ms 0.257
    weight 51.427722
  ]
  edge [
    source 418
    target 534
    bandwidth_mbps 155
    delay_ms 0.641
    weight 128.156079
  ]
  edge [
    source 157
    target 534
    bandwidth_mbps 155
    delay_ms 0.687
    weight 137.417534
  ]
  edge [
    source 157
    target 558
    bandwidth_mbps 155
    delay_ms 1.364
    weight 272.77776
  ]
  edge [
    source 418
    target 558
    bandwidth_mbps 155
    delay_ms 1.367
    weight 273.337157
  ]
  edge [
    source 157
    target 618
    bandwidth_mbps 155
    delay_ms 0.728
    weight 145.552161
  ]
  edge [
    source 418
    target 618
    bandwidth_mbps 155
    delay_ms 0.783
    weight 156.641318
  ]
  edge [
    source 418
    target 678
    bandwidth_mbps 155
    delay_ms 0.612
    weight 122.418942
  ]
  edge [
    source 157
    target 678
    bandwidth_mbps 155
    delay_ms 0.686
    weight 137.167471
  ]
  edge [
    source 157
    target 744
    bandwidth_mbps 155
    delay_ms 0.549
    weight 109.743296
  ]
  edge [
    source 418
    target 744
    bandwidth_mbps 155
    delay_ms 0.606
    weight 121.234086
  ]
  edge [
    source 418
    target 869
    bandwidth_mbps 155
    delay_ms 0.501
    weight 100.130718
  ]
  edge [
    source 157
    target 869
    bandwidth_mbps 155
    delay_ms 0.564
    weight 112.813681
  ]
  edge [
    source 157
    target 901
    bandwidth_mbps 155
    delay_ms 0.663
    weight 132.508562
  ]
  edge [
    source 418
    target 901
    bandwidth_mbps 155
    delay_ms 0.664
    weight 132.793736
  ]
  edge [
    source 157
    target 991
    bandwidth_mbps 155
    delay_ms 0.809
    weight 161.885564
  ]
  edge [
    source 418
    target 991
    bandwidth_mbps 155
    delay_ms 0.881
    weight 176.264756
  ]
  edge [
    source 277
    target 319
    bandwidth_mbps 10000
    delay_ms 0.135
    weight 26.965775
  ]
  edge [
    source 47
    target 277
    bandwidth_mbps 155
    delay_ms 0.864
    weight 172.82896
  ]
  edge [
    source 47
    target 319
    bandwidth_mbps 155
    delay_ms 0.998
    weight 199.58704
  ]
  edge [
    source 53
    target 277
    bandwidth_mbps 155
    delay_ms 0.308
    weight 61.507082
  ]
  edge [
    source 53
    target 319
    bandwidth_mbps 155
    delay_ms 0.442
    weight 88.386606
  ]
  edge [
    source 205
    target 277
    bandwidth_mbps 155
    delay_ms 0.157
    weight 31.485265
  ]
  edge [
    source 205
    target 319
    bandwidth_mbps 155
    delay_ms 0.205
    weight 41.041567
  ]
  edge [
    source 277
    target 338
    bandwidth_mbps 155
    delay_ms 0.466
    weight 93.259995
  ]
  edge [
    source 319
    target 338
    bandwidth_mbps 155
    delay_ms 0.591
    weight 118.178244
  ]
  edge [
    source 319
    target 388
    bandwidth_mbps 155
    delay_ms 0.635
    weight 127.031344
  ]
  edge [
    source 277
    target 388
    bandwidth_mbps 155
    delay_ms 0.739
    weight 147.762022
  ]
  edge [
    source 319
    target 476
    bandwidth_mbps 155
    delay_ms 0.494
    weight 98.827689
  ]
  edge [
    source 277
    target 476
    bandwidth_mbps 155
    delay_ms 0.514
    weight 102.84252
  ]
  edge [
    source 319
    target 540
    bandwidth_mbps 155
    delay_ms 1.035
    weight 207.030781
  ]
  edge [
    source 277
    target 540
    bandwidth_mbps 155
    delay_ms 1.085
    weight 216.968829
  ]
  edge [
    source 277
    target 543
    bandwidth_mbps 155
    delay_ms 0.604
    weight 120.833587
  ]
  edge [
    source 319
    target 543
    bandwidth_mbps 155
    delay_ms 0.714
    weight 142.757507
  ]
  edge [
    source 277
    target 586
    bandwidth_mbps 155
    delay_ms 0.874
    weight 174.754208
  ]
  edge [
    source 319
    target 586
    bandwidth_mbps 155
    delay_ms 0.945
    weight 188.906481
  ]
  edge [
    source 277
    target 588
    bandwidth_mbps 155
    delay_ms 0.918
    weight 183.687633
  ]
  edge [
    source 319
    target 588
    bandwidth_mbps 155
    delay_ms 0.971
    weight 194.113872
  ]
  edge [
    source 277
    target 613
    bandwidth_mbps 155
    delay_ms 0.532
    weight 106.322061
  ]
  edge [
    source 319
    target 613
    bandwidth_mbps 155
    delay_ms 0.559
    weight 111.81547
  ]
  edge [
    source 277
    target 634
    bandwidth_mbps 155
    delay_ms 1.094
    weight 218.789658
  ]
  edge [
    source 319
    target 634
    bandwidth_mbps 155
    delay_ms 1.14
    weight 228.046807
  ]
  edge [
    source 319
    target 666
    bandwidth_mbps 155
    delay_ms 0.163
    weight 32.565157
  ]
  edge [
    source 277
    target 666
    bandwidth_mbps 155
    delay_ms 0.235
    weight 46.948826
  ]
  edge [
    source 277
    target 867
    bandwidth_mbps 155
    delay_ms 0.928
    weight 185.664607
  ]
  edge [
    source 319
    target 867
    bandwidth_mbps 155
    delay_ms 0.989
    weight 197.823393
  ]
  edge [
    source 277
    target 938
    bandwidth_mbps 155
    delay_ms 0.806
    weight 161.130244
  ]
  edge [
    source 319
    target 938
    bandwidth_mbps 155
    delay_ms 0.863
    weight 172.55202
  ]
  edge [
    source 319
    target 948
    bandwidth_mbps 155
    delay_ms 0.827
    weight 165.478034
  ]
  edge [
    source 277
    target 948
    bandwidth_mbps 155
    delay_ms 0.919
    weight 183.799186
  ]
  edge [
    source 319
    target 1000
    bandwidth_mbps 155
    delay_ms 0.556
    weight 111.245976
  ]
  edge [
    source 277
    target 1000
    bandwidth_mbps 155
    delay_ms 0.605
    weight 121.076131
  ]
  edge [
    source 633
    target 951
    bandwidth_mbps 10000
    delay_ms 0.227
    weight 45.462646
  ]
  edge [
    source 66
    target 633
    bandwidth_mbps 155
    delay_ms 0.989
    weight 197.768636
  ]
  edge [
    source 66
    target 951
    bandwidth_mbps 155
    delay_ms 1.059
    weight 211.894738
  ]
  edge [
    source 68
    target 633
    bandwidth_mbps 155
    delay_ms 0.771
    weight 154.19369
  ]
  edge [
    source 68
    target 951
    bandwidth_mbps 155
    delay_ms 0.822
    weight 164.300396
  ]
  edge [
    source 175
    target 633
    bandwidth_mbps 155
    delay_ms 0.235
    weight 46.9086
  ]
  edge [
    source 175
    target 951
    bandwidth_mbps 155
    delay_ms 0.3
    weight 59.973474
  ]
  edge [
    source 251
    target 951
    bandwidth_mbps 155
    delay_ms 1.174
    weight 234.70616
  ]
  edge [
    source 251
    target 633
    bandwidth_mbps 155
    delay_ms 1.182
    weight 236.389102
  ]
  edge [
    source 260
    target 951
    bandwidth_mbps 155
    delay_ms 0.141
    weight 28.193778
  ]
  edge [
    source 260
    target 633
    bandwidth_mbps 155
    delay_ms 0.364
    weight 72.789875
  ]
  edge [
    source 403
    target 633
    bandwidth_mbps 155
    delay_ms 0.627
    weight 125.331609
  ]
  edge [
    source 403
    target 951
    bandwidth_mbps 155
    delay_ms 0.656
    weight 131.285635
  ]
  edge [
    source 431
    target 951
    bandwidth_mbps 155
    delay_ms 0.924
    weight 184.745073
  ]
  edge [
    source 431
    target 633
    bandwidth_mbps 155
    delay_ms 1.011
    weight 202.207873
  ]
  edge [
    source 609
    target 633
    bandwidth_mbps 155
    delay_ms 0.731
    weight 146.160391
  ]
  edge [
    source 609
    target 951
    bandwidth_mbps 155
    delay_ms 0.877
    weight 175.40022
  ]
  edge [
    source 626
    target 633
    bandwidth_mbps 155
    delay_ms 1.16
    weight 232.077469
  ]
  edge [
    source 626
    target 951
    bandwidth_mbps 155
    delay_ms 1.265
    weight 252.965906
  ]
  edge [
    source 670
    target 951
    bandwidth_mbps 155
    delay_ms 0.642
    weight 128.481405
  ]
  edge [
    source 633
    target 670
    bandwidth_mbps 155
    delay_ms 0.78
    weight 156.048503
  ]
  edge [
    source 633
    target 745
    bandwidth_mbps 155
    delay_ms 0.297
    weight 59.474479
  ]
  edge [
    source 745
    target 951
    bandwidth_mbps 155
    delay_ms 0.394
    weight 78.729993
  ]
  edge [
    source 781
    target 951
    bandwidth_mbps 155
    delay_ms 0.471
    weight 94.222942
  ]
  edge [
    source 633
    target 781
    bandwidth_mbps 155
    delay_ms 0.671
    weight 134.284077
  ]
  edge [
    source 633
    target 850
    bandwidth_mbps 155
    delay_ms 0.515
    weight 102.93941
  ]
  edge [
    source 850
    target 951
    bandwidth_mbps 155
    delay_ms 0.699
    weight 139.700276
  ]
  edge [
    source 911
    target 951
    bandwidth_mbps 155
    delay_ms 0.461
    weight 92.285183
  ]
  edge [
    source 633
    target 911
    bandwidth_mbps 155
    delay_ms 0.596
    weight 119.169661
  ]
  edge [
    source 923
    target 951
    bandwidth_mbps 155
    delay_ms 0.748
    weight 149.557905
  ]
  edge [
    source 633
    target 923
    bandwidth_mbps 155
    delay_ms 0.769
    weight 153.750782
  ]
  edge [
    source 633
    target 956
    bandwidth_mbps 155
    delay_ms 0.208
    weight 41.559159
  ]
  edge [
    source 951
    target 956
    bandwidth_mbps 155
    delay_ms 0.27
    weight 53.938897
  ]
  edge [
    source 643
    target 913
    bandwidth_mbps 10000
    delay_ms 0.385
    weight 77.064114
  ]
  edge [
    source 36
    target 643
    bandwidth_mbps 155
    delay_ms 0.551
    weight 110.296509
  ]
  edge [
    source 36
    target 913
    bandwidth_mbps 155
    delay_ms 0.896
    weight 179.199325
  ]
  edge [
    source 121
    target 643
    bandwidth_mbps 155
    delay_ms 0.331
    weight 66.2413
  ]
  edge [
    source 121
    target 913
    bandwidth_mbps 155
    delay_ms 0.489
    weight 97.898548
  ]
  edge [
    source 124
    target 913
    bandwidth_mbps 155
    delay_ms 0.157
    weight 31.344011
  ]
  edge [
    source 124
    target 643
    bandwidth_mbps 155
    delay_ms 0.455
    weight 91.018226
  ]
  edge [
    source 250
    target 913
    bandwidth_mbps 155
    delay_ms 0.495
    weight 99.034074
  ]
  edge [
    source 250
    target 643
    bandwidth_mbps 155
    delay_ms 0.874
    weight 174.747163
  ]
  edge [
    source 287
    target 643
    bandwidth_mbps 155
    delay_ms 0.512
    weight 102.360654
  ]
  edge [
    source 287
    target 913
    bandwidth_mbps 155
    delay_ms 0.897
    weight 179.346713
  ]
  edge [
    source 364
    target 913
    bandwidth_mbps 155
    delay_ms 0.427
    weight 85.368026
  ]
  edge [
    source 364
    target 643
    bandwidth_mbps 155
    delay_ms 0.667
    weight 133.347223
  ]
  edge [
    source 458
    target 643
    bandwidth_mbps 155
    delay_ms 0.591
    weight 118.205885
  ]
  edge [
    source 458
    target 913
    bandwidth_mbps 155
    delay_ms 0.963
    weight 192.520884
  ]
  edge [
    source 576
    target 913
    bandwidth_mbps 155
    delay_ms 0.94
    weight 187.934023
  ]
  edge [
    source 576
    target 643
    bandwidth_mbps 155
    delay_ms 0.94
    weight 187.979827
  ]
  edge [
    source 650
    target 913
    bandwidth_mbps 155
    delay_ms 0.525
    weight 104.977198
  ]
  edge [
    source 643
    target 650
    bandwidth_mbps 155
    delay_ms 0.873
    weight 174.504425
  ]
  edge [
    source 711
    target 913
    bandwidth_mbps 155
    delay_ms 0.558
    weight 111.673151
  ]
  edge [
    source 643
    target 711
    bandwidth_mbps 155
    delay_ms 0.941
    weight 188.159101
  ]
  edge [
    source 643
    target 714
    bandwidth_mbps 155
    delay_ms 0.607
    weight 121.498748
  ]
  edge [
    source 714
    target 913
    bandwidth_mbps 155
    delay_ms 0.885
    weight 176.960051
  ]
  edge [
    source 789
    target 913
    bandwidth_mbps 155
    delay_ms 0.184
    weight 36.760834
  ]
  edge [
    source 643
    target 789
    bandwidth_mbps 155
    delay_ms 0.511
    weight 102.29703
  ]
  edge [
    source 643
    target 834
    bandwidth_mbps 155
    delay_ms 0.615
    weight 123.006635
  ]
  edge [
    source 834
    target 913
    bandwidth_mbps 155
    delay_ms 0.997
    weight 199.308551
  ]
  edge [
    source 847
    target 913
    bandwidth_mbps 155
    delay_ms 0.403
    weight 80.561242
  ]
  edge [
    source 643
    target 847
    bandwidth_mbps 155
    delay_ms 0.485
    weight 97.041521
  ]
  edge [
    source 643
    target 865
    bandwidth_mbps 155
    delay_ms 0.477
    weight 95.493598
  ]
  edge [
    source 865
    target 913
    bandwidth_mbps 155
    delay_ms 0.736
    weight 147.239544
  ]
  edge [
    source 887
    target 913
    bandwidth_mbps 155
    delay_ms 0.67
    weight 133.935906
  ]
  edge [
    source 643
    target 887
    bandwidth_mbps 155
    delay_ms 0.824
    weight 164.761651
  ]
  edge [
    source 913
    target 985
    bandwidth_mbps 155
    delay_ms 0.613
    weight 122.599216
  ]
  edge [
    source 643
    target 985
    bandwidth_mbps 155
    delay_ms 0.858
    weight 171.643718
  ]
  edge [
    source 913
    target 995
    bandwidth_mbps 155
    delay_ms 0.413
    weight 82.612783
  ]
  edge [
    source 643
    target 995
    bandwidth_mbps 155
    delay_ms 0.58
    weight 115.988065
  ]
  edge [
    source 228
    target 769
    bandwidth_mbps 10000
    delay_ms 0.268
    weight 53.531814
  ]
  edge [
    source 52
    target 228
    bandwidth_mbps 155
    delay_ms 0.796
    weight 159.19488
  ]
  edge [
    source 52
    target 769
    bandwidth_mbps 155
    delay_ms 1.038
    weight 207.68901
  ]
  edge [
    source 58
    target 769
    bandwidth_mbps 155
    delay_ms 0.333
    weight 66.696932
  ]
  edge [
    source 58
    target 228
    bandwidth_mbps 155
    delay_ms 0.6
    weight 119.989689
  ]
  edge [
    source 119
    target 769
    bandwidth_mbps 155
    delay_ms 0.187
    weight 37.419035
  ]
  edge [
    source 119
    target 228
    bandwidth_mbps 155
    delay_ms 0.302
    weight 60.352646
  ]
  edge [
    source 142
    target 228
    bandwidth_mbps 155
    delay_ms 0.818
    weight 163.528077
  ]
  edge [
    source 142
    target 769
    bandwidth_mbps 155
    delay_ms 0.917
    weight 183.445507
  ]
  edge [
    source 145
    target 228
    bandwidth_mbps 155
    delay_ms 0.235
    weight 47.002763
  ]
  edge [
    source 145
    target 769
    bandwidth_mbps 155
    delay_ms 0.473
    weight 94.529014
  ]
  edge [
    source 228
    target 242
    bandwidth_mbps 155
    delay_ms 0.193
    weight 38.538631
  ]
  edge [
    source 242
    target 769
    bandwidth_mbps 155
    delay_ms 0.46
    weight 92.066408
  ]
  edge [
    source 228
    target 309
    bandwidth_mbps 155
    delay_ms 0.139
    weight 27.789272
  ]
  edge [
    source 309
    target 769
    bandwidth_mbps 155
    delay_ms 0.385
    weight 77.092026
  ]
  edge [
    source 341
    target 769
    bandwidth_mbps 155
    delay_ms 0.734
    weight 146.823005
  ]
  edge [
    source 228
    target 341
    bandwidth_mbps 155
    delay_ms 0.849
    weight 169.702656
  ]
  edge [
    source 228
    target 343
    bandwidth_mbps 155
    delay_ms 0.24
    weight 47.97798
  ]
  edge [
    source 343
    target 769
    bandwidth_mbps 155
    delay_ms 0.507
    weight 101.348214
  ]
  edge [
    source 499
    target 769
    bandwidth_mbps 155
    delay_ms 0.306
    weight 61.204887
  ]
  edge [
    source 228
    target 499
    bandwidth_mbps 155
    delay_ms 0.573
    weight 114.62292
  ]
  edge [
    source 228
    target 605
    bandwidth_mbps 155
    delay_ms 0.339
    weight 67.80772
  ]
  edge [
    source 605
    target 769
    bandwidth_mbps 155
    delay_ms 0.603
    weight 120.514609
  ]
  edge [
    source 769
    target 783
    bandwidth_mbps 155
    delay_ms 0.708
    weight 141.560627
  ]
  edge [
    source 228
    target 783
    bandwidth_mbps 155
    delay_ms 0.931
    weight 186.240048
  ]
  edge [
    source 228
    target 806
    bandwidth_mbps 155
    delay_ms 0.69
    weight 137.906151
  ]
  edge [
    source 769
    target 806
    bandwidth_mbps 155
    delay_ms 0.715
    weight 143.071665
  ]
  edge [
    source 769
    target 952
    bandwidth_mbps 155
    delay_ms 0.228
    weight 45.690256
  ]
  edge [
    source 228
    target 952
    bandwidth_mbps 155
    delay_ms 0.491
    weight 98.289384
  ]
  edge [
    source 556
    target 607
    bandwidth_mbps 10000
    delay_ms 0.54
    weight 107.929241
  ]
  edge [
    source 1
    target 556
    bandwidth_mbps 155
    delay_ms 0.664
    weight 132.819949
  ]
  edge [
    source 1
    target 607
    bandwidth_mbps 155
    delay_ms 0.717
    weight 143.405199
  ]
  edge [
    source 55
    target 607
    bandwidth_mbps 155
    delay_ms 0.658
    weight 131.666354
  ]
  edge [
    source 55
    target 556
    bandwidth_mbps 155
    delay_ms 1.112
    weight 222.464752
  ]
  edge [
    source 78
    target 607
    bandwidth_mbps 155
    delay_ms 0.835
    weight 167.015418
  ]
  edge [
    source 78
    target 556
    bandwidth_mbps 155
    delay_ms 0.877
    weight 175.303134
  ]
  edge [
    source 232
    target 607
    bandwidth_mbps 155
    delay_ms 1.161
    weight 232.158395
  ]
  edge [
    source 232
    target 556
    bandwidth_mbps 155
    delay_ms 1.196
    weight 239.247498
  ]
  edge [
    source 316
    target 556
    bandwidth_mbps 155
    delay_ms 0.289
    weight 57.825719
  ]
  edge [
    source 316
    target 607
    bandwidth_mbps 155
    delay_ms 0.791
    weight 158.133425
  ]
  edge [
    source 493
    target 607
    bandwidth_mbps 155
    delay_ms 0.967
    weight 193.362235
  ]
  edge [
    source 493
    target 556
    bandwidth_mbps 155
    delay_ms 1.506
    weight 301.199749
  ]
  edge [
    source 527
    target 556
    bandwidth_mbps 155
    delay_ms 0.248
    weight 49.685942
  ]
  edge [
    source 527
    target 607
    bandwidth_mbps 155
    delay_ms 0.77
    weight 153.979438
  ]
  edge [
    source 591
    target 607
    bandwidth_mbps 155
    delay_ms 0.562
    weight 112.404446
  ]
  edge [
    source 556
    target 591
    bandwidth_mbps 155
    delay_ms 0.995
    weight 198.947704
  ]
  edge [
    source 601
    target 607
    bandwidth_mbps 155
    delay_ms 0.348
    weight 69.58154
  ]
  edge [
    source 556
    target 601
    bandwidth_mbps 155
    delay_ms 0.717
    weight 143.348036
  ]
  edge [
    source 607
    target 686
    bandwidth_mbps 155
    delay_ms 0.989
    weight 197.819728
  ]
  edge [
    source 556
    target 686
    bandwidth_mbps 155
    delay_ms 1.527
    weight 305.384891
  ]
  edge [
    source 556
    target 713
    bandwidth_mbps 155
    delay_ms 0.776
    weight 155.154215
  ]
  edge [
    source 607
    target 713
    bandwidth_mbps 155
    delay_ms 1.039
    weight 207.721603
  ]
  edge [
    source 556
    target 718
    bandwidth_mbps 155
    delay_ms 0.74
    weight 148.011794
  ]
  edge [
    source 607
    target 718
    bandwidth_mbps 155
    delay_ms 0.753
    weight 150.674784
  ]
  edge [
    source 556
    target 732
    bandwidth_mbps 155
    delay_ms 0.795
    weight 158.971874
  ]
  edge [
    source 607
    target 732
    bandwidth_mbps 155
    delay_ms 0.816
    weight 163.146438
  ]
  edge [
    source 556
    target 768
    bandwidth_mbps 155
    delay_ms 1.047
    weight 209.494925
  ]
  edge [
    source 607
    target 768
    bandwidth_mbps 155
    delay_ms 1.232
    weight 246.494175
  ]
  edge [
    source 556
    target 771
    bandwidth_mbps 155
    delay_ms 1.11
    weight 222.067884
  ]
  edge [
    source 607
    target 771
    bandwidth_mbps 155
    delay_ms 1.133
    weight 226.529418
  ]
  edge [
    source 556
    target 820
    bandwidth_mbps 155
    delay_ms 0.707
    weight 141.303704
  ]
  edge [
    source 607
    target 820
    bandwidth_mbps 155
    delay_ms 0.88
    weight 176.098207
  ]
  edge [
    source 607
    target 823
    bandwidth_mbps 155
    delay_ms 0.65
    weight 129.956971
  ]
  edge [
    source 556
    target 823
    bandwidth_mbps 155
    delay_ms 0.906
    weight 181.289812
  ]
  edge [
    source 607
    target 937
    bandwidth_mbps 155
    delay_ms 0.563
    weight 112.664899
  ]
  edge [
    source 556
    target 937
    bandwidth_mbps 155
    delay_ms 1.068
    weight 213.638134
  ]
  edge [
    source 231
    target 416
    bandwidth_mbps 10000
    delay_ms 0.6
    weight 119.968418
  ]
  edge [
    source 56
    target 416
    bandwidth_mbps 155
    delay_ms 0.846
    weight 169.29573
  ]
  edge [
    source 56
    target 231
    bandwidth_mbps 155
    delay_ms 1.036
    weight 207.156584
  ]
  edge [
    source 69
    target 231
    bandwidth_mbps 155
    delay_ms 0.329
    weight 65.858435
  ]
  edge [
    source 69
    target 416
    bandwidth_mbps 155
    delay_ms 0.858
    weight 171.682761
  ]
  edge [
    source 154
    target 231
    bandwidth_mbps 155
    delay_ms 0.579
    weight 115.779696
  ]
  edge [
    source 154
    target 416
    bandwidth_mbps 155
    delay_ms 0.881
    weight 176.230315
  ]
  edge [
    source 252
    target 416
    bandwidth_mbps 155
    delay_ms 0.412
    weight 82.445038
  ]
  edge [
    source 231
    target 252
    bandwidth_mbps 155
    delay_ms 0.997
    weight 199.362055
  ]
  edge [
    source 274
    target 416
    bandwidth_mbps 155
    delay_ms 0.87
    weight 174.054822
  ]
  edge [
    source 231
    target 274
    bandwidth_mbps 155
    delay_ms 1.454
    weight 290.754181
  ]
  edge [
    source 231
    target 282
    bandwidth_mbps 155
    delay_ms 0.333
    weight 66.615557
  ]
  edge [
    source 282
    target 416
    bandwidth_mbps 155
    delay_ms 0.8
    weight 159.970395
  ]
  edge [
    source 231
    target 638
    bandwidth_mbps 155
    delay_ms 0.58
    weight 115.911371
  ]
  edge [
    source 416
    target 638
    bandwidth_mbps 155
    delay_ms 0.909
    weight 181.749818
  ]
  edge [
    source 231
    target 682
    bandwidth_mbps 155
    delay_ms 0.888
    weight 177.593592
  ]
  edge [
    source 416
    target 682
    bandwidth_mbps 155
    delay_ms 0.95
    weight 190.096106
  ]
  edge [
    source 416
    target 748
    bandwidth_mbps 155
    delay_ms 0.167
    weight 33.310088
  ]
  edge [
    source 231
    target 748
    bandwidth_mbps 155
    delay_ms 0.714
    weight 142.717957
  ]
  edge [
    source 231
    target 795
    bandwidth_mbps 155
    delay_ms 0.173
    weight 34.557511
  ]
  edge [
    source 416
    target 795
    bandwidth_mbps 155
    delay_ms 0.731
    weight 146.199443
  ]
  edge [
    source 416
    target 812
    bandwidth_mbps 155
    delay_ms 0.846
    weight 169.246877
  ]
  edge [
    source 231
    target 812
    bandwidth_mbps 155
    delay_ms 1.188
    weight 237.64924
  ]
  edge [
    source 416
    target 943
    bandwidth_mbps 155
    delay_ms 0.759
    weight 151.841397
  ]
  edge [
    source 231
    target 943
    bandwidth_mbps 155
    delay_ms 1.046
    weight 209.110098
  ]
  edge [
    source 171
    target 644
    bandwidth_mbps 10000
    delay_ms 0.276
    weight 55.294287
  ]
  edge [
    source 51
    target 171
    bandwidth_mbps 155
    delay_ms 1.158
    weight 231.5552
  ]
  edge [
    source 51
    target 644
    bandwidth_mbps 155
    delay_ms 1.302
    weight 260.437555
  ]
  edge [
    source 100
    target 171
    bandwidth_mbps 155
    delay_ms 0.761
    weight 152.198527
  ]
  edge [
    source 100
    target 644
    bandwidth_mbps 155
    delay_ms 0.992
    weight 198.369474
  ]
  edge [
    source 126
    target 171
    bandwidth_mbps 155
    delay_ms 1.025
    weight 204.912166
  ]
  edge [
    source 126
    target 644
    bandwidth_mbps 155
    delay_ms 1.294
    weight 258.821911
  ]
  edge [
    source 139
    target 171
    bandwidth_mbps 155
    delay_ms 0.835
    weight 166.982015
  ]
  edge [
    source 139
    target 644
    bandwidth_mbps 155
    delay_ms 1.111
    weight 222.208447
  ]
  edge [
    source 171
    target 201
    bandwidth_mbps 155
    delay_ms 0.797
    weight 159.433603
  ]
  edge [
    source 201
    target 644
    bandwidth_mbps 155
    delay_ms 1.003
    weight 200.542027
  ]
  edge [
    source 171
    target 220
    bandwidth_mbps 155
    delay_ms 1.157
    weight 231.372866
  ]
  edge [
    source 220
    target 644
    bandwidth_mbps 155
    delay_ms 1.275
    weight 255.087256
  ]
  edge [
    source 273
    target 644
    bandwidth_mbps 155
    delay_ms 0.922
    weight 184.497976
  ]
  edge [
    source 171
    target 273
    bandwidth_mbps 155
    delay_ms 1.148
    weight 229.516039
  ]
  edge [
    source 171
    target 294
    bandwidth_mbps 155
    delay_ms 0.751
    weight 150.2257
  ]
  edge [
    source 294
    target 644
    bandwidth_mbps 155
    delay_ms 0.769
    weight 153.780615
  ]
  edge [
    source 171
    target 414
    bandwidth_mbps 155
    delay_ms 0.805
    weight 161.098889
  ]
  edge [
    source 414
    target 644
    bandwidth_mbps 155
    delay_ms 1.008
    weight 201.648079
  ]
  edge [
    source 171
    target 479
    bandwidth_mbps 155
    delay_ms 0.576
    weight 115.182004
  ]
  edge [
    source 479
    target 644
    bandwidth_mbps 155
    delay_ms 0.654
    weight 130.748255
  ]
  edge [
    source 503
    target 644
    bandwidth_mbps 155
    delay_ms 0.482
    weight 96.376124
  ]
  edge [
    source 171
    target 503
    bandwidth_mbps 155
    delay_ms 0.756
    weight 151.131345
  ]
  edge [
    source 524
    target 644
    bandwidth_mbps 155
    delay_ms 1.006
    weight 201.231469
  ]
  edge [
    source 171
    target 524
    bandwidth_mbps 155
    delay_ms 1.282
    weight 256.397884
  ]
  edge [
    source 171
    target 573
    bandwidth_mbps 155
    delay_ms 1.206
    weight 241.189822
  ]
  edge [
    source 573
    target 644
    bandwidth_mbps 155
    delay_ms 1.374
    weight 274.729934
  ]
  edge [
    source 171
    target 611
    bandwidth_mbps 155
    delay_ms 0.522
    weight 104.456378
  ]
  edge [
    source 611
    target 644
    bandwidth_mbps 155
    delay_ms 0.798
    weight 159.516932
  ]
  edge [
    source 171
    target 738
    bandwidth_mbps 155
    delay_ms 0.51
    weight 101.94996
  ]
  edge [
    source 644
    target 738
    bandwidth_mbps 155
    delay_ms 0.72
    weight 143.909915
  ]
  edge [
    source 644
    target 760
    bandwidth_mbps 155
    delay_ms 0.517
    weight 103.458427
  ]
  edge [
    source 171
    target 760
    bandwidth_mbps 155
    delay_ms 0.672
    weight 134.363343
  ]
  edge [
    source 644
    target 772
    bandwidth_mbps 155
    delay_ms 1.018
    weight 203.643269
  ]
  edge [
    source 171
    target 772
    bandwidth_mbps 155
    delay_ms 1.213
    weight 242.583654
  ]
  edge [
    source 644
    target 844
    bandwidth_mbps 155
    delay_ms 0.974
    weight 194.844733
  ]
  edge [
    source 171
    target 844
    bandwidth_mbps 155
    delay_ms 1.198
    weight 239.573161
  ]
  edge [
    source 171
    target 846
    bandwidth_mbps 155
    delay_ms 1.135
    weight 226.983361
  ]
  edge [
    source 644
    target 846
    bandwidth_mbps 155
    delay_ms 1.272
    weight 254.412916
  ]
  edge [
    source 171
    target 864
    bandwidth_mbps 155
    delay_ms 0.998
    weight 199.605226
  ]
  edge [
    source 644
    target 864
    bandwidth_mbps 155
    delay_ms 1.266
    weight 253.260712
  ]
  edge [
    source 644
    target 965
    bandwidth_mbps 155
    delay_ms 0.177
    weight 35.305183
  ]
  edge [
    source 171
    target 965
    bandwidth_mbps 155
    delay_ms 0.361
    weight 72.176762
  ]
  edge [
    source 644
    target 971
    bandwidth_mbps 155
    delay_ms 1.093
    weight 218.699649
  ]
  edge [
    source 171
    target 971
    bandwidth_mbps 155
    delay_ms 1.294
    weight 258.861152
  ]
  edge [
    source 321
    target 326
    bandwidth_mbps 10000
    delay_ms 0.263
    weight 52.627289
  ]
  edge [
    source 13
    target 326
    bandwidth_mbps 155
    delay_ms 0.907
    weight 181.344396
  ]
  edge [
    source 13
    target 321
    bandwidth_mbps 155
    delay_ms 0.981
    weight 196.20406
  ]
  edge [
    source 75
    target 326
    bandwidth_mbps 155
    delay_ms 0.716
    weight 143.224526
  ]
  edge [
    source 75
    target 321
    bandwidth_mbps 155
    delay_ms 0.964
    weight 192.712495
  ]
  edge [
    source 89
    target 321
    bandwidth_mbps 155
    delay_ms 0.792
    weight 158.413247
  ]
  edge [
    source 89
    target 326
    bandwidth_mbps 155
    delay_ms 0.82
    weight 164.052408
  ]
  edge [
    source 92
    target 326
    bandwidth_mbps 155
    delay_ms 0.434
    weight 86.792338
  ]
  edge [
    source 92
    target 321
    bandwidth_mbps 155
    delay_ms 0.514
    weight 102.774408
  ]
  edge [
    source 106
    target 321
    bandwidth_mbps 155
    delay_ms 0.611
    weight 122.219745
  ]
  edge [
    source 106
    target 326
    bandwidth_mbps 155
    delay_ms 0.87
    weight 173.9172
  ]
  edge [
    source 138
    target 321
    bandwidth_mbps 155
    delay_ms 0.391
    weight 78.121357
  ]
  edge [
    source 138
    target 326
    bandwidth_mbps 155
    delay_ms 0.652
    weight 130.319579
  ]
  edge [
    source 153
    target 326
    bandwidth_mbps 155
    delay_ms 0.465
    weight 93.05098
  ]
  edge [
    source 153
    target 321
    bandwidth_mbps 155
    delay_ms 0.533
    weight 106.526044
  ]
  edge [
    source 168
    target 326
    bandwidth_mbps 155
    delay_ms 0.529
    weight 105.750256
  ]
  edge [
    source 168
    target 321
    bandwidth_mbps 155
    delay_ms 0.767
    weight 153.473654
  ]
  edge [
    source 170
    target 326
    bandwidth_mbps 155
    delay_ms 0.588
    weight 117.56516
  ]
  edge [
    source 170
    target 321
    bandwidth_mbps 155
    delay_ms 0.643
    weight 128.676844
  ]
  edge [
    source 187
    target 321
    bandwidth_mbps 155
    delay_ms 0.553
    weight 110.619408
  ]
  edge [
    source 187
    target 326
    bandwidth_mbps 155
    delay_ms 0.575
    weight 115.016091
  ]
  edge [
    source 218
    target 321
    bandwidth_mbps 155
    delay_ms 0.514
    weight 102.735724
  ]
  edge [
    source 218
    target 326
    bandwidth_mbps 155
    delay_ms 0.708
    weight 141.596657
  ]
  edge [
    source 224
    target 326
    bandwidth_mbps 155
    delay_ms 0.331
    weight 66.232295
  ]
  edge [
    source 224
    target 321
    bandwidth_mbps 155
    delay_ms 0.594
    weight 118.815072
  ]
  edge [
    source 229
    target 326
    bandwidth_mbps 155
    delay_ms 0.413
    weight 82.551023
  ]
  edge [
    source 229
    target 321
    bandwidth_mbps 155
    delay_ms 0.613
    weight 122.56244
  ]
  edge [
    source 248
    target 321
    bandwidth_mbps 155
    delay_ms 0.557
    weight 111.457847
  ]
  edge [
    source 248
    target 326
    bandwidth_mbps 155
    delay_ms 0.767
    weight 153.484726
  ]
  edge [
    source 280
    target 326
    bandwidth_mbps 155
    delay_ms 0.116
    weight 23.185253
  ]
  edge [
    source 280
    target 321
    bandwidth_mbps 155
    delay_ms 0.365
    weight 72.966719
  ]
  edge [
    source 303
    target 321
    bandwidth_mbps 155
    delay_ms 0.806
    weight 161.191848
  ]
  edge [
    source 303
    target 326
    bandwidth_mbps 155
    delay_ms 0.955
    weight 191.087845
  ]
  edge [
    source 313
    target 321
    bandwidth_mbps 155
    delay_ms 0.699
    weight 139.712927
  ]
  edge [
    source 313
    target 326
    bandwidth_mbps 155
    delay_ms 0.951
    weight 190.240009
  ]
  edge [
    source 326
    target 408
    bandwidth_mbps 155
    delay_ms 0.759
    weight 151.836108
  ]
  edge [
    source 321
    target 408
    bandwidth_mbps 155
    delay_ms 0.847
    weight 169.31122
  ]
  edge [
    source 326
    target 409
    bandwidth_mbps 155
    delay_ms 0.556
    weight 111.27257
  ]
  edge [
    source 321
    target 409
    bandwidth_mbps 155
    delay_ms 0.75
    weight 150.056403
  ]
  edge [
    source 326
    target 419
    bandwidth_mbps 155
    delay_ms 0.681
    weight 136.181012
  ]
  edge [
    source 321
    target 419
    bandwidth_mbps 155
    delay_ms 0.684
    weight 136.81949
  ]
  edge [
    source 326
    target 435
    bandwidth_mbps 155
    delay_ms 0.841
    weight 168.197728
  ]
  edge [
    source 321
    target 435
    bandwidth_mbps 155
    delay_ms 1.101
    weight 220.252372
  ]
  edge [
    source 326
    target 437
    bandwidth_mbps 155
    delay_ms 0.573
    weight 114.686894
  ]
  edge [
    source 321
    target 437
    bandwidth_mbps 155
    delay_ms 0.83
    weight 165.986275
  ]
  edge [
    source 326
    target 462
    bandwidth_mbps 155
    delay_ms 0.344
    weight 68.76574
  ]
  edge [
    source 321
    target 462
    bandwidth_mbps 155
    delay_ms 0.556
    weight 111.113841
  ]
  edge [
    source 321
    target 548
    bandwidth_mbps 155
    delay_ms 0.212
    weight 42.480426
  ]
  edge [
    source 326
    target 548
    bandwidth_mbps 155
    delay_ms 0.454
    weight 90.857303
  ]
  edge [
    source 326
    target 630
    bandwidth_mbps 155
    delay_ms 0.845
    weight 169.045295
  ]
  edge [
    source 321
    target 630
    bandwidth_mbps 155
    delay_ms 0.89
    weight 178.026021
  ]
  edge [
    source 321
    target 774
    bandwidth_mbps 155
    delay_ms 0.54
    weight 108.062919
  ]
  edge [
    source 326
    target 774
    bandwidth_mbps 155
    delay_ms 0.8
    weight 160.039413
  ]
  edge [
    source 321
    target 796
    bandwidth_mbps 155
    delay_ms 0.352
    weight 70.400236
  ]
  edge [
    source 326
    target 796
    bandwidth_mbps 155
    delay_ms 0.587
    weight 117.495353
  ]
  edge [
    source 326
    target 853
    bandwidth_mbps 155
    delay_ms 0.236
    weight 47.290886
  ]
  edge [
    source 321
    target 853
    bandwidth_mbps 155
    delay_ms 0.456
    weight 91.233046
  ]
  edge [
    source 321
    target 855
    bandwidth_mbps 155
    delay_ms 0.451
    weight 90.160949
  ]
  edge [
    source 326
    target 855
    bandwidth_mbps 155
    delay_ms 0.616
    weight 123.207929
  ]
  edge [
    source 321
    target 950
    bandwidth_mbps 155
    delay_ms 0.691
    weight 138.154962
  ]
  edge [
    source 326
    target 950
    bandwidth_mbps 155
    delay_ms 0.814
    weight 162.731973
  ]
  edge [
    source 360
    target 490
    bandwidth_mbps 10000
    delay_ms 0.433
    weight 86.658778
  ]
  edge [
    source 202
    target 490
    bandwidth_mbps 155
    delay_ms 0.381
    weight 76.297421
  ]
  edge [
    source 202
    target 360
    bandwidth_mbps 155
    delay_ms 0.682
    weight 136.453917
  ]
  edge [
    source 255
    target 360
    bandwidth_mbps 155
    delay_ms 0.344
    weight 68.826105
  ]
  edge [
    source 255
    target 490
    bandwidth_mbps 155
    delay_ms 0.522
    weight 104.367588
  ]
  edge [
    source 490
    target 726
    bandwidth_mbps 155
    delay_ms 0.951
    weight 190.275413
  ]
  edge [
    source 360
    target 726
    bandwidth_mbps 155
    delay_ms 1.056
    weight 211.138465
  ]
  edge [
    source 490
    target 800
    bandwidth_mbps 155
    delay_ms 0.382
    weight 76.376095
  ]
  edge [
    source 360
    target 800
    bandwidth_mbps 155
    delay_ms 0.694
    weight 138.807426
  ]
  edge [
    source 490
    target 801
    bandwidth_mbps 155
    delay_ms 0.492
    weight 98.355697
  ]
  edge [
    source 360
    target 801
    bandwidth_mbps 155
    delay_ms 0.649
    weight 129.842996
  ]
  edge [
    source 22
    target 501
    bandwidth_mbps 10000
    delay_ms 0.149
    weight 29.760504
  ]
  edge [
    source 5
    target 501
    bandwidth_mbps 155
    delay_ms 0.678
    weight 135.53722
  ]
  edge [
    source 5
    target 22
    bandwidth_mbps 155
    delay_ms 0.734
    weight 146.7175
  ]
  edge [
    source 6
    target 501
    bandwidth_mbps 155
    delay_ms 0.728
    weight 145.618834
  ]
  edge [
    source 6
    target 22
    bandwidth_mbps 155
    delay_ms 0.853
    weight 170.672685
  ]
  edge [
    source 99
    target 501
    bandwidth_mbps 155
    delay_ms 0.667
    weight 133.348394
  ]
  edge [
    source 22
    target 99
    bandwidth_mbps 155
    delay_ms 0.815
    weight 162.973282
  ]
  edge [
    source 102
    target 501
    bandwidth_mbps 155
    delay_ms 0.711
    weight 142.225437
  ]
  edge [
    source 22
    target 102
    bandwidth_mbps 155
    delay_ms 0.82
    weight 163.939402
  ]
  edge [
    source 110
    target 501
    bandwidth_mbps 155
    delay_ms 0.853
    weight 170.628859
  ]
  edge [
    source 22
    target 110
    bandwidth_mbps 155
    delay_ms 0.988
    weight 197.610663
  ]
  edge [
    source 22
    target 133
    bandwidth_mbps 155
    delay_ms 0.931
    weight 186.265555
  ]
  edge [
    source 133
    target 501
    bandwidth_mbps 155
    delay_ms 0.995
    weight 198.941459
  ]
  edge [
    source 272
    target 501
    bandwidth_mbps 155
    delay_ms 0.416
    weight 83.270457
  ]
  edge [
    source 22
    target 272
    bandwidth_mbps 155
    delay_ms 0.469
    weight 93.876898
  ]
  edge [
    source 22
    target 375
    bandwidth_mbps 155
    delay_ms 0.413
    weight 82.63991
  ]
  edge [
    source 375
    target 501
    bandwidth_mbps 155
    delay_ms 0.421
    weight 84.200008
  ]
  edge [
    source 412
    target 501
    bandwidth_mbps 155
    delay_ms 0.667
    weight 133.426248
  ]
  edge [
    source 22
    target 412
    bandwidth_mbps 155
    delay_ms 0.788
    weight 157.567614
  ]
  edge [
    source 22
    target 500
    bandwidth_mbps 155
    delay_ms 0.291
    weight 58.287552
  ]
  edge [
    source 500
    target 501
    bandwidth_mbps 155
    delay_ms 0.327
    weight 65.414297
  ]
  edge [
    source 22
    target 569
    bandwidth_mbps 155
    delay_ms 0.787
    weight 157.40637
  ]
  edge [
    source 501
    target 569
    bandwidth_mbps 155
    delay_ms 0.924
    weight 184.829004
  ]
  edge [
    source 501
    target 675
    bandwidth_mbps 155
    delay_ms 0.579
    weight 115.890491
  ]
  edge [
    source 22
    target 675
    bandwidth_mbps 155
    delay_ms 0.616
    weight 123.132813
  ]
  edge [
    source 22
    target 698
    bandwidth_mbps 155
    delay_ms 0.572
    weight 114.319933
  ]
  edge [
    source 501
    target 698
    bandwidth_mbps 155
    delay_ms 0.72
    weight 143.9326
  ]
  edge [
    source 22
    target 701
    bandwidth_mbps 155
    delay_ms 0.276
    weight 55.1035
  ]
  edge [
    source 501
    target 701
    bandwidth_mbps 155
    delay_ms 0.4
    weight 80.0835
  ]
  edge [
    source 501
    target 799
    bandwidth_mbps 155
    delay_ms 0.562
    weight 112.419928
  ]
  edge [
    source 22
    target 799
    bandwidth_mbps 155
    delay_ms 0.685
    weight 136.942663
  ]
  edge [
    source 22
    target 809
    bandwidth_mbps 155
    delay_ms 0.271
    weight 54.148535
  ]
  edge [
    source 501
    target 809
    bandwidth_mbps 155
    delay_ms 0.419
    weight 83.750013
  ]
  edge [
    source 22
    target 861
    bandwidth_mbps 155
    delay_ms 0.819
    weight 163.848279
  ]
  edge [
    source 501
    target 861
    bandwidth_mbps 155
    delay_ms 0.91
    weight 181.927372
  ]
  edge [
    source 22
    target 862
    bandwidth_mbps 155
    delay_ms 0.652
    weight 130.486217
  ]
  edge [
    source 501
    target 862
    bandwidth_mbps 155
    delay_ms 0.781
    weight 156.252764
  ]
  edge [
    source 501
    target 978
    bandwidth_mbps 155
    delay_ms 0.718
    weight 143.635569
  ]
  edge [
    source 22
    target 978
    bandwidth_mbps 155
    delay_ms 0.809
    weight 161.764505
  ]
  edge [
    source 422
    target 603
    bandwidth_mbps 10000
    delay_ms 0.203
    weight 40.514087
  ]
  edge [
    source 21
    target 603
    bandwidth_mbps 155
    delay_ms 0.719
    weight 143.767476
  ]
  edge [
    source 21
    target 422
    bandwidth_mbps 155
    delay_ms 0.92
    weight 183.969945
  ]
  edge [
    source 103
    target 422
    bandwidth_mbps 155
    delay_ms 1.011
    weight 202.254372
  ]
  edge [
    source 103
    target 603
    bandwidth_mbps 155
    delay_ms 1.209
    weight 241.89723
  ]
  edge [
    source 105
    target 422
    bandwidth_mbps 155
    delay_ms 0.439
    weight 87.731379
  ]
  edge [
    source 105
    target 603
    bandwidth_mbps 155
    delay_ms 0.627
    weight 125.347568
  ]
  edge [
    source 111
    target 422
    bandwidth_mbps 155
    delay_ms 0.741
    weight 148.273219
  ]
  edge [
    source 111
    target 603
    bandwidth_mbps 155
    delay_ms 0.918
    weight 183.657253
  ]
  edge [
    source 221
    target 603
    bandwidth_mbps 155
    delay_ms 0.548
    weight 109.677596
  ]
  edge [
    source 221
    target 422
    bandwidth_mbps 155
    delay_ms 0.69
    weight 137.948089
  ]
  edge [
    source 293
    target 603
    bandwidth_mbps 155
    delay_ms 0.324
    weight 64.704416
  ]
  edge [
    source 293
    target 422
    bandwidth_mbps 155
    delay_ms 0.436
    weight 87.24515
  ]
  edge [
    source 300
    target 603
    bandwidth_mbps 155
    delay_ms 0.719
    weight 143.860723
  ]
  edge [
    source 300
    target 422
    bandwidth_mbps 155
    delay_ms 0.915
    weight 183.079651
  ]
  edge [
    source 334
    target 603
    bandwidth_mbps 155
    delay_ms 0.576
    weight 115.194907
  ]
  edge [
    source 334
    target 422
    bandwidth_mbps 155
    delay_ms 0.657
    weight 131.325056
  ]
  edge [
    source 349
    target 603
    bandwidth_mbps 155
    delay_ms 0.069
    weight 13.859976
  ]
  edge [
    source 349
    target 422
    bandwidth_mbps 155
    delay_ms 0.189
    weight 37.764289
  ]
  edge [
    source 395
    target 422
    bandwidth_mbps 155
    delay_ms 0.753
    weight 150.548734
  ]
  edge [
    source 395
    target 603
    bandwidth_mbps 155
    delay_ms 0.827
    weight 165.44393
  ]
  edge [
    source 504
    target 603
    bandwidth_mbps 155
    delay_ms 0.723
    weight 144.529339
  ]
  edge [
    source 422
    target 504
    bandwidth_mbps 155
    delay_ms 0.888
    weight 177.674232
  ]
  edge [
    source 422
    target 522
    bandwidth_mbps 155
    delay_ms 1.085
    weight 217.009493
  ]
  edge [
    source 522
    target 603
    bandwidth_mbps 155
    delay_ms 1.117
    weight 223.312777
  ]
  edge [
    source 574
    target 603
    bandwidth_mbps 155
    delay_ms 0.491
    weight 98.274928
  ]
  edge [
    source 422
    target 574
    bandwidth_mbps 155
    delay_ms 0.647
    weight 129.392711
  ]
  edge [
    source 600
    target 603
    bandwidth_mbps 155
    delay_ms 0.874
    weight 174.838195
  ]
  edge [
    source 422
    target 600
    bandwidth_mbps 155
    delay_ms 0.924
    weight 184.855758
  ]
  edge [
    source 603
    target 708
    bandwidth_mbps 155
    delay_ms 0.999
    weight 199.80832
  ]
  edge [
    source 422
    target 708
    bandwidth_mbps 155
    delay_ms 1.189
    weight 237.735213
  ]
  edge [
    source 422
    target 712
    bandwidth_mbps 155
    delay_ms 0.991
    weight 198.183127
  ]
  edge [
    source 603
    target 712
    bandwidth_mbps 155
    delay_ms 1.011
    weight 202.277532
  ]
  edge [
    source 422
    target 736
    bandwidth_mbps 155
    delay_ms 0.772
    weight 154.30586
  ]
  edge [
    source 603
    target 736
    bandwidth_mbps 155
    delay_ms 0.883
    weight 176.553191
  ]
  edge [
    source 422
    target 767
    bandwidth_mbps 155
    delay_ms 0.823
    weight 164.646595
  ]
  edge [
    source 603
    target 767
    bandwidth_mbps 155
    delay_ms 0.88
    weight 176.064828
  ]
  edge [
    source 603
    target 886
    bandwidth_mbps 155
    delay_ms 0.379
    weight 75.811576
  ]
  edge [
    source 422
    target 886
    bandwidth_mbps 155
    delay_ms 0.541
    weight 108.24576
  ]
  edge [
    source 422
    target 906
    bandwidth_mbps 155
    delay_ms 0.773
    weight 154.521666
  ]
  edge [
    source 603
    target 906
    bandwidth_mbps 155
    delay_ms 0.879
    weight 175.843077
  ]
  edge [
    source 603
    target 929
    bandwidth_mbps 155
    delay_ms 0.822
    weight 164.380014
  ]
  edge [
    source 422
    target 929
    bandwidth_mbps 155
    delay_ms 0.97
    weight 193.950503
  ]
  edge [
    source 603
    target 931
    bandwidth_mbps 155
    delay_ms 0.93
    weight 185.951209
  ]
  edge [
    source 422
    target 931
    bandwidth_mbps 155
    delay_ms 1.069
    weight 213.810857
  ]
  edge [
    source 422
    target 935
    bandwidth_mbps 155
    delay_ms 1.303
    weight 260.682757
  ]
  edge [
    source 603
    target 935
    bandwidth_mbps 155
    delay_ms 1.503
    weight 300.696726
  ]
  edge [
    source 422
    target 945
    bandwidth_mbps 155
    delay_ms 0.642
    weight 128.499885
  ]
  edge [
    source 603
    target 945
    bandwidth_mbps 155
    delay_ms 0.826
    weight 165.100159
  ]
  edge [
    source 422
    target 962
    bandwidth_mbps 155
    delay_ms 0.5
    weight 99.957579
  ]
  edge [
    source 603
    target 962
    bandwidth_mbps 155
    delay_ms 0.66
    weight 131.999917
  ]
  edge [
    source 422
    target 998
    bandwidth_mbps 155
    delay_ms 0.794
    weight 158.805577
  ]
  edge [
    source 603
    target 998
    bandwidth_mbps 155
    delay_ms 0.908
    weight 181.500582
  ]
  edge [
    source 146
    target 661
    bandwidth_mbps 10000
    delay_ms 0.515
    weight 103.026473
  ]
  edge [
    source 18
    target 146
    bandwidth_mbps 155
    delay_ms 0.534
    weight 106.712707
  ]
  edge [
    source 18
    target 661
    bandwidth_mbps 155
    delay_ms 0.902
    weight 180.391641
  ]
  edge [
    source 146
    target 271
    bandwidth_mbps 155
    delay_ms 0.252
    weight 50.441133
  ]
  edge [
    source 271
    target 661
    bandwidth_mbps 155
    delay_ms 0.686
    weight 137.224268
  ]
  edge [
    source 146
    target 432
    bandwidth_mbps 155
    delay_ms 0.314
    weight 62.840244
  ]
  edge [
    source 432
    target 661
    bandwidth_mbps 155
    delay_ms 0.829
    weight 165.718543
  ]
  edge [
    source 448
    target 661
    bandwidth_mbps 155
    delay_ms 1.03
    weight 205.939227
  ]
  edge [
    source 146
    target 448
    bandwidth_mbps 155
    delay_ms 1.138
    weight 227.646531
  ]
  edge [
    source 602
    target 661
    bandwidth_mbps 155
    delay_ms 0.539
    weight 107.894568
  ]
  edge [
    source 146
    target 602
    bandwidth_mbps 155
    delay_ms 0.96
    weight 191.928975
  ]
  edge [
    source 661
    target 703
    bandwidth_mbps 155
    delay_ms 0.757
    weight 151.428193
  ]
  edge [
    source 146
    target 703
    bandwidth_mbps 155
    delay_ms 0.767
    weight 153.495646
  ]
  edge [
    source 661
    target 749
    bandwidth_mbps 155
    delay_ms 1.082
    weight 216.319353
  ]
  edge [
    source 146
    target 749
    bandwidth_mbps 155
    delay_ms 1.228
    weight 245.675484
  ]
  edge [
    source 661
    target 755
    bandwidth_mbps 155
    delay_ms 0.378
    weight 75.699701
  ]
  edge [
    source 146
    target 755
    bandwidth_mbps 155
    delay_ms 0.66
    weight 131.944139
  ]
  edge [
    source 661
    target 797
    bandwidth_mbps 155
    delay_ms 0.417
    weight 83.405039
  ]
  edge [
    source 146
    target 797
    bandwidth_mbps 155
    delay_ms 0.845
    weight 169.051824
  ]
  edge [
    source 661
    target 977
    bandwidth_mbps 155
    delay_ms 0.611
    weight 122.145414
  ]
  edge [
    source 146
    target 977
    bandwidth_mbps 155
    delay_ms 0.914
    weight 182.840864
  ]
  edge [
    source 384
    target 440
    bandwidth_mbps 10000
    delay_ms 0.413
    weight 82.544097
  ]
  edge [
    source 2
    target 384
    bandwidth_mbps 155
    delay_ms 0.315
    weight 63.027071
  ]
  edge [
    source 2
    target 440
    bandwidth_mbps 155
    delay_ms 0.452
    weight 90.426273
  ]
  edge [
    source 41
    target 440
    bandwidth_mbps 155
    delay_ms 0.524
    weight 104.846579
  ]
  edge [
    source 41
    target 384
    bandwidth_mbps 155
    delay_ms 0.839
    weight 167.785978
  ]
  edge [
    source 185
    target 384
    bandwidth_mbps 155
    delay_ms 0.5
    weight 99.99314
  ]
  edge [
    source 185
    target 440
    bandwidth_mbps 155
    delay_ms 0.825
    weight 164.931936
  ]
  edge [
    source 254
    target 384
    bandwidth_mbps 155
    delay_ms 0.446
    weight 89.244292
  ]
  edge [
    source 254
    target 440
    bandwidth_mbps 155
    delay_ms 0.596
    weight 119.23194
  ]
  edge [
    source 289
    target 384
    bandwidth_mbps 155
    delay_ms 0.481
    weight 96.217321
  ]
  edge [
    source 289
    target 440
    bandwidth_mbps 155
    delay_ms 0.642
    weight 128.356459
  ]
  edge [
    source 347
    target 440
    bandwidth_mbps 155
    delay_ms 0.774
    weight 154.899882
  ]
  edge [
    source 347
    target 384
    bandwidth_mbps 155
    delay_ms 1.148
    weight 229.666419
  ]
  edge [
    source 354
    target 384
    bandwidth_mbps 155
    delay_ms 0.393
    weight 78.531775
  ]
  edge [
    source 354
    target 440
    bandwidth_mbps 155
    delay_ms 0.713
    weight 142.642995
  ]
  edge [
    source 411
    target 440
    bandwidth_mbps 155
    delay_ms 0.807
    weight 161.336451
  ]
  edge [
    source 384
    target 411
    bandwidth_mbps 155
    delay_ms 1.061
    weight 212.117784
  ]
  edge [
    source 423
    target 440
    bandwidth_mbps 155
    delay_ms 1.133
    weight 226.644319
  ]
  edge [
    source 384
    target 423
    bandwidth_mbps 155
    delay_ms 1.257
    weight 251.467047
  ]
  edge [
    source 436
    target 440
    bandwidth_mbps 155
    delay_ms 0.74
    weight 148.036974
  ]
  edge [
    source 384
    target 436
    bandwidth_mbps 155
    delay_ms 0.988
    weight 197.58995
  ]
  edge [
    source 384
    target 480
    bandwidth_mbps 155
    delay_ms 0.372
    weight 74.344597
  ]
  edge [
    source 440
    target 480
    bandwidth_mbps 155
    delay_ms 0.651
    weight 130.262821
  ]
  edge [
    source 440
    target 639
    bandwidth_mbps 155
    delay_ms 0.852
    weight 170.399497
  ]
  edge [
    source 384
    target 639
    bandwidth_mbps 155
    delay_ms 1.119
    weight 223.886399
  ]
  edge [
    source 384
    target 672
    bandwidth_mbps 155
    delay_ms 0.419
    weight 83.770978
  ]
  edge [
    source 440
    target 672
    bandwidth_mbps 155
    delay_ms 0.78
    weight 156.013974
  ]
  edge [
    source 440
    target 689
    bandwidth_mbps 155
    delay_ms 0.471
    weight 94.288097
  ]
  edge [
    source 384
    target 689
    bandwidth_mbps 155
    delay_ms 0.876
    weight 175.263097
  ]
  edge [
    source 440
    target 882
    bandwidth_mbps 155
    delay_ms 0.738
    weight 147.526515
  ]
  edge [
    source 384
    target 882
    bandwidth_mbps 155
    delay_ms 1.148
    weight 229.641655
  ]
  edge [
    source 440
    target 941
    bandwidth_mbps 155
    delay_ms 0.366
    weight 73.15829
  ]
  edge [
    source 384
    target 941
    bandwidth_mbps 155
    delay_ms 0.745
    weight 149.036943
  ]
  edge [
    source 384
    target 954
    bandwidth_mbps 155
    delay_ms 0.761
    weight 152.206484
  ]
  edge [
    source 440
    target 954
    bandwidth_mbps 155
    delay_ms 0.883
    weight 176.652111
  ]
  edge [
    source 384
    target 967
    bandwidth_mbps 155
    delay_ms 0.477
    weight 95.328347
  ]
  edge [
    source 440
    target 967
    bandwidth_mbps 155
    delay_ms 0.672
    weight 134.316029
  ]
  edge [
    source 166
    target 899
    bandwidth_mbps 10000
    delay_ms 0.169
    weight 33.772534
  ]
  edge [
    source 24
    target 899
    bandwidth_mbps 155
    delay_ms 0.777
    weight 155.400979
  ]
  edge [
    source 24
    target 166
    bandwidth_mbps 155
    delay_ms 0.814
    weight 162.810652
  ]
  edge [
    source 117
    target 166
    bandwidth_mbps 155
    delay_ms 0.57
    weight 113.925989
  ]
  edge [
    source 117
    target 899
    bandwidth_mbps 155
    delay_ms 0.658
    weight 131.606016
  ]
  edge [
    source 166
    target 296
    bandwidth_mbps 155
    delay_ms 0.552
    weight 110.321231
  ]
  edge [
    source 296
    target 899
    bandwidth_mbps 155
    delay_ms 0.678
    weight 135.664345
  ]
  edge [
    source 305
    target 899
    bandwidth_mbps 155
    delay_ms 0.641
    weight 128.256745
  ]
  edge [
    source 166
    target 305
    bandwidth_mbps 155
    delay_ms 0.781
    weight 156.179389
  ]
  edge [
    source 310
    target 899
    bandwidth_mbps 155
    delay_ms 0.95
    weight 190.088819
  ]
  edge [
    source 166
    target 310
    bandwidth_mbps 155
    delay_ms 0.961
    weight 192.153843
  ]
  edge [
    source 166
    target 332
    bandwidth_mbps 155
    delay_ms 0.404
    weight 80.780822
  ]
  edge [
    source 332
    target 899
    bandwidth_mbps 155
    delay_ms 0.53
    weight 105.958833
  ]
  edge [
    source 166
    target 443
    bandwidth_mbps 155
    delay_ms 0.884
    weight 176.747309
  ]
  edge [
    source 443
    target 899
    bandwidth_mbps 155
    delay_ms 1.036
    weight 207.169143
  ]
  edge [
    source 533
    target 899
    bandwidth_mbps 155
    delay_ms 0.674
    weight 134.89498
  ]
  edge [
    source 166
    target 533
    bandwidth_mbps 155
    delay_ms 0.843
    weight 168.664715
  ]
  edge [
    source 166
    target 594
    bandwidth_mbps 155
    delay_ms 0.312
    weight 62.409807
  ]
  edge [
    source 594
    target 899
    bandwidth_mbps 155
    delay_ms 0.481
    weight 96.165546
  ]
  edge [
    source 166
    target 654
    bandwidth_mbps 155
    delay_ms 0.766
    weight 153.121437
  ]
  edge [
    source 654
    target 899
    bandwidth_mbps 155
    delay_ms 0.791
    weight 158.222905
  ]
  edge [
    source 667
    target 899
    bandwidth_mbps 155
    delay_ms 0.246
    weight 49.254618
  ]
  edge [
    source 166
    target 667
    bandwidth_mbps 155
    delay_ms 0.413
    weight 82.624246
  ]
  edge [
    source 735
    target 899
    bandwidth_mbps 155
    delay_ms 0.868
    weight 173.633183
  ]
  edge [
    source 166
    target 735
    bandwidth_mbps 155
    delay_ms 1.028
    weight 205.533366
  ]
  edge [
    source 762
    target 899
    bandwidth_mbps 155
    delay_ms 0.633
    weight 126.666481
  ]
  edge [
    source 166
    target 762
    bandwidth_mbps 155
    delay_ms 0.799
    weight 159.755327
  ]
  edge [
    source 166
    target 835
    bandwidth_mbps 155
    delay_ms 0.765
    weight 152.995958
  ]
  edge [
    source 835
    target 899
    bandwidth_mbps 155
    delay_ms 0.848
    weight 169.50165
  ]
  edge [
    source 843
    target 899
    bandwidth_mbps 155
    delay_ms 0.293
    weight 58.500686
  ]
  edge [
    source 166
    target 843
    bandwidth_mbps 155
    delay_ms 0.455
    weight 91.065234
  ]
  edge [
    source 896
    target 899
    bandwidth_mbps 155
    delay_ms 0.873
    weight 174.561776
  ]
  edge [
    source 166
    target 896
    bandwidth_mbps 155
    delay_ms 1.04
    weight 208.008896
  ]
  edge [
    source 899
    target 917
    bandwidth_mbps 155
    delay_ms 0.394
    weight 78.745194
  ]
  edge [
    source 166
    target 917
    bandwidth_mbps 155
    delay_ms 0.563
    weight 112.516181
  ]
  edge [
    source 166
    target 942
    bandwidth_mbps 155
    delay_ms 0.244
    weight 48.877103
  ]
  edge [
    source 899
    target 942
    bandwidth_mbps 155
    delay_ms 0.369
    weight 73.808037
  ]
  edge [
    source 166
    target 984
    bandwidth_mbps 155
    delay_ms 0.681
    weight 136.186424
  ]
  edge [
    source 899
    target 984
    bandwidth_mbps 155
    delay_ms 0.732
    weight 146.339645
  ]
  edge [
    source 324
    target 581
    bandwidth_mbps 10000
    delay_ms 0.603
    weight 120.55769
  ]
  edge [
    source 74
    target 581
    bandwidth_mbps 155
    delay_ms 0.652
    weight 130.416373
  ]
  edge [
    source 74
    target 324
    bandwidth_mbps 155
    delay_ms 0.899
    weight 179.818105
  ]
  edge [
    source 129
    target 581
    bandwidth_mbps 155
    delay_ms 1.115
    weight 223.080716
  ]
  edge [
    source 129
    target 324
    bandwidth_mbps 155
    delay_ms 1.706
    weight 341.166102
  ]
  edge [
    source 137
    target 581
    bandwidth_mbps 155
    delay_ms 0.986
    weight 197.214817
  ]
  edge [
    source 137
    target 324
    bandwidth_mbps 155
    delay_ms 1.546
    weight 309.201054
  ]
  edge [
    source 160
    target 581
    bandwidth_mbps 155
    delay_ms 0.513
    weight 102.616548
  ]
  edge [
    source 160
    target 324
    bandwidth_mbps 155
    delay_ms 1.104
    weight 220.702105
  ]
  edge [
    source 164
    target 324
    bandwidth_mbps 155
    delay_ms 1.028
    weight 205.592126
  ]
  edge [
    source 164
    target 581
    bandwidth_mbps 155
    delay_ms 1.131
    weight 226.164044
  ]
  edge [
    source 195
    target 324
    bandwidth_mbps 155
    delay_ms 0.561
    weight 112.242581
  ]
  edge [
    source 195
    target 581
    bandwidth_mbps 155
    delay_ms 0.656
    weight 131.104133
  ]
  edge [
    source 209
    target 324
    bandwidth_mbps 155
    delay_ms 0.623
    weight 124.627239
  ]
  edge [
    source 209
    target 581
    bandwidth_mbps 155
    delay_ms 0.664
    weight 132.807582
  ]
  edge [
    source 219
    target 324
    bandwidth_mbps 155
    delay_ms 0.712
    weight 142.38412
  ]
  edge [
    source 219
    target 581
    bandwidth_mbps 155
    delay_ms 1.198
    weight 239.606358
  ]
  edge [
    source 324
    target 339
    bandwidth_mbps 155
    delay_ms 0.423
    weight 84.513937
  ]
  edge [
    source 339
    target 581
    bandwidth_mbps 155
    delay_ms 1.014
    weight 202.701411
  ]
  edge [
    source 324
    target 446
    bandwidth_mbps 155
    delay_ms 1.017
    weight 203.429595
  ]
  edge [
    source 446
    target 581
    bandwidth_mbps 155
    delay_ms 1.238
    weight 247.641007
  ]
  edge [
    source 491
    target 581
    bandwidth_mbps 155
    delay_ms 1.409
    weight 281.733019
  ]
  edge [
    source 324
    target 491
    bandwidth_mbps 155
    delay_ms 1.984
    weight 396.780735
  ]
  edge [
    source 324
    target 506
    bandwidth_mbps 155
    delay_ms 0.707
    weight 141.488769
  ]
  edge [
    source 506
    target 581
    bandwidth_mbps 155
    delay_ms 1.092
    weight 218.416868
  ]
  edge [
    source 557
    target 581
    bandwidth_mbps 155
    delay_ms 1.017
    weight 203.321704
  ]
  edge [
    source 324
    target 557
    bandwidth_mbps 155
    delay_ms 1.485
    weight 297.005749
  ]
  edge [
    source 324
    target 754
    bandwidth_mbps 155
    delay_ms 0.754
    weight 150.899903
  ]
  edge [
    source 581
    target 754
    bandwidth_mbps 155
    delay_ms 0.938
    weight 187.608773
  ]
  edge [
    source 324
    target 773
    bandwidth_mbps 155
    delay_ms 0.601
    weight 120.127401
  ]
  edge [
    source 581
    target 773
    bandwidth_mbps 155
    delay_ms 0.987
    weight 197.378274
  ]
  edge [
    source 324
    target 777
    bandwidth_mbps 155
    delay_ms 0.746
    weight 149.293376
  ]
  edge [
    source 581
    target 777
    bandwidth_mbps 155
    delay_ms 1.198
    weight 239.62379
  ]
  edge [
    source 324
    target 786
    bandwidth_mbps 155
    delay_ms 0.897
    weight 179.314832
  ]
  edge [
    source 581
    target 786
    bandwidth_mbps 155
    delay_ms 1.026
    weight 205.183473
  ]
  edge [
    source 324
    target 852
    bandwidth_mbps 155
    delay_ms 0.654
    weight 130.855591
  ]
  edge [
    source 581
    target 852
    bandwidth_mbps 155
    delay_ms 0.732
    weight 146.464563
  ]
  edge [
    source 581
    target 964
    bandwidth_mbps 155
    delay_ms 1.086
    weight 217.220918
  ]
  edge [
    source 324
    target 964
    bandwidth_mbps 155
    delay_ms 1.665
    weight 333.088526
  ]
  edge [
    source 135
    target 346
    bandwidth_mbps 10000
    delay_ms 0.095
    weight 18.915808
  ]
  edge [
    source 32
    target 135
    bandwidth_mbps 155
    delay_ms 1.001
    weight 200.25806
  ]
  edge [
    source 32
    target 346
    bandwidth_mbps 155
    delay_ms 1.029
    weight 205.813088
  ]
  edge [
    source 90
    target 346
    bandwidth_mbps 155
    delay_ms 0.14
    weight 28.069569
  ]
  edge [
    source 90
    target 135
    bandwidth_mbps 155
    delay_ms 0.17
    weight 34.027494
  ]
  edge [
    source 135
    target 278
    bandwidth_mbps 155
    delay_ms 0.615
    weight 122.941468
  ]
  edge [
    source 278
    target 346
    bandwidth_mbps 155
    delay_ms 0.656
    weight 131.11432
  ]
  edge [
    source 346
    target 391
    bandwidth_mbps 155
    delay_ms 0.199
    weight 39.760943
  ]
  edge [
    source 135
    target 391
    bandwidth_mbps 155
    delay_ms 0.262
    weight 52.30368
  ]
  edge [
    source 346
    target 397
    bandwidth_mbps 155
    delay_ms 1.006
    weight 201.133299
  ]
  edge [
    source 135
    target 397
    bandwidth_mbps 155
    delay_ms 1.023
    weight 204.577204
  ]
  edge [
    source 346
    target 420
    bandwidth_mbps 155
    delay_ms 1.089
    weight 217.713105
  ]
  edge [
    source 135
    target 420
    bandwidth_mbps 155
    delay_ms 1.09
    weight 218.027963
  ]
  edge [
    source 346
    target 677
    bandwidth_mbps 155
    delay_ms 0.835
    weight 167.020806
  ]
  edge [
    source 135
    target 677
    bandwidth_mbps 155
    delay_ms 0.928
    weight 185.696358
  ]
  edge [
    source 135
    target 883
    bandwidth_mbps 155
    delay_ms 0.655
    weight 131.078831
  ]
  edge [
    source 346
    target 883
    bandwidth_mbps 155
    delay_ms 0.681
    weight 136.224162
  ]
  edge [
    source 135
    target 933
    bandwidth_mbps 155
    delay_ms 0.768
    weight 153.62558
  ]
  edge [
    source 346
    target 933
    bandwidth_mbps 155
    delay_ms 0.78
    weight 155.908103
  ]
  edge [
    source 346
    target 953
    bandwidth_mbps 155
    delay_ms 0.754
    weight 150.899379
  ]
  edge [
    source 135
    target 953
    bandwidth_mbps 155
    delay_ms 0.824
    weight 164.833039
  ]
  edge [
    source 279
    target 507
    bandwidth_mbps 10000
    delay_ms 0.038
    weight 7.515056
  ]
  edge [
    source 134
    target 507
    bandwidth_mbps 155
    delay_ms 0.703
    weight 140.647506
  ]
  edge [
    source 134
    target 279
    bandwidth_mbps 155
    delay_ms 0.734
    weight 146.879537
  ]
  edge [
    source 158
    target 507
    bandwidth_mbps 155
    delay_ms 0.957
    weight 191.335724
  ]
  edge [
    source 158
    target 279
    bandwidth_mbps 155
    delay_ms 0.993
    weight 198.54157
  ]
  edge [
    source 182
    target 279
    bandwidth_mbps 155
    delay_ms 0.662
    weight 132.397571
  ]
  edge [
    source 182
    target 507
    bandwidth_mbps 155
    delay_ms 0.695
    weight 139.072377
  ]
  edge [
    source 193
    target 507
    bandwidth_mbps 155
    delay_ms 0.234
    weight 46.737223
  ]
  edge [
    source 193
    target 279
    bandwidth_mbps 155
    delay_ms 0.267
    weight 53.462288
  ]
  edge [
    source 279
    target 288
    bandwidth_mbps 155
    delay_ms 0.677
    weight 135.483815
  ]
  edge [
    source 288
    target 507
    bandwidth_mbps 155
    delay_ms 0.713
    weight 142.504658
  ]
  edge [
    source 312
    target 507
    bandwidth_mbps 155
    delay_ms 0.947
    weight 189.364728
  ]
  edge [
    source 279
    target 312
    bandwidth_mbps 155
    delay_ms 0.977
    weight 195.415317
  ]
  edge [
    source 314
    target 507
    bandwidth_mbps 155
    delay_ms 0.309
    weight 61.702313
  ]
  edge [
    source 279
    target 314
    bandwidth_mbps 155
    delay_ms 0.309
    weight 61.899433
  ]
  edge [
    source 279
    target 468
    bandwidth_mbps 155
    delay_ms 0.317
    weight 63.441618
  ]
  edge [
    source 468
    target 507
    bandwidth_mbps 155
    delay_ms 0.322
    weight 64.46711
  ]
  edge [
    source 484
    target 507
    bandwidth_mbps 155
    delay_ms 0.979
    weight 195.865253
  ]
  edge [
    source 279
    target 484
    bandwidth_mbps 155
    delay_ms 1.016
    weight 203.134842
  ]
  edge [
    source 507
    target 599
    bandwidth_mbps 155
    delay_ms 0.419
    weight 83.746562
  ]
  edge [
    source 279
    target 599
    bandwidth_mbps 155
    delay_ms 0.427
    weight 85.493611
  ]
  edge [
    source 279
    target 616
    bandwidth_mbps 155
    delay_ms 0.641
    weight 128.203026
  ]
  edge [
    source 507
    target 616
    bandwidth_mbps 155
    delay_ms 0.676
    weight 135.17893
  ]
  edge [
    source 279
    target 648
    bandwidth_mbps 155
    delay_ms 0.737
    weight 147.375518
  ]
  edge [
    source 507
    target 648
    bandwidth_mbps 155
    delay_ms 0.772
    weight 154.334416
  ]
  edge [
    source 507
    target 651
    bandwidth_mbps 155
    delay_ms 0.73
    weight 146.077732
  ]
  edge [
    source 279
    target 651
    bandwidth_mbps 155
    delay_ms 0.768
    weight 153.584646
  ]
  edge [
    source 279
    target 653
    bandwidth_mbps 155
    delay_ms 0.522
    weight 104.337204
  ]
  edge [
    source 507
    target 653
    bandwidth_mbps 155
    delay_ms 0.558
    weight 111.542048
  ]
  edge [
    source 507
    target 656
    bandwidth_mbps 155
    delay_ms 0.376
    weight 75.161115
  ]
  edge [
    source 279
    target 656
    bandwidth_mbps 155
    delay_ms 0.387
    weight 77.343463
  ]
  edge [
    source 507
    target 681
    bandwidth_mbps 155
    delay_ms 0.499
    weight 99.780316
  ]
  edge [
    source 279
    target 681
    bandwidth_mbps 155
    delay_ms 0.532
    weight 106.494666
  ]
  edge [
    source 279
    target 699
    bandwidth_mbps 155
    delay_ms 0.71
    weight 142.022744
  ]
  edge [
    source 507
    target 699
    bandwidth_mbps 155
    delay_ms 0.743
    weight 148.551121
  ]
  edge [
    source 507
    target 870
    bandwidth_mbps 155
    delay_ms 0.346
    weight 69.131273
  ]
  edge [
    source 279
    target 870
    bandwidth_mbps 155
    delay_ms 0.346
    weight 69.144132
  ]
  edge [
    source 61
    target 798
    bandwidth_mbps 10000
    delay_ms 0.49
    weight 97.987003
  ]
  edge [
    source 16
    target 798
    bandwidth_mbps 155
    delay_ms 0.365
    weight 72.981809
  ]
  edge [
    source 16
    target 61
    bandwidth_mbps 155
    delay_ms 0.845
    weight 168.965084
  ]
  edge [
    source 61
    target 128
    bandwidth_mbps 155
    delay_ms 0.507
    weight 101.423779
  ]
  edge [
    source 128
    target 798
    bandwidth_mbps 155
    delay_ms 0.611
    weight 122.283933
  ]
  edge [
    source 167
    target 798
    bandwidth_mbps 155
    delay_ms 0.426
    weight 85.288745
  ]
  edge [
    source 61
    target 167
    bandwidth_mbps 155
    delay_ms 0.896
    weight 179.14933
  ]
  edge [
    source 308
    target 798
    bandwidth_mbps 155
    delay_ms 0.913
    weight 182.665413
  ]
  edge [
    source 61
    target 308
    bandwidth_mbps 155
    delay_ms 1.163
    weight 232.689771
  ]
  edge [
    source 61
    target 426
    bandwidth_mbps 155
    delay_ms 0.198
    weight 39.539736
  ]
  edge [
    source 426
    target 798
    bandwidth_mbps 155
    delay_ms 0.651
    weight 130.21555
  ]
  edge [
    source 470
    target 798
    bandwidth_mbps 155
    delay_ms 0.669
    weight 133.838535
  ]
  edge [
    source 61
    target 470
    bandwidth_mbps 155
    delay_ms 1.158
    weight 231.570206
  ]
  edge [
    source 61
    target 704
    bandwidth_mbps 155
    delay_ms 0.641
    weight 128.190667
  ]
  edge [
    source 704
    target 798
    bandwidth_mbps 155
    delay_ms 1.116
    weight 223.21209
  ]
  edge [
    source 61
    target 858
    bandwidth_mbps 155
    delay_ms 0.514
    weight 102.777997
  ]
  edge [
    source 798
    target 858
    bandwidth_mbps 155
    delay_ms 0.968
    weight 193.654853
  ]
  edge [
    source 61
    target 992
    bandwidth_mbps 155
    delay_ms 0.31
    weight 61.96956
  ]
  edge [
    source 798
    target 992
    bandwidth_mbps 155
    delay_ms 0.665
    weight 132.941696
  ]
  edge [
    source 210
    target 478
    bandwidth_mbps 10000
    delay_ms 0.254
    weight 50.842288
  ]
  edge [
    source 76
    target 478
    bandwidth_mbps 155
    delay_ms 0.69
    weight 137.931775
  ]
  edge [
    source 76
    target 210
    bandwidth_mbps 155
    delay_ms 0.838
    weight 167.644337
  ]
  edge [
    source 147
    target 478
    bandwidth_mbps 155
    delay_ms 0.591
    weight 118.275486
  ]
  edge [
    source 147
    target 210
    bandwidth_mbps 155
    delay_ms 0.845
    weight 168.977985
  ]
  edge [
    source 150
    target 478
    bandwidth_mbps 155
    delay_ms 0.327
    weight 65.364326
  ]
  edge [
    source 150
    target 210
    bandwidth_mbps 155
    delay_ms 0.548
    weight 109.605855
  ]
  edge [
    source 184
    target 210
    bandwidth_mbps 155
    delay_ms 0.822
    weight 164.46155
  ]
  edge [
    source 184
    target 478
    bandwidth_mbps 155
    delay_ms 1.047
    weight 209.439993
  ]
  edge [
    source 207
    target 210
    bandwidth_mbps 155
    delay_ms 0.563
    weight 112.511879
  ]
  edge [
    source 207
    target 478
    bandwidth_mbps 155
    delay_ms 0.726
    weight 145.18186
  ]
  edge [
    source 210
    target 233
    bandwidth_mbps 155
    delay_ms 0.175
    weight 35.078065
  ]
  edge [
    source 233
    target 478
    bandwidth_mbps 155
    delay_ms 0.429
    weight 85.844331
  ]
  edge [
    source 236
    target 478
    bandwidth_mbps 155
    delay_ms 1.01
    weight 202.056528
  ]
  edge [
    source 210
    target 236
    bandwidth_mbps 155
    delay_ms 1.2
    weight 239.922517
  ]
  edge [
    source 210
    target 299
    bandwidth_mbps 155
    delay_ms 0.789
    weight 157.715112
  ]
  edge [
    source 299
    target 478
    bandwidth_mbps 155
    delay_ms 1.035
    weight 206.922261
  ]
  edge [
    source 336
    target 478
    bandwidth_mbps 155
    delay_ms 0.365
    weight 73.098724
  ]
  edge [
    source 210
    target 336
    bandwidth_mbps 155
    delay_ms 0.615
    weight 123.063087
  ]
  edge [
    source 210
    target 350
    bandwidth_mbps 155
    delay_ms 0.489
    weight 97.71083
  ]
  edge [
    source 350
    target 478
    bandwidth_mbps 155
    delay_ms 0.596
    weight 119.245157
  ]
  edge [
    source 383
    target 478
    bandwidth_mbps 155
    delay_ms 0.683
    weight 136.621668
  ]
  edge [
    source 210
    target 383
    bandwidth_mbps 155
    delay_ms 0.758
    weight 151.500028
  ]
  edge [
    source 478
    target 518
    bandwidth_mbps 155
    delay_ms 0.7
    weight 140.041426
  ]
  edge [
    source 210
    target 518
    bandwidth_mbps 155
    delay_ms 0.736
    weight 147.173981
  ]
  edge [
    source 478
    target 528
    bandwidth_mbps 155
    delay_ms 0.949
    weight 189.712166
  ]
  edge [
    source 210
    target 528
    bandwidth_mbps 155
    delay_ms 1.146
    weight 229.176392
  ]
  edge [
    source 478
    target 532
    bandwidth_mbps 155
    delay_ms 0.652
    weight 130.33953
  ]
  edge [
    source 210
    target 532
    bandwidth_mbps 155
    delay_ms 0.718
    weight 143.6274
  ]
  edge [
    source 478
    target 554
    bandwidth_mbps 155
    delay_ms 1.291
    weight 258.220521
  ]
  edge [
    source 210
    target 554
    bandwidth_mbps 155
    delay_ms 1.477
    weight 295.352259
  ]
  edge [
    source 210
    target 568
    bandwidth_mbps 155
    delay_ms 0.405
    weight 80.949319
  ]
  edge [
    source 478
    target 568
    bandwidth_mbps 155
    delay_ms 0.657
    weight 131.304732
  ]
  edge [
    source 478
    target 590
    bandwidth_mbps 155
    delay_ms 0.719
    weight 143.728483
  ]
  edge [
    source 210
    target 590
    bandwidth_mbps 155
    delay_ms 0.901
    weight 180.180707
  ]
  edge [
    source 210
    target 614
    bandwidth_mbps 155
    delay_ms 0.518
    weight 103.663345
  ]
  edge [
    source 478
    target 614
    bandwidth_mbps 155
    delay_ms 0.771
    weight 154.260893
  ]
  edge [
    source 210
    target 687
    bandwidth_mbps 155
    delay_ms 0.712
    weight 142.389254
  ]
  edge [
    source 478
    target 687
    bandwidth_mbps 155
    delay_ms 0.963
    weight 192.529738
  ]
  edge [
    source 210
    target 763
    bandwidth_mbps 155
    delay_ms 0.443
    weight 88.638802
  ]
  edge [
    source 478
    target 763
    bandwidth_mbps 155
    delay_ms 0.594
    weight 118.841535
  ]
  edge [
    source 210
    target 804
    bandwidth_mbps 155
    delay_ms 1.079
    weight 215.789422
  ]
  edge [
    source 478
    target 804
    bandwidth_mbps 155
    delay_ms 1.329
    weight 265.779012
  ]
  edge [
    source 478
    target 810
    bandwidth_mbps 155
    delay_ms 1.377
    weight 275.485876
  ]
  edge [
    source 210
    target 810
    bandwidth_mbps 155
    delay_ms 1.561
    weight 312.109347
  ]
  edge [
    source 478
    target 904
    bandwidth_mbps 155
    delay_ms 0.835
    weight 166.954921
  ]
  edge [
    source 210
    target 904
    bandwidth_mbps 155
    delay_ms 0.957
    weight 191.302474
  ]
  edge [
    source 673
    target 980
    bandwidth_mbps 10000
    delay_ms 0.271
    weight 54.274027
  ]
  edge [
    source 46
    target 673
    bandwidth_mbps 155
    delay_ms 1.031
    weight 206.227914
  ]
  edge [
    source 46
    target 980
    bandwidth_mbps 155
    delay_ms 1.049
    weight 209.829856
  ]
  edge [
    source 91
    target 980
    bandwidth_mbps 155
    delay_ms 0.68
    weight 136.043853
  ]
  edge [
    source 91
    target 673
    bandwidth_mbps 155
    delay_ms 0.702
    weight 140.334629
  ]
  edge [
    source 159
    target 980
    bandwidth_mbps 155
    delay_ms 0.88
    weight 175.994984
  ]
  edge [
    source 159
    target 673
    bandwidth_mbps 155
    delay_ms 1.032
    weight 206.312847
  ]
  edge [
    source 199
    target 673
    bandwidth_mbps 155
    delay_ms 0.389
    weight 77.740773
  ]
  edge [
    source 199
    target 980
    bandwidth_mbps 155
    delay_ms 0.66
    weight 131.998736
  ]
  edge [
    source 267
    target 980
    bandwidth_mbps 155
    delay_ms 0.505
    weight 100.91338
  ]
  edge [
    source 267
    target 673
    bandwidth_mbps 155
    delay_ms 0.743
    weight 148.587031
  ]
  edge [
    source 268
    target 673
    bandwidth_mbps 155
    delay_ms 0.832
    weight 166.331047
  ]
  edge [
    source 268
    target 980
    bandwidth_mbps 155
    delay_ms 1.103
    weight 220.583387
  ]
  edge [
    source 269
    target 980
    bandwidth_mbps 155
    delay_ms 1.002
    weight 200.338886
  ]
  edge [
    source 269
    target 673
    bandwidth_mbps 155
    delay_ms 1.193
    weight 238.686778
  ]
  edge [
    source 327
    target 980
    bandwidth_mbps 155
    delay_ms 0.684
    weight 136.783505
  ]
  edge [
    source 327
    target 673
    bandwidth_mbps 155
    delay_ms 0.924
    weight 184.721651
  ]
  edge [
    source 352
    target 980
    bandwidth_mbps 155
    delay_ms 0.478
    weight 95.660801
  ]
  edge [
    source 352
    target 673
    bandwidth_mbps 155
    delay_ms 0.697
    weight 139.47132
  ]
  edge [
    source 389
    target 980
    bandwidth_mbps 155
    delay_ms 0.644
    weight 128.821581
  ]
  edge [
    source 389
    target 673
    bandwidth_mbps 155
    delay_ms 0.714
    weight 142.829607
  ]
  edge [
    source 399
    target 673
    bandwidth_mbps 155
    delay_ms 0.976
    weight 195.146403
  ]
  edge [
    source 399
    target 980
    bandwidth_mbps 155
    delay_ms 1.005
    weight 200.900918
  ]
  edge [
    source 529
    target 980
    bandwidth_mbps 155
    delay_ms 0.493
    weight 98.691342
  ]
  edge [
    source 529
    target 673
    bandwidth_mbps 155
    delay_ms 0.753
    weight 150.548979
  ]
  edge [
    source 539
    target 673
    bandwidth_mbps 155
    delay_ms 0.57
    weight 113.929866
  ]
  edge [
    source 539
    target 980
    bandwidth_mbps 155
    delay_ms 0.8
    weight 159.980915
  ]
  edge [
    source 546
    target 980
    bandwidth_mbps 155
    delay_ms 0.119
    weight 23.755536
  ]
  edge [
    source 546
    target 673
    bandwidth_mbps 155
    delay_ms 0.387
    weight 77.478506
  ]
  edge [
    source 563
    target 673
    bandwidth_mbps 155
    delay_ms 0.345
    weight 69.043174
  ]
  edge [
    source 563
    target 980
    bandwidth_mbps 155
    delay_ms 0.407
    weight 81.433105
  ]
  edge [
    source 673
    target 717
    bandwidth_mbps 155
    delay_ms 0.575
    weight 115.099066
  ]
  edge [
    source 717
    target 980
    bandwidth_mbps 155
    delay_ms 0.735
    weight 147.020195
  ]
  edge [
    source 673
    target 807
    bandwidth_mbps 155
    delay_ms 0.948
    weight 189.627718
  ]
  edge [
    source 807
    target 980
    bandwidth_mbps 155
    delay_ms 1.067
    weight 213.495754
  ]
  edge [
    source 845
    target 980
    bandwidth_mbps 155
    delay_ms 0.777
    weight 155.417766
  ]
  edge [
    source 673
    target 845
    bandwidth_mbps 155
    delay_ms 0.899
    weight 179.884328
  ]
  edge [
    source 673
    target 848
    bandwidth_mbps 155
    delay_ms 0.399
    weight 79.820114
  ]
  edge [
    source 848
    target 980
    bandwidth_mbps 155
    delay_ms 0.627
    weight 125.350524
  ]
  edge [
    source 673
    target 912
    bandwidth_mbps 155
    delay_ms 1.203
    weight 240.665477
  ]
  edge [
    source 912
    target 980
    bandwidth_mbps 155
    delay_ms 1.207
    weight 241.317492
  ]
  edge [
    source 673
    target 936
    bandwidth_mbps 155
    delay_ms 0.365
    weight 72.99525
  ]
  edge [
    source 936
    target 980
    bandwidth_mbps 155
    delay_ms 0.527
    weight 105.491186
  ]
  edge [
    source 379
    target 669
    bandwidth_mbps 10000
    delay_ms 0.361
    weight 72.186358
  ]
  edge [
    source 116
    target 669
    bandwidth_mbps 155
    delay_ms 0.484
    weight 96.750504
  ]
  edge [
    source 116
    target 379
    bandwidth_mbps 155
    delay_ms 0.741
    weight 148.196549
  ]
  edge [
    source 122
    target 669
    bandwidth_mbps 155
    delay_ms 0.104
    weight 20.767534
  ]
  edge [
    source 122
    target 379
    bandwidth_mbps 155
    delay_ms 0.4
    weight 80.072619
  ]
  edge [
    source 136
    target 669
    bandwidth_mbps 155
    delay_ms 0.354
    weight 70.898881
  ]
  edge [
    source 136
    target 379
    bandwidth_mbps 155
    delay_ms 0.662
    weight 132.46173
  ]
  edge [
    source 177
    target 669
    bandwidth_mbps 155
    delay_ms 0.219
    weight 43.879538
  ]
  edge [
    source 177
    target 379
    bandwidth_mbps 155
    delay_ms 0.57
    weight 114.095918
  ]
  edge [
    source 190
    target 669
    bandwidth_mbps 155
    delay_ms 0.755
    weight 150.989977
  ]
  edge [
    source 190
    target 379
    bandwidth_mbps 155
    delay_ms 1.074
    weight 214.850197
  ]
  edge [
    source 197
    target 669
    bandwidth_mbps 155
    delay_ms 0.105
    weight 21.028321
  ]
  edge [
    source 197
    target 379
    bandwidth_mbps 155
    delay_ms 0.349
    weight 69.729036
  ]
  edge [
    source 246
    target 669
    bandwidth_mbps 155
    delay_ms 0.106
    weight 21.169314
  ]
  edge [
    source 246
    target 379
    bandwidth_mbps 155
    delay_ms 0.404
    weight 80.760014
  ]
  edge [
    source 361
    target 379
    bandwidth_mbps 155
    delay_ms 0.756
    weight 151.169672
  ]
  edge [
    source 361
    target 669
    bandwidth_mbps 155
    delay_ms 1.079
    weight 215.867069
  ]
  edge [
    source 367
    target 379
    bandwidth_mbps 155
    delay_ms 0.534
    weight 106.831026
  ]
  edge [
    source 367
    target 669
    bandwidth_mbps 155
    delay_ms 0.769
    weight 153.893001
  ]
  edge [
    source 379
    target 381
    bandwidth_mbps 155
    delay_ms 0.5
    weight 99.999813
  ]
  edge [
    source 381
    target 669
    bandwidth_mbps 155
    delay_ms 0.857
    weight 171.427328
  ]
  edge [
    source 447
    target 669
    bandwidth_mbps 155
    delay_ms 0.688
    weight 137.608293
  ]
  edge [
    source 379
    target 447
    bandwidth_mbps 155
    delay_ms 1.028
    weight 205.560223
  ]
  edge [
    source 379
    target 452
    bandwidth_mbps 155
    delay_ms 0.489
    weight 97.737151
  ]
  edge [
    source 452
    target 669
    bandwidth_mbps 155
    delay_ms 0.846
    weight 169.129732
  ]
  edge [
    source 471
    target 669
    bandwidth_mbps 155
    delay_ms 0.206
    weight 41.218044
  ]
  edge [
    source 379
    target 471
    bandwidth_mbps 155
    delay_ms 0.396
    weight 79.184629
  ]
  edge [
    source 494
    target 669
    bandwidth_mbps 155
    delay_ms 0.346
    weight 69.284239
  ]
  edge [
    source 379
    target 494
    bandwidth_mbps 155
    delay_ms 0.386
    weight 77.237158
  ]
  edge [
    source 547
    target 669
    bandwidth_mbps 155
    delay_ms 0.716
    weight 143.22345
  ]
  edge [
    source 379
    target 547
    bandwidth_mbps 155
    delay_ms 0.997
    weight 199.49364
  ]
  edge [
    source 379
    target 560
    bandwidth_mbps 155
    delay_ms 0.831
    weight 166.241465
  ]
  edge [
    source 560
    target 669
    bandwidth_mbps 155
    delay_ms 0.837
    weight 167.412296
  ]
  edge [
    source 575
    target 669
    bandwidth_mbps 155
    delay_ms 0.716
    weight 143.226662
  ]
  edge [
    source 379
    target 575
    bandwidth_mbps 155
    delay_ms 0.818
    weight 163.543365
  ]
  edge [
    source 379
    target 658
    bandwidth_mbps 155
    delay_ms 1.038
    weight 207.572585
  ]
  edge [
    source 658
    target 669
    bandwidth_mbps 155
    delay_ms 1.264
    weight 252.728144
  ]
  edge [
    source 669
    target 685
    bandwidth_mbps 155
    delay_ms 0.584
    weight 116.716787
  ]
  edge [
    source 379
    target 685
    bandwidth_mbps 155
    delay_ms 0.938
    weight 187.511596
  ]
  edge [
    source 379
    target 750
    bandwidth_mbps 155
    delay_ms 0.869
    weight 173.710193
  ]
  edge [
    source 669
    target 750
    bandwidth_mbps 155
    delay_ms 1.177
    weight 235.48906
  ]
  edge [
    source 379
    target 813
    bandwidth_mbps 155
    delay_ms 0.783
    weight 156.673392
  ]
  edge [
    source 669
    target 813
    bandwidth_mbps 155
    delay_ms 1.065
    weight 212.923205
  ]
  edge [
    source 379
    target 838
    bandwidth_mbps 155
    delay_ms 0.298
    weight 59.508769
  ]
  edge [
    source 669
    target 838
    bandwidth_mbps 155
    delay_ms 0.533
    weight 106.672312
  ]
  edge [
    source 379
    target 907
    bandwidth_mbps 155
    delay_ms 0.906
    weight 181.127819
  ]
  edge [
    source 669
    target 907
    bandwidth_mbps 155
    delay_ms 1.095
    weight 219.083648
  ]
  edge [
    source 379
    target 916
    bandwidth_mbps 155
    delay_ms 0.755
    weight 151.073935
  ]
  edge [
    source 669
    target 916
    bandwidth_mbps 155
    delay_ms 0.973
    weight 194.527637
  ]
  edge [
    source 379
    target 932
    bandwidth_mbps 155
    delay_ms 0.534
    weight 106.859196
  ]
  edge [
    source 669
    target 932
    bandwidth_mbps 155
    delay_ms 0.843
    weight 168.679145
  ]
  edge [
    source 379
    target 979
    bandwidth_mbps 155
    delay_ms 0.937
    weight 187.365239
  ]
  edge [
    source 669
    target 979
    bandwidth_mbps 155
    delay_ms 1.252
    weight 250.301393
  ]
  edge [
    source 379
    target 983
    bandwidth_mbps 155
    delay_ms 0.939
    weight 187.842254
  ]
  edge [
    source 669
    target 983
    bandwidth_mbps 155
    delay_ms 1.025
    weight 205.055422
  ]
  edge [
    source 240
    target 825
    bandwidth_mbps 10000
    delay_ms 0.378
    weight 75.630822
  ]
  edge [
    source 108
    target 825
    bandwidth_mbps 155
    delay_ms 0.539
    weight 107.857967
  ]
  edge [
    source 108
    target 240
    bandwidth_mbps 155
    delay_ms 0.73
    weight 146.0198
  ]
  edge [
    source 143
    target 240
    bandwidth_mbps 155
    delay_ms 0.752
    weight 150.456345
  ]
  edge [
    source 143
    target 825
    bandwidth_mbps 155
    delay_ms 0.935
    weight 187.023968
  ]
  edge [
    source 144
    target 240
    bandwidth_mbps 155
    delay_ms 0.774
    weight 154.700766
  ]
  edge [
    source 144
    target 825
    bandwidth_mbps 155
    delay_ms 0.867
    weight 173.493363
  ]
  edge [
    source 151
    target 825
    bandwidth_mbps 155
    delay_ms 0.563
    weight 112.577447
  ]
  edge [
    source 151
    target 240
    bandwidth_mbps 155
    delay_ms 0.939
    weight 187.851216
  ]
  edge [
    source 191
    target 240
    bandwidth_mbps 155
    delay_ms 0.507
    weight 101.358719
  ]
  edge [
    source 191
    target 825
    bandwidth_mbps 155
    delay_ms 0.842
    weight 168.345276
  ]
  edge [
    source 198
    target 240
    bandwidth_mbps 155
    delay_ms 0.562
    weight 112.461807
  ]
  edge [
    source 198
    target 825
    bandwidth_mbps 155
    delay_ms 0.935
    weight 187.063897
  ]
  edge [
    source 226
    target 240
    bandwidth_mbps 155
    delay_ms 0.541
    weight 108.231249
  ]
  edge [
    source 226
    target 825
    bandwidth_mbps 155
    delay_ms 0.918
    weight 183.593042
  ]
  edge [
    source 240
    target 263
    bandwidth_mbps 155
    delay_ms 0.964
    weight 192.813657
  ]
  edge [
    source 263
    target 825
    bandwidth_mbps 155
    delay_ms 1.341
    weight 268.211628
  ]
  edge [
    source 240
    target 295
    bandwidth_mbps 155
    delay_ms 1.202
    weight 240.47303
  ]
  edge [
    source 295
    target 825
    bandwidth_mbps 155
    delay_ms 1.542
    weight 308.450953
  ]
  edge [
    source 240
    target 323
    bandwidth_mbps 155
    delay_ms 0.859
    weight 171.8803
  ]
  edge [
    source 323
    target 825
    bandwidth_mbps 155
    delay_ms 1.023
    weight 204.653306
  ]
  edge [
    source 329
    target 825
    bandwidth_mbps 155
    delay_ms 0.496
    weight 99.260175
  ]
  edge [
    source 240
    target 329
    bandwidth_mbps 155
    delay_ms 0.66
    weight 132.007877
  ]
  edge [
    source 460
    target 825
    bandwidth_mbps 155
    delay_ms 0.721
    weight 144.119674
  ]
  edge [
    source 240
    target 460
    bandwidth_mbps 155
    delay_ms 1.076
    weight 215.242996
  ]
  edge [
    source 240
    target 495
    bandwidth_mbps 155
    delay_ms 0.68
    weight 136.008819
  ]
  edge [
    source 495
    target 825
    bandwidth_mbps 155
    delay_ms 0.977
    weight 195.373706
  ]
  edge [
    source 240
    target 552
    bandwidth_mbps 155
    delay_ms 0.269
    weight 53.827454
  ]
  edge [
    source 552
    target 825
    bandwidth_mbps 155
    delay_ms 0.503
    weight 100.609694
  ]
  edge [
    source 565
    target 825
    bandwidth_mbps 155
    delay_ms 0.731
    weight 146.21786
  ]
  edge [
    source 240
    target 565
    bandwidth_mbps 155
    delay_ms 0.935
    weight 186.97872
  ]
  edge [
    source 240
    target 624
    bandwidth_mbps 155
    delay_ms 0.255
    weight 50.907706
  ]
  edge [
    source 624
    target 825
    bandwidth_mbps 155
    delay_ms 0.523
    weight 104.532836
  ]
  edge [
    source 663
    target 825
    bandwidth_mbps 155
    delay_ms 0.585
    weight 117.044925
  ]
  edge [
    source 240
    target 663
    bandwidth_mbps 155
    delay_ms 0.948
    weight 189.69876
  ]
  edge [
    source 240
    target 725
    bandwidth_mbps 155
    delay_ms 0.841
    weight 168.273257
  ]
  edge [
    source 725
    target 825
    bandwidth_mbps 155
    delay_ms 1.069
    weight 213.721636
  ]
  edge [
    source 734
    target 825
    bandwidth_mbps 155
    delay_ms 0.855
    weight 170.917255
  ]
  edge [
    source 240
    target 734
    bandwidth_mbps 155
    delay_ms 1.065
    weight 213.042362
  ]
  edge [
    source 740
    target 825
    bandwidth_mbps 155
    delay_ms 0.373
    weight 74.522653
  ]
  edge [
    source 240
    target 740
    bandwidth_mbps 155
    delay_ms 0.718
    weight 143.625794
  ]
  edge [
    source 825
    target 841
    bandwidth_mbps 155
    delay_ms 0.217
    weight 43.376409
  ]
  edge [
    source 240
    target 841
    bandwidth_mbps 155
    delay_ms 0.302
    weight 60.387621
  ]
  edge [
    source 240
    target 856
    bandwidth_mbps 155
    delay_ms 0.91
    weight 182.098923
  ]
  edge [
    source 825
    target 856
    bandwidth_mbps 155
    delay_ms 1.269
    weight 253.840232
  ]
  edge [
    source 240
    target 914
    bandwidth_mbps 155
    delay_ms 1.007
    weight 201.469319
  ]
  edge [
    source 825
    target 914
    bandwidth_mbps 155
    delay_ms 1.346
    weight 269.18281
  ]
  edge [
    source 825
    target 990
    bandwidth_mbps 155
    delay_ms 0.246
    weight 49.174778
  ]
  edge [
    source 240
    target 990
    bandwidth_mbps 155
    delay_ms 0.502
    weight 100.478133
  ]
  edge [
    source 429
    target 849
    bandwidth_mbps 10000
    delay_ms 0.158
    weight 31.549509
  ]
  edge [
    source 15
    target 849
    bandwidth_mbps 155
    delay_ms 0.714
    weight 142.81814
  ]
  edge [
    source 15
    target 429
    bandwidth_mbps 155
    delay_ms 0.826
    weight 165.184305
  ]
  edge [
    source 27
    target 849
    bandwidth_mbps 155
    delay_ms 0.828
    weight 165.693244
  ]
  edge [
    source 27
    target 429
    bandwidth_mbps 155
    delay_ms 0.958
    weight 191.589874
  ]
  edge [
    source 49
    target 429
    bandwidth_mbps 155
    delay_ms 0.538
    weight 107.649207
  ]
  edge [
    source 49
    target 849
    bandwidth_mbps 155
    delay_ms 0.669
    weight 133.827214
  ]
  edge [
    source 222
    target 429
    bandwidth_mbps 155
    delay_ms 0.273
    weight 54.655983
  ]
  edge [
    source 222
    target 849
    bandwidth_mbps 155
    delay_ms 0.428
    weight 85.670428
  ]
  edge [
    source 257
    target 849
    bandwidth_mbps 155
    delay_ms 0.604
    weight 120.806532
  ]
  edge [
    source 257
    target 429
    bandwidth_mbps 155
    delay_ms 0.762
    weight 152.316378
  ]
  edge [
    source 286
    target 849
    bandwidth_mbps 155
    delay_ms 0.512
    weight 102.454297
  ]
  edge [
    source 286
    target 429
    bandwidth_mbps 155
    delay_ms 0.668
    weight 133.551419
  ]
  edge [
    source 315
    target 849
    bandwidth_mbps 155
    delay_ms 0.582
    weight 116.475428
  ]
  edge [
    source 315
    target 429
    bandwidth_mbps 155
    delay_ms 0.699
    weight 139.83618
  ]
  edge [
    source 368
    target 849
    bandwidth_mbps 155
    delay_ms 0.284
    weight 56.851428
  ]
  edge [
    source 368
    target 429
    bandwidth_mbps 155
    delay_ms 0.361
    weight 72.149747
  ]
  edge [
    source 394
    target 849
    bandwidth_mbps 155
    delay_ms 0.476
    weight 95.102678
  ]
  edge [
    source 394
    target 429
    bandwidth_mbps 155
    delay_ms 0.633
    weight 126.634659
  ]
  edge [
    source 457
    target 849
    bandwidth_mbps 155
    delay_ms 0.93
    weight 185.956207
  ]
  edge [
    source 429
    target 457
    bandwidth_mbps 155
    delay_ms 1.051
    weight 210.121128
  ]
  edge [
    source 551
    target 849
    bandwidth_mbps 155
    delay_ms 0.822
    weight 164.486615
  ]
  edge [
    source 429
    target 551
    bandwidth_mbps 155
    delay_ms 0.922
    weight 184.3112
  ]
  edge [
    source 564
    target 849
    bandwidth_mbps 155
    delay_ms 0.768
    weight 153.564658
  ]
  edge [
    source 429
    target 564
    bandwidth_mbps 155
    delay_ms 0.918
    weight 183.614464
  ]
  edge [
    source 587
    target 849
    bandwidth_mbps 155
    delay_ms 0.353
    weight 70.686142
  ]
  edge [
    source 429
    target 587
    bandwidth_mbps 155
    delay_ms 0.461
    weight 92.223258
  ]
  edge [
    source 637
    target 849
    bandwidth_mbps 155
    delay_ms 0.657
    weight 131.450516
  ]
  edge [
    source 429
    target 637
    bandwidth_mbps 155
    delay_ms 0.815
    weight 162.975451
  ]
  edge [
    source 722
    target 849
    bandwidth_mbps 155
    delay_ms 0.42
    weight 83.953213
  ]
  edge [
    source 429
    target 722
    bandwidth_mbps 155
    delay_ms 0.423
    weight 84.605014
  ]
  edge [
    source 429
    target 727
    bandwidth_mbps 155
    delay_ms 0.727
    weight 145.381808
  ]
  edge [
    source 727
    target 849
    bandwidth_mbps 155
    delay_ms 0.861
    weight 172.182424
  ]
  edge [
    source 429
    target 808
    bandwidth_mbps 155
    delay_ms 0.203
    weight 40.567745
  ]
  edge [
    source 808
    target 849
    bandwidth_mbps 155
    delay_ms 0.307
    weight 61.453952
  ]
  edge [
    source 818
    target 849
    bandwidth_mbps 155
    delay_ms 0.731
    weight 146.179643
  ]
  edge [
    source 429
    target 818
    bandwidth_mbps 155
    delay_ms 0.735
    weight 147.051619
  ]
  edge [
    source 429
    target 893
    bandwidth_mbps 155
    delay_ms 0.127
    weight 25.473989
  ]
  edge [
    source 849
    target 893
    bandwidth_mbps 155
    delay_ms 0.282
    weight 56.353932
  ]
  edge [
    source 429
    target 918
    bandwidth_mbps 155
    delay_ms 0.595
    weight 119.097486
  ]
  edge [
    source 849
    target 918
    bandwidth_mbps 155
    delay_ms 0.689
    weight 137.808615
  ]
  edge [
    source 849
    target 981
    bandwidth_mbps 155
    delay_ms 0.485
    weight 96.901593
  ]
  edge [
    source 429
    target 981
    bandwidth_mbps 155
    delay_ms 0.638
    weight 127.511189
  ]
  edge [
    source 579
    target 934
    bandwidth_mbps 10000
    delay_ms 0.22
    weight 43.926406
  ]
  edge [
    source 70
    target 579
    bandwidth_mbps 155
    delay_ms 0.465
    weight 92.937762
  ]
  edge [
    source 70
    target 934
    bandwidth_mbps 155
    delay_ms 0.496
    weight 99.267952
  ]
  edge [
    source 84
    target 934
    bandwidth_mbps 155
    delay_ms 0.387
    weight 77.347552
  ]
  edge [
    source 84
    target 579
    bandwidth_mbps 155
    delay_ms 0.572
    weight 114.407669
  ]
  edge [
    source 98
    target 934
    bandwidth_mbps 155
    delay_ms 1.021
    weight 204.224511
  ]
  edge [
    source 98
    target 579
    bandwidth_mbps 155
    delay_ms 1.224
    weight 244.77571
  ]
  edge [
    source 109
    target 579
    bandwidth_mbps 155
    delay_ms 0.788
    weight 157.50055
  ]
  edge [
    source 109
    target 934
    bandwidth_mbps 155
    delay_ms 0.925
    weight 185.070715
  ]
  edge [
    source 115
    target 579
    bandwidth_mbps 155
    delay_ms 0.624
    weight 124.720451
  ]
  edge [
    source 115
    target 934
    bandwidth_mbps 155
    delay_ms 0.63
    weight 126.079998
  ]
  edge [
    source 125
    target 579
    bandwidth_mbps 155
    delay_ms 0.03
    weight 6.012953
  ]
  edge [
    source 125
    target 934
    bandwidth_mbps 155
    delay_ms 0.249
    weight 49.876137
  ]
  edge [
    source 208
    target 934
    bandwidth_mbps 155
    delay_ms 0.226
    weight 45.294766
  ]
  edge [
    source 208
    target 579
    bandwidth_mbps 155
    delay_ms 0.391
    weight 78.280145
  ]
  edge [
    source 275
    target 579
    bandwidth_mbps 155
    delay_ms 0.135
    weight 26.905798
  ]
  edge [
    source 275
    target 934
    bandwidth_mbps 155
    delay_ms 0.234
    weight 46.755065
  ]
  edge [
    source 335
    target 934
    bandwidth_mbps 155
    delay_ms 0.399
    weight 79.764174
  ]
  edge [
    source 335
    target 579
    bandwidth_mbps 155
    delay_ms 0.605
    weight 120.969726
  ]
  edge [
    source 382
    target 579
    bandwidth_mbps 155
    delay_ms 0.876
    weight 175.126051
  ]
  edge [
    source 382
    target 934
    bandwidth_mbps 155
    delay_ms 0.936
    weight 187.280162
  ]
  edge [
    source 387
    target 579
    bandwidth_mbps 155
    delay_ms 0.093
    weight 18.68428
  ]
  edge [
    source 387
    target 934
    bandwidth_mbps 155
    delay_ms 0.305
    weight 61.034397
  ]
  edge [
    source 516
    target 579
    bandwidth_mbps 155
    delay_ms 0.923
    weight 184.66237
  ]
  edge [
    source 516
    target 934
    bandwidth_mbps 155
    delay_ms 1.011
    weight 202.290562
  ]
  edge [
    source 523
    target 579
    bandwidth_mbps 155
    delay_ms 0.654
    weight 130.857532
  ]
  edge [
    source 523
    target 934
    bandwidth_mbps 155
    delay_ms 0.724
    weight 144.852339
  ]
  edge [
    source 535
    target 934
    bandwidth_mbps 155
    delay_ms 0.564
    weight 112.71774
  ]
  edge [
    source 535
    target 579
    bandwidth_mbps 155
    delay_ms 0.604
    weight 120.703572
  ]
  edge [
    source 579
    target 623
    bandwidth_mbps 155
    delay_ms 0.339
    weight 67.83235
  ]
  edge [
    source 623
    target 934
    bandwidth_mbps 155
    delay_ms 0.383
    weight 76.678423
  ]
  edge [
    source 579
    target 631
    bandwidth_mbps 155
    delay_ms 0.532
    weight 106.36341
  ]
  edge [
    source 631
    target 934
    bandwidth_mbps 155
    delay_ms 0.68
    weight 135.910331
  ]
  edge [
    source 579
    target 890
    bandwidth_mbps 155
    delay_ms 0.887
    weight 177.339802
  ]
  edge [
    source 890
    target 934
    bandwidth_mbps 155
    delay_ms 0.951
    weight 190.194255
  ]
  edge [
    source 902
    target 934
    bandwidth_mbps 155
    delay_ms 0.739
    weight 147.767999
  ]
  edge [
    source 579
    target 902
    bandwidth_mbps 155
    delay_ms 0.905
    weight 180.973466
  ]
  edge [
    source 909
    target 934
    bandwidth_mbps 155
    delay_ms 1.062
    weight 212.383218
  ]
  edge [
    source 579
    target 909
    bandwidth_mbps 155
    delay_ms 1.245
    weight 248.909891
  ]
  edge [
    source 579
    target 919
    bandwidth_mbps 155
    delay_ms 0.448
    weight 89.596655
  ]
  edge [
    source 919
    target 934
    bandwidth_mbps 155
    delay_ms 0.578
    weight 115.584824
  ]
  edge [
    source 579
    target 927
    bandwidth_mbps 155
    delay_ms 0.119
    weight 23.896431
  ]
  edge [
    source 927
    target 934
    bandwidth_mbps 155
    delay_ms 0.277
    weight 55.373263
  ]
  edge [
    source 934
    target 973
    bandwidth_mbps 155
    delay_ms 0.376
    weight 75.12378
  ]
  edge [
    source 579
    target 973
    bandwidth_mbps 155
    delay_ms 0.522
    weight 104.363809
  ]
  edge [
    source 934
    target 974
    bandwidth_mbps 155
    delay_ms 0.486
    weight 97.296037
  ]
  edge [
    source 579
    target 974
    bandwidth_mbps 155
    delay_ms 0.684
    weight 136.717826
  ]
  edge [
    source 376
    target 827
    bandwidth_mbps 10000
    delay_ms 0.415
    weight 83.031899
  ]
  edge [
    source 3
    target 376
    bandwidth_mbps 155
    delay_ms 0.563
    weight 112.622574
  ]
  edge [
    source 3
    target 827
    bandwidth_mbps 155
    delay_ms 0.887
    weight 177.346164
  ]
  edge [
    source 4
    target 827
    bandwidth_mbps 155
    delay_ms 0.646
    weight 129.268344
  ]
  edge [
    source 4
    target 376
    bandwidth_mbps 155
    delay_ms 0.848
    weight 169.687849
  ]
  edge [
    source 33
    target 376
    bandwidth_mbps 155
    delay_ms 0.825
    weight 165.087846
  ]
  edge [
    source 33
    target 827
    bandwidth_mbps 155
    delay_ms 0.914
    weight 182.724442
  ]
  edge [
    source 64
    target 376
    bandwidth_mbps 155
    delay_ms 0.614
    weight 122.838169
  ]
  edge [
    source 64
    target 827
    bandwidth_mbps 155
    delay_ms 0.835
    weight 166.960614
  ]
  edge [
    source 72
    target 827
    bandwidth_mbps 155
    delay_ms 0.501
    weight 100.208622
  ]
  edge [
    source 72
    target 376
    bandwidth_mbps 155
    delay_ms 0.843
    weight 168.616185
  ]
  edge [
    source 80
    target 376
    bandwidth_mbps 155
    delay_ms 0.807
    weight 161.409888
  ]
  edge [
    source 80
    target 827
    bandwidth_mbps 155
    delay_ms 1.195
    weight 238.924824
  ]
  edge [
    source 85
    target 376
    bandwidth_mbps 155
    delay_ms 0.977
    weight 195.411792
  ]
  edge [
    source 85
    target 827
    bandwidth_mbps 155
    delay_ms 1.247
    weight 249.320609
  ]
  edge [
    source 104
    target 376
    bandwidth_mbps 155
    delay_ms 0.46
    weight 92.005655
  ]
  edge [
    source 104
    target 827
    bandwidth_mbps 155
    delay_ms 0.604
    weight 120.82793
  ]
  edge [
    source 132
    target 827
    bandwidth_mbps 155
    delay_ms 0.583
    weight 116.629822
  ]
  edge [
    source 132
    target 376
    bandwidth_mbps 155
    delay_ms 0.728
    weight 145.548003
  ]
  edge [
    source 162
    target 827
    bandwidth_mbps 155
    delay_ms 0.539
    weight 107.84938
  ]
  edge [
    source 162
    target 376
    bandwidth_mbps 155
    delay_ms 0.924
    weight 184.810405
  ]
  edge [
    source 234
    target 827
    bandwidth_mbps 155
    delay_ms 0.445
    weight 88.988191
  ]
  edge [
    source 234
    target 376
    bandwidth_mbps 155
    delay_ms 0.821
    weight 164.194016
  ]
  edge [
    source 376
    target 425
    bandwidth_mbps 155
    delay_ms 0.692
    weight 138.499393
  ]
  edge [
    source 425
    target 827
    bandwidth_mbps 155
    delay_ms 0.785
    weight 156.952884
  ]
  edge [
    source 376
    target 465
    bandwidth_mbps 155
    delay_ms 0.609
    weight 121.72479
  ]
  edge [
    source 465
    target 827
    bandwidth_mbps 155
    delay_ms 1.008
    weight 201.642558
  ]
  edge [
    source 466
    target 827
    bandwidth_mbps 155
    delay_ms 0.347
    weight 69.374273
  ]
  edge [
    source 376
    target 466
    bandwidth_mbps 155
    delay_ms 0.553
    weight 110.53118
  ]
  edge [
    source 530
    target 827
    bandwidth_mbps 155
    delay_ms 0.187
    weight 37.425379
  ]
  edge [
    source 376
    target 530
    bandwidth_mbps 155
    delay_ms 0.571
    weight 114.189882
  ]
  edge [
    source 376
    target 531
    bandwidth_mbps 155
    delay_ms 0.399
    weight 79.823145
  ]
  edge [
    source 531
    target 827
    bandwidth_mbps 155
    delay_ms 0.504
    weight 100.760213
  ]
  edge [
    source 376
    target 585
    bandwidth_mbps 155
    delay_ms 0.33
    weight 66.061785
  ]
  edge [
    source 585
    target 827
    bandwidth_mbps 155
    delay_ms 0.585
    weight 117.044215
  ]
  edge [
    source 597
    target 827
    bandwidth_mbps 155
    delay_ms 0.573
    weight 114.546733
  ]
  edge [
    source 376
    target 597
    bandwidth_mbps 155
    delay_ms 0.818
    weight 163.542956
  ]
  edge [
    source 376
    target 709
    bandwidth_mbps 155
    delay_ms 0.798
    weight 159.543164
  ]
  edge [
    source 709
    target 827
    bandwidth_mbps 155
    delay_ms 1.12
    weight 224.019993
  ]
  edge [
    source 376
    target 747
    bandwidth_mbps 155
    delay_ms 0.627
    weight 125.304812
  ]
  edge [
    source 747
    target 827
    bandwidth_mbps 155
    delay_ms 0.989
    weight 197.713125
  ]
  edge [
    source 827
    target 839
    bandwidth_mbps 155
    delay_ms 0.659
    weight 131.749214
  ]
  edge [
    source 376
    target 839
    bandwidth_mbps 155
    delay_ms 0.923
    weight 184.616175
  ]
  edge [
    source 827
    target 878
    bandwidth_mbps 155
    delay_ms 0.429
    weight 85.83497
  ]
  edge [
    source 376
    target 878
    bandwidth_mbps 155
    delay_ms 0.842
    weight 168.321564
  ]
  edge [
    source 376
    target 903
    bandwidth_mbps 155
    delay_ms 0.706
    weight 141.268162
  ]
  edge [
    source 827
    target 903
    bandwidth_mbps 155
    delay_ms 0.922
    weight 184.358778
  ]
  edge [
    source 566
    target 924
    bandwidth_mbps 10000
    delay_ms 0.114
    weight 22.700557
  ]
  edge [
    source 25
    target 566
    bandwidth_mbps 155
    delay_ms 0.529
    weight 105.745911
  ]
  edge [
    source 25
    target 924
    bandwidth_mbps 155
    delay_ms 0.562
    weight 112.43396
  ]
  edge [
    source 87
    target 566
    bandwidth_mbps 155
    delay_ms 0.816
    weight 163.153375
  ]
  edge [
    source 87
    target 924
    bandwidth_mbps 155
    delay_ms 0.896
    weight 179.124341
  ]
  edge [
    source 140
    target 924
    bandwidth_mbps 155
    delay_ms 0.918
    weight 183.565717
  ]
  edge [
    source 140
    target 566
    bandwidth_mbps 155
    delay_ms 0.937
    weight 187.353245
  ]
  edge [
    source 176
    target 566
    bandwidth_mbps 155
    delay_ms 0.747
    weight 149.492871
  ]
  edge [
    source 176
    target 924
    bandwidth_mbps 155
    delay_ms 0.777
    weight 155.467463
  ]
  edge [
    source 244
    target 566
    bandwidth_mbps 155
    delay_ms 0.649
    weight 129.748026
  ]
  edge [
    source 244
    target 924
    bandwidth_mbps 155
    delay_ms 0.727
    weight 145.424889
  ]
  edge [
    source 259
    target 924
    bandwidth_mbps 155
    delay_ms 0.696
    weight 139.114705
  ]
  edge [
    source 259
    target 566
    bandwidth_mbps 155
    delay_ms 0.711
    weight 142.217783
  ]
  edge [
    source 266
    target 566
    bandwidth_mbps 155
    delay_ms 0.652
    weight 130.468049
  ]
  edge [
    source 266
    target 924
    bandwidth_mbps 155
    delay_ms 0.691
    weight 138.188612
  ]
  edge [
    source 359
    target 566
    bandwidth_mbps 155
    delay_ms 0.839
    weight 167.764217
  ]
  edge [
    source 359
    target 924
    bandwidth_mbps 155
    delay_ms 0.882
    weight 176.405413
  ]
  edge [
    source 371
    target 924
    bandwidth_mbps 155
    delay_ms 0.246
    weight 49.212527
  ]
  edge [
    source 371
    target 566
    bandwidth_mbps 155
    delay_ms 0.36
    weight 71.91266
  ]
  edge [
    source 635
    target 924
    bandwidth_mbps 155
    delay_ms 0.473
    weight 94.614593
  ]
  edge [
    source 566
    target 635
    bandwidth_mbps 155
    delay_ms 0.533
    weight 106.522224
  ]
  edge [
    source 641
    target 924
    bandwidth_mbps 155
    delay_ms 0.354
    weight 70.795238
  ]
  edge [
    source 566
    target 641
    bandwidth_mbps 155
    delay_ms 0.367
    weight 73.34853
  ]
  edge [
    source 566
    target 739
    bandwidth_mbps 155
    delay_ms 0.583
    weight 116.609595
  ]
  edge [
    source 739
    target 924
    bandwidth_mbps 155
    delay_ms 0.69
    weight 138.041579
  ]
  edge [
    source 766
    target 924
    bandwidth_mbps 155
    delay_ms 0.63
    weight 125.95464
  ]
  edge [
    source 566
    target 766
    bandwidth_mbps 155
    delay_ms 0.67
    weight 133.911653
  ]
  edge [
    source 817
    target 924
    bandwidth_mbps 155
    delay_ms 1.014
    weight 202.874971
  ]
  edge [
    source 566
    target 817
    bandwidth_mbps 155
    delay_ms 1.043
    weight 208.591307
  ]
  edge [
    source 566
    target 829
    bandwidth_mbps 155
    delay_ms 1.132
    weight 226.406862
  ]
  edge [
    source 829
    target 924
    bandwidth_mbps 155
    delay_ms 1.172
    weight 234.438582
  ]
  edge [
    source 192
    target 239
    bandwidth_mbps 10000
    delay_ms 0.264
    weight 52.798907
  ]
  edge [
    source 35
    target 239
    bandwidth_mbps 155
    delay_ms 1.105
    weight 221.009785
  ]
  edge [
    source 35
    target 192
    bandwidth_mbps 155
    delay_ms 1.325
    weight 265.087385
  ]
  edge [
    source 65
    target 192
    bandwidth_mbps 155
    delay_ms 0.738
    weight 147.50011
  ]
  edge [
    source 65
    target 239
    bandwidth_mbps 155
    delay_ms 0.847
    weight 169.463215
  ]
  edge [
    source 178
    target 239
    bandwidth_mbps 155
    delay_ms 1.154
    weight 230.878598
  ]
  edge [
    source 178
    target 192
    bandwidth_mbps 155
    delay_ms 1.369
    weight 273.896022
  ]
  edge [
    source 188
    target 192
    bandwidth_mbps 155
    delay_ms 0.705
    weight 140.922746
  ]
  edge [
    source 188
    target 239
    bandwidth_mbps 155
    delay_ms 0.783
    weight 156.686476
  ]
  edge [
    source 192
    target 194
    bandwidth_mbps 155
    delay_ms 0.105
    weight 21.059032
  ]
  edge [
    source 194
    target 239
    bandwidth_mbps 155
    delay_ms 0.306
    weight 61.252976
  ]
  edge [
    source 239
    target 264
    bandwidth_mbps 155
    delay_ms 0.984
    weight 196.891438
  ]
  edge [
    source 192
    target 264
    bandwidth_mbps 155
    delay_ms 1.219
    weight 243.793239
  ]
  edge [
    source 239
    target 311
    bandwidth_mbps 155
    delay_ms 0.671
    weight 134.151966
  ]
  edge [
    source 192
    target 311
    bandwidth_mbps 155
    delay_ms 0.844
    weight 168.745916
  ]
  edge [
    source 239
    target 351
    bandwidth_mbps 155
    delay_ms 0.869
    weight 173.875571
  ]
  edge [
    source 192
    target 351
    bandwidth_mbps 155
    delay_ms 1.131
    weight 226.293683
  ]
  edge [
    source 239
    target 415
    bandwidth_mbps 155
    delay_ms 1.439
    weight 287.897629
  ]
  edge [
    source 192
    target 415
    bandwidth_mbps 155
    delay_ms 1.689
    weight 337.744692
  ]
  edge [
    source 192
    target 428
    bandwidth_mbps 155
    delay_ms 0.535
    weight 107.085826
  ]
  edge [
    source 239
    target 428
    bandwidth_mbps 155
    delay_ms 0.793
    weight 158.564737
  ]
  edge [
    source 192
    target 454
    bandwidth_mbps 155
    delay_ms 0.526
    weight 105.163352
  ]
  edge [
    source 239
    target 454
    bandwidth_mbps 155
    delay_ms 0.602
    weight 120.451082
  ]
  edge [
    source 239
    target 464
    bandwidth_mbps 155
    delay_ms 0.773
    weight 154.58288
  ]
  edge [
    source 192
    target 464
    bandwidth_mbps 155
    delay_ms 0.962
    weight 192.340504
  ]
  edge [
    source 192
    target 502
    bandwidth_mbps 155
    delay_ms 0.316
    weight 63.253678
  ]
  edge [
    source 239
    target 502
    bandwidth_mbps 155
    delay_ms 0.351
    weight 70.247167
  ]
  edge [
    source 239
    target 509
    bandwidth_mbps 155
    delay_ms 0.858
    weight 171.654073
  ]
  edge [
    source 192
    target 509
    bandwidth_mbps 155
    delay_ms 1.117
    weight 223.453458
  ]
  edge [
    source 239
    target 521
    bandwidth_mbps 155
    delay_ms 0.614
    weight 122.873638
  ]
  edge [
    source 192
    target 521
    bandwidth_mbps 155
    delay_ms 0.645
    weight 128.949341
  ]
  edge [
    source 192
    target 595
    bandwidth_mbps 155
    delay_ms 0.829
    weight 165.767336
  ]
  edge [
    source 239
    target 595
    bandwidth_mbps 155
    delay_ms 1.047
    weight 209.457609
  ]
  edge [
    source 192
    target 646
    bandwidth_mbps 155
    delay_ms 0.148
    weight 29.553422
  ]
  edge [
    source 239
    target 646
    bandwidth_mbps 155
    delay_ms 0.409
    weight 81.846412
  ]
  edge [
    source 192
    target 668
    bandwidth_mbps 155
    delay_ms 0.38
    weight 76.017758
  ]
  edge [
    source 239
    target 668
    bandwidth_mbps 155
    delay_ms 0.516
    weight 103.296932
  ]
  edge [
    source 192
    target 778
    bandwidth_mbps 155
    delay_ms 0.607
    weight 121.408471
  ]
  edge [
    source 239
    target 778
    bandwidth_mbps 155
    delay_ms 0.619
    weight 123.74455
  ]
  edge [
    source 192
    target 859
    bandwidth_mbps 155
    delay_ms 0.289
    weight 57.804168
  ]
  edge [
    source 239
    target 859
    bandwidth_mbps 155
    delay_ms 0.383
    weight 76.535049
  ]
  edge [
    source 239
    target 872
    bandwidth_mbps 155
    delay_ms 0.489
    weight 97.88464
  ]
  edge [
    source 192
    target 872
    bandwidth_mbps 155
    delay_ms 0.632
    weight 126.33163
  ]
  edge [
    source 192
    target 894
    bandwidth_mbps 155
    delay_ms 0.502
    weight 100.484201
  ]
  edge [
    source 239
    target 894
    bandwidth_mbps 155
    delay_ms 0.763
    weight 152.641263
  ]
  edge [
    source 192
    target 920
    bandwidth_mbps 155
    delay_ms 0.824
    weight 164.797126
  ]
  edge [
    source 239
    target 920
    bandwidth_mbps 155
    delay_ms 1.042
    weight 208.458225
  ]
  edge [
    source 239
    target 940
    bandwidth_mbps 155
    delay_ms 0.235
    weight 46.967938
  ]
  edge [
    source 192
    target 940
    bandwidth_mbps 155
    delay_ms 0.489
    weight 97.796198
  ]
  edge [
    source 192
    target 970
    bandwidth_mbps 155
    delay_ms 0.346
    weight 69.247878
  ]
  edge [
    source 239
    target 970
    bandwidth_mbps 155
    delay_ms 0.553
    weight 110.6359
  ]
  edge [
    source 485
    target 874
    bandwidth_mbps 10000
    delay_ms 0.3
    weight 59.997134
  ]
  edge [
    source 48
    target 874
    bandwidth_mbps 155
    delay_ms 1.024
    weight 204.889749
  ]
  edge [
    source 48
    target 485
    bandwidth_mbps 155
    delay_ms 1.322
    weight 264.305827
  ]
  edge [
    source 88
    target 874
    bandwidth_mbps 155
    delay_ms 0.805
    weight 160.968201
  ]
  edge [
    source 88
    target 485
    bandwidth_mbps 155
    delay_ms 0.948
    weight 189.532404
  ]
  edge [
    source 118
    target 874
    bandwidth_mbps 155
    delay_ms 0.924
    weight 184.833037
  ]
  edge [
    source 118
    target 485
    bandwidth_mbps 155
    delay_ms 1.223
    weight 244.50089
  ]
  edge [
    source 127
    target 874
    bandwidth_mbps 155
    delay_ms 0.875
    weight 174.924363
  ]
  edge [
    source 127
    target 485
    bandwidth_mbps 155
    delay_ms 0.995
    weight 198.988184
  ]
  edge [
    source 186
    target 485
    bandwidth_mbps 155
    delay_ms 1.257
    weight 251.338972
  ]
  edge [
    source 186
    target 874
    bandwidth_mbps 155
    delay_ms 1.403
    weight 280.626788
  ]
  edge [
    source 317
    target 874
    bandwidth_mbps 155
    delay_ms 0.705
    weight 141.00655
  ]
  edge [
    source 317
    target 485
    bandwidth_mbps 155
    delay_ms 0.96
    weight 192.012241
  ]
  edge [
    source 417
    target 874
    bandwidth_mbps 155
    delay_ms 0.631
    weight 126.223204
  ]
  edge [
    source 417
    target 485
    bandwidth_mbps 155
    delay_ms 0.916
    weight 183.243509
  ]
  edge [
    source 538
    target 874
    bandwidth_mbps 155
    delay_ms 0.563
    weight 112.592588
  ]
  edge [
    source 485
    target 538
    bandwidth_mbps 155
    delay_ms 0.692
    weight 138.426821
  ]
  edge [
    source 612
    target 874
    bandwidth_mbps 155
    delay_ms 0.809
    weight 161.874832
  ]
  edge [
    source 485
    target 612
    bandwidth_mbps 155
    delay_ms 1.108
    weight 221.665386
  ]
  edge [
    source 485
    target 684
    bandwidth_mbps 155
    delay_ms 1.045
    weight 208.960045
  ]
  edge [
    source 684
    target 874
    bandwidth_mbps 155
    delay_ms 1.136
    weight 227.285656
  ]
  edge [
    source 485
    target 694
    bandwidth_mbps 155
    delay_ms 0.628
    weight 125.697737
  ]
  edge [
    source 694
    target 874
    bandwidth_mbps 155
    delay_ms 0.648
    weight 129.514548
  ]
  edge [
    source 485
    target 697
    bandwidth_mbps 155
    delay_ms 0.931
    weight 186.177903
  ]
  edge [
    source 697
    target 874
    bandwidth_mbps 155
    delay_ms 1.16
    weight 232.079556
  ]
  edge [
    source 485
    target 884
    bandwidth_mbps 155
    delay_ms 0.835
    weight 167.059501
  ]
  edge [
    source 874
    target 884
    bandwidth_mbps 155
    delay_ms 0.977
    weight 195.349738
  ]
  edge [
    source 874
    target 897
    bandwidth_mbps 155
    delay_ms 0.916
    weight 183.151177
  ]
  edge [
    source 485
    target 897
    bandwidth_mbps 155
    delay_ms 1.021
    weight 204.204166
  ]
  edge [
    source 874
    target 960
    bandwidth_mbps 155
    delay_ms 0.444
    weight 88.766879
  ]
  edge [
    source 485
    target 960
    bandwidth_mbps 155
    delay_ms 0.733
    weight 146.53696
  ]
  edge [
    source 485
    target 969
    bandwidth_mbps 155
    delay_ms 0.181
    weight 36.209661
  ]
  edge [
    source 874
    target 969
    bandwidth_mbps 155
    delay_ms 0.355
    weight 71.05789
  ]
  edge [
    source 11
    target 549
    bandwidth_mbps 10000
    delay_ms 0.105
    weight 20.959463
  ]
  edge [
    source 11
    target 38
    bandwidth_mbps 155
    delay_ms 0.239
    weight 47.714079
  ]
  edge [
    source 38
    target 549
    bandwidth_mbps 155
    delay_ms 0.253
    weight 50.647842
  ]
  edge [
    source 11
    target 42
    bandwidth_mbps 155
    delay_ms 0.326
    weight 65.109423
  ]
  edge [
    source 42
    target 549
    bandwidth_mbps 155
    delay_ms 0.381
    weight 76.181649
  ]
  edge [
    source 131
    target 549
    bandwidth_mbps 155
    delay_ms 0.377
    weight 75.447704
  ]
  edge [
    source 11
    target 131
    bandwidth_mbps 155
    delay_ms 0.471
    weight 94.205594
  ]
  edge [
    source 11
    target 148
    bandwidth_mbps 155
    delay_ms 1.059
    weight 211.769895
  ]
  edge [
    source 148
    target 549
    bandwidth_mbps 155
    delay_ms 1.123
    weight 224.533271
  ]
  edge [
    source 11
    target 152
    bandwidth_mbps 155
    delay_ms 0.883
    weight 176.669969
  ]
  edge [
    source 152
    target 549
    bandwidth_mbps 155
    delay_ms 0.95
    weight 189.974924
  ]
  edge [
    source 213
    target 549
    bandwidth_mbps 155
    delay_ms 0.36
    weight 72.069959
  ]
  edge [
    source 11
    target 213
    bandwidth_mbps 155
    delay_ms 0.436
    weight 87.164073
  ]
  edge [
    source 11
    target 413
    bandwidth_mbps 155
    delay_ms 0.532
    weight 106.330533
  ]
  edge [
    source 413
    target 549
    bandwidth_mbps 155
    delay_ms 0.634
    weight 126.723851
  ]
  edge [
    source 434
    target 549
    bandwidth_mbps 155
    delay_ms 0.485
    weight 96.928003
  ]
  edge [
    source 11
    target 434
    bandwidth_mbps 155
    delay_ms 0.583
    weight 116.639841
  ]
  edge [
    source 11
    target 453
    bandwidth_mbps 155
    delay_ms 0.736
    weight 147.198068
  ]
  edge [
    source 453
    target 549
    bandwidth_mbps 155
    delay_ms 0.796
    weight 159.107871
  ]
  edge [
    source 11
    target 469
    bandwidth_mbps 155
    delay_ms 0.982
    weight 196.480153
  ]
  edge [
    source 469
    target 549
    bandwidth_mbps 155
    delay_ms 1.086
    weight 217.282021
  ]
  edge [
    source 489
    target 549
    bandwidth_mbps 155
    delay_ms 0.614
    weight 122.713378
  ]
  edge [
    source 11
    target 489
    bandwidth_mbps 155
    delay_ms 0.674
    weight 134.787197
  ]
  edge [
    source 512
    target 549
    bandwidth_mbps 155
    delay_ms 0.187
    weight 37.416967
  ]
  edge [
    source 11
    target 512
    bandwidth_mbps 155
    delay_ms 0.259
    weight 51.74353
  ]
  edge [
    source 11
    target 545
    bandwidth_mbps 155
    delay_ms 0.84
    weight 167.955336
  ]
  edge [
    source 545
    target 549
    bandwidth_mbps 155
    delay_ms 0.928
    weight 185.688497
  ]
  edge [
    source 11
    target 691
    bandwidth_mbps 155
    delay_ms 0.559
    weight 111.754583
  ]
  edge [
    source 549
    target 691
    bandwidth_mbps 155
    delay_ms 0.57
    weight 113.99132
  ]
  edge [
    source 11
    target 751
    bandwidth_mbps 155
    delay_ms 0.514
    weight 102.746852
  ]
  edge [
    source 549
    target 751
    bandwidth_mbps 155
    delay_ms 0.617
    weight 123.40181
  ]
  edge [
    source 549
    target 828
    bandwidth_mbps 155
    delay_ms 0.593
    weight 118.614987
  ]
  edge [
    source 11
    target 828
    bandwidth_mbps 155
    delay_ms 0.697
    weight 139.407577
  ]
  edge [
    source 549
    target 885
    bandwidth_mbps 155
    delay_ms 0.374
    weight 74.728881
  ]
  edge [
    source 11
    target 885
    bandwidth_mbps 155
    delay_ms 0.475
    weight 94.96705
  ]
  edge [
    source 11
    target 986
    bandwidth_mbps 155
    delay_ms 0.345
    weight 68.998728
  ]
  edge [
    source 549
    target 986
    bandwidth_mbps 155
    delay_ms 0.385
    weight 77.068986
  ]
  edge [
    source 549
    target 989
    bandwidth_mbps 155
    delay_ms 0.132
    weight 26.487172
  ]
  edge [
    source 11
    target 989
    bandwidth_mbps 155
    delay_ms 0.236
    weight 47.203173
  ]
  edge [
    source 537
    target 922
    bandwidth_mbps 10000
    delay_ms 0.202
    weight 40.312355
  ]
  edge [
    source 17
    target 537
    bandwidth_mbps 155
    delay_ms 0.888
    weight 177.596596
  ]
  edge [
    source 17
    target 922
    bandwidth_mbps 155
    delay_ms 1.074
    weight 214.72735
  ]
  edge [
    source 28
    target 537
    bandwidth_mbps 155
    delay_ms 0.426
    weight 85.145086
  ]
  edge [
    source 28
    target 922
    bandwidth_mbps 155
    delay_ms 0.444
    weight 88.751311
  ]
  edge [
    source 169
    target 537
    bandwidth_mbps 155
    delay_ms 0.705
    weight 141.011122
  ]
  edge [
    source 169
    target 922
    bandwidth_mbps 155
    delay_ms 0.826
    weight 165.268147
  ]
  edge [
    source 189
    target 922
    bandwidth_mbps 155
    delay_ms 1.028
    weight 205.580596
  ]
  edge [
    source 189
    target 537
    bandwidth_mbps 155
    delay_ms 1.206
    weight 241.234414
  ]
  edge [
    source 211
    target 922
    bandwidth_mbps 155
    delay_ms 0.304
    weight 60.791736
  ]
  edge [
    source 211
    target 537
    bandwidth_mbps 155
    delay_ms 0.505
    weight 100.903884
  ]
  edge [
    source 291
    target 537
    bandwidth_mbps 155
    delay_ms 0.181
    weight 36.190966
  ]
  edge [
    source 291
    target 922
    bandwidth_mbps 155
    delay_ms 0.376
    weight 75.22639
  ]
  edge [
    source 301
    target 537
    bandwidth_mbps 155
    delay_ms 1.091
    weight 218.188873
  ]
  edge [
    source 301
    target 922
    bandwidth_mbps 155
    delay_ms 1.291
    weight 258.240641
  ]
  edge [
    source 307
    target 922
    bandwidth_mbps 155
    delay_ms 1.08
    weight 215.931523
  ]
  edge [
    source 307
    target 537
    bandwidth_mbps 155
    delay_ms 1.205
    weight 241.023152
  ]
  edge [
    source 325
    target 922
    bandwidth_mbps 155
    delay_ms 0.432
    weight 86.400966
  ]
  edge [
    source 325
    target 537
    bandwidth_mbps 155
    delay_ms 0.629
    weight 125.817132
  ]
  edge [
    source 357
    target 922
    bandwidth_mbps 155
    delay_ms 1.127
    weight 225.347854
  ]
  edge [
    source 357
    target 537
    bandwidth_mbps 155
    delay_ms 1.292
    weight 258.425157
  ]
  edge [
    source 366
    target 537
    bandwidth_mbps 155
    delay_ms 0.265
    weight 53.013747
  ]
  edge [
    source 366
    target 922
    bandwidth_mbps 155
    delay_ms 0.442
    weight 88.302366
  ]
  edge [
    source 378
    target 537
    bandwidth_mbps 155
    delay_ms 0.771
    weight 154.269303
  ]
  edge [
    source 378
    target 922
    bandwidth_mbps 155
    delay_ms 0.863
    weight 172.561764
  ]
  edge [
    source 385
    target 537
    bandwidth_mbps 155
    delay_ms 0.971
    weight 194.16274
  ]
  edge [
    source 385
    target 922
    bandwidth_mbps 155
    delay_ms 1.171
    weight 234.203951
  ]
  edge [
    source 438
    target 537
    bandwidth_mbps 155
    delay_ms 0.635
    weight 126.921643
  ]
  edge [
    source 438
    target 922
    bandwidth_mbps 155
    delay_ms 0.668
    weight 133.588968
  ]
  edge [
    source 439
    target 922
    bandwidth_mbps 155
    delay_ms 0.847
    weight 169.366563
  ]
  edge [
    source 439
    target 537
    bandwidth_mbps 155
    delay_ms 0.881
    weight 176.145865
  ]
  edge [
    source 536
    target 537
    bandwidth_mbps 155
    delay_ms 0.365
    weight 73.087888
  ]
  edge [
    source 536
    target 922
    bandwidth_mbps 155
    delay_ms 0.402
    weight 80.463005
  ]
  edge [
    source 589
    target 922
    bandwidth_mbps 155
    delay_ms 0.081
    weight 16.143517
  ]
  edge [
    source 537
    target 589
    bandwidth_mbps 155
    delay_ms 0.18
    weight 35.92457
  ]
  edge [
    source 608
    target 922
    bandwidth_mbps 155
    delay_ms 0.715
    weight 142.95075
  ]
  edge [
    source 537
    target 608
    bandwidth_mbps 155
    delay_ms 0.826
    weight 165.17832
  ]
  edge [
    source 537
    target 625
    bandwidth_mbps 155
    delay_ms 0.569
    weight 113.844648
  ]
  edge [
    source 625
    target 922
    bandwidth_mbps 155
    delay_ms 0.644
    weight 128.848226
  ]
  edge [
    source 731
    target 922
    bandwidth_mbps 155
    delay_ms 0.91
    weight 181.911582
  ]
  edge [
    source 537
    target 731
    bandwidth_mbps 155
    delay_ms 1.021
    weight 204.282214
  ]
  edge [
    source 782
    target 922
    bandwidth_mbps 155
    delay_ms 0.73
    weight 146.08426
  ]
  edge [
    source 537
    target 782
    bandwidth_mbps 155
    delay_ms 0.93
    weight 186.079219
  ]
  edge [
    source 785
    target 922
    bandwidth_mbps 155
    delay_ms 1.264
    weight 252.703136
  ]
  edge [
    source 537
    target 785
    bandwidth_mbps 155
    delay_ms 1.368
    weight 273.575446
  ]
  edge [
    source 854
    target 922
    bandwidth_mbps 155
    delay_ms 1.253
    weight 250.500535
  ]
  edge [
    source 537
    target 854
    bandwidth_mbps 155
    delay_ms 1.375
    weight 275.077705
  ]
  edge [
    source 537
    target 975
    bandwidth_mbps 155
    delay_ms 0.78
    weight 155.987105
  ]
  edge [
    source 922
    target 975
    bandwidth_mbps 155
    delay_ms 0.822
    weight 164.454918
  ]
  edge [
    source 57
    target 674
    bandwidth_mbps 10000
    delay_ms 0.553
    weight 110.647553
  ]
  edge [
    source 57
    target 369
    bandwidth_mbps 155
    delay_ms 0.618
    weight 123.68578
  ]
  edge [
    source 369
    target 674
    bandwidth_mbps 155
    delay_ms 0.91
    weight 182.067791
  ]
  edge [
    source 57
    target 515
    bandwidth_mbps 155
    delay_ms 0.568
    weight 113.565753
  ]
  edge [
    source 515
    target 674
    bandwidth_mbps 155
    delay_ms 1.094
    weight 218.892938
  ]
  edge [
    source 57
    target 776
    bandwidth_mbps 155
    delay_ms 0.759
    weight 151.750944
  ]
  edge [
    source 674
    target 776
    bandwidth_mbps 155
    delay_ms 0.819
    weight 163.790919
  ]
  edge [
    source 674
    target 997
    bandwidth_mbps 155
    delay_ms 0.569
    weight 113.70453
  ]
  edge [
    source 57
    target 997
    bandwidth_mbps 155
    delay_ms 0.644
    weight 128.811144
  ]
  edge [
    source 141
    target 486
    bandwidth_mbps 10000
    delay_ms 0.178
    weight 35.527997
  ]
  edge [
    source 141
    target 180
    bandwidth_mbps 155
    delay_ms 0.57
    weight 114.035113
  ]
  edge [
    source 180
    target 486
    bandwidth_mbps 155
    delay_ms 0.572
    weight 114.445864
  ]
  edge [
    source 141
    target 203
    bandwidth_mbps 155
    delay_ms 0.162
    weight 32.465759
  ]
  edge [
    source 203
    target 486
    bandwidth_mbps 155
    delay_ms 0.33
    weight 66.081929
  ]
  edge [
    source 141
    target 227
    bandwidth_mbps 155
    delay_ms 0.703
    weight 140.642933
  ]
  edge [
    source 227
    target 486
    bandwidth_mbps 155
    delay_ms 0.844
    weight 168.879147
  ]
  edge [
    source 249
    target 486
    bandwidth_mbps 155
    delay_ms 0.311
    weight 62.221014
  ]
  edge [
    source 141
    target 249
    bandwidth_mbps 155
    delay_ms 0.422
    weight 84.309547
  ]
  edge [
    source 297
    target 486
    bandwidth_mbps 155
    delay_ms 0.657
    weight 131.489179
  ]
  edge [
    source 141
    target 297
    bandwidth_mbps 155
    delay_ms 0.772
    weight 154.401939
  ]
  edge [
    source 141
    target 318
    bandwidth_mbps 155
    delay_ms 0.634
    weight 126.89998
  ]
  edge [
    source 318
    target 486
    bandwidth_mbps 155
    delay_ms 0.696
    weight 139.23881
  ]
  edge [
    source 390
    target 486
    bandwidth_mbps 155
    delay_ms 0.27
    weight 53.996177
  ]
  edge [
    source 141
    target 390
    bandwidth_mbps 155
    delay_ms 0.407
    weight 81.473467
  ]
  edge [
    source 141
    target 396
    bandwidth_mbps 155
    delay_ms 0.657
    weight 131.32741
  ]
  edge [
    source 396
    target 486
    bandwidth_mbps 155
    delay_ms 0.815
    weight 162.92785
  ]
  edge [
    source 402
    target 486
    bandwidth_mbps 155
    delay_ms 1.115
    weight 223.086261
  ]
  edge [
    source 141
    target 402
    bandwidth_mbps 155
    delay_ms 1.238
    weight 247.604471
  ]
  edge [
    source 141
    target 472
    bandwidth_mbps 155
    delay_ms 0.788
    weight 157.680915
  ]
  edge [
    source 472
    target 486
    bandwidth_mbps 155
    delay_ms 0.861
    weight 172.255312
  ]
  edge [
    source 141
    target 473
    bandwidth_mbps 155
    delay_ms 0.505
    weight 101.073028
  ]
  edge [
    source 473
    target 486
    bandwidth_mbps 155
    delay_ms 0.621
    weight 124.205755
  ]
  edge [
    source 141
    target 474
    bandwidth_mbps 155
    delay_ms 0.421
    weight 84.204509
  ]
  edge [
    source 474
    target 486
    bandwidth_mbps 155
    delay_ms 0.565
    weight 112.965806
  ]
  edge [
    source 486
    target 488
    bandwidth_mbps 155
    delay_ms 0.602
    weight 120.397801
  ]
  edge [
    source 141
    target 488
    bandwidth_mbps 155
    delay_ms 0.703
    weight 140.660241
  ]
  edge [
    source 486
    target 520
    bandwidth_mbps 155
    delay_ms 0.604
    weight 120.729881
  ]
  edge [
    source 141
    target 520
    bandwidth_mbps 155
    delay_ms 0.72
    weight 143.948746
  ]
  edge [
    source 486
    target 559
    bandwidth_mbps 155
    delay_ms 0.263
    weight 52.665406
  ]
  edge [
    source 141
    target 559
    bandwidth_mbps 155
    delay_ms 0.384
    weight 76.867274
  ]
  edge [
    source 141
    target 617
    bandwidth_mbps 155
    delay_ms 0.55
    weight 109.971188
  ]
  edge [
    source 486
    target 617
    bandwidth_mbps 155
    delay_ms 0.653
    weight 130.651572
  ]
  edge [
    source 141
    target 688
    bandwidth_mbps 155
    delay_ms 0.196
    weight 39.250408
  ]
  edge [
    source 486
    target 688
    bandwidth_mbps 155
    delay_ms 0.204
    weight 40.87835
  ]
  edge [
    source 486
    target 690
    bandwidth_mbps 155
    delay_ms 0.996
    weight 199.281068
  ]
  edge [
    source 141
    target 690
    bandwidth_mbps 155
    delay_ms 1.155
    weight 231.003131
  ]
  edge [
    source 486
    target 723
    bandwidth_mbps 155
    delay_ms 0.486
    weight 97.134373
  ]
  edge [
    source 141
    target 723
    bandwidth_mbps 155
    delay_ms 0.615
    weight 123.010156
  ]
  edge [
    source 141
    target 792
    bandwidth_mbps 155
    delay_ms 0.656
    weight 131.192595
  ]
  edge [
    source 486
    target 792
    bandwidth_mbps 155
    delay_ms 0.832
    weight 166.494451
  ]
  edge [
    source 486
    target 955
    bandwidth_mbps 155
    delay_ms 0.619
    weight 123.802855
  ]
  edge [
    source 141
    target 955
    bandwidth_mbps 155
    delay_ms 0.726
    weight 145.238479
  ]
  edge [
    source 270
    target 821
    bandwidth_mbps 10000
    delay_ms 0.343
    weight 68.626381
  ]
  edge [
    source 23
    target 270
    bandwidth_mbps 155
    delay_ms 0.955
    weight 190.925813
  ]
  edge [
    source 23
    target 821
    bandwidth_mbps 155
    delay_ms 1.169
    weight 233.851999
  ]
  edge [
    source 71
    target 821
    bandwidth_mbps 155
    delay_ms 0.665
    weight 133.093939
  ]
  edge [
    source 71
    target 270
    bandwidth_mbps 155
    delay_ms 0.959
    weight 191.895522
  ]
  edge [
    source 206
    target 270
    bandwidth_mbps 155
    delay_ms 0.817
    weight 163.337468
  ]
  edge [
    source 206
    target 821
    bandwidth_mbps 155
    delay_ms 1.064
    weight 212.840799
  ]
  edge [
    source 214
    target 270
    bandwidth_mbps 155
    delay_ms 0.736
    weight 147.2548
  ]
  edge [
    source 214
    target 821
    bandwidth_mbps 155
    delay_ms 1.078
    weight 215.650333
  ]
  edge [
    source 270
    target 374
    bandwidth_mbps 155
    delay_ms 0.354
    weight 70.874417
  ]
  edge [
    source 374
    target 821
    bandwidth_mbps 155
    delay_ms 0.65
    weight 129.981348
  ]
  edge [
    source 442
    target 821
    bandwidth_mbps 155
    delay_ms 0.605
    weight 121.028009
  ]
  edge [
    source 270
    target 442
    bandwidth_mbps 155
    delay_ms 0.873
    weight 174.62875
  ]
  edge [
    source 270
    target 459
    bandwidth_mbps 155
    delay_ms 1.129
    weight 225.888398
  ]
  edge [
    source 459
    target 821
    bandwidth_mbps 155
    delay_ms 1.47
    weight 294.009909
  ]
  edge [
    source 270
    target 463
    bandwidth_mbps 155
    delay_ms 0.59
    weight 117.941727
  ]
  edge [
    source 463
    target 821
    bandwidth_mbps 155
    delay_ms 0.866
    weight 173.275189
  ]
  edge [
    source 270
    target 706
    bandwidth_mbps 155
    delay_ms 0.758
    weight 151.590075
  ]
  edge [
    source 706
    target 821
    bandwidth_mbps 155
    delay_ms 0.79
    weight 158.055972
  ]
  edge [
    source 270
    target 764
    bandwidth_mbps 155
    delay_ms 0.962
    weight 192.46266
  ]
  edge [
    source 764
    target 821
    bandwidth_mbps 155
    delay_ms 1.304
    weight 260.804284
  ]
  edge [
    source 821
    target 875
    bandwidth_mbps 155
    delay_ms 0.664
    weight 132.813586
  ]
  edge [
    source 270
    target 875
    bandwidth_mbps 155
    delay_ms 0.997
    weight 199.406855
  ]
  edge [
    source 821
    target 947
    bandwidth_mbps 155
    delay_ms 0.266
    weight 53.170702
  ]
  edge [
    source 270
    target 947
    bandwidth_mbps 155
    delay_ms 0.347
    weight 69.442746
  ]
  edge [
    source 270
    target 949
    bandwidth_mbps 155
    delay_ms 0.567
    weight 113.316522
  ]
  edge [
    source 821
    target 949
    bandwidth_mbps 155
    delay_ms 0.633
    weight 126.53282
  ]
  edge [
    source 821
    target 958
    bandwidth_mbps 155
    delay_ms 0.379
    weight 75.794268
  ]
  edge [
    source 270
    target 958
    bandwidth_mbps 155
    delay_ms 0.651
    weight 130.14049
  ]
  edge [
    source 445
    target 671
    bandwidth_mbps 10000
    delay_ms 0.121
    weight 24.284306
  ]
  edge [
    source 107
    target 671
    bandwidth_mbps 155
    delay_ms 0.817
    weight 163.421024
  ]
  edge [
    source 107
    target 445
    bandwidth_mbps 155
    delay_ms 0.871
    weight 174.190887
  ]
  edge [
    source 204
    target 671
    bandwidth_mbps 155
    delay_ms 0.591
    weight 118.147001
  ]
  edge [
    source 204
    target 445
    bandwidth_mbps 155
    delay_ms 0.709
    weight 141.728443
  ]
  edge [
    source 216
    target 445
    bandwidth_mbps 155
    delay_ms 0.458
    weight 91.657478
  ]
  edge [
    source 216
    target 671
    bandwidth_mbps 155
    delay_ms 0.501
    weight 100.152645
  ]
  edge [
    source 265
    target 671
    bandwidth_mbps 155
    delay_ms 0.844
    weight 168.747176
  ]
  edge [
    source 265
    target 445
    bandwidth_mbps 155
    delay_ms 0.878
    weight 175.637799
  ]
  edge [
    source 328
    target 671
    bandwidth_mbps 155
    delay_ms 0.829
    weight 165.717053
  ]
  edge [
    source 328
    target 445
    bandwidth_mbps 155
    delay_ms 0.867
    weight 173.371992
  ]
  edge [
    source 331
    target 445
    bandwidth_mbps 155
    delay_ms 0.646
    weight 129.231318
  ]
  edge [
    source 331
    target 671
    bandwidth_mbps 155
    delay_ms 0.747
    weight 149.3122
  ]
  edge [
    source 496
    target 671
    bandwidth_mbps 155
    delay_ms 0.317
    weight 63.396592
  ]
  edge [
    source 445
    target 496
    bandwidth_mbps 155
    delay_ms 0.349
    weight 69.837428
  ]
  edge [
    source 553
    target 671
    bandwidth_mbps 155
    delay_ms 0.32
    weight 64.062826
  ]
  edge [
    source 445
    target 553
    bandwidth_mbps 155
    delay_ms 0.429
    weight 85.892398
  ]
  edge [
    source 593
    target 671
    bandwidth_mbps 155
    delay_ms 0.356
    weight 71.159008
  ]
  edge [
    source 445
    target 593
    bandwidth_mbps 155
    delay_ms 0.43
    weight 86.030476
  ]
  edge [
    source 620
    target 671
    bandwidth_mbps 155
    delay_ms 0.603
    weight 120.60072
  ]
  edge [
    source 445
    target 620
    bandwidth_mbps 155
    delay_ms 0.625
    weight 125.00598
  ]
  edge [
    source 671
    target 705
    bandwidth_mbps 155
    delay_ms 0.751
    weight 150.2778
  ]
  edge [
    source 445
    target 705
    bandwidth_mbps 155
    delay_ms 0.759
    weight 151.756589
  ]
  edge [
    source 671
    target 770
    bandwidth_mbps 155
    delay_ms 0.548
    weight 109.502715
  ]
  edge [
    source 445
    target 770
    bandwidth_mbps 155
    delay_ms 0.66
    weight 131.987009
  ]
  edge [
    source 671
    target 793
    bandwidth_mbps 155
    delay_ms 0.674
    weight 134.850037
  ]
  edge [
    source 445
    target 793
    bandwidth_mbps 155
    delay_ms 0.695
    weight 138.93803
  ]
  edge [
    source 671
    target 815
    bandwidth_mbps 155
    delay_ms 0.189
    weight 37.822548
  ]
  edge [
    source 445
    target 815
    bandwidth_mbps 155
    delay_ms 0.229
    weight 45.897865
  ]
  edge [
    source 445
    target 837
    bandwidth_mbps 155
    delay_ms 0.321
    weight 64.101368
  ]
  edge [
    source 671
    target 837
    bandwidth_mbps 155
    delay_ms 0.437
    weight 87.381957
  ]
  edge [
    source 671
    target 888
    bandwidth_mbps 155
    delay_ms 0.618
    weight 123.583015
  ]
  edge [
    source 445
    target 888
    bandwidth_mbps 155
    delay_ms 0.65
    weight 129.968511
  ]
  edge [
    source 671
    target 889
    bandwidth_mbps 155
    delay_ms 1.097
    weight 219.391783
  ]
  edge [
    source 445
    target 889
    bandwidth_mbps 155
    delay_ms 1.131
    weight 226.164661
  ]
  edge [
    source 671
    target 892
    bandwidth_mbps 155
    delay_ms 0.482
    weight 96.458653
  ]
  edge [
    source 445
    target 892
    bandwidth_mbps 155
    delay_ms 0.603
    weight 120.634658
  ]
  edge [
    source 445
    target 928
    bandwidth_mbps 155
    delay_ms 0.337
    weight 67.419524
  ]
  edge [
    source 671
    target 928
    bandwidth_mbps 155
    delay_ms 0.458
    weight 91.661844
  ]
  edge [
    source 445
    target 982
    bandwidth_mbps 155
    delay_ms 0.809
    weight 161.8062
  ]
  edge [
    source 671
    target 982
    bandwidth_mbps 155
    delay_ms 0.926
    weight 185.255235
  ]
  edge [
    source 421
    target 868
    bandwidth_mbps 10000
    delay_ms 0.415
    weight 83.011846
  ]
  edge [
    source 26
    target 421
    bandwidth_mbps 155
    delay_ms 0.59
    weight 117.918316
  ]
  edge [
    source 26
    target 868
    bandwidth_mbps 155
    delay_ms 0.718
    weight 143.647218
  ]
  edge [
    source 94
    target 421
    bandwidth_mbps 155
    delay_ms 0.961
    weight 192.184328
  ]
  edge [
    source 94
    target 868
    bandwidth_mbps 155
    delay_ms 1.259
    weight 251.702347
  ]
  edge [
    source 215
    target 868
    bandwidth_mbps 155
    delay_ms 1.008
    weight 201.528149
  ]
  edge [
    source 215
    target 421
    bandwidth_mbps 155
    delay_ms 1.051
    weight 210.286754
  ]
  edge [
    source 230
    target 421
    bandwidth_mbps 155
    delay_ms 0.67
    weight 133.969723
  ]
  edge [
    source 230
    target 868
    bandwidth_mbps 155
    delay_ms 0.682
    weight 136.343651
  ]
  edge [
    source 235
    target 868
    bandwidth_mbps 155
    delay_ms 0.541
    weight 108.281011
  ]
  edge [
    source 235
    target 421
    bandwidth_mbps 155
    delay_ms 0.95
    weight 189.929427
  ]
  edge [
    source 330
    target 868
    bandwidth_mbps 155
    delay_ms 0.753
    weight 150.57655
  ]
  edge [
    source 330
    target 421
    bandwidth_mbps 155
    delay_ms 1.167
    weight 233.393297
  ]
  edge [
    source 345
    target 868
    bandwidth_mbps 155
    delay_ms 0.466
    weight 93.212059
  ]
  edge [
    source 345
    target 421
    bandwidth_mbps 155
    delay_ms 0.881
    weight 176.124265
  ]
  edge [
    source 372
    target 868
    bandwidth_mbps 155
    delay_ms 1.133
    weight 226.637864
  ]
  edge [
    source 372
    target 421
    bandwidth_mbps 155
    delay_ms 1.31
    weight 262.045802
  ]
  edge [
    source 421
    target 477
    bandwidth_mbps 155
    delay_ms 0.86
    weight 172.095651
  ]
  edge [
    source 477
    target 868
    bandwidth_mbps 155
    delay_ms 1.1
    weight 220.098598
  ]
  edge [
    source 562
    target 868
    bandwidth_mbps 155
    delay_ms 0.436
    weight 87.117561
  ]
  edge [
    source 421
    target 562
    bandwidth_mbps 155
    delay_ms 0.696
    weight 139.257867
  ]
  edge [
    source 577
    target 868
    bandwidth_mbps 155
    delay_ms 0.678
    weight 135.619701
  ]
  edge [
    source 421
    target 577
    bandwidth_mbps 155
    delay_ms 0.813
    weight 162.527986
  ]
  edge [
    source 421
    target 580
    bandwidth_mbps 155
    delay_ms 0.703
    weight 140.604021
  ]
  edge [
    source 580
    target 868
    bandwidth_mbps 155
    delay_ms 0.891
    weight 178.278043
  ]
  edge [
    source 421
    target 660
    bandwidth_mbps 155
    delay_ms 0.041
    weight 8.130269
  ]
  edge [
    source 660
    target 868
    bandwidth_mbps 155
    delay_ms 0.45
    weight 89.917106
  ]
  edge [
    source 662
    target 868
    bandwidth_mbps 155
    delay_ms 1.054
    weight 210.804782
  ]
  edge [
    source 421
    target 662
    bandwidth_mbps 155
    delay_ms 1.278
    weight 255.685787
  ]
  edge [
    source 421
    target 730
    bandwidth_mbps 155
    delay_ms 0.794
    weight 158.763183
  ]
  edge [
    source 730
    target 868
    bandwidth_mbps 155
    delay_ms 0.817
    weight 163.405228
  ]
  edge [
    source 421
    target 741
    bandwidth_mbps 155
    delay_ms 0.534
    weight 106.801455
  ]
  edge [
    source 741
    target 868
    bandwidth_mbps 155
    delay_ms 0.782
    weight 156.491774
  ]
  edge [
    source 421
    target 779
    bandwidth_mbps 155
    delay_ms 1.196
    weight 239.197503
  ]
  edge [
    source 779
    target 868
    bandwidth_mbps 155
    delay_ms 1.421
    weight 284.228877
  ]
  edge [
    source 860
    target 868
    bandwidth_mbps 155
    delay_ms 0.715
    weight 142.959316
  ]
  edge [
    source 421
    target 860
    bandwidth_mbps 155
    delay_ms 1.114
    weight 222.711043
  ]
  edge [
    source 868
    target 873
    bandwidth_mbps 155
    delay_ms 0.687
    weight 137.44196
  ]
  edge [
    source 421
    target 873
    bandwidth_mbps 155
    delay_ms 0.776
    weight 155.255607
  ]
  edge [
    source 868
    target 910
    bandwidth_mbps 155
    delay_ms 0.47
    weight 93.969414
  ]
  edge [
    source 421
    target 910
    bandwidth_mbps 155
    delay_ms 0.563
    weight 112.545159
  ]
  edge [
    source 498
    target 900
    bandwidth_mbps 10000
    delay_ms 0.097
    weight 19.370092
  ]
  edge [
    source 14
    target 498
    bandwidth_mbps 155
    delay_ms 0.648
    weight 129.519059
  ]
  edge [
    source 14
    target 900
    bandwidth_mbps 155
    delay_ms 0.744
    weight 148.785407
  ]
  edge [
    source 200
    target 498
    bandwidth_mbps 155
    delay_ms 0.674
    weight 134.794279
  ]
  edge [
    source 200
    target 900
    bandwidth_mbps 155
    delay_ms 0.748
    weight 149.676987
  ]
  edge [
    source 358
    target 900
    bandwidth_mbps 155
    delay_ms 0.469
    weight 93.858416
  ]
  edge [
    source 358
    target 498
    bandwidth_mbps 155
    delay_ms 0.535
    weight 106.987605
  ]
  edge [
    source 441
    target 498
    bandwidth_mbps 155
    delay_ms 0.519
    weight 103.889221
  ]
  edge [
    source 441
    target 900
    bandwidth_mbps 155
    delay_ms 0.544
    weight 108.71079
  ]
  edge [
    source 498
    target 550
    bandwidth_mbps 155
    delay_ms 0.425
    weight 85.033701
  ]
  edge [
    source 550
    target 900
    bandwidth_mbps 155
    delay_ms 0.492
    weight 98.450831
  ]
  edge [
    source 692
    target 900
    bandwidth_mbps 155
    delay_ms 0.446
    weight 89.138917
  ]
  edge [
    source 498
    target 692
    bandwidth_mbps 155
    delay_ms 0.516
    weight 103.237921
  ]
  edge [
    source 794
    target 900
    bandwidth_mbps 155
    delay_ms 0.49
    weight 97.977865
  ]
  edge [
    source 498
    target 794
    bandwidth_mbps 155
    delay_ms 0.559
    weight 111.888497
  ]
  edge [
    source 805
    target 900
    bandwidth_mbps 155
    delay_ms 0.872
    weight 174.481007
  ]
  edge [
    source 498
    target 805
    bandwidth_mbps 155
    delay_ms 0.919
    weight 183.897102
  ]
  edge [
    source 900
    target 987
    bandwidth_mbps 155
    delay_ms 0.774
    weight 154.802824
  ]
  edge [
    source 498
    target 987
    bandwidth_mbps 155
    delay_ms 0.798
    weight 159.664934
  ]
  edge [
    source 86
    target 348
    bandwidth_mbps 10000
    delay_ms 0.496
    weight 99.164598
  ]
  edge [
    source 45
    target 86
    bandwidth_mbps 155
    delay_ms 0.209
    weight 41.780006
  ]
  edge [
    source 45
    target 348
    bandwidth_mbps 155
    delay_ms 0.7
    weight 139.984915
  ]
  edge [
    source 86
    target 93
    bandwidth_mbps 155
    delay_ms 0.348
    weight 69.609426
  ]
  edge [
    source 93
    target 348
    bandwidth_mbps 155
    delay_ms 0.738
    weight 147.672391
  ]
  edge [
    source 86
    target 149
    bandwidth_mbps 155
    delay_ms 0.257
    weight 51.436563
  ]
  edge [
    source 149
    target 348
    bandwidth_mbps 155
    delay_ms 0.657
    weight 131.357542
  ]
  edge [
    source 348
    target 406
    bandwidth_mbps 155
    delay_ms 0.554
    weight 110.709205
  ]
  edge [
    source 86
    target 406
    bandwidth_mbps 155
    delay_ms 0.655
    weight 130.969138
  ]
  edge [
    source 86
    target 487
    bandwidth_mbps 155
    delay_ms 0.018
    weight 3.536784
  ]
  edge [
    source 348
    target 487
    bandwidth_mbps 155
    delay_ms 0.5
    weight 100.09573
  ]
  edge [
    source 348
    target 555
    bandwidth_mbps 155
    delay_ms 0.365
    weight 73.066706
  ]
  edge [
    source 86
    target 555
    bandwidth_mbps 155
    delay_ms 0.709
    weight 141.701951
  ]
  edge [
    source 348
    target 642
    bandwidth_mbps 155
    delay_ms 0.722
    weight 144.446845
  ]
  edge [
    source 86
    target 642
    bandwidth_mbps 155
    delay_ms 1.027
    weight 205.377874
  ]
  edge [
    source 348
    target 664
    bandwidth_mbps 155
    delay_ms 0.617
    weight 123.489767
  ]
  edge [
    source 86
    target 664
    bandwidth_mbps 155
    delay_ms 0.875
    weight 175.026343
  ]
  edge [
    source 348
    target 702
    bandwidth_mbps 155
    delay_ms 0.625
    weight 125.027866
  ]
  edge [
    source 86
    target 702
    bandwidth_mbps 155
    delay_ms 0.845
    weight 168.930884
  ]
  edge [
    source 86
    target 716
    bandwidth_mbps 155
    delay_ms 0.249
    weight 49.899546
  ]
  edge [
    source 348
    target 716
    bandwidth_mbps 155
    delay_ms 0.594
    weight 118.831769
  ]
  edge [
    source 86
    target 720
    bandwidth_mbps 155
    delay_ms 0.433
    weight 86.685325
  ]
  edge [
    source 348
    target 720
    bandwidth_mbps 155
    delay_ms 0.559
    weight 111.789766
  ]
  edge [
    source 348
    target 724
    bandwidth_mbps 155
    delay_ms 0.529
    weight 105.874082
  ]
  edge [
    source 86
    target 724
    bandwidth_mbps 155
    delay_ms 0.963
    weight 192.675865
  ]
  edge [
    source 348
    target 775
    bandwidth_mbps 155
    delay_ms 0.841
    weight 168.18783
  ]
  edge [
    source 86
    target 775
    bandwidth_mbps 155
    delay_ms 1.082
    weight 216.462062
  ]
  edge [
    source 348
    target 908
    bandwidth_mbps 155
    delay_ms 0.288
    weight 57.69543
  ]
  edge [
    source 86
    target 908
    bandwidth_mbps 155
    delay_ms 0.538
    weight 107.624505
  ]
  edge [
    source 196
    target 302
    bandwidth_mbps 10000
    delay_ms 0.045
    weight 9.06343
  ]
  edge [
    source 44
    target 302
    bandwidth_mbps 155
    delay_ms 0.52
    weight 103.964397
  ]
  edge [
    source 44
    target 196
    bandwidth_mbps 155
    delay_ms 0.521
    weight 104.219843
  ]
  edge [
    source 73
    target 302
    bandwidth_mbps 155
    delay_ms 0.207
    weight 41.336717
  ]
  edge [
    source 73
    target 196
    bandwidth_mbps 155
    delay_ms 0.216
    weight 43.18627
  ]
  edge [
    source 96
    target 302
    bandwidth_mbps 155
    delay_ms 0.416
    weight 83.171747
  ]
  edge [
    source 96
    target 196
    bandwidth_mbps 155
    delay_ms 0.426
    weight 85.112824
  ]
  edge [
    source 156
    target 302
    bandwidth_mbps 155
    delay_ms 0.473
    weight 94.538187
  ]
  edge [
    source 156
    target 196
    bandwidth_mbps 155
    delay_ms 0.516
    weight 103.140213
  ]
  edge [
    source 223
    target 302
    bandwidth_mbps 155
    delay_ms 0.379
    weight 75.866704
  ]
  edge [
    source 196
    target 223
    bandwidth_mbps 155
    delay_ms 0.396
    weight 79.207375
  ]
  edge [
    source 302
    target 449
    bandwidth_mbps 155
    delay_ms 0.309
    weight 61.753328
  ]
  edge [
    source 196
    target 449
    bandwidth_mbps 155
    delay_ms 0.324
    weight 64.738569
  ]
  edge [
    source 196
    target 743
    bandwidth_mbps 155
    delay_ms 0.3
    weight 59.979471
  ]
  edge [
    source 302
    target 743
    bandwidth_mbps 155
    delay_ms 0.342
    weight 68.321414
  ]
  edge [
    source 196
    target 880
    bandwidth_mbps 155
    delay_ms 0.36
    weight 71.924506
  ]
  edge [
    source 302
    target 880
    bandwidth_mbps 155
    delay_ms 0.403
    weight 80.64616
  ]
  edge [
    source 196
    target 944
    bandwidth_mbps 155
    delay_ms 0.383
    weight 76.548336
  ]
  edge [
    source 302
    target 944
    bandwidth_mbps 155
    delay_ms 0.427
    weight 85.483027
  ]
  edge [
    source 733
    target 877
    bandwidth_mbps 10000
    delay_ms 0.45
    weight 89.977258
  ]
  edge [
    source 79
    target 877
    bandwidth_mbps 155
    delay_ms 0.392
    weight 78.333361
  ]
  edge [
    source 79
    target 733
    bandwidth_mbps 155
    delay_ms 0.795
    weight 159.049263
  ]
  edge [
    source 120
    target 733
    bandwidth_mbps 155
    delay_ms 0.428
    weight 85.699712
  ]
  edge [
    source 120
    target 877
    bandwidth_mbps 155
    delay_ms 0.836
    weight 167.183651
  ]
  edge [
    source 155
    target 733
    bandwidth_mbps 155
    delay_ms 0.584
    weight 116.89787
  ]
  edge [
    source 155
    target 877
    bandwidth_mbps 155
    delay_ms 0.697
    weight 139.422941
  ]
  edge [
    source 173
    target 733
    bandwidth_mbps 155
    delay_ms 0.13
    weight 26.005519
  ]
  edge [
    source 173
    target 877
    bandwidth_mbps 155
    delay_ms 0.58
    weight 115.979402
  ]
  edge [
    source 320
    target 877
    bandwidth_mbps 155
    delay_ms 0.452
    weight 90.462055
  ]
  edge [
    source 320
    target 733
    bandwidth_mbps 155
    delay_ms 0.901
    weight 180.134734
  ]
  edge [
    source 380
    target 877
    bandwidth_mbps 155
    delay_ms 0.638
    weight 127.596609
  ]
  edge [
    source 380
    target 733
    bandwidth_mbps 155
    delay_ms 0.836
    weight 167.194305
  ]
  edge [
    source 401
    target 733
    bandwidth_mbps 155
    delay_ms 0.216
    weight 43.175359
  ]
  edge [
    source 401
    target 877
    bandwidth_mbps 155
    delay_ms 0.522
    weight 104.316821
  ]
  edge [
    source 427
    target 877
    bandwidth_mbps 155
    delay_ms 0.443
    weight 88.640063
  ]
  edge [
    source 427
    target 733
    bandwidth_mbps 155
    delay_ms 0.623
    weight 124.648381
  ]
  edge [
    source 451
    target 877
    bandwidth_mbps 155
    delay_ms 0.601
    weight 120.113046
  ]
  edge [
    source 451
    target 733
    bandwidth_mbps 155
    delay_ms 1.039
    weight 207.747948
  ]
  edge [
    source 456
    target 733
    bandwidth_mbps 155
    delay_ms 0.59
    weight 118.094439
  ]
  edge [
    source 456
    target 877
    bandwidth_mbps 155
    delay_ms 0.711
    weight 142.135994
  ]
  edge [
    source 596
    target 733
    bandwidth_mbps 155
    delay_ms 0.961
    weight 192.139453
  ]
  edge [
    source 596
    target 877
    bandwidth_mbps 155
    delay_ms 1.214
    weight 242.759731
  ]
  edge [
    source 683
    target 733
    bandwidth_mbps 155
    delay_ms 0.688
    weight 137.67129
  ]
  edge [
    source 683
    target 877
    bandwidth_mbps 155
    delay_ms 0.747
    weight 149.493072
  ]
  edge [
    source 728
    target 733
    bandwidth_mbps 155
    delay_ms 0.494
    weight 98.750972
  ]
  edge [
    source 728
    target 877
    bandwidth_mbps 155
    delay_ms 0.943
    weight 188.562827
  ]
  edge [
    source 733
    target 826
    bandwidth_mbps 155
    delay_ms 0.256
    weight 51.103061
  ]
  edge [
    source 826
    target 877
    bandwidth_mbps 155
    delay_ms 0.633
    weight 126.546348
  ]
  edge [
    source 877
    target 930
    bandwidth_mbps 155
    delay_ms 0.742
    weight 148.394997
  ]
  edge [
    source 733
    target 930
    bandwidth_mbps 155
    delay_ms 1.001
    weight 200.111426
  ]
  edge [
    source 365
    target 622
    bandwidth_mbps 10000
    delay_ms 0.115
    weight 22.972725
  ]
  edge [
    source 9
    target 365
    bandwidth_mbps 155
    delay_ms 0.485
    weight 97.071427
  ]
  edge [
    source 9
    target 622
    bandwidth_mbps 155
    delay_ms 0.537
    weight 107.427396
  ]
  edge [
    source 40
    target 365
    bandwidth_mbps 155
    delay_ms 0.337
    weight 67.383068
  ]
  edge [
    source 40
    target 622
    bandwidth_mbps 155
    delay_ms 0.445
    weight 89.078036
  ]
  edge [
    source 59
    target 365
    bandwidth_mbps 155
    delay_ms 0.502
    weight 100.451157
  ]
  edge [
    source 59
    target 622
    bandwidth_mbps 155
    delay_ms 0.567
    weight 113.430888
  ]
  edge [
    source 95
    target 365
    bandwidth_mbps 155
    delay_ms 0.52
    weight 104.091525
  ]
  edge [
    source 95
    target 622
    bandwidth_mbps 155
    delay_ms 0.596
    weight 119.115951
  ]
  edge [
    source 245
    target 622
    bandwidth_mbps 155
    delay_ms 0.646
    weight 129.29585
  ]
  edge [
    source 245
    target 365
    bandwidth_mbps 155
    delay_ms 0.731
    weight 146.119233
  ]
  edge [
    source 256
    target 622
    bandwidth_mbps 155
    delay_ms 0.908
    weight 181.637317
  ]
  edge [
    source 256
    target 365
    bandwidth_mbps 155
    delay_ms 0.979
    weight 195.884256
  ]
  edge [
    source 258
    target 622
    bandwidth_mbps 155
    delay_ms 1.083
    weight 216.692254
  ]
  edge [
    source 258
    target 365
    bandwidth_mbps 155
    delay_ms 1.192
    weight 238.358095
  ]
  edge [
    source 276
    target 622
    bandwidth_mbps 155
    delay_ms 1.38
    weight 276.005063
  ]
  edge [
    source 276
    target 365
    bandwidth_mbps 155
    delay_ms 1.494
    weight 298.747008
  ]
  edge [
    source 284
    target 365
    bandwidth_mbps 155
    delay_ms 0.568
    weight 113.671537
  ]
  edge [
    source 284
    target 622
    bandwidth_mbps 155
    delay_ms 0.621
    weight 124.241744
  ]
  edge [
    source 333
    target 622
    bandwidth_mbps 155
    delay_ms 0.372
    weight 74.492436
  ]
  edge [
    source 333
    target 365
    bandwidth_mbps 155
    delay_ms 0.486
    weight 97.210196
  ]
  edge [
    source 356
    target 365
    bandwidth_mbps 155
    delay_ms 0.572
    weight 114.383871
  ]
  edge [
    source 356
    target 622
    bandwidth_mbps 155
    delay_ms 0.66
    weight 132.024685
  ]
  edge [
    source 365
    target 370
    bandwidth_mbps 155
    delay_ms 0.797
    weight 159.413437
  ]
  edge [
    source 370
    target 622
    bandwidth_mbps 155
    delay_ms 0.9
    weight 179.946845
  ]
  edge [
    source 365
    target 377
    bandwidth_mbps 155
    delay_ms 0.863
    weight 172.696676
  ]
  edge [
    source 377
    target 622
    bandwidth_mbps 155
    delay_ms 0.936
    weight 187.279087
  ]
  edge [
    source 393
    target 622
    bandwidth_mbps 155
    delay_ms 0.5
    weight 99.983008
  ]
  edge [
    source 365
    target 393
    bandwidth_mbps 155
    delay_ms 0.595
    weight 118.966325
  ]
  edge [
    source 365
    target 455
    bandwidth_mbps 155
    delay_ms 0.648
    weight 129.574353
  ]
  edge [
    source 455
    target 622
    bandwidth_mbps 155
    delay_ms 0.728
    weight 145.570957
  ]
  edge [
    source 365
    target 483
    bandwidth_mbps 155
    delay_ms 0.729
    weight 145.774807
  ]
  edge [
    source 483
    target 622
    bandwidth_mbps 155
    delay_ms 0.826
    weight 165.259539
  ]
  edge [
    source 505
    target 622
    bandwidth_mbps 155
    delay_ms 1.121
    weight 224.239205
  ]
  edge [
    source 365
    target 505
    bandwidth_mbps 155
    delay_ms 1.227
    weight 245.490432
  ]
  edge [
    source 365
    target 508
    bandwidth_mbps 155
    delay_ms 0.842
    weight 168.332871
  ]
  edge [
    source 508
    target 622
    bandwidth_mbps 155
    delay_ms 0.939
    weight 187.892412
  ]
  edge [
    source 513
    target 622
    bandwidth_mbps 155
    delay_ms 0.831
    weight 166.202748
  ]
  edge [
    source 365
    target 513
    bandwidth_mbps 155
    delay_ms 0.939
    weight 187.839077
  ]
  edge [
    source 365
    target 525
    bandwidth_mbps 155
    delay_ms 0.565
    weight 113.08896
  ]
  edge [
    source 525
    target 622
    bandwidth_mbps 155
    delay_ms 0.618
    weight 123.515417
  ]
  edge [
    source 365
    target 541
    bandwidth_mbps 155
    delay_ms 0.8
    weight 160.05537
  ]
  edge [
    source 541
    target 622
    bandwidth_mbps 155
    delay_ms 0.885
    weight 177.00433
  ]
  edge [
    source 365
    target 578
    bandwidth_mbps 155
    delay_ms 0.718
    weight 143.544706
  ]
  edge [
    source 578
    target 622
    bandwidth_mbps 155
    delay_ms 0.784
    weight 156.740064
  ]
  edge [
    source 583
    target 622
    bandwidth_mbps 155
    delay_ms 0.747
    weight 149.456097
  ]
  edge [
    source 365
    target 583
    bandwidth_mbps 155
    delay_ms 0.86
    weight 172.046434
  ]
  edge [
    source 610
    target 622
    bandwidth_mbps 155
    delay_ms 0.735
    weight 146.942272
  ]
  edge [
    source 365
    target 610
    bandwidth_mbps 155
    delay_ms 0.839
    weight 167.842491
  ]
  edge [
    source 622
    target 627
    bandwidth_mbps 155
    delay_ms 0.841
    weight 168.189966
  ]
  edge [
    source 365
    target 627
    bandwidth_mbps 155
    delay_ms 0.948
    weight 189.627737
  ]
  edge [
    source 622
    target 628
    bandwidth_mbps 155
    delay_ms 0.7
    weight 140.013619
  ]
  edge [
    source 365
    target 628
    bandwidth_mbps 155
    delay_ms 0.81
    weight 161.999511
  ]
  edge [
    source 622
    target 645
    bandwidth_mbps 155
    delay_ms 0.584
    weight 116.896019
  ]
  edge [
    source 365
    target 645
    bandwidth_mbps 155
    delay_ms 0.64
    weight 127.924371
  ]
  edge [
    source 365
    target 753
    bandwidth_mbps 155
    delay_ms 0.284
    weight 56.762796
  ]
  edge [
    source 622
    target 753
    bandwidth_mbps 155
    delay_ms 0.398
    weight 79.545434
  ]
  edge [
    source 365
    target 824
    bandwidth_mbps 155
    delay_ms 0.714
    weight 142.885688
  ]
  edge [
    source 622
    target 824
    bandwidth_mbps 155
    delay_ms 0.777
    weight 155.463798
  ]
  edge [
    source 365
    target 891
    bandwidth_mbps 155
    delay_ms 0.445
    weight 88.972096
  ]
  edge [
    source 622
    target 891
    bandwidth_mbps 155
    delay_ms 0.542
    weight 108.311748
  ]
  edge [
    source 365
    target 898
    bandwidth_mbps 155
    delay_ms 0.594
    weight 118.769356
  ]
  edge [
    source 622
    target 898
    bandwidth_mbps 155
    delay_ms 0.701
    weight 140.164646
  ]
  edge [
    source 622
    target 905
    bandwidth_mbps 155
    delay_ms 0.488
    weight 97.516393
  ]
  edge [
    source 365
    target 905
    bandwidth_mbps 155
    delay_ms 0.593
    weight 118.54
  ]
  edge [
    source 622
    target 939
    bandwidth_mbps 155
    delay_ms 0.635
    weight 127.030399
  ]
  edge [
    source 365
    target 939
    bandwidth_mbps 155
    delay_ms 0.688
    weight 137.646857
  ]
  edge [
    source 622
    target 966
    bandwidth_mbps 155
    delay_ms 0.587
    weight 117.418244
  ]
  edge [
    source 365
    target 966
    bandwidth_mbps 155
    delay_ms 0.683
    weight 136.505501
  ]
  edge [
    source 12
    target 67
    bandwidth_mbps 10000
    delay_ms 0.055
    weight 10.99785
  ]
  edge [
    source 0
    target 67
    bandwidth_mbps 155
    delay_ms 0.336
    weight 67.226804
  ]
  edge [
    source 0
    target 12
    bandwidth_mbps 155
    delay_ms 0.34
    weight 67.973278
  ]
  edge [
    source 8
    target 12
    bandwidth_mbps 155
    delay_ms 0.666
    weight 133.271539
  ]
  edge [
    source 8
    target 67
    bandwidth_mbps 155
    delay_ms 0.716
    weight 143.283615
  ]
  edge [
    source 12
    target 172
    bandwidth_mbps 155
    delay_ms 0.691
    weight 138.20996
  ]
  edge [
    source 67
    target 172
    bandwidth_mbps 155
    delay_ms 0.743
    weight 148.592317
  ]
  edge [
    source 12
    target 212
    bandwidth_mbps 155
    delay_ms 0.297
    weight 59.408783
  ]
  edge [
    source 67
    target 212
    bandwidth_mbps 155
    delay_ms 0.337
    weight 67.470202
  ]
  edge [
    source 67
    target 285
    bandwidth_mbps 155
    delay_ms 0.893
    weight 178.601947
  ]
  edge [
    source 12
    target 285
    bandwidth_mbps 155
    delay_ms 0.907
    weight 181.48276
  ]
  edge [
    source 67
    target 290
    bandwidth_mbps 155
    delay_ms 0.823
    weight 164.646032
  ]
  edge [
    source 12
    target 290
    bandwidth_mbps 155
    delay_ms 0.853
    weight 170.685678
  ]
  edge [
    source 67
    target 400
    bandwidth_mbps 155
    delay_ms 0.982
    weight 196.400573
  ]
  edge [
    source 12
    target 400
    bandwidth_mbps 155
    delay_ms 0.993
    weight 198.624955
  ]
  edge [
    source 67
    target 570
    bandwidth_mbps 155
    delay_ms 0.332
    weight 66.377465
  ]
  edge [
    source 12
    target 570
    bandwidth_mbps 155
    delay_ms 0.364
    weight 72.892082
  ]
  edge [
    source 12
    target 572
    bandwidth_mbps 155
    delay_ms 0.978
    weight 195.504771
  ]
  edge [
    source 67
    target 572
    bandwidth_mbps 155
    delay_ms 1.033
    weight 206.502458
  ]
  edge [
    source 67
    target 606
    bandwidth_mbps 155
    delay_ms 0.93
    weight 186.017752
  ]
  edge [
    source 12
    target 606
    bandwidth_mbps 155
    delay_ms 0.959
    weight 191.812536
  ]
  edge [
    source 12
    target 615
    bandwidth_mbps 155
    delay_ms 0.454
    weight 90.866868
  ]
  edge [
    source 67
    target 615
    bandwidth_mbps 155
    delay_ms 0.502
    weight 100.492005
  ]
  edge [
    source 67
    target 619
    bandwidth_mbps 155
    delay_ms 0.768
    weight 153.594494
  ]
  edge [
    source 12
    target 619
    bandwidth_mbps 155
    delay_ms 0.823
    weight 164.574738
  ]
  edge [
    source 12
    target 632
    bandwidth_mbps 155
    delay_ms 0.181
    weight 36.179348
  ]
  edge [
    source 67
    target 632
    bandwidth_mbps 155
    delay_ms 0.192
    weight 38.366038
  ]
  edge [
    source 67
    target 640
    bandwidth_mbps 155
    delay_ms 0.475
    weight 94.9428
  ]
  edge [
    source 12
    target 640
    bandwidth_mbps 155
    delay_ms 0.511
    weight 102.141022
  ]
  edge [
    source 12
    target 647
    bandwidth_mbps 155
    delay_ms 0.191
    weight 38.243189
  ]
  edge [
    source 67
    target 647
    bandwidth_mbps 155
    delay_ms 0.225
    weight 44.986836
  ]
  edge [
    source 12
    target 803
    bandwidth_mbps 155
    delay_ms 0.726
    weight 145.268088
  ]
  edge [
    source 67
    target 803
    bandwidth_mbps 155
    delay_ms 0.78
    weight 156.043266
  ]
  edge [
    source 67
    target 840
    bandwidth_mbps 155
    delay_ms 0.218
    weight 43.536766
  ]
  edge [
    source 12
    target 840
    bandwidth_mbps 155
    delay_ms 0.269
    weight 53.835289
  ]
  edge [
    source 67
    target 921
    bandwidth_mbps 155
    delay_ms 0.803
    weight 160.60942
  ]
  edge [
    source 12
    target 921
    bandwidth_mbps 155
    delay_ms 0.811
    weight 162.222098
  ]
  edge [
    source 67
    target 993
    bandwidth_mbps 155
    delay_ms 0.512
    weight 102.396967
  ]
  edge [
    source 12
    target 993
    bandwidth_mbps 155
    delay_ms 0.567
    weight 113.370235
  ]
  edge [
    source 353
    target 765
    bandwidth_mbps 10000
    delay_ms 0.319
    weight 63.75227
  ]
  edge [
    source 37
    target 353
    bandwidth_mbps 155
    delay_ms 0.644
    weight 128.781242
  ]
  edge [
    source 37
    target 765
    bandwidth_mbps 155
    delay_ms 0.958
    weight 191.601355
  ]
  edge [
    source 43
    target 353
    bandwidth_mbps 155
    delay_ms 0.6
    weight 119.944417
  ]
  edge [
    source 43
    target 765
    bandwidth_mbps 155
    delay_ms 0.8
    weight 159.982263
  ]
  edge [
    source 63
    target 765
    bandwidth_mbps 155
    delay_ms 0.726
    weight 145.186796
  ]
  edge [
    source 63
    target 353
    bandwidth_mbps 155
    delay_ms 0.773
    weight 154.609041
  ]
  edge [
    source 174
    target 765
    bandwidth_mbps 155
    delay_ms 0.401
    weight 80.282757
  ]
  edge [
    source 174
    target 353
    bandwidth_mbps 155
    delay_ms 0.705
    weight 140.933099
  ]
  edge [
    source 247
    target 353
    bandwidth_mbps 155
    delay_ms 0.889
    weight 177.834813
  ]
  edge [
    source 247
    target 765
    bandwidth_mbps 155
    delay_ms 1.005
    weight 200.91538
  ]
  edge [
    source 283
    target 353
    bandwidth_mbps 155
    delay_ms 0.658
    weight 131.646161
  ]
  edge [
    source 283
    target 765
    bandwidth_mbps 155
    delay_ms 0.857
    weight 171.417446
  ]
  edge [
    source 353
    target 404
    bandwidth_mbps 155
    delay_ms 1.254
    weight 250.728213
  ]
  edge [
    source 404
    target 765
    bandwidth_mbps 155
    delay_ms 1.513
    weight 302.674292
  ]
  edge [
    source 450
    target 765
    bandwidth_mbps 155
    delay_ms 0.437
    weight 87.441085
  ]
  edge [
    source 353
    target 450
    bandwidth_mbps 155
    delay_ms 0.599
    weight 119.72865
  ]
  edge [
    source 353
    target 497
    bandwidth_mbps 155
    delay_ms 0.449
    weight 89.839308
  ]
  edge [
    source 497
    target 765
    bandwidth_mbps 155
    delay_ms 0.631
    weight 126.237569
  ]
  edge [
    source 353
    target 571
    bandwidth_mbps 155
    delay_ms 0.674
    weight 134.738687
  ]
  edge [
    source 571
    target 765
    bandwidth_mbps 155
    delay_ms 0.77
    weight 154.078525
  ]
  edge [
    source 695
    target 765
    bandwidth_mbps 155
    delay_ms 0.291
    weight 58.275137
  ]
  edge [
    source 353
    target 695
    bandwidth_mbps 155
    delay_ms 0.442
    weight 88.381899
  ]
  edge [
    source 719
    target 765
    bandwidth_mbps 155
    delay_ms 1.008
    weight 201.652351
  ]
  edge [
    source 353
    target 719
    bandwidth_mbps 155
    delay_ms 1.05
    weight 209.978944
  ]
  edge [
    source 353
    target 742
    bandwidth_mbps 155
    delay_ms 0.661
    weight 132.282074
  ]
  edge [
    source 742
    target 765
    bandwidth_mbps 155
    delay_ms 0.787
    weight 157.417099
  ]
  edge [
    source 765
    target 791
    bandwidth_mbps 155
    delay_ms 0.541
    weight 108.190949
  ]
  edge [
    source 353
    target 791
    bandwidth_mbps 155
    delay_ms 0.605
    weight 121.031943
  ]
  edge [
    source 765
    target 857
    bandwidth_mbps 155
    delay_ms 0.38
    weight 76.04176
  ]
  edge [
    source 353
    target 857
    bandwidth_mbps 155
    delay_ms 0.46
    weight 91.972455
  ]
  edge [
    source 353
    target 881
    bandwidth_mbps 155
    delay_ms 1.023
    weight 204.606141
  ]
  edge [
    source 765
    target 881
    bandwidth_mbps 155
    delay_ms 1.218
    weight 243.5188
  ]
  edge [
    source 519
    target 788
    bandwidth_mbps 10000
    delay_ms 0.312
    weight 62.439855
  ]
  edge [
    source 34
    target 788
    bandwidth_mbps 155
    delay_ms 0.207
    weight 41.394993
  ]
  edge [
    source 34
    target 519
    bandwidth_mbps 155
    delay_ms 0.514
    weight 102.859053
  ]
  edge [
    source 39
    target 519
    bandwidth_mbps 155
    delay_ms 0.344
    weight 68.839242
  ]
  edge [
    source 39
    target 788
    bandwidth_mbps 155
    delay_ms 0.435
    weight 87.016053
  ]
  edge [
    source 123
    target 788
    bandwidth_mbps 155
    delay_ms 0.649
    weight 129.789918
  ]
  edge [
    source 123
    target 519
    bandwidth_mbps 155
    delay_ms 0.905
    weight 180.910365
  ]
  edge [
    source 179
    target 519
    bandwidth_mbps 155
    delay_ms 0.386
    weight 77.135808
  ]
  edge [
    source 179
    target 788
    bandwidth_mbps 155
    delay_ms 0.697
    weight 139.426186
  ]
  edge [
    source 217
    target 788
    bandwidth_mbps 155
    delay_ms 0.743
    weight 148.633543
  ]
  edge [
    source 217
    target 519
    bandwidth_mbps 155
    delay_ms 0.873
    weight 174.510188
  ]
  edge [
    source 253
    target 519
    bandwidth_mbps 155
    delay_ms 0.668
    weight 133.582768
  ]
  edge [
    source 253
    target 788
    bandwidth_mbps 155
    delay_ms 0.95
    weight 189.988248
  ]
  edge [
    source 340
    target 788
    bandwidth_mbps 155
    delay_ms 0.224
    weight 44.860433
  ]
  edge [
    source 340
    target 519
    bandwidth_mbps 155
    delay_ms 0.534
    weight 106.787738
  ]
  edge [
    source 363
    target 788
    bandwidth_mbps 155
    delay_ms 0.549
    weight 109.784762
  ]
  edge [
    source 363
    target 519
    bandwidth_mbps 155
    delay_ms 0.861
    weight 172.145447
  ]
  edge [
    source 405
    target 519
    bandwidth_mbps 155
    delay_ms 0.835
    weight 166.990693
  ]
  edge [
    source 405
    target 788
    bandwidth_mbps 155
    delay_ms 0.849
    weight 169.83426
  ]
  edge [
    source 424
    target 788
    bandwidth_mbps 155
    delay_ms 0.744
    weight 148.707147
  ]
  edge [
    source 424
    target 519
    bandwidth_mbps 155
    delay_ms 1.049
    weight 209.855788
  ]
  edge [
    source 433
    target 519
    bandwidth_mbps 155
    delay_ms 0.602
    weight 120.468062
  ]
  edge [
    source 433
    target 788
    bandwidth_mbps 155
    delay_ms 0.69
    weight 138.025909
  ]
  edge [
    source 519
    target 657
    bandwidth_mbps 155
    delay_ms 1.061
    weight 212.222509
  ]
  edge [
    source 657
    target 788
    bandwidth_mbps 155
    delay_ms 1.196
    weight 239.241076
  ]
  edge [
    source 519
    target 679
    bandwidth_mbps 155
    delay_ms 0.445
    weight 88.923287
  ]
  edge [
    source 679
    target 788
    bandwidth_mbps 155
    delay_ms 0.692
    weight 138.467222
  ]
  edge [
    source 519
    target 784
    bandwidth_mbps 155
    delay_ms 1.087
    weight 217.440148
  ]
  edge [
    source 784
    target 788
    bandwidth_mbps 155
    delay_ms 1.179
    weight 235.843765
  ]
  edge [
    source 519
    target 790
    bandwidth_mbps 155
    delay_ms 0.585
    weight 116.90245
  ]
  edge [
    source 788
    target 790
    bandwidth_mbps 155
    delay_ms 0.823
    weight 164.56998
  ]
  edge [
    source 788
    target 819
    bandwidth_mbps 155
    delay_ms 0.755
    weight 150.903875
  ]
  edge [
    source 519
    target 819
    bandwidth_mbps 155
    delay_ms 1.066
    weight 213.155992
  ]
  edge [
    source 788
    target 842
    bandwidth_mbps 155
    delay_ms 0.58
    weight 116.00929
  ]
  edge [
    source 519
    target 842
    bandwidth_mbps 155
    delay_ms 0.614
    weight 122.809675
  ]
  edge [
    source 519
    target 963
    bandwidth_mbps 155
    delay_ms 0.727
    weight 145.427435
  ]
  edge [
    source 788
    target 963
    bandwidth_mbps 155
    delay_ms 0.818
    weight 163.683787
  ]
  edge [
    source 519
    target 976
    bandwidth_mbps 155
    delay_ms 0.06
    weight 12.059756
  ]
  edge [
    source 788
    target 976
    bandwidth_mbps 155
    delay_ms 0.338
    weight 67.67087
  ]
  edge [
    source 11
    target 77
    bandwidth_mbps 10000
    delay_ms 2.004
    weight 400.701116
  ]
  edge [
    source 11
    target 231
    bandwidth_mbps 10000
    delay_ms 1.554
    weight 310.871236
  ]
  edge [
    source 11
    target 279
    bandwidth_mbps 10000
    delay_ms 1.952
    weight 390.461733
  ]
  edge [
    source 11
    target 673
    bandwidth_mbps 10000
    delay_ms 1.92
    weight 384.075135
  ]
  edge [
    source 12
    target 478
    bandwidth_mbps 10000
    delay_ms 1.382
    weight 276.369008
  ]
  edge [
    source 12
    target 556
    bandwidth_mbps 10000
    delay_ms 1.054
    weight 210.786415
  ]
  edge [
    source 12
    target 622
    bandwidth_mbps 10000
    delay_ms 2.692
    weight 538.369843
  ]
  edge [
    source 22
    target 67
    bandwidth_mbps 10000
    delay_ms 1.974
    weight 394.797212
  ]
  edge [
    source 22
    target 101
    bandwidth_mbps 10000
    delay_ms 2.539
    weight 507.730366
  ]
  edge [
    source 22
    target 478
    bandwidth_mbps 10000
    delay_ms 2.877
    weight 575.361624
  ]
  edge [
    source 22
    target 519
    bandwidth_mbps 10000
    delay_ms 2.187
    weight 437.468402
  ]
  edge [
    source 22
    target 566
    bandwidth_mbps 10000
    delay_ms 1.399
    weight 279.786311
  ]
  edge [
    source 22
    target 934
    bandwidth_mbps 10000
    delay_ms 1.792
    weight 358.359488
  ]
  edge [
    source 57
    target 135
    bandwidth_mbps 10000
    delay_ms 10.438
    weight 2087.505396
  ]
  edge [
    source 57
    target 633
    bandwidth_mbps 10000
    delay_ms 4.326
    weight 865.26091
  ]
  edge [
    source 57
    target 798
    bandwidth_mbps 10000
    delay_ms 1.512
    weight 302.399741
  ]
  edge [
    source 57
    target 831
    bandwidth_mbps 10000
    delay_ms 1.306
    weight 261.220952
  ]
  edge [
    source 57
    target 951
    bandwidth_mbps 10000
    delay_ms 4.181
    weight 836.252041
  ]
  edge [
    source 61
    target 141
    bandwidth_mbps 10000
    delay_ms 1.495
    weight 298.921044
  ]
  edge [
    source 61
    target 171
    bandwidth_mbps 10000
    delay_ms 1.832
    weight 366.475385
  ]
  edge [
    source 61
    target 270
    bandwidth_mbps 10000
    delay_ms 1.385
    weight 277.043992
  ]
  edge [
    source 61
    target 674
    bandwidth_mbps 10000
    delay_ms 1.323
    weight 264.549292
  ]
  edge [
    source 67
    target 478
    bandwidth_mbps 10000
    delay_ms 1.419
    weight 283.839747
  ]
  edge [
    source 67
    target 556
    bandwidth_mbps 10000
    delay_ms 1.08
    weight 216.080374
  ]
  edge [
    source 67
    target 934
    bandwidth_mbps 10000
    delay_ms 1.78
    weight 356.007824
  ]
  edge [
    source 77
    target 279
    bandwidth_mbps 10000
    delay_ms 2.253
    weight 450.537988
  ]
  edge [
    source 77
    target 324
    bandwidth_mbps 10000
    delay_ms 2.245
    weight 448.905678
  ]
  edge [
    source 77
    target 581
    bandwidth_mbps 10000
    delay_ms 2.613
    weight 522.527672
  ]
  edge [
    source 77
    target 673
    bandwidth_mbps 10000
    delay_ms 1.925
    weight 384.978544
  ]
  edge [
    source 86
    target 326
    bandwidth_mbps 10000
    delay_ms 1.362
    weight 272.313191
  ]
  edge [
    source 86
    target 501
    bandwidth_mbps 10000
    delay_ms 1.661
    weight 332.22848
  ]
  edge [
    source 86
    target 769
    bandwidth_mbps 10000
    delay_ms 1.715
    weight 342.957741
  ]
  edge [
    source 86
    target 788
    bandwidth_mbps 10000
    delay_ms 1.044
    weight 208.702859
  ]
  edge [
    source 101
    target 566
    bandwidth_mbps 10000
    delay_ms 2.17
    weight 434.06972
  ]
  edge [
    source 101
    target 579
    bandwidth_mbps 10000
    delay_ms 1.672
    weight 334.470971
  ]
  edge [
    source 101
    target 924
    bandwidth_mbps 10000
    delay_ms 2.165
    weight 433.064874
  ]
  edge [
    source 101
    target 934
    bandwidth_mbps 10000
    delay_ms 1.626
    weight 325.259643
  ]
  edge [
    source 135
    target 581
    bandwidth_mbps 10000
    delay_ms 5.278
    weight 1055.508924
  ]
  edge [
    source 135
    target 633
    bandwidth_mbps 10000
    delay_ms 6.586
    weight 1317.223099
  ]
  edge [
    source 135
    target 643
    bandwidth_mbps 10000
    delay_ms 2.688
    weight 537.613804
  ]
  edge [
    source 135
    target 913
    bandwidth_mbps 10000
    delay_ms 2.626
    weight 525.29996
  ]
  edge [
    source 135
    target 957
    bandwidth_mbps 10000
    delay_ms 2.089
    weight 417.873842
  ]
  edge [
    source 141
    target 171
    bandwidth_mbps 10000
    delay_ms 1.521
    weight 304.143449
  ]
  edge [
    source 141
    target 798
    bandwidth_mbps 10000
    delay_ms 1.487
    weight 297.41644
  ]
  edge [
    source 141
    target 951
    bandwidth_mbps 10000
    delay_ms 2.167
    weight 433.380317
  ]
  edge [
    source 146
    target 240
    bandwidth_mbps 10000
    delay_ms 1.58
    weight 316.090629
  ]
  edge [
    source 146
    target 270
    bandwidth_mbps 10000
    delay_ms 1.501
    weight 300.221208
  ]
  edge [
    source 146
    target 421
    bandwidth_mbps 10000
    delay_ms 1.95
    weight 389.997438
  ]
  edge [
    source 146
    target 821
    bandwidth_mbps 10000
    delay_ms 1.689
    weight 337.811597
  ]
  edge [
    source 157
    target 210
    bandwidth_mbps 10000
    delay_ms 2.182
    weight 436.456605
  ]
  edge [
    source 157
    target 365
    bandwidth_mbps 10000
    delay_ms 1.621
    weight 324.2682
  ]
  edge [
    source 157
    target 644
    bandwidth_mbps 10000
    delay_ms 2.995
    weight 598.905659
  ]
  edge [
    source 157
    target 825
    bandwidth_mbps 10000
    delay_ms 1.625
    weight 325.000725
  ]
  edge [
    source 166
    target 238
    bandwidth_mbps 10000
    delay_ms 4.433
    weight 886.51835
  ]
  edge [
    source 166
    target 542
    bandwidth_mbps 10000
    delay_ms 1.73
    weight 345.981023
  ]
  edge [
    source 166
    target 671
    bandwidth_mbps 10000
    delay_ms 1.679
    weight 335.896532
  ]
  edge [
    source 171
    target 240
    bandwidth_mbps 10000
    delay_ms 1.945
    weight 389.078
  ]
  edge [
    source 171
    target 270
    bandwidth_mbps 10000
    delay_ms 2.143
    weight 428.6934
  ]
  edge [
    source 171
    target 486
    bandwidth_mbps 10000
    delay_ms 1.475
    weight 294.94994
  ]
  edge [
    source 171
    target 825
    bandwidth_mbps 10000
    delay_ms 2.057
    weight 411.455768
  ]
  edge [
    source 192
    target 384
    bandwidth_mbps 10000
    delay_ms 1.269
    weight 253.811188
  ]
  edge [
    source 192
    target 440
    bandwidth_mbps 10000
    delay_ms 1.278
    weight 255.649686
  ]
  edge [
    source 192
    target 756
    bandwidth_mbps 10000
    delay_ms 1.817
    weight 363.327147
  ]
  edge [
    source 192
    target 787
    bandwidth_mbps 10000
    delay_ms 1.698
    weight 339.518573
  ]
  edge [
    source 192
    target 900
    bandwidth_mbps 10000
    delay_ms 1.867
    weight 373.380866
  ]
  edge [
    source 196
    target 238
    bandwidth_mbps 10000
    delay_ms 8.188
    weight 1637.55936
  ]
  edge [
    source 196
    target 379
    bandwidth_mbps 10000
    delay_ms 6.128
    weight 1225.557086
  ]
  edge [
    source 196
    target 490
    bandwidth_mbps 10000
    delay_ms 1.404
    weight 280.738041
  ]
  edge [
    source 196
    target 871
    bandwidth_mbps 10000
    delay_ms 7.944
    weight 1588.741033
  ]
  edge [
    source 196
    target 957
    bandwidth_mbps 10000
    delay_ms 2.127
    weight 425.314503
  ]
  edge [
    source 210
    target 365
    bandwidth_mbps 10000
    delay_ms 1.503
    weight 300.567525
  ]
  edge [
    source 210
    target 418
    bandwidth_mbps 10000
    delay_ms 2.131
    weight 426.15587
  ]
  edge [
    source 210
    target 519
    bandwidth_mbps 10000
    delay_ms 1.274
    weight 254.733235
  ]
  edge [
    source 228
    target 321
    bandwidth_mbps 10000
    delay_ms 2.777
    weight 555.481935
  ]
  edge [
    source 228
    target 348
    bandwidth_mbps 10000
    delay_ms 1.454
    weight 290.834501
  ]
  edge [
    source 228
    target 429
    bandwidth_mbps 10000
    delay_ms 2.459
    weight 491.882572
  ]
  edge [
    source 228
    target 849
    bandwidth_mbps 10000
    delay_ms 2.312
    weight 462.374372
  ]
  edge [
    source 228
    target 924
    bandwidth_mbps 10000
    delay_ms 1.719
    weight 343.823039
  ]
  edge [
    source 231
    target 353
    bandwidth_mbps 10000
    delay_ms 2.144
    weight 428.800382
  ]
  edge [
    source 231
    target 549
    bandwidth_mbps 10000
    delay_ms 1.566
    weight 313.195672
  ]
  edge [
    source 231
    target 669
    bandwidth_mbps 10000
    delay_ms 1.744
    weight 348.72775
  ]
  edge [
    source 231
    target 673
    bandwidth_mbps 10000
    delay_ms 1.313
    weight 262.696093
  ]
  edge [
    source 231
    target 765
    bandwidth_mbps 10000
    delay_ms 2.269
    weight 453.744575
  ]
  edge [
    source 231
    target 980
    bandwidth_mbps 10000
    delay_ms 1.329
    weight 265.809959
  ]
  edge [
    source 238
    target 542
    bandwidth_mbps 10000
    delay_ms 5.974
    weight 1194.765535
  ]
  edge [
    source 238
    target 669
    bandwidth_mbps 10000
    delay_ms 2.668
    weight 533.667618
  ]
  edge [
    source 238
    target 671
    bandwidth_mbps 10000
    delay_ms 4.059
    weight 811.848431
  ]
  edge [
    source 239
    target 277
    bandwidth_mbps 10000
    delay_ms 2.334
    weight 466.73159
  ]
  edge [
    source 239
    target 319
    bandwidth_mbps 10000
    delay_ms 2.408
    weight 481.696065
  ]
  edge [
    source 239
    target 384
    bandwidth_mbps 10000
    delay_ms 1.188
    weight 237.638494
  ]
  edge [
    source 239
    target 756
    bandwidth_mbps 10000
    delay_ms 2.059
    weight 411.858108
  ]
  edge [
    source 240
    target 270
    bandwidth_mbps 10000
    delay_ms 2.728
    weight 545.67903
  ]
  edge [
    source 240
    target 421
    bandwidth_mbps 10000
    delay_ms 1.444
    weight 288.872687
  ]
  edge [
    source 270
    target 674
    bandwidth_mbps 10000
    delay_ms 1.776
    weight 355.28189
  ]
  edge [
    source 277
    target 384
    bandwidth_mbps 10000
    delay_ms 1.869
    weight 373.829812
  ]
  edge [
    source 277
    target 661
    bandwidth_mbps 10000
    delay_ms 2.568
    weight 513.684701
  ]
  edge [
    source 277
    target 868
    bandwidth_mbps 10000
    delay_ms 1.57
    weight 314.012155
  ]
  edge [
    source 279
    target 362
    bandwidth_mbps 10000
    delay_ms 2.243
    weight 448.549388
  ]
  edge [
    source 279
    target 549
    bandwidth_mbps 10000
    delay_ms 1.963
    weight 392.6687
  ]
  edge [
    source 279
    target 671
    bandwidth_mbps 10000
    delay_ms 2.239
    weight 447.74465
  ]
  edge [
    source 302
    target 360
    bandwidth_mbps 10000
    delay_ms 1.395
    weight 279.02343
  ]
  edge [
    source 302
    target 490
    bandwidth_mbps 10000
    delay_ms 1.389
    weight 277.735001
  ]
  edge [
    source 302
    target 710
    bandwidth_mbps 10000
    delay_ms 1.971
    weight 394.2312
  ]
  edge [
    source 302
    target 957
    bandwidth_mbps 10000
    delay_ms 2.086
    weight 417.299335
  ]
  edge [
    source 319
    target 661
    bandwidth_mbps 10000
    delay_ms 2.595
    weight 519.059663
  ]
  edge [
    source 319
    target 700
    bandwidth_mbps 10000
    delay_ms 5.082
    weight 1016.417304
  ]
  edge [
    source 319
    target 756
    bandwidth_mbps 10000
    delay_ms 4.468
    weight 893.517883
  ]
  edge [
    source 319
    target 831
    bandwidth_mbps 10000
    delay_ms 5.33
    weight 1066.044311
  ]
  edge [
    source 321
    target 348
    bandwidth_mbps 10000
    delay_ms 1.492
    weight 298.361785
  ]
  edge [
    source 321
    target 440
    bandwidth_mbps 10000
    delay_ms 3.039
    weight 607.732924
  ]
  edge [
    source 321
    target 498
    bandwidth_mbps 10000
    delay_ms 1.715
    weight 343.092313
  ]
  edge [
    source 321
    target 537
    bandwidth_mbps 10000
    delay_ms 2.057
    weight 411.424018
  ]
  edge [
    source 321
    target 849
    bandwidth_mbps 10000
    delay_ms 1.637
    weight 327.498495
  ]
  edge [
    source 324
    target 362
    bandwidth_mbps 10000
    delay_ms 2.226
    weight 445.189157
  ]
  edge [
    source 324
    target 633
    bandwidth_mbps 10000
    delay_ms 2.222
    weight 444.332586
  ]
  edge [
    source 324
    target 874
    bandwidth_mbps 10000
    delay_ms 1.772
    weight 354.349761
  ]
  edge [
    source 326
    target 348
    bandwidth_mbps 10000
    delay_ms 1.63
    weight 326.056867
  ]
  edge [
    source 326
    target 537
    bandwidth_mbps 10000
    delay_ms 1.824
    weight 364.747951
  ]
  edge [
    source 326
    target 788
    bandwidth_mbps 10000
    delay_ms 1.483
    weight 296.626785
  ]
  edge [
    source 326
    target 922
    bandwidth_mbps 10000
    delay_ms 1.639
    weight 327.827483
  ]
  edge [
    source 346
    target 710
    bandwidth_mbps 10000
    delay_ms 1.781
    weight 356.225042
  ]
  edge [
    source 346
    target 733
    bandwidth_mbps 10000
    delay_ms 1.545
    weight 308.940128
  ]
  edge [
    source 346
    target 877
    bandwidth_mbps 10000
    delay_ms 1.718
    weight 343.667343
  ]
  edge [
    source 346
    target 913
    bandwidth_mbps 10000
    delay_ms 2.596
    weight 519.149303
  ]
  edge [
    source 346
    target 957
    bandwidth_mbps 10000
    delay_ms 2.009
    weight 401.715667
  ]
  edge [
    source 348
    target 769
    bandwidth_mbps 10000
    delay_ms 1.257
    weight 251.325898
  ]
  edge [
    source 353
    target 581
    bandwidth_mbps 10000
    delay_ms 2.812
    weight 562.494001
  ]
  edge [
    source 353
    target 643
    bandwidth_mbps 10000
    delay_ms 1.371
    weight 274.202987
  ]
  edge [
    source 353
    target 980
    bandwidth_mbps 10000
    delay_ms 1.304
    weight 260.724964
  ]
  edge [
    source 360
    target 710
    bandwidth_mbps 10000
    delay_ms 2.065
    weight 412.958212
  ]
  edge [
    source 360
    target 733
    bandwidth_mbps 10000
    delay_ms 0.924
    weight 184.870468
  ]
  edge [
    source 360
    target 877
    bandwidth_mbps 10000
    delay_ms 0.859
    weight 171.819675
  ]
  edge [
    source 362
    target 507
    bandwidth_mbps 10000
    delay_ms 2.252
    weight 450.322533
  ]
  edge [
    source 362
    target 827
    bandwidth_mbps 10000
    delay_ms 1.725
    weight 345.0679
  ]
  edge [
    source 362
    target 874
    bandwidth_mbps 10000
    delay_ms 2.156
    weight 431.248924
  ]
  edge [
    source 365
    target 478
    bandwidth_mbps 10000
    delay_ms 1.587
    weight 317.450863
  ]
  edge [
    source 365
    target 603
    bandwidth_mbps 10000
    delay_ms 1.762
    weight 352.392629
  ]
  edge [
    source 365
    target 644
    bandwidth_mbps 10000
    delay_ms 3.461
    weight 692.240813
  ]
  edge [
    source 376
    target 422
    bandwidth_mbps 10000
    delay_ms 2.264
    weight 452.877698
  ]
  edge [
    source 376
    target 507
    bandwidth_mbps 10000
    delay_ms 1.283
    weight 256.558984
  ]
  edge [
    source 376
    target 556
    bandwidth_mbps 10000
    delay_ms 2.439
    weight 487.899023
  ]
  edge [
    source 376
    target 607
    bandwidth_mbps 10000
    delay_ms 2.099
    weight 419.890757
  ]
  edge [
    source 376
    target 622
    bandwidth_mbps 10000
    delay_ms 2.37
    weight 474.031247
  ]
  edge [
    source 379
    target 416
    bandwidth_mbps 10000
    delay_ms 1.706
    weight 341.134778
  ]
  edge [
    source 379
    target 490
    bandwidth_mbps 10000
    delay_ms 5.211
    weight 1042.146278
  ]
  edge [
    source 379
    target 871
    bandwidth_mbps 10000
    delay_ms 2.255
    weight 451.08355
  ]
  edge [
    source 384
    target 868
    bandwidth_mbps 10000
    delay_ms 1.633
    weight 326.514153
  ]
  edge [
    source 416
    target 490
    bandwidth_mbps 10000
    delay_ms 3.73
    weight 745.944975
  ]
  edge [
    source 416
    target 669
    bandwidth_mbps 10000
    delay_ms 1.592
    weight 318.356949
  ]
  edge [
    source 416
    target 765
    bandwidth_mbps 10000
    delay_ms 2.403
    weight 480.516109
  ]
  edge [
    source 418
    target 519
    bandwidth_mbps 10000
    delay_ms 2.767
    weight 553.411406
  ]
  edge [
    source 418
    target 537
    bandwidth_mbps 10000
    delay_ms 1.791
    weight 358.122905
  ]
  edge [
    source 418
    target 825
    bandwidth_mbps 10000
    delay_ms 1.686
    weight 337.138934
  ]
  edge [
    source 418
    target 922
    bandwidth_mbps 10000
    delay_ms 1.842
    weight 368.451363
  ]
  edge [
    source 421
    target 537
    bandwidth_mbps 10000
    delay_ms 2.492
    weight 498.416559
  ]
  edge [
    source 421
    target 661
    bandwidth_mbps 10000
    delay_ms 1.886
    weight 377.253521
  ]
  edge [
    source 421
    target 825
    bandwidth_mbps 10000
    delay_ms 1.553
    weight 310.512952
  ]
  edge [
    source 422
    target 485
    bandwidth_mbps 10000
    delay_ms 1.956
    weight 391.147724
  ]
  edge [
    source 422
    target 622
    bandwidth_mbps 10000
    delay_ms 1.863
    weight 372.524309
  ]
  edge [
    source 422
    target 827
    bandwidth_mbps 10000
    delay_ms 2.057
    weight 411.300372
  ]
  edge [
    source 422
    target 874
    bandwidth_mbps 10000
    delay_ms 1.842
    weight 368.451062
  ]
  edge [
    source 429
    target 498
    bandwidth_mbps 10000
    delay_ms 1.68
    weight 336.066452
  ]
  edge [
    source 429
    target 756
    bandwidth_mbps 10000
    delay_ms 2.223
    weight 444.585127
  ]
  edge [
    source 429
    target 787
    bandwidth_mbps 10000
    delay_ms 2.195
    weight 439.032734
  ]
  edge [
    source 429
    target 900
    bandwidth_mbps 10000
    delay_ms 1.763
    weight 352.62849
  ]
  edge [
    source 440
    target 498
    bandwidth_mbps 10000
    delay_ms 2.16
    weight 432.022549
  ]
  edge [
    source 440
    target 537
    bandwidth_mbps 10000
    delay_ms 1.743
    weight 348.542019
  ]
  edge [
    source 440
    target 868
    bandwidth_mbps 10000
    delay_ms 1.854
    weight 370.799075
  ]
  edge [
    source 440
    target 900
    bandwidth_mbps 10000
    delay_ms 2.098
    weight 419.572621
  ]
  edge [
    source 445
    target 507
    bandwidth_mbps 10000
    delay_ms 2.283
    weight 456.53544
  ]
  edge [
    source 445
    target 607
    bandwidth_mbps 10000
    delay_ms 1.222
    weight 244.381397
  ]
  edge [
    source 445
    target 899
    bandwidth_mbps 10000
    delay_ms 1.513
    weight 302.575203
  ]
  edge [
    source 478
    target 519
    bandwidth_mbps 10000
    delay_ms 1.339
    weight 267.82092
  ]
  edge [
    source 478
    target 622
    bandwidth_mbps 10000
    delay_ms 1.551
    weight 310.125535
  ]
  edge [
    source 485
    target 486
    bandwidth_mbps 10000
    delay_ms 2.234
    weight 446.859505
  ]
  edge [
    source 485
    target 603
    bandwidth_mbps 10000
    delay_ms 2.063
    weight 412.579292
  ]
  edge [
    source 485
    target 633
    bandwidth_mbps 10000
    delay_ms 2.232
    weight 446.338788
  ]
  edge [
    source 485
    target 951
    bandwidth_mbps 10000
    delay_ms 2.107
    weight 421.378108
  ]
  edge [
    source 486
    target 603
    bandwidth_mbps 10000
    delay_ms 3.09
    weight 617.915627
  ]
  edge [
    source 486
    target 644
    bandwidth_mbps 10000
    delay_ms 1.559
    weight 311.889222
  ]
  edge [
    source 486
    target 951
    bandwidth_mbps 10000
    delay_ms 2.138
    weight 427.595099
  ]
  edge [
    source 490
    target 765
    bandwidth_mbps 10000
    delay_ms 2.409
    weight 481.774344
  ]
  edge [
    source 490
    target 877
    bandwidth_mbps 10000
    delay_ms 1.236
    weight 247.18892
  ]
  edge [
    source 490
    target 913
    bandwidth_mbps 10000
    delay_ms 1.905
    weight 380.954367
  ]
  edge [
    source 498
    target 849
    bandwidth_mbps 10000
    delay_ms 1.77
    weight 353.925853
  ]
  edge [
    source 501
    target 519
    bandwidth_mbps 10000
    delay_ms 2.14
    weight 428.054185
  ]
  edge [
    source 501
    target 566
    bandwidth_mbps 10000
    delay_ms 1.388
    weight 277.575975
  ]
  edge [
    source 501
    target 769
    bandwidth_mbps 10000
    delay_ms 1.678
    weight 335.563481
  ]
  edge [
    source 501
    target 788
    bandwidth_mbps 10000
    delay_ms 1.993
    weight 398.592852
  ]
  edge [
    source 507
    target 607
    bandwidth_mbps 10000
    delay_ms 2.183
    weight 436.520278
  ]
  edge [
    source 507
    target 671
    bandwidth_mbps 10000
    delay_ms 2.223
    weight 444.674537
  ]
  edge [
    source 507
    target 827
    bandwidth_mbps 10000
    delay_ms 1.408
    weight 281.508968
  ]
  edge [
    source 519
    target 922
    bandwidth_mbps 10000
    delay_ms 2.25
    weight 449.99586
  ]
  edge [
    source 537
    target 825
    bandwidth_mbps 10000
    delay_ms 2.744
    weight 548.84843
  ]
  edge [
    source 537
    target 868
    bandwidth_mbps 10000
    delay_ms 2.562
    weight 512.430327
  ]
  edge [
    source 542
    target 579
    bandwidth_mbps 10000
    delay_ms 1.53
    weight 306.031051
  ]
  edge [
    source 542
    target 899
    bandwidth_mbps 10000
    delay_ms 1.763
    weight 352.571306
  ]
  edge [
    source 549
    target 669
    bandwidth_mbps 10000
    delay_ms 1.583
    weight 316.63497
  ]
  edge [
    source 549
    target 671
    bandwidth_mbps 10000
    delay_ms 3.726
    weight 745.235522
  ]
  edge [
    source 556
    target 579
    bandwidth_mbps 10000
    delay_ms 1.867
    weight 373.359287
  ]
  edge [
    source 556
    target 622
    bandwidth_mbps 10000
    delay_ms 2.816
    weight 563.20813
  ]
  edge [
    source 556
    target 934
    bandwidth_mbps 10000
    delay_ms 1.948
    weight 389.530134
  ]
  edge [
    source 566
    target 769
    bandwidth_mbps 10000
    delay_ms 1.58
    weight 315.959316
  ]
  edge [
    source 579
    target 607
    bandwidth_mbps 10000
    delay_ms 2.152
    weight 430.391434
  ]
  edge [
    source 579
    target 899
    bandwidth_mbps 10000
    delay_ms 1.354
    weight 270.703656
  ]
  edge [
    source 581
    target 633
    bandwidth_mbps 10000
    delay_ms 2.322
    weight 464.458931
  ]
  edge [
    source 581
    target 643
    bandwidth_mbps 10000
    delay_ms 3.129
    weight 625.831368
  ]
  edge [
    source 581
    target 673
    bandwidth_mbps 10000
    delay_ms 2.626
    weight 525.201157
  ]
  edge [
    source 581
    target 980
    bandwidth_mbps 10000
    delay_ms 2.631
    weight 526.187311
  ]
  edge [
    source 603
    target 622
    bandwidth_mbps 10000
    delay_ms 1.768
    weight 353.635051
  ]
  edge [
    source 603
    target 644
    bandwidth_mbps 10000
    delay_ms 2.452
    weight 490.493912
  ]
  edge [
    source 607
    target 899
    bandwidth_mbps 10000
    delay_ms 2.318
    weight 463.632737
  ]
  edge [
    source 633
    target 874
    bandwidth_mbps 10000
    delay_ms 2.455
    weight 490.978059
  ]
  edge [
    source 643
    target 765
    bandwidth_mbps 10000
    delay_ms 1.224
    weight 244.707835
  ]
  edge [
    source 644
    target 825
    bandwidth_mbps 10000
    delay_ms 1.956
    weight 391.18279
  ]
  edge [
    source 661
    target 700
    bandwidth_mbps 10000
    delay_ms 2.755
    weight 550.929615
  ]
  edge [
    source 661
    target 821
    bandwidth_mbps 10000
    delay_ms 1.872
    weight 374.445185
  ]
  edge [
    source 661
    target 868
    bandwidth_mbps 10000
    delay_ms 2.006
    weight 401.130854
  ]
  edge [
    source 669
    target 671
    bandwidth_mbps 10000
    delay_ms 4.269
    weight 853.766042
  ]
  edge [
    source 669
    target 871
    bandwidth_mbps 10000
    delay_ms 2.46
    weight 491.983315
  ]
  edge [
    source 671
    target 899
    bandwidth_mbps 10000
    delay_ms 1.569
    weight 313.750189
  ]
  edge [
    source 674
    target 798
    bandwidth_mbps 10000
    delay_ms 1.182
    weight 236.388391
  ]
  edge [
    source 674
    target 821
    bandwidth_mbps 10000
    delay_ms 1.649
    weight 329.847706
  ]
  edge [
    source 674
    target 831
    bandwidth_mbps 10000
    delay_ms 0.988
    weight 197.651978
  ]
  edge [
    source 700
    target 821
    bandwidth_mbps 10000
    delay_ms 1.021
    weight 204.293539
  ]
  edge [
    source 710
    target 733
    bandwidth_mbps 10000
    delay_ms 1.491
    weight 298.203924
  ]
  edge [
    source 765
    target 913
    bandwidth_mbps 10000
    delay_ms 1.194
    weight 238.831592
  ]
  edge [
    source 769
    target 924
    bandwidth_mbps 10000
    delay_ms 1.625
    weight 324.956978
  ]
  edge [
    source 787
    target 900
    bandwidth_mbps 10000
    delay_ms 1.053
    weight 210.601925
  ]
  edge [
    source 788
    target 922
    bandwidth_mbps 10000
    delay_ms 2.278
    weight 455.549757
  ]
  edge [
    source 798
    target 951
    bandwidth_mbps 10000
    delay_ms 3.122
    weight 624.379025
  ]
  edge [
    source 821
    target 831
    bandwidth_mbps 10000
    delay_ms 1.228
    weight 245.677166
  ]
  edge [
    source 827
    target 874
    bandwidth_mbps 10000
    delay_ms 2.85
    weight 570.003964
  ]
  edge [
    source 877
    target 913
    bandwidth_mbps 10000
    delay_ms 1.404
    weight 280.732731
  ]
]
