Selected Portfolios: Parameters, Assets and Composition
Returns and risks are over a year.
They are estimated from 49 returns over a day each, from 2024-01-02 to 2024-03-11.

Parameters of portfolio A
eta        esp        var        std        rate       k    l
0.00000    31.853%    0.03018    17.372%    -          7    0.00000
Sharpe ratio: 1.546

Assets and Composition of portfolio A
24.687%@BETA  73.707%@GAMA  1.605%@PUT

Portfolio A in whole shares, with 50000.00
Asset  Shares  Price     Value   Bought   Wanted
BETA      337  36.60  12334.20  24.668%  24.687%
GAMA     2909  12.67  36857.03  73.714%  73.707%
PUT       402   2.00    804.00   1.608%   1.605%
Money left: 4.77
The order's expected return: 31.850%
The order's standard deviation: 17.371%
The order breaks normal by 0.010%.

Parameters of portfolio B
eta        esp        var        std        rate       k    l
0.11535    32.868%    0.03214    17.929%    5.000%     5    0.89460
Sharpe ratio: 1.554

Assets and Composition of portfolio B
2.606%@ALFA  23.732%@BETA  71.962%@GAMA  1.700%@PUT

Portfolio B in whole shares, with 50000.00
Asset  Shares  Price     Value   Bought   Wanted
ALFA       55  23.67   1301.85   2.604%   2.606%
BETA      324  36.60  11858.40  23.717%  23.732%
GAMA     2840  12.67  35982.80  71.966%  71.962%
PUT       426   2.00    852.00   1.704%   1.700%
Money left: 4.95
The order's expected return: 32.863%
The order's standard deviation: 17.926%
The order breaks normal by 0.010%.

Parameters of portfolio D
eta        esp        var        std        rate       k    l
0.10000    70.481%    0.67952    82.433%    -609.044%  -    -
Sharpe ratio: 0.794
Alpha: 0.50000
Third moment: 1.03509
Skewness: 1.848
This is the best portfolio found; with skewness, none is proven to be the best.

Assets and Composition of portfolio D
97.942%@ALFA  2.058%@PUT

Portfolio D in whole shares, with 50000.00
Asset  Shares  Price     Value   Bought   Wanted
ALFA     2069  23.67  48973.23  97.946%  97.942%
PUT       513   2.00   1026.00   2.052%   2.058%
Money left: 0.77
The order's expected return: 70.483%
The order's standard deviation: 82.445%
The order breaks normal by 0.002%.
