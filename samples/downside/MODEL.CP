# Risk here is CVaR: the mean loss of
# the worst 5% of the weeks. The list
# on the graph's risk axis sets it.
#
# Row A is the least CVaR: 4.97% a
# week. The least variance, at the end
# of its own curve, has 5.21%. A gets
# there with 36% in MRK, which fell
# little in the worst weeks; the least
# variance has 19%.
#
# Those are just 13 weeks. Open
# Studies > Compare, and backtest
# both. Afterwards the CVaR's
# portfolio is the riskier and trades
# more: it had learnt those weeks by
# heart.
#
# Remove the # below, and it deviates
# less.

normal: sum[all] $ == 1;
# cap: for[all] $ <= 15%;

# The prices are skfolio's; SOURCE.txt
# has its licence.
