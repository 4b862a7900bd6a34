# Uma opção de venda bem fora do dinheiro: raramente
# paga, e está cara.
put = {PUT@OIL};

exdays = {63@PUT};
S      = {100@PUT};
K      = {90@PUT};
O      = {2.4@PUT};
