# A fronteira teria cumprido suas promessas?
# Abra Estudos > Backtest. A cada mês, ele
# estima com os últimos cinco anos, compra as linhas
# A e B e as mantém por um mês.
#
# A fronteira prometida é alta demais: o otimizador
# compra o que foi melhor por sorte. A distância até
# a entregue é o erro de estimação. 1/N não estima
# nada, e rende tanto quanto B.
#
# Riscos são mais fáceis de estimar que médias:
# compare a promessa de A com a de B. Depois tire o #
# antes de `cap`: um limite protege de falsas esperanças.

all = all \ {SP500};   # é só a referência

normal: sum[all] $ == 1;
# cap: for[all] $ <= 10%;
