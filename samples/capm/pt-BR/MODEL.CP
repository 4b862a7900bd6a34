# O modelo de índice único e o CAPM, com preços
# semanais (veja SOURCE.txt). Opções > Filtro define:
#
#   índices: F regride cada ação contra SP500 e
#     passa alpha, beta e r2 a este arquivo.
#   covariância "index": as ações só andam juntas
#     por meio do índice.
#   média "capm": só o beta ganha prêmio, e todas
#     ficam sobre a linha de mercado. Veja-a em
#     Dados e depois experimente a média da amostra.

# Com o índice à venda, só ele seria a carteira
# tangente. Apague esta linha para ver isso.
all = all \ {SP500};

normal: sum[all] $ == 1;
cap:    for[all] $ <= 0.25;

# O beta de uma carteira é linear em $.
risk: sum[all] beta*$ <= 1.1;

print beta;
