# Options as assets. D reads their terms from
# DERIV.CP, and works out their returns, risks
# and correlations. All numbers are
# illustrative.
#
# The calls are bets: high returns at huge risks,
# so they appear at the top of the frontier.
# The put is insurance: it pays when PET4 falls,
# so the two together carry less risk than PET4.
#
# In DERIV.CP, raise the put's premium from 4.1
# to 6, and below, 0.041 to 0.06. In
# Composition, only the safest portfolios still
# buy it.

normal: sum[all] $ == 1;

# `put` and `call` are sets here.
premiums: sum[put | call] $ <= 0.08;

# Buy no more insurance than the stock held
# needs: one put costs 4.1% of one share.
covered: $[PETP95] <= 0.041*$[PET4];

cash: $[CDI] <= 0.3;
