# Betas that drift (the Kalman filter).
#
# Least squares gives each stock one beta for
# ten years, but firms change. Here each beta
# walks at random, and the estimates use where
# it stands today. Data > Betas shows each path
# with its band.
#
# In Options > Filter, set "Drift of the betas"
# to 0, which is least squares, then to 0.3,
# which chases noise. The likeliest drift lies
# between.

all = all \ {SP500};

normal: sum[all] $ == 1;

print beta;
