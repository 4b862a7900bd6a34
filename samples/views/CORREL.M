% Illustrative correlations, not estimated from prices.
correl = [
    1.00  0.59  0.42  0.38  0.54  0.51   % BRAZIL
    0.59  1.00  0.45  0.44  0.60  0.58   % MEXICO
    0.42  0.45  1.00  0.36  0.49  0.48   % INDIA
    0.38  0.44  0.36  1.00  0.58  0.58   % JAPAN
    0.54  0.60  0.49  0.58  1.00  0.77   % EUROPE
    0.51  0.58  0.48  0.58  0.77  1.00   % USA
];
