# Você herda duas ações arriscadas, e
# quer a linha A. Vender 10% do
# orçamento de uma vez custa 0,3%
# dele, e o dobro custa quatro vezes
# isso.
#
# Saltar custaria 15%. O plano paga
# menos de um terço disso, e corre
# mais risco no caminho.
#
# 1. Com `impact` de 0.03, ele se
#    apressa.
# 2. Tire o # antes de `later`: agora
#    a previsão para TECH é
#    passageira. O plano tem menos
#    dela desde o primeiro passo, pois
#    terá de vender.
# 3. Tire o # antes de `shortable`.
#    Sem limites, Tabela traz também a
#    política: um alvo, e a parte do
#    caminho que cada passo percorre.

held   = {70%@MINE, 30%@TECH};
impact = 0.3;

normal: sum[all] $ == 1;

# later = er - {8%@TECH};
# shortable = all;
