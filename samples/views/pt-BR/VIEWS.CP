# Parta do mercado, e não das médias passadas: com
# estas capitalizações, o valor a priori é o retorno
# com que o melhor é ter o mercado inteiro.
market = {3@BRAZIL, 2@MEXICO, 8@INDIA,
          12@JAPAN, 22@EUROPE, 53@USA};

# Uma visão é linear no er desconhecido. A confiança
# é quanto ela puxa o valor a priori: tente 0.1 e 1.
# Dados > Visões mostra o efeito em cada ativo.
latin: er[BRAZIL] - er[MEXICO] == 3%;
confidence.latin = 0.6;

japan: er[JAPAN] == 9%;
confidence.japan = 0.3;
