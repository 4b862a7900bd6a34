# Where you are today: the only portfolio that
# costs nothing to reach.
today = {0.35@PETR4, 0.25@VALE3, 0.10@ITUB4, 0.10@BBAS3, 0.20@ABEV3};
