# Betas that drift (the Kalman filter).
#
# Least squares gives each stock one beta for ten
# years, but firms change. With `beta_drift`, set in
# Options > Filter, each beta walks at random, and
# the estimates use where it stands today.
#
# Data > Betas shows each path with its band. Try a
# drift of 0, which is least squares, and of 0.3,
# which chases noise. The likeliest lies between.

all = all \ {SP500};

normal: sum[all] $ == 1;

print beta;
