# Visões sobre os retornos (Black e Litterman).
#
# Médias passadas são um guia fraco, e o otimizador
# se concentra no que elas favorecem. VIEWS.CP parte
# do mercado, e só se afasta dele onde você tem uma
# opinião.
#
# Ponha um # antes das visões lá, e a linha A, de
# melhor Sharpe, vira o próprio mercado. Faça o mesmo
# com `market`, e as médias passadas voltam a mandar.

normal: sum[all] $ == 1;
