# Illustrative returns and risks over six months.
all = {OIL, BANK};

er = {9%@OIL, 7%@BANK};
std = {25%@OIL, 18%@BANK};

extrap = 126;   # the horizon, in trading days
