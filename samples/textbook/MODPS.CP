# The data of an exercise, as a book prints them.
# The covariances are in COVAR.M. Data > Type in
# shows both as a grid. The numbers are made up.
all = {Bonds, Property, Stocks, Gold};
er  = {6%@Bonds, 9%@Property, 13%@Stocks, 5%@Gold};

extrap = 252;   # the horizon: a year of trading days
