# Start from the market, not from past means: with
# these capitalisations, the prior is the return at
# which holding the whole market is best.
market = {3@BRAZIL, 2@MEXICO, 8@INDIA,
          12@JAPAN, 22@EUROPE, 53@USA};

# A view is linear in the unknown er. Its confidence
# is how far it pulls the prior: try 0.1, then 1.
# Data > Views shows the pull on every asset.
latin: er[BRAZIL] - er[MEXICO] == 3%;
confidence.latin = 0.6;

japan: er[JAPAN] == 9%;
confidence.japan = 0.3;
