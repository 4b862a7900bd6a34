% Illustrative correlations, not estimated from prices.
%  PETR4  VALE3  ITUB4  BBAS3  ABEV3  WEGE3   IBOV
correl = [
    1.00   0.53   0.44   0.45   0.25   0.27   0.79   % PETR4
    0.53   1.00   0.32   0.35   0.16   0.20   0.70   % VALE3
    0.44   0.32   1.00   0.70   0.39   0.29   0.73   % ITUB4
    0.45   0.35   0.70   1.00   0.34   0.24   0.71   % BBAS3
    0.25   0.16   0.39   0.34   1.00   0.31   0.47   % ABEV3
    0.27   0.20   0.29   0.24   0.31   1.00   0.47   % WEGE3
    0.79   0.70   0.73   0.71   0.47   0.47   1.00   % IBOV
];
