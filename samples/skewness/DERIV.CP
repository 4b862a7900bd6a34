# A put out of the money. It pays about one
# time in five, and on average loses 40% of its
# premium.
put = {PUT@OIL};

exdays = {63@PUT};
S      = {100@PUT};
K      = {90@PUT};
O      = {2.4@PUT};
