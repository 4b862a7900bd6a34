# O modelo de índice único e o CAPM, com preços
# semanais. Opções > Filtro define:
#
#   Índices, SP500: F regride cada ação contra
#     ele e passa alpha, beta e r2 a este
#     arquivo.
#   Covariância, "Modelo de índices": as ações
#     só andam juntas por meio do índice.
#   Retornos esperados, "CAPM": só o beta ganha
#     prêmio.
#
# Por isso, em Dados > Linha de mercado, todas
# ficam sobre a reta. Mude Retornos esperados
# para "Da amostra", e elas se espalham. Depois
# volte a "CAPM".

stocks = all \ {SP500};

# Ponha um # antes da próxima linha, e o índice
# fica à venda. Clique em Melhor Sharpe: só ele
# é comprado.
all = stocks;

normal: sum[all] $ == 1;
cap:    for[stocks] $ <= 0.25;

# O beta de uma carteira é linear em $.
risk: sum[all] beta*$ <= 1.1;

print beta;   # aparece em Mensagens

# Os preços são do skfolio; a licença está em
# SOURCE.txt.
