# Views on the returns (Black and Litterman).
#
# Past means are a weak guide, and the solver
# piles into whatever they favour. VIEWS.CP
# starts from the market instead, and leans
# from there towards your opinions. The
# exercises are in that file.

normal: sum[all] $ == 1;
