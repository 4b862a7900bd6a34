# A made-up fund of 20 members. Flows
# shows what it owes, year by year.
#
# 1. Row A, the assets' least risk, is
#    nearly all BILLS. But the reserve
#    swings with interest rates, as
#    LONG does. In Table, the fund's
#    least risk is all LONG, and
#    Surplus shows how much safer it
#    is.
# 2. ONE and TWO have died, and left
#    the same whole benefit. ONE has a
#    widow of 60. TWO also has a
#    dependant of 62, and costs more:
#    the elder may outlive the
#    younger.
# 3. In Flows, lower the rate by a
#    point. The reserve rises by about
#    its duration, in percent.

normal: sum[all] $ == 1;
