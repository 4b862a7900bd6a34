put = {P1@AAA};
exdays = 12; O = 0.4; S = 10; K = 10;
