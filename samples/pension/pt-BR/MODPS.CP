# Fictícios, em um ano, após a
# inflação. LONG é um título indexado.
all = {BILLS, LONG, STOCKS};
er  = {3%@BILLS, 5%@LONG, 8%@STOCKS};
std = {1%@BILLS, 12%@LONG, 22%@STOCKS};

extrap = 252;
