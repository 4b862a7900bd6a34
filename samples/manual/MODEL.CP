# Eight Brazilian stocks of the 1990s.
# Their returns and risks, in MODPS.CP, are those
# of the original program's manual. The
# correlations, in CORREL.M, are illustrative.

# Sets name groups of assets; ~ is "all but".
state   = {TEL4, ELE6, PET4, BB4};
bank    = {BB4, BBD4};
private = ~state;

# $ is the amount invested in each asset.
# Every model needs a budget.
normal: sum[all] $ == 1;

# `sum` limits a group as a whole.
# Change 0.5 to 0.3, and watch the frontier.
statelim: sum[state] $ <= 0.5;
banklim:  sum[bank] $ <= 0.25;

# `for` makes one constraint for each asset.
least = {0.05@CEV4, 0.03@SCO4, 0.02@BBD4};
floor: for[least] $ >= least;
