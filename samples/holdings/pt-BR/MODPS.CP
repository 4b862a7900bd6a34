# Retornos e riscos ilustrativos, em um ano.
all = {BANK1, BANK2, OIL, MINE, STEEL, POWER,
       WATER, FOOD, DRINK, SHOP, PHONE, TECH};

er = {13%@BANK1, 14.5%@BANK2, 17%@OIL,
      16%@MINE, 18%@STEEL, 10%@POWER,
      9.5%@WATER, 12%@FOOD, 11%@DRINK,
      19%@SHOP, 10.5%@PHONE, 22%@TECH};
std = {26%@BANK1, 29%@BANK2, 36%@OIL,
       33%@MINE, 42%@STEEL, 19%@POWER,
       21%@WATER, 27%@FOOD, 22%@DRINK,
       48%@SHOP, 24%@PHONE, 45%@TECH};

extrap = 252;   # o horizonte, em pregões
