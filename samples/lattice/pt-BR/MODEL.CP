# Quanto vale uma opção?
#
# Estudos > Valor das opções põe cada prêmio
# de DERIV.CP ao lado de dois valores. O europeu é o
# de Black e Scholes. O americano é calculado de trás
# para a frente em uma treliça, perguntando em cada
# nó se vale exercer.
#
# Os dois valores da opção de compra coincidem: sem
# dividendos, esperar é sempre melhor. A de venda,
# exercida antes, rende juros sobre o exercício.
# Baixe a taxa de aplicação, e essa vantagem some.
#
# P44 está cara e C42, barata: veja as volatilidades
# implícitas. Qual delas a fronteira compra?

normal:   sum[all] $ == 1;
premiums: sum[put | call] $ <= 10%;
