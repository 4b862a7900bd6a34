# Retornos e riscos ilustrativos, em um
# trimestre.
all = {OIL, BANK, POWER};

er = {5%@OIL, 3.6%@BANK, 2.4%@POWER};
std = {17%@OIL, 13%@BANK, 9%@POWER};

extrap = 63;   # o horizonte, em pregões
