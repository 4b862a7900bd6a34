# Uma opção que a variância rejeita e a assimetria
# compra.
#
# As linhas A e B têm o mesmo eta. A só conta média e
# variância, para a qual o ganho raro da opção é mais
# um risco, e não a compra. B tem um alfa: gosta
# também do terceiro momento, que corta a cauda das
# perdas, e paga pela opção.
#
# Estudos > Assimetria desenha uma curva para
# cada alfa. Em Distribuição, veja o que B ganha pela
# variância que aceita.

normal:  sum[all] $ == 1;
premium: $[PUT] <= 3%;
