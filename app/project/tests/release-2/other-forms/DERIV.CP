put = {PUT@ALFA};
exdays = 252; S = 100; K = 90; O = 2;
