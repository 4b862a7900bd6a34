# Dois ativos, com correlação de 0.3.
# Cada variante só muda CORREL.M, e
# por isso todas seguem este modelo
# enquanto você digita.
#
# Com 1, a fronteira é uma reta:
# misturar não traz ganho. Quanto
# menor a correlação, mais ela se
# curva para a esquerda, e com -1 há
# uma mistura sem risco.
#
# 1. Ache essa mistura em Tabela e
#    confira: 25 / (10 + 25) dela fica
#    em BONDS.
# 2. Com correlação acima de 10 / 25,
#    o menor risco é só BONDS.
#    Experimente 0,5 em Dados >
#    Digitar.
# 3. Tire o # da última linha. Quais
#    curvas perdem mais?

normal: sum[all] $ == 1;
# cap: for[all] $ <= 60%;
