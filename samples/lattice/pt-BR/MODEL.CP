# Quanto vale uma opção?
#
# Estudos > Valor das opções põe cada prêmio de
# DERIV.CP ao lado de dois valores. O europeu é
# o de Black e Scholes. O americano é calculado
# de trás para a frente em uma treliça,
# perguntando em cada nó se vale exercer.
#
# P44 custa mais que os dois valores, e C42,
# menos: compare Implícita com Volatilidade. Em
# Composição, a call barata é comprada pelo
# retorno, no topo. A put cara só é comprada
# perto do menor risco, como seguro.
#
# Os dois valores da call coincidem: sem
# dividendos, esperar nunca é pior. Uma put
# exercida antes rende juros sobre o preço de
# exercício. Em Opções > Aplicar e tomar
# emprestado, mude a taxa de aplicação para 0,
# e essa vantagem some.

normal:   sum[all] $ == 1;
premiums: sum[put | call] $ <= 10%;
