# Retornos e riscos ilustrativos, em seis meses.
all = {OIL, BANK};

er = {9%@OIL, 7%@BANK};
std = {25%@OIL, 18%@BANK};

extrap = 126;   # o horizonte, em pregões
