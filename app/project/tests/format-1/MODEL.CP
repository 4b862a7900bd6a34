all = all \ {IDX};
normal: sum[all] $ == 1;
risk: sum[all] beta*$ <= 1.1;
cap: $[P1] <= 0.05;
cost: sum[all] 0.001*abs($ - {0.5@AAA, 0.5@BBB});
