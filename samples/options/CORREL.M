% Illustrative correlations, not estimated from prices.
%   TEL4   PET4   BBD4   BRH4
correl = [
    1.00   0.65   0.47   0.37   % TEL4
    0.65   1.00   0.42   0.31   % PET4
    0.47   0.42   1.00   0.37   % BBD4
    0.37   0.31   0.37   1.00   % BRH4
];
