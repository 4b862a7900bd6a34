% Illustrative correlations, not estimated from prices.
correl = [
    1.00  0.42   % OIL
    0.42  1.00   % BANK
];
