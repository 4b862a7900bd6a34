# Os gráficos dizem quando comprar? A
# árvore aprende com dez indicadores
# de BAC, e é testada em dias
# posteriores.
#
# Ela explica os exemplos de treino
# muito melhor que os do teste, onde
# não supera o acaso. Aprendeu ruído,
# como fará com a maioria dos preços.
#
# 1. Baixe a convexidade. A árvore
#    cresce, e o treino parece ainda
#    melhor.
# 2. Nos ajustes do estudo,
#    escolha MADEUP, feita para reagir
#    após cair 2% em 5 dias. A árvore
#    pergunta primeiro por `return 5`,
#    e Patrimônio mostra a vantagem.

normal: sum[all] $ == 1;

# Os preços de BAC são do skfolio; a
# licença está em SOURCE.txt.
