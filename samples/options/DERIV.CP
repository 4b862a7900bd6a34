# Each option, after the @ its underlying.
put  = {PETP95@PET4};
call = {PETC105@PET4, TELC65@TEL4};

exdays = {30@PETP95, 30@PETC105, 20@TELC65};       # trading days to expiry
S      = {100@PETP95, 100@PETC105, 63.2@TELC65};   # the underlying's price today
K      = {95@PETP95, 105@PETC105, 65@TELC65};      # strike
O      = {4.1@PETP95, 6.3@PETC105, 2.6@TELC65};    # premium paid

# Forecasts go here, not in MODEL.CP, so that
# the options follow them.
er[TEL4] = 0.025;

# An asset with this return and no risk.
riskfree = {0.008@CDI};
