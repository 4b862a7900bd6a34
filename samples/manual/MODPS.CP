# Expected returns and standard deviations over
# 30 trading days, as the manual of 1998 gives
# them. The manual prints no correlations:
# those in CORREL.M are illustrative.
all = {TEL4, ELE6, PET4, BB4, BBD4, SCO4, CEV4, BRH4};

er  = {0.004521883@TEL4, 0.0934934@ELE6, 0.1414101@PET4, 0.04441184@BB4,
       0.04125617@BBD4, 0.02153917@SCO4, -0.1467467@CEV4, 0.07254108@BRH4};
std = {0.2105123@TEL4, 0.3214724@ELE6, 0.2988641@PET4, 0.2952717@BB4,
       0.2019181@BBD4, 0.1709987@SCO4, 0.2471665@CEV4, 0.1866201@BRH4};
