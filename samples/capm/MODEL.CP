# The single-index model and the CAPM, from weekly
# prices (see SOURCE.txt). Options > Filter sets:
#
#   indices: F regresses each stock on SP500, and
#     passes alpha, beta and r2 on to this file.
#   covariance "index": stocks move together only
#     through the index.
#   mean "capm": only beta earns a premium, so all
#     lie on the security market line. See it under
#     Data, then try mean "sample".

# With the index for sale, it alone would be the
# tangent portfolio. Remove this line to see that.
all = all \ {SP500};

normal: sum[all] $ == 1;
cap:    for[all] $ <= 0.25;

# A portfolio's beta is linear in $.
risk: sum[all] beta*$ <= 1.1;

print beta;
