# Illustrative returns and risks over 30
# trading days.
all = {TEL4, PET4, BBD4, BRH4};

er  = {0.02@TEL4, 0.035@PET4, 0.02@BBD4, 0.015@BRH4};
std = {0.16@TEL4, 0.2@PET4, 0.13@BBD4, 0.11@BRH4};

extrap = 30;   # the horizon, in trading days
