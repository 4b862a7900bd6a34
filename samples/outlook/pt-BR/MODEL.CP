# Você tem 10000, poupa 500 por mês
# durante 30 anos, e quer 400000 em
# dinheiro de hoje.
#
# Escolha A, B e C acima do leque. A
# quase certamente não chega à meta: o
# menor risco em um ano não é o menor
# risco de faltar. C, toda em ações, é
# a que mais chega lá, e tem o pior
# azar.
#
# Em Tabela, a média de C fica muito
# acima da mediana. Poucas trajetórias
# de sorte a elevam, e a maioria
# recebe menos.
#
# Agora aposente-se: comece com
# 600000, e ponha -2500 por mês. Que
# carteira tem menos chance de acabar?

normal: sum[all] $ == 1;
