# Fictícios, em um ano, antes da
# inflação.
all = {BILLS, BONDS, STOCKS};
er  = {6%@BILLS, 8%@BONDS, 12%@STOCKS};
std = {1%@BILLS, 8%@BONDS, 22%@STOCKS};

extrap = 252;
