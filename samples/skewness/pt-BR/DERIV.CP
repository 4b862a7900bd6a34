# Uma put fora do dinheiro. Ela paga cerca de
# uma vez em cinco e, em média, perde 40% do
# prêmio.
put = {PUT@OIL};

exdays = {63@PUT};
S      = {100@PUT};
K      = {90@PUT};
O      = {2.4@PUT};
