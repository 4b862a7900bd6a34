Selected Portfolios: Parameters, Assets and Composition

Parameters of portfolio A
eta         esp         var         std         rate        k    l
0,0156      -0,0126     0,0006      0,0246      -0,0514     1    0,0000
The value asked for is above the frontier's range; this is the nearest end.

Assets and Composition of portfolio A
0,9500@AAA  0,0500@P1

Parameters of portfolio B
eta         esp         var         std         rate        k    l
0,0156      -0,0126     0,0006      0,0246      -0,0514     1    0,0000
The value asked for is above the frontier's range; this is the nearest end.

Assets and Composition of portfolio B
0,9500@AAA  0,0500@P1

Parameters of portfolio C
eta         esp         var         std         rate        k    l
0,0156      -0,0126     0,0006      0,0246      -0,0514     1    0,0000
The value asked for is above the frontier's range; this is the nearest end.

Assets and Composition of portfolio C
0,9500@AAA  0,0500@P1

Parameters of portfolio D
eta         esp         var         std         rate        k    l
0,0156      -0,0126     0,0006      0,0246      -0,0514     1    0,0000
The value asked for is above the frontier's range; this is the nearest end.

Assets and Composition of portfolio D
0,9500@AAA  0,0500@P1

Parameters of portfolio E
eta         esp         var         std         rate        k    l
0,0156      -0,0126     0,0006      0,0246      -0,0514     1    0,0000
no portfolio returns more than the rate 0.03, so none is tangent to it

Assets and Composition of portfolio E
0,9500@AAA  0,0500@P1

Parameters of portfolio F
eta         esp         var         std         rate        k    l
0,0091      -0,0180     0,0005      0,0217      -0,0697     1    0,5000

Assets and Composition of portfolio F
0,9530@AAA  0,0470@P1
