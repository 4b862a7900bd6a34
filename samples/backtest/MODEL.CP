# Would the frontier have kept its promises?
# Open Studies > Backtest. Each month, it
# estimates from the last five years, buys rows A
# and B, and holds them for a month.
#
# Under Table, compare promise and outcome. B
# buys whatever did best, often by luck, and
# earns far less than it promised. A buys
# whatever looked safest, and is riskier than
# it promised. That is estimation error. 1/N
# estimates nothing, yet earns nearly as much
# as B.
#
# Remove the # before `cap`: a limit guards
# against false hopes, and both gaps narrow.
# Then, in Options > Filter, set Covariance to
# "Constant correlation": A's gap narrows
# further. Each step also cuts A's turnover.

all = all \ {SP500};   # only the benchmark

normal: sum[all] $ == 1;
# cap: for[all] $ <= 10%;
