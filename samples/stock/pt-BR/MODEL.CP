# Um fundo tem a linha A, e paga 5, 10
# ou 15 mil por semana. O caixa é seu
# estoque. Levantar qualquer quantia
# custa 0,2 mil, e o caixa parado
# deixa de render como A: 0,2% por
# semana.
#
# Com demanda certa, a regra de Baumol
# levanta sqrt(2 * 0.2 * 10 / 0.002),
# uns 45, de cada vez. Em Política o
# nível é um pouco maior, e o fundo
# age quando ainda restam 14.
#
# 1. Nos ajustes do estudo,
#    quadruplique o custo de um
#    pedido. O nível quase dobra.
# 2. Deixe o preço ser 0,98 ou 1,02,
#    com chances iguais: "0,98: 50%;
#    1,02: 50%". O fundo agora estoca
#    quando o caixa está barato, e
#    assim se protege.

normal: sum[all] $ == 1;
