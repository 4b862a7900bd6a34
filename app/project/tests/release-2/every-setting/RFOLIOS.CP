mine: e = 0,0594  s = 0,0495
    meets every constraint
    return forgone at equal risk: 0,0079
    risk in excess at equal return: 0,0061
    Sharpe ratio: 1,160
    Value at risk, 5%, over 2 trading days: 0,0168
    Expected shortfall, 5%, over 2 trading days: 0,0247
    Largest fall: 0,0310
Returns and risks are over 20 trading days.
They are estimated from 36 returns over 2 trading days each, from 2024-01-12 to 2024-04-23.
