# O risco aqui é o CVaR: a perda média
# das 5% piores semanas. A lista no
# eixo de risco do gráfico o define.
#
# A linha A é o menor CVaR: 4,97% por
# semana. A menor variância, no fim de
# sua própria curva, tem 5,21%. A
# chega lá com 36% em MRK, que caiu
# pouco nas piores semanas; a menor
# variância tem 19%.
#
# São só 13 semanas. Abra Estudos >
# Comparar, e faça o backtest das
# duas. Depois, a carteira do CVaR é a
# mais arriscada e gira mais: ela
# tinha decorado aquelas semanas.
#
# Tire o # abaixo, e ela oscila menos.

normal: sum[all] $ == 1;
# cap: for[all] $ <= 15%;

# Os preços são do skfolio; a licença
# está em SOURCE.txt.
