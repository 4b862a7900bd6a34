//! What the study says of itself, and what its pages say.

cp_core::messages! {
    needs() "options in DERIV.CP", "opções em DERIV.CP";
    study_options() "Option values\nWhat each option is worth, beside its premium", "Valor das opções\nQuanto vale cada opção, ao lado do seu prêmio";
    options() "Options", "Opções";
    options_explained() "A premium above the European value is dear. On the frontier, every option is held to expiry.",
        "Um prêmio acima do valor europeu está caro. Na fronteira, toda opção é mantida até o vencimento.";
    picture_values() "Values\nEuropean and American values, delta and implied volatility", "Valores\nValores europeu e americano, delta e volatilidade implícita";
    picture_boundary() "Early exercise\nThe price at which an American option is exercised on each day", "Exercício antecipado\nO preço a que uma opção americana é exercida em cada dia";
    picture_profit() "Payoff\nWhat the current selection gains, against the price of one underlying at expiry", "Resultado\nO que a seleção atual ganha, conforme o preço de um ativo no vencimento";
    no_options() "No options\nDeclare puts and calls in DERIV.CP, or try the sample “options”.", "Nenhuma opção\nDeclare opções de venda e de compra em DERIV.CP, ou experimente o exemplo “options”.";
    never_early() "Never before expiry\nWithout dividends, early exercise pays only for a put, and only with a positive lending rate.",
        "Nunca antes do vencimento\nSem dividendos, exercer antes só compensa em uma opção de venda, e só com taxa de aplicação positiva.";
    nothing_chosen() "No portfolio is chosen\nChoose one here, in the Numeric Template, or with a click on the graph.", "Nenhuma carteira escolhida\nEscolha uma aqui, na tabela numérica ou com um clique no gráfico.";
    no_stake() "Nothing at stake\nThe current selection holds neither this asset nor an option on it.", "Nada em jogo\nA seleção atual não tem este ativo nem opções sobre ele.";
    which_option() "Option\nThe option whose boundary is shown", "Opção\nA opção cuja fronteira de exercício é mostrada";
    which_underlying() "Underlying\nThe asset whose price goes along the axis", "Ativo\nO ativo cujo preço vai no eixo";
    today() "today", "hoje";
    exercise_here() "Exercise at once", "Exercer na hora";
    strike() "Strike", "Preço de exercício";
    days_from_today() "Trading days from today", "Pregões a partir de hoje";
    price_of(asset) "Price of {asset}", "Preço de {asset}";
    boundary(option) "When to exercise {option}", "Quando exercer {option}";
    stock_alone() "The stock alone", "Só a ação";
    with_options() "With the options", "Com as opções";
    price_at_expiry(asset) "Price of {asset} at expiry", "Preço de {asset} no vencimento";
    gain() "Gain", "Ganho";
    profit_of(label, asset) "What {label} gains on {asset} and its options", "O que {label} ganha com {asset} e suas opções";
    premium() "Premium\nWhat it costs; above the European value, it is dear", "Prêmio\nO que ela custa; acima do valor europeu, está cara";
    european() "European\nIts value if held to expiry (Black and Scholes)", "Europeia\nSeu valor se mantida até o vencimento (Black e Scholes)";
    american() "American\nIts value if it may be exercised early (on a lattice)", "Americana\nSeu valor se puder ser exercida antes (em uma treliça)";
    delta() "Delta\nHow the European value moves with the underlying's price", "Delta\nQuanto o valor europeu muda com o preço do ativo";
    volatility() "Volatility\nThe yearly volatility that the estimates give the underlying", "Volatilidade\nA volatilidade anual que as estimativas dão ao ativo";
    implied() "Implied\nThe yearly volatility at which the premium would be fair", "Implícita\nA volatilidade anual com que o prêmio seria justo";
    put_on(name, underlying) "{name} (put on {underlying})", "{name} (venda de {underlying})";
    call_on(name, underlying) "{name} (call on {underlying})", "{name} (compra de {underlying})";
    option() "Option", "Opção";
}
