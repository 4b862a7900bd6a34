# An exercise from a textbook.
#
# The grey dots are random portfolios. None lies
# beyond the curve, and its dashed half is
# inefficient: the same risk buys more above it.
#
# 1. Row A has the least risk. Gold earns less
#    than bonds and is riskier, yet A holds
#    some. Why? Look at its covariances.
# 2. Row B has the best Sharpe ratio at a rate
#    of 4%. Under Studies > Portfolio, compare
#    its weights with its shares of risk.
# 3. File > Export > Report as a workbook gives
#    the formulas, to check both by hand.

normal: sum[all] $ == 100%;

# Most books allow short sales. Remove the #
# below, and the frontier becomes an endless
# hyperbola.

# shortable = all;
