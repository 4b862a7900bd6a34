# Views on the returns (Black and Litterman).
#
# Past means are a weak guide, and the solver piles
# into whatever they favour. VIEWS.CP starts from
# the market instead, and moves only where you have
# an opinion.
#
# Put a # before the views there, and row A, the
# best Sharpe ratio, becomes the market itself. Do
# the same to `market`, and past means take over.

normal: sum[all] $ == 1;
