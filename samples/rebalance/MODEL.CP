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

# Studies > Portfolio lists the trades that
# lead to row A at these prices. The charges
# come out of the money. They would not shrink
# along a lending line, so a lending rate draws
# none for this model.
price = {38.5@PETR4, 61.2@VALE3, 33.1@ITUB4,
         27.4@BBAS3, 12.6@ABEV3, 41.8@WEGE3};
