# Five made-up stocks, over a year.
all = {BANK1, BANK2, POWER, FOOD, MINE};
er  = {16%@BANK1, 15%@BANK2, 9%@POWER,
       10%@FOOD, 14%@MINE};
std = {24%@BANK1, 22%@BANK2, 16%@POWER,
       18%@FOOD, 34%@MINE};

extrap = 252;
