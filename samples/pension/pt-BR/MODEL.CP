# Um fundo fictício, de 20
# participantes. Fluxos mostra o que
# ele deve, ano a ano.
#
# 1. A linha A, o menor risco dos
#    ativos, é quase só BILLS. Mas a
#    reserva oscila com os juros, como
#    LONG. Em Tabela, o menor risco do
#    fundo é só LONG, e Superávit
#    mostra quão mais seguro.
# 2. ONE e TWO faleceram, e deixaram o
#    mesmo benefício integral. ONE tem
#    uma viúva de 60 anos. TWO tem
#    também uma dependente de 62, e
#    custa mais: a mais velha pode
#    viver mais que a mais nova.
# 3. Em Fluxos, baixe a taxa em um
#    ponto. A reserva sobe perto de
#    sua duração, em porcentagem.

normal: sum[all] $ == 1;
