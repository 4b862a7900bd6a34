# Starting from what you hold.
held = {0.35@PETR4, 0.25@VALE3, 0.10@ITUB4,
        0.10@BBAS3, 0.20@ABEV3};

normal: sum[all] $ == 1;

# Purchases and sales add up to at most 60%.
turnover: sum[all] abs($ - held) <= 0.6;

# A label with no relation is a charge on the
# return: here 0.5% of each trade. It makes small
# trades pointless, so assets rest at what you
# hold. The critical points say where each starts
# and stops trading.
cost: sum[all] 0.005*abs($ - held);

# These may be sold short, within limits.
shortable = {ABEV3, BBAS3};
floor: for[shortable] $ >= -0.05;
gross: sum[all] abs($) <= 1.1;
