# O enunciado está no painel
# Exercício. Escreva seu limite abaixo.

banks = {BANK1, BANK2};

normal: sum[all] $ == 100%;

# limit: sum[banks] $ <= 30%;
