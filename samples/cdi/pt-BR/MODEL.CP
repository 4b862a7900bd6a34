# Seis ações, o CDI e um índice. Todos
# os preços são FICTÍCIOS.
#
# Dados > Papéis mostra que só as
# ações podem ser compradas. O CDI é a
# taxa livre de risco, e INDICE é a
# referência.
#
# 1. A linha A tem o melhor Sharpe
#    sobre o CDI. Abra seus números: o
#    alfa de Jensen é maior que zero?
# 2. Dados > Jensen tem o alfa de cada
#    ação. Um com t entre -2 e 2 pode
#    bem ser acaso. Quantos sobram?
# 3. Esses números julgam A pelos
#    preços que a escolheram. Estudos
#    > Backtest a julga pelos
#    seguintes, ao lado do índice e em
#    porcentagem do CDI.
# 4. Clique em Guardar a curva, baixe
#    o teto para 25% e abra Estudos >
#    Comparar.

normal: sum[all] $ == 1;
cap: for[all] $ <= 50%;
