# Cinco ações fictícias, em um ano.
all = {BANK, POWER, FOOD, MINE, TECH};
er  = {13%@BANK, 9%@POWER, 10%@FOOD,
       14%@MINE, 16%@TECH};
std = {24%@BANK, 16%@POWER, 18%@FOOD,
       30%@MINE, 34%@TECH};

extrap = 252;

# Como se de tantos retornos anuais.
sample = 30;
