# A fund holds row A, and pays out 5,
# 10 or 15 thousand each week. Cash is
# its stock. Raising any sum costs 0.2
# thousand, and idle cash forgoes A's
# return: 0.2% a week.
#
# For a sure demand, Baumol's rule
# raises sqrt(2 * 0.2 * 10 / 0.002),
# about 45, at a time. In Policy the
# level is a little higher, and the
# fund acts while 14 are still left.
#
# 1. In the study's settings, make the
#    cost of an order four times as
#    high. The level nearly doubles.
# 2. Let the price be 0.98 or 1.02, at
#    even chances: "0.98: 50%; 1.02:
#    50%". The fund now stores up when
#    cash is cheap, and so hedges.

normal: sum[all] $ == 1;
