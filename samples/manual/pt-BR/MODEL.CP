# Oito ações brasileiras dos anos 1990.
# Seus retornos e riscos, em MODPS.CP, são os do
# manual do programa original. As correlações,
# em CORREL.M, são ilustrativas.

# Conjuntos dão nome a grupos; ~ é "todos menos".
state   = {TEL4, ELE6, PET4, BB4};
bank    = {BB4, BBD4};
private = ~state;

# $ é a quantia investida em cada ativo.
# Todo modelo precisa de um orçamento.
normal: sum[all] $ == 1;

# `sum` limita um grupo como um todo.
# Troque 0.5 por 0.3 e observe a fronteira.
statelim: sum[state] $ <= 0.5;
banklim:  sum[bank] $ <= 0.25;

# `for` faz uma restrição para cada ativo.
least = {0.05@CEV4, 0.03@SCO4, 0.02@BBD4};
floor: for[least] $ >= least;
