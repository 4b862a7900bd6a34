gap: er[ALFA] - er[BETA] == 5%;
confidence.gap = 0.7;
