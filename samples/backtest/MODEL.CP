# Would the frontier have kept its promises?
# Open Studies > Backtest. Each month, it
# estimates from the last five years, buys rows A
# and B, and holds them for a month.
#
# The promised frontier is too high, since the
# solver buys whatever did best by luck. The gap
# to the delivered one is estimation error. 1/N
# estimates nothing, yet earns as much as B.
#
# Risks are easier to estimate than means: compare
# A's promise with B's. Then remove the # before
# `cap`: a limit is a guard against false hopes.

all = all \ {SP500};   # only the benchmark

normal: sum[all] $ == 1;
# cap: for[all] $ <= 10%;
