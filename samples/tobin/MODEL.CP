# Lending and borrowing. The rates are set in
# Options > Lending and borrowing.
#
# A cautious investor lends part of the money
# and puts the rest in ONE risky portfolio:
# where the line from the lending rate touches
# the frontier. A bold one borrows, at a higher
# rate, to buy more of another. Between the two
# lies an arc of the frontier itself. That is
# Brennan's model.
#
# In the Numeric Template, rows A and C lie on
# the lines, and show the cash lent or
# borrowed. Row B lies on the arc.
#
# Row D is the best for a risk aversion of 4:
# its dashed indifference curve touches the
# line. Type 0.5 as its aversion, and the
# investor borrows.
#
# Make the two rates equal, and the arc shrinks
# to a point: Tobin's single line.

normal: sum[all] $ == 1;

# Studies > Portfolio buys shares at this price,
# and leaves what is lent as cash.
price = 25;
