all = all \ {IDX};
normal: sum[all] $ == 1;
premium: $[PUT] <= 0.03;
