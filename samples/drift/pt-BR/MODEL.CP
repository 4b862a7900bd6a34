# Betas que variam (o filtro de Kalman).
#
# Mínimos quadrados dão a cada ação um só beta
# em dez anos, mas as empresas mudam. Aqui cada
# beta passeia ao acaso, e as estimativas usam
# onde ele está hoje. Dados > Betas mostra cada
# caminho com sua faixa.
#
# Em Opções > Filtro, mude "Deriva dos betas"
# para 0, que dá mínimos quadrados, e depois
# para 0,3, que persegue ruído. A mais provável
# fica entre as duas.

all = all \ {SP500};

normal: sum[all] $ == 1;

print beta;
