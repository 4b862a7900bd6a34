# Poucos ativos, e ações inteiras.
#
# sign($) é 1 para um ativo da carteira, e 0
# para os outros. Cada conjunto de ativos tem
# sua fronteira; a melhor de todas é feita de
# arcos, que se cruzam ou deixam vãos. A curva
# tracejada é a fronteira sem esses limites: a
# distância até ela é o preço deles.
# Experimente 2 em `few`, e depois 5.

normal: sum[all] $ == 1;
few:    sum[all] sign($) <= 3;
least:  for[all] $ >= 20%*sign($);   # ou nada
either: sign($[BANK1]) + sign($[BANK2]) <= 1;

# Estudos > Carteira converte a linha A em
# uma ordem, em lotes de 100 a estes preços.
lot = 100;
price = {31.4@BANK1, 14.85@BANK2, 37.2@OIL,
         61.9@MINE, 17.35@STEEL, 42.1@POWER,
         78.6@WATER, 21.75@FOOD, 12.9@DRINK,
         8.45@SHOP, 52.3@PHONE, 27.8@TECH};
