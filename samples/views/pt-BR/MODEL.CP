# Visões sobre os retornos (Black e Litterman).
#
# Médias passadas são um guia fraco, e o
# otimizador se concentra no que elas
# favorecem. VIEWS.CP parte do mercado, e dali
# se inclina para as suas opiniões. Os
# exercícios estão naquele arquivo.

normal: sum[all] $ == 1;
