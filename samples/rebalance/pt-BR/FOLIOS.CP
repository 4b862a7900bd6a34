# Onde você está hoje: a única carteira a que
# se chega sem custo.
today = {0.35@PETR4, 0.25@VALE3, 0.10@ITUB4, 0.10@BBAS3, 0.20@ABEV3};
