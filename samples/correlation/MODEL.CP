# Two assets, whose correlation is
# 0.3. Each variant changes only
# CORREL.M, so all of them follow this
# model as you type.
#
# At 1 the frontier is a straight
# line: mixing gains nothing. The
# lower the correlation, the further
# it bends to the left, and at -1 one
# mix has no risk.
#
# 1. Find that mix in Table, and check
#    it: 25 / (10 + 25) of it is in
#    BONDS.
# 2. Above a correlation of 10 / 25,
#    the least risk is BONDS alone.
#    Try 0.5 in Data > Type in.
# 3. Remove the # from the last line.
#    Which curves lose the most?

normal: sum[all] $ == 1;
# cap: for[all] $ <= 60%;
