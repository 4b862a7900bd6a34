# Opções como ativos. D lê os termos delas em
# DERIV.CP e calcula seus retornos, riscos e
# correlações. Todos os números são ilustrativos.
#
# As calls são apostas: retorno alto com risco
# enorme; por isso aparecem no topo da fronteira.
# A put é um seguro: paga quando PET4 cai, e as
# duas juntas têm menos risco que PET4 sozinha.
#
# Em DERIV.CP, aumente o prêmio da put de 4.1
# para 6 e, abaixo, troque 0.041 por 0.06. Em
# Composição, só as carteiras mais seguras
# ainda a compram.

normal: sum[all] $ == 1;

# Aqui `put` e `call` são conjuntos.
premiums: sum[put | call] $ <= 0.08;

# Não compre mais seguro do que as ações exigem:
# uma put custa 4,1% de uma ação.
covered: $[PETP95] <= 0.041*$[PET4];

cash: $[CDI] <= 0.3;
