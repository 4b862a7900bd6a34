# Os dados de um exercício, como um livro os
# traz. As covariâncias estão em COVAR.M.
# Dados > Digitar mostra tudo em uma grade. Os
# números são inventados.
all = {Bonds, Property, Stocks, Gold};
er  = {6%@Bonds, 9%@Property, 13%@Stocks, 5%@Gold};

extrap = 252;   # o horizonte: um ano de pregões
