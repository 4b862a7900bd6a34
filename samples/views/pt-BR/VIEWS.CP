# Visões sobre os retornos (Black e Litterman).
#
# Parta do mercado, e não das médias passadas:
# com estas capitalizações, o valor a priori é
# o retorno com que o melhor é ter o mercado
# inteiro.
market = {3@BRAZIL, 2@MEXICO, 8@INDIA,
          12@JAPAN, 22@EUROPE, 53@USA};

# Uma visão é linear no er desconhecido. A
# confiança é quanto ela puxa o valor a priori.
# Troque 0.6 por 0.1, depois por 1, e veja o
# efeito em Dados > Visões.
latin: er[BRAZIL] - er[MEXICO] == 3%;
confidence.latin = 0.6;

japan: er[JAPAN] == 9%;
confidence.japan = 0.3;

# Ponha um # antes das quatro linhas das visões
# e de suas confianças. A linha A, de melhor
# Sharpe, vira o próprio mercado. Faça o mesmo
# com as duas linhas de `market`: as médias
# passadas voltam a mandar, e A se concentra em
# USA e INDIA.
