# What is an option worth?
#
# Studies > Option values sets each premium of
# DERIV.CP beside two values. The European one
# is Black and Scholes's. The American one is
# worked backwards on a lattice, asking at each
# node whether to exercise.
#
# P44 costs more than either value, and C42
# less: compare Implied with Volatility. In
# Composition, the cheap call is bought for its
# return, at the top. The dear put is bought
# only near the least risk, as insurance.
#
# The call's two values agree: without
# dividends, waiting is never worse. A put that
# is exercised early earns interest on its
# strike. In Options > Lending and borrowing,
# set the lending rate to 0, and that advantage
# vanishes.

normal:   sum[all] $ == 1;
premiums: sum[put | call] $ <= 10%;
