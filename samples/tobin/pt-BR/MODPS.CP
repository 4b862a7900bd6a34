# Retornos e riscos ilustrativos em um ano. Não
# são previsões.
all = {PETR4, VALE3, ITUB4, BBAS3, ABEV3, WEGE3};

er  = {0.19@PETR4, 0.16@VALE3, 0.145@ITUB4, 0.165@BBAS3,
       0.115@ABEV3, 0.15@WEGE3};
std = {0.38@PETR4, 0.32@VALE3, 0.26@ITUB4, 0.31@BBAS3,
       0.22@ABEV3, 0.29@WEGE3};

extrap = 252;   # o horizonte, em pregões
