# Cada opção e, depois do @, seu ativo-objeto.
put  = {PETP95@PET4};
call = {PETC105@PET4, TELC65@TEL4};

exdays = {30@PETP95, 30@PETC105, 20@TELC65};       # pregões até o vencimento
S      = {100@PETP95, 100@PETC105, 63.2@TELC65};   # o preço do ativo hoje
K      = {95@PETP95, 105@PETC105, 65@TELC65};      # preço de exercício
O      = {4.1@PETP95, 6.3@PETC105, 2.6@TELC65};    # prêmio pago

# As previsões vão aqui, e não em MODEL.CP,
# para que as opções as sigam.
er[TEL4] = 0.025;

# Um ativo com este retorno e sem risco.
riskfree = {0.008@CDI};
