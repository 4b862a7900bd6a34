# Options as assets. D reads their terms from
# DERIV.CP, and works out their returns, risks and
# correlations. All numbers are illustrative.
#
# The calls are bets: high returns at huge risks,
# so they appear at the top of the frontier.
# The put is insurance: it pays when PET4 falls,
# so the two together carry far less risk.
# Raise its premium O in DERIV.CP, and it leaves.

normal: sum[all] $ == 1;

# `put` and `call` are sets here.
premiums: sum[put | call] $ <= 0.08;

# Buy no more insurance than the stock held needs:
# one put costs 4.1% of one share.
covered: $[PETP95] <= 0.041*$[PET4];

cash: $[CDI] <= 0.3;
