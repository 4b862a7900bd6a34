# What is an option worth?
#
# Studies > Option values sets each premium
# of DERIV.CP beside two values. The European one is
# Black and Scholes's. The American one is worked
# backwards on a lattice, asking at each node
# whether to exercise.
#
# The call's two values agree: without dividends,
# waiting is always better. A put that is exercised
# early earns interest on its strike. Lower the
# lending rate, and watch that advantage vanish.
#
# P44 is dear and C42 is cheap: see their implied
# volatilities. Which does the frontier buy?

normal:   sum[all] $ == 1;
premiums: sum[put | call] $ <= 10%;
