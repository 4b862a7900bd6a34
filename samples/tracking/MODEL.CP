# Tracking an index with six stocks.
#
# Sell the index short against the stocks, and
# what is left is the difference between the
# two. The graph then shows the return above
# the index against the tracking error. Its
# leftmost point is the portfolio that follows
# the index best.

# A member of `short` is sold against a deposit
# of equal value, so it uses budget like a
# purchase.
short = {IBOV};

# One unit in the stocks, one in the short index.
normal: sum[all] $ == 2;
track:  for[short] $ == 1;

cap: for[~short] $ <= 0.4;
