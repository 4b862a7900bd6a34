# You have 10000, save 500 a month for
# 30 years, and hope for 400000 in
# today's money.
#
# Choose A, B and C above the fan. A
# is all but sure to miss the goal:
# the least risk in a year is not the
# least risk of falling short. C, all
# in stocks, is the likeliest to reach
# it, and has the worst bad luck.
#
# In Table, C's mean is far above its
# median. A few lucky paths lift it,
# so most savers get less.
#
# Now retire: start with 600000, and
# make the monthly sum -2500. Which
# portfolio is least likely to run
# out?

normal: sum[all] $ == 1;
