Selected Portfolios: Parameters, Assets and Composition
Returns and risks are over 20 trading days.
They are estimated from 36 returns over 2 trading days each, from 2024-01-12 to 2024-04-23.

Parameters of portfolio A
eta         esp         var         std         rate        k    l
0,0500      0,0751      0,0031      0,0561      0,0122      2    0,6023
Sharpe ratio: 1,304
Value at risk, 5%, over 2 trading days: 0,0194
Expected shortfall, 5%, over 2 trading days: 0,0196
Largest fall: 0,0274

Assets and Composition of portfolio A
0,3660@ALFA  0,4314@BETA  0,2025@GAMA

Portfolio A in whole shares, with 12345,68
Asset  Shares  Price    Value  Bought  Wanted
ALFA      156  28,99  4522,44  0,3663  0,3660
BETA      127  41,98  5331,46  0,4318  0,4314
GAMA      184  13,51  2485,84  0,2014  0,2025
Money left: 5,94
The order's expected return: 0,0751
The order's standard deviation: 0,0561
The order breaks normal by 0,0005.

Parameters of portfolio B
eta         esp         var         std         rate        k    l
0,0159      0,0300      0,0004      0,0211      0,0020      -    -
Sharpe ratio: 1,325
Value at risk, 5%, over 2 trading days: 0,0064
Expected shortfall, 5%, over 2 trading days: 0,0067
Largest fall: 0,0082

Assets and Composition of portfolio B
0,1750@FUND  0,0991@ALFA  0,1636@BETA  0,1443@GAMA
Cash lent: 0,4180

Portfolio B in whole shares, with 12345,68
Asset  Shares   Price    Value  Bought  Wanted
FUND       20  109,73  2194,60  0,1778  0,1750
ALFA       43   28,99  1246,57  0,1010  0,0991
BETA       49   41,98  2057,02  0,1666  0,1636
GAMA      132   13,51  1783,32  0,1444  0,1443
Money left: 5064,17
The order's expected return: 0,0304
The order's standard deviation: 0,0214
The order breaks normal by 0,4102.

Parameters of portfolio C
eta         esp         var         std         rate        k    l
0,0346      0,0611      0,0020      0,0447      0,0034      3    0,1933
Sharpe ratio: 1,322
Value at risk, 5%, over 2 trading days: 0,0145
Expected shortfall, 5%, over 2 trading days: 0,0148
Largest fall: 0,0185

Assets and Composition of portfolio C
0,1160@FUND  0,2287@ALFA  0,3531@BETA  0,3022@GAMA

Portfolio C in whole shares, with 12345,68
Asset  Shares   Price    Value  Bought  Wanted
FUND       13  109,73  1426,49  0,1155  0,1160
ALFA       97   28,99  2812,03  0,2278  0,2287
BETA      104   41,98  4365,92  0,3536  0,3531
GAMA      276   13,51  3728,76  0,3020  0,3022
Money left: 12,48
The order's expected return: 0,0610
The order's standard deviation: 0,0447
The order breaks normal by 0,0010.

Parameters of portfolio D
eta         esp         var         std         rate        k    l
0,0264      0,0484      0,0012      0,0350      0,0020      -    -
Sharpe ratio: 1,325
Value at risk, 5%, over 2 trading days: 0,0107
Expected shortfall, 5%, over 2 trading days: 0,0112
Largest fall: 0,0138

Assets and Composition of portfolio D
0,2900@FUND  0,1642@ALFA  0,2710@BETA  0,2391@GAMA
Cash lent: 0,0357

Portfolio D in whole shares, with 12345,68
Asset  Shares   Price    Value  Bought  Wanted
FUND       33  109,73  3621,09  0,2933  0,2900
ALFA       70   28,99  2029,30  0,1644  0,1642
BETA       80   41,98  3358,40  0,2720  0,2710
GAMA      219   13,51  2958,69  0,2397  0,2391
Money left: 378,20
The order's expected return: 0,0485
The order's standard deviation: 0,0351
The order breaks normal by 0,0306.

Parameters of portfolio E
eta         esp         var         std         rate        k    l
0,0392      0,0680      0,0025      0,0501      0,0040      3    0,0003
Sharpe ratio: 1,318
Value at risk, 5%, over 2 trading days: 0,0167
Expected shortfall, 5%, over 2 trading days: 0,0169
Largest fall: 0,0221

Assets and Composition of portfolio E
0,0002@FUND  0,2652@ALFA  0,3983@BETA  0,3363@GAMA

Portfolio E in whole shares, with 12345,68
Asset  Shares   Price    Value  Bought  Wanted
FUND        0  109,73     0,00  0,0000  0,0002
ALFA      113   28,99  3275,87  0,2653  0,2652
BETA      117   41,98  4911,66  0,3978  0,3983
GAMA      307   13,51  4147,57  0,3360  0,3363
Money left: 10,58
The order's expected return: 0,0680
The order's standard deviation: 0,0501
The order breaks normal by 0,0009.

Parameters of portfolio F
eta         esp         var         std         rate        k    l
0,0528      0,0770      0,0033      0,0577      0,0138      2    0,5000
Sharpe ratio: 1,299
Value at risk, 5%, over 2 trading days: 0,0203
Expected shortfall, 5%, over 2 trading days: 0,0209
Largest fall: 0,0287

Assets and Composition of portfolio F
0,3919@ALFA  0,4399@BETA  0,1682@GAMA

Portfolio F in whole shares, with 12345,68
Asset  Shares  Price    Value  Bought  Wanted
ALFA      167  28,99  4841,33  0,3921  0,3919
BETA      129  41,98  5415,42  0,4386  0,4399
GAMA      154  13,51  2080,54  0,1685  0,1682
Money left: 8,39
The order's expected return: 0,0769
The order's standard deviation: 0,0577
The order breaks normal by 0,0007.
