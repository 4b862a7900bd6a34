# A put far out of the money: it seldom pays, and it
# is dear.
put = {PUT@OIL};

exdays = {63@PUT};
S      = {100@PUT};
K      = {90@PUT};
O      = {2.4@PUT};
