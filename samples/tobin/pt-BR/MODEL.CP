# Emprestar e tomar emprestado. As taxas ficam em
# Opções > Emprestar e tomar emprestado, que as
# guarda em critical-point.toml.
#
# Um investidor cauteloso aplica parte do dinheiro
# e põe o resto em UMA carteira de risco: onde a
# reta da taxa de aplicação toca a fronteira.
# Um ousado toma emprestado, a uma taxa maior, para
# comprar mais de outra. Entre as duas fica um arco
# da própria fronteira. É o modelo de Brennan.
#
# Iguale as duas taxas, e o arco se reduz a um
# ponto: a reta única de Tobin.
#
# Na tabela numérica, as linhas A e C ficam sobre
# as retas e mostram o caixa aplicado ou tomado.

normal: sum[all] $ == 1;
