% Illustrative correlations, not estimated from prices.
correl = [
    1.00  0.52  0.38   % OIL
    0.52  1.00  0.35   % BANK
    0.38  0.35  1.00   % POWER
];
