# Suppose that the estimates are the
# truth. Each draw is another 30 years
# that they could have given, and the
# frontier that you would then trust.
#
# 1. In Amounts, set A beside B. The
#    least risk needs no returns, and
#    its bars are shorter. The best
#    Sharpe ratio may hold none of any
#    stock, or half.
# 2. In Cloud, see what B's draws
#    really earn: all lie under the
#    frontier.
# 3. Put the mean in a row. It is
#    close to the frontier, and holds
#    some of each stock.
# 4. In MODPS.CP make `sample` 3000.
#    Only then is B sure.

normal: sum[all] $ == 1;
