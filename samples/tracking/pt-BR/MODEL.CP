# Replicando um índice com seis ações.
#
# Venda o índice a descoberto contra as ações,
# e o que sobra é a diferença entre os dois. O
# gráfico mostra então o retorno acima do
# índice contra o erro de acompanhamento. Seu
# ponto mais à esquerda é a carteira que melhor
# segue o índice.

# Um membro de `short` é vendido contra um
# depósito de igual valor: usa o orçamento como
# uma compra.
short = {IBOV};

# Uma unidade nas ações, outra no índice vendido.
normal: sum[all] $ == 2;
track:  for[short] $ == 1;

cap: for[~short] $ <= 0.4;
