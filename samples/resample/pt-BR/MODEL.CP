# Suponha que as estimativas sejam a
# verdade. Cada sorteio são outros 30
# anos que elas poderiam ter dado, e a
# fronteira em que você confiaria.
#
# 1. Em Quantias, compare A e B. O
#    menor risco dispensa os retornos,
#    e suas barras são menores. O
#    melhor Sharpe pode ter nada de
#    qualquer ação, ou metade.
# 2. Em Nuvem, veja o que os sorteios
#    de B rendem de fato: todos ficam
#    sob a fronteira.
# 3. Ponha a média em uma linha. Ela
#    fica perto da fronteira, e tem um
#    pouco de cada ação.
# 4. Em MODPS.CP mude `sample` para
#    3000. Só então B é segura.

normal: sum[all] $ == 1;
