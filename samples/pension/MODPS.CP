# Made up, over a year, after
# inflation. LONG is an indexed bond.
all = {BILLS, LONG, STOCKS};
er  = {3%@BILLS, 5%@LONG, 8%@STOCKS};
std = {1%@BILLS, 12%@LONG, 22%@STOCKS};

extrap = 252;
