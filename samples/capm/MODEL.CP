# The single-index model and the CAPM, from
# weekly prices. Options > Filter sets:
#
#   Indices, SP500: F regresses each stock on
#     it, and passes alpha, beta and r2 on to
#     this file.
#   Covariance, "Index model": stocks move
#     together only through the index.
#   Expected returns, "CAPM": only beta earns a
#     premium.
#
# So in Data > Market line, all lie on the
# line. Set Expected returns to "From the
# sample", and they scatter. Then go back to
# "CAPM".

stocks = all \ {SP500};

# Put a # before the next line, and the index
# is for sale. Press Best Sharpe: it holds the
# index alone.
all = stocks;

normal: sum[all] $ == 1;
cap:    for[stocks] $ <= 0.25;

# A portfolio's beta is linear in $.
risk: sum[all] beta*$ <= 1.1;

print beta;   # shown in Messages

# The prices are skfolio's; SOURCE.txt has its
# licence.
