# Aplicar e tomar emprestado. As taxas ficam em
# Opções > Aplicar e tomar emprestado.
#
# Um investidor cauteloso aplica parte do
# dinheiro e põe o resto em UMA carteira de
# risco: onde a reta da taxa de aplicação toca
# a fronteira. Um ousado toma emprestado, a uma
# taxa maior, para comprar mais de outra. Entre
# as duas fica um arco da própria fronteira. É
# o modelo de Brennan.
#
# Na tabela numérica, as linhas A e C ficam
# sobre as retas e mostram o caixa aplicado ou
# tomado. A linha B fica sobre o arco.
#
# A linha D é a melhor para uma aversão ao
# risco de 4: sua curva de indiferença,
# tracejada, toca a reta. Digite 0,5 na aversão
# dela, e o investidor toma emprestado.
#
# Iguale as duas taxas, e o arco se reduz a um
# ponto: a reta única de Tobin.

normal: sum[all] $ == 1;

# Estudos > Carteira compra ações a este preço,
# e deixa em caixa o que é aplicado.
price = 25;
