# Six stocks, the CDI and an index.
# All the prices are MADE UP.
#
# Data > Roles shows that only the
# stocks can be bought. The CDI is the
# risk-free rate, and INDICE is the
# benchmark.
#
# 1. Row A has the best Sharpe ratio
#    over the CDI. Open its figures:
#    is its Jensen's alpha above zero?
# 2. Data > Jensen has each stock's
#    alpha. One whose t is between -2
#    and 2 may well be chance. How
#    many are left?
# 3. Those figures judge A on the
#    prices that chose it. Studies >
#    Backtest judges it on later ones,
#    beside the index and as a
#    percentage of the CDI.
# 4. Click Keep this curve, lower the
#    cap to 25%, and open Studies >
#    Compare.

normal: sum[all] $ == 1;
cap: for[all] $ <= 50%;
