all = {BONDS, STOCKS};
er  = {7%@BONDS, 14%@STOCKS};
std = {10%@BONDS, 25%@STOCKS};
