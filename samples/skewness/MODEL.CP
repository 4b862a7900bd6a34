# A put that variance rejects and skewness buys.
#
# Rows A and B have the same eta. A counts only
# mean and variance. The put would cut its
# variance, but costs too much return, so A
# diversifies instead.
#
# B has an alpha: it also likes a long tail of
# gains and a short one of losses. It holds
# OIL, insured by the put. Its variance is
# higher than A's, yet it cannot lose more than
# 15%, and A can.
#
# Studies > Skewness draws one curve for each
# alpha. Click row B, then Distribution, to see
# that floor.

normal:  sum[all] $ == 1;
premium: $[PUT] <= 3%;
