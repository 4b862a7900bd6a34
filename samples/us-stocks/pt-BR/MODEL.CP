# Vinte ações dos EUA. F estima seus retornos e
# riscos com os preços diários de Dados > Preços,
# como manda Opções > Filtro. Os preços são do
# skfolio; a licença está em SOURCE.txt.

# O índice está entre os preços, mas aqui não
# está à venda. Atribuir a `all` o deixa de
# fora.
all = all \ {SP500};

tech     = {AAPL, AMD, MSFT};
finance  = {BAC, JPM};
energy   = {CVX, RRC, XOM};
health   = {JNJ, LLY, MRK, PFE, UNH};
consumer = {BBY, HD, KO, PEP, PG, WMT};

normal: sum[all] $ == 1;

# Nenhuma ação passa de 20%, e as mais voláteis
# ficam com menos. Uma comparação é um conjunto.
wild = std > 0.25;
cap:     for[all] $ <= 0.20;
caution: for[wild] $ <= 0.10;

# Limites por setor. Pontos críticos mostra
# onde eles atuam, e quanto custam. Um nunca
# atua: qual?
techlim:   sum[tech] $ <= 0.30;
healthlim: sum[health] $ <= 0.40;
cyclical:  sum[energy | finance] $ <= 0.25;
staples:   sum[consumer] $ >= 0.10;

print wild;   # aparece em Mensagens
