# Views on the returns (Black and Litterman).
#
# Start from the market, not from past means:
# with these capitalisations, the prior is the
# return at which holding the whole market is
# best.
market = {3@BRAZIL, 2@MEXICO, 8@INDIA,
          12@JAPAN, 22@EUROPE, 53@USA};

# A view is linear in the unknown er. Its
# confidence is how far it pulls the prior.
# Change 0.6 to 0.1, then to 1, and watch the
# pull in Data > Views.
latin: er[BRAZIL] - er[MEXICO] == 3%;
confidence.latin = 0.6;

japan: er[JAPAN] == 9%;
confidence.japan = 0.3;

# Put a # before the four lines of the views
# and their confidences. Row A, the best Sharpe
# ratio, becomes the market itself. Do the same
# to both lines of `market`: past means take
# over, and A piles into USA and INDIA.
