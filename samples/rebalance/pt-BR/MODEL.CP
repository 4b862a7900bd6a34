# Partindo do que você já tem.
held = {0.35@PETR4, 0.25@VALE3, 0.10@ITUB4,
        0.10@BBAS3, 0.20@ABEV3};

normal: sum[all] $ == 1;

# Compras e vendas somam no máximo 60%.
turnover: sum[all] abs($ - held) <= 0.6;

# Um rótulo sem relação é um custo sobre o
# retorno: aqui, 0,5% de cada negócio. Negócios
# pequenos deixam de valer a pena, e os ativos
# param no que você já tem. Os pontos críticos
# dizem onde cada um começa e para de ser
# negociado.
cost: sum[all] 0.005*abs($ - held);

# Estes podem ser vendidos a descoberto, com
# limites.
shortable = {ABEV3, BBAS3};
floor: for[shortable] $ >= -0.05;
gross: sum[all] abs($) <= 1.1;

# Estudos > Carteira lista os negócios que
# levam à linha A com estes preços. Os custos
# saem do dinheiro. Eles não encolheriam ao
# longo de uma reta, e por isso uma taxa não
# traça nenhuma neste modelo.
price = {38.5@PETR4, 61.2@VALE3, 33.1@ITUB4,
         27.4@BBAS3, 12.6@ABEV3, 41.8@WEGE3};
