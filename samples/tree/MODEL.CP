# Can charts tell when to buy? The
# tree learns from ten indicators of
# BAC, and is tested on later days.
#
# It explains its training examples
# far better than the test's, where it
# does no better than chance. It has
# learnt noise, as it will on most
# prices.
#
# 1. Lower the convexity. The tree
#    grows, and the training looks
#    even better.
# 2. In the study's settings, choose
#    MADEUP, which was made to rebound
#    after falling 2% in 5 days. The
#    tree asks first about `return 5`,
#    and Wealth shows the edge.

normal: sum[all] $ == 1;

# BAC's prices are skfolio's;
# SOURCE.txt has its licence.
