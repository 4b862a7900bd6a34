# Um exercício de livro-texto.
#
# Os pontos cinza são carteiras aleatórias.
# Nenhuma passa da curva, e a metade tracejada
# é ineficiente: o mesmo risco rende mais acima
# dela.
#
# 1. A linha A tem o menor risco. O ouro (Gold)
#    rende menos que os títulos (Bonds) e é
#    mais arriscado, mas A tem um pouco dele.
#    Por quê? Veja as covariâncias.
# 2. A linha B tem o melhor índice de Sharpe à
#    taxa de 4%. Em Estudos > Carteira, compare
#    seus pesos com suas partes do risco.
# 3. Arquivo > Exportar > Relatório em planilha
#    dá as fórmulas, para conferir as duas à
#    mão.

normal: sum[all] $ == 100%;

# Os livros costumam permitir venda a
# descoberto. Tire o # abaixo, e a fronteira
# vira uma hipérbole sem fim.

# shortable = all;
