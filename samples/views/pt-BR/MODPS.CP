# Ilustrativo: médias passadas e riscos em um
# ano.
all = {BRAZIL, MEXICO, INDIA, JAPAN, EUROPE, USA};

er = {2%@BRAZIL, 14%@MEXICO, 16%@INDIA,
      3%@JAPAN, 5%@EUROPE, 13%@USA};
std = {31%@BRAZIL, 25%@MEXICO, 22%@INDIA,
       17%@JAPAN, 18%@EUROPE, 16%@USA};

extrap = 252;   # o horizonte, em pregões
