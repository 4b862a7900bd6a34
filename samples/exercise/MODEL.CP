# The statement is in the Exercise
# pane. Write your limit below.

banks = {BANK1, BANK2};

normal: sum[all] $ == 100%;

# limit: sum[banks] $ <= 30%;
