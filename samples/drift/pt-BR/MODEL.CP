# Betas que variam (o filtro de Kalman).
#
# Mínimos quadrados dão a cada ação um só beta em dez
# anos, mas as empresas mudam. Com `beta_drift`, em
# Opções > Filtro, cada beta passeia ao acaso, e as
# estimativas usam onde ele está hoje.
#
# Dados > Betas mostra cada caminho com sua faixa.
# Tente a deriva 0, que dá mínimos quadrados, e 0,3,
# que persegue ruído. A mais provável fica no meio.

all = all \ {SP500};

normal: sum[all] $ == 1;

print beta;
