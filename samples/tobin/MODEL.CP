# Lending and borrowing. The rates are set in
# Options > Lending and borrowing, which keeps
# them in critical-point.toml.
#
# A cautious investor lends part of the money and
# puts the rest in ONE risky portfolio: where the
# line from the lending rate touches the frontier.
# A bold one borrows, at a higher rate, to buy more
# of another. Between the two lies an arc of the
# frontier itself. That is Brennan's model.
#
# Make the two rates equal, and the arc shrinks to
# a point: Tobin's single line.
#
# In the Numeric Template, rows A and C lie on the
# lines, and show the cash lent or borrowed.

normal: sum[all] $ == 1;
