# Twenty US stocks. F estimates their returns
# and risks from the daily prices in Data >
# Prices, as Options > Filter says. The prices
# are skfolio's; SOURCE.txt has its licence.

# The index is among the prices, but is not for
# sale here. Assigning to `all` drops it.
all = all \ {SP500};

tech     = {AAPL, AMD, MSFT};
finance  = {BAC, JPM};
energy   = {CVX, RRC, XOM};
health   = {JNJ, LLY, MRK, PFE, UNH};
consumer = {BBY, HD, KO, PEP, PG, WMT};

normal: sum[all] $ == 1;

# No stock takes more than 20%, and the most
# volatile ones take less. A comparison is a set.
wild = std > 0.25;
cap:     for[all] $ <= 0.20;
caution: for[wild] $ <= 0.10;

# Sector limits. Critical points shows where
# they bind, and what they cost. One never
# binds: which?
techlim:   sum[tech] $ <= 0.30;
healthlim: sum[health] $ <= 0.40;
cyclical:  sum[energy | finance] $ <= 0.25;
staples:   sum[consumer] $ >= 0.10;

print wild;   # shown in Messages
