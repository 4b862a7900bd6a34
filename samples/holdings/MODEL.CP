# Few holdings, and whole shares.
#
# sign($) is 1 for an asset that is held, and 0
# for the others. Each set of holdings has a
# frontier of its own, so the best of them all
# is made of arcs, which cross or leave gaps.
# The dashed curve is the frontier without
# these limits: the distance to it is their
# price. Try 2 in `few`, then 5.

normal: sum[all] $ == 1;
few:    sum[all] sign($) <= 3;
least:  for[all] $ >= 20%*sign($);   # or nothing
either: sign($[BANK1]) + sign($[BANK2]) <= 1;

# Studies > Portfolio turns row A into an
# order, in lots of 100 at these prices.
lot = 100;
price = {31.4@BANK1, 14.85@BANK2, 37.2@OIL,
         61.9@MINE, 17.35@STEEL, 42.1@POWER,
         78.6@WATER, 21.75@FOOD, 12.9@DRINK,
         8.45@SHOP, 52.3@PHONE, 27.8@TECH};
