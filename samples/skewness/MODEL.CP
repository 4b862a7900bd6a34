# A put that variance rejects and skewness buys.
#
# Rows A and B have the same eta. A counts only mean
# and variance, to which the put's rare windfall is
# one more risk, so it buys none. B has an alpha: it
# also likes a third moment, which cuts the losses'
# tail, and pays for the put.
#
# Studies > Skewness draws one curve for each
# alpha. Under Distribution, see what B gets for the
# variance that it accepts.

normal:  sum[all] $ == 1;
premium: $[PUT] <= 3%;
