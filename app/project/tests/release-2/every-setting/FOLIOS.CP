mine = {0.5@ALFA, 0.5@FUND};
