# A fronteira teria cumprido suas promessas?
# Abra Estudos > Backtest. A cada mês, ele
# estima com os últimos cinco anos, compra as
# linhas A e B e as mantém por um mês.
#
# Em Tabela, compare promessa e resultado. B
# compra o que foi melhor, muitas vezes por
# sorte, e rende bem menos do que prometeu. A
# compra o que parecia mais seguro, e tem mais
# risco do que prometeu. É o erro de estimação.
# 1/N não estima nada, e rende quase tanto
# quanto B.
#
# Tire o # antes de `cap`: um limite protege de
# falsas esperanças, e os dois erros diminuem.
# Depois, em Opções > Filtro, mude Covariância
# para "Correlação constante": o erro de A cai
# ainda mais. Cada passo também reduz o giro de
# A.

all = all \ {SP500};   # é só a referência

normal: sum[all] $ == 1;
# cap: for[all] $ <= 10%;
