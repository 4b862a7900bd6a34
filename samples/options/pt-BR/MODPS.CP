# Retornos e riscos ilustrativos em 30 pregões.
all = {TEL4, PET4, BBD4, BRH4};

er  = {0.02@TEL4, 0.035@PET4, 0.02@BBD4, 0.015@BRH4};
std = {0.16@TEL4, 0.2@PET4, 0.13@BBD4, 0.11@BRH4};

extrap = 30;   # o horizonte, em pregões
