# You inherit two risky stocks, and
# want row A. Selling 10% of the
# budget at once costs 0.3% of it, and
# twice as much costs four times that.
#
# Jumping would cost 15%. The plan
# pays under a third of that, and
# bears more risk on the way.
#
# 1. Make `impact` 0.03, and it
#    hurries.
# 2. Remove the # before `later`: the
#    forecast for TECH is now a
#    passing one. The plan holds less
#    of it from the first step, since
#    it will have to sell.
# 3. Remove the # before `shortable`.
#    With no limits, Table also has
#    the policy: an aim, and the share
#    of the way that each step goes.

held   = {70%@MINE, 30%@TECH};
impact = 0.3;

normal: sum[all] $ == 1;

# later = er - {8%@TECH};
# shortable = all;
