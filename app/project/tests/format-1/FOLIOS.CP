mine1 = {0.5@AAA, 0.5@BBB};
