# Uma opção que a variância rejeita e a
# assimetria compra.
#
# As linhas A e B têm o mesmo eta. A só conta
# média e variância. A put reduziria sua
# variância, mas custa retorno demais, e A
# prefere diversificar.
#
# B tem um alfa: gosta também de uma cauda
# longa de ganhos e curta de perdas. Compra
# OIL, com a put como seguro. Sua variância é
# maior que a de A, mas B não pode perder mais
# de 15%, e A pode.
#
# Estudos > Assimetria traça uma curva para
# cada alfa. Clique na linha B e em
# Distribuição para ver o piso.

normal:  sum[all] $ == 1;
premium: $[PUT] <= 3%;
