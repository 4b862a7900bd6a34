//! The columns: each header, and on a second line what it means.

cp_core::messages! {
    strategy() "Strategy", "Estratégia";
    promised_mean() "Promised return\nThe yearly return that the frontier promised, on average", "Ret. prometido\nO retorno anual que a fronteira prometeu, em média";
    mean() "Return\nThe mean return that came about, times the periods in a year", "Retorno\nO retorno médio obtido, vezes os períodos de um ano";
    promised_std() "Promised risk\nThe yearly risk that the frontier promised, on average", "Risco prometido\nO risco anual que a fronteira prometeu, em média";
    std() "Risk\nThe yearly standard deviation that came about", "Risco\nO desvio padrão anual obtido";
    cagr() "Growth\nThe compound yearly rate of growth (CAGR)", "Cresc.\nA taxa composta de crescimento anual (CAGR)";
    sharpe() "Sharpe\nThe return above the lending rate, for each unit of risk", "Sharpe\nO retorno acima da taxa de aplicação, por unidade de risco";
    drawdown() "Worst fall\nThe maximum drawdown: from a peak to the lowest point after it", "Pior queda\nO drawdown máximo: de um pico ao ponto mais baixo depois dele";
    turnover() "Turnover\nThe share of the wealth bought and sold at each decision", "Giro\nA parte do patrimônio comprada e vendida a cada decisão";

    option() "Option", "Opção";
    put_on(name, underlying) "{name} (put on {underlying})", "{name} (venda de {underlying})";
    call_on(name, underlying) "{name} (call on {underlying})", "{name} (compra de {underlying})";
    premium() "Premium\nWhat it costs; above the European value, it is dear", "Prêmio\nO que ela custa; acima do valor europeu, está cara";
    european() "European\nIts value if held to expiry (Black and Scholes)", "Europeia\nSeu valor se mantida até o vencimento (Black e Scholes)";
    american() "American\nIts value if it may be exercised early (on a lattice)", "Americana\nSeu valor se puder ser exercida antes (em uma treliça)";
    delta() "Delta\nHow the European value moves with the underlying's price", "Delta\nQuanto o valor europeu muda com o preço do ativo";
    volatility() "Volatility\nThe yearly volatility that the estimates give the underlying", "Volatilidade\nA volatilidade anual que as estimativas dão ao ativo";
    implied() "Implied\nThe yearly volatility at which the premium would be fair", "Implícita\nA volatilidade anual com que o prêmio seria justo";

    view() "View", "Visão";
    market_share() "Market\nThe asset's share of the market's capitalisation", "Mercado\nA parte do ativo na capitalização do mercado";
    prior() "Prior\nThe expected return before the views", "A priori\nO retorno esperado antes das visões";
    posterior() "Posterior\nThe expected return after the views", "A posteriori\nO retorno esperado depois das visões";
    stated() "Stated\nWhat the view says", "Afirmado\nO que a visão diz";
    confidence() "Confidence\nHow far the view alone would move the prior towards it", "Confiança\nQuanto a visão, sozinha, puxaria o valor a priori para si";

    sold_short(asset) "{asset} (sell short)", "{asset} (vender a descoberto)";
    shares() "Shares\nHow many to buy, in whole lots", "Ações\nQuantas comprar, em lotes inteiros";
    price() "Price\nThe last quote, or the model's `price`", "Preço\nA última cotação, ou o `price` do modelo";
    value() "Value\nThe shares times the price", "Valor\nAs ações vezes o preço";
    bought() "Bought\nThe amount after rounding", "Comprado\nA quantia depois de arredondar";
    wanted() "Wanted\nThe portfolio's amount", "Desejado\nA quantia da carteira";
}
