# Ações e um fundo
all = all \ {IDX};
normal: sum[all] $ == 1;
cap: for[all] $ <= 0.6;
risk: sum[all] beta*$ <= 1.2;
print beta;
