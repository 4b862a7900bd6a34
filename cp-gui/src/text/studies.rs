//! The Studies pane.

cp_core::messages! {
    pane_studies() "Studies\nA closer look at the chosen portfolios", "Estudos\nUm olhar mais de perto sobre as carteiras escolhidas";
    study_portfolio() "Portfolio\nThe current row's Sharpe ratio, shares of risk and worst losses", "Carteira\nO índice de Sharpe, as partes do risco e as piores perdas da linha atual";
    nothing_chosen() "No portfolio is chosen\nChoose one here, in the Numeric Template, or with a click on the graph.", "Nenhuma carteira escolhida\nEscolha uma aqui, na tabela numérica ou com um clique no gráfico.";
    portfolio_named(label) "Portfolio {label}", "Carteira {label}";
    no_history() "Losses need a price history for every asset held.", "As perdas exigem o histórico de preços de todos os ativos da carteira.";
    money() "Buy with\nAn amount of money, to turn each chosen portfolio into whole shares here and in the reports", "Comprar com\nUma quantia em dinheiro, para converter cada carteira escolhida em ações inteiras, aqui e nos relatórios";
    studying() "Catching up…", "Atualizando…";
    no_study() "This cannot be worked out\n", "Não é possível calcular isto\n";
    study_stopped() "Stopped\nThe work was cancelled before its end.", "Interrompido\nO cálculo foi cancelado antes do fim.";
    resume() "Resume\nTake up the work again", "Retomar\nRecomeça o cálculo";
    export_study() "Save…\nSave the pictures as PNG, SVG or PDF", "Salvar…\nSalva as figuras em PNG, SVG ou PDF";
    legend_with_arcs() "+ ends and corners of the arcs  ·  dashed: without the limits on holdings", "+ extremos e vértices dos arcos  ·  tracejado: sem os limites ao número de ativos";
    search_options() "Few holdings…\nHow long the search may take, for a model with sign($)", "Poucos ativos…\nQuanto a busca pode demorar, em um modelo com sign($)";
    seconds() "Seconds of search\nAfter these, the best frontier found is given with its gap", "Segundos de busca\nDepois deles, a melhor fronteira encontrada é dada com sua margem";

    study_backtest() "Backtest\nHow the chosen portfolios would have done in the past", "Backtest\nComo as carteiras escolhidas teriam se saído no passado";
    picture_promises() "Promised and delivered\nThe frontier that was promised on average, beside the one that came about. A ring is a promise; a diamond, an outcome",
        "Prometido e entregue\nA fronteira prometida em média, ao lado da que se realizou. Um anel é uma promessa; um losango, um resultado";
    picture_growth() "Growth\nWhat became of 1 invested at the first decision", "Crescimento\nNo que se tornou 1 investido na primeira decisão";
    picture_drawdown() "Falls\nThe drawdown: how far each strategy stood below its peak", "Quedas\nO drawdown: quanto cada estratégia ficou abaixo do seu pico";
    picture_weights() "Weights\nWhat was bought at each decision", "Pesos\nO que foi comprado a cada decisão";
    picture_table() "Table\nEach strategy's figures", "Tabela\nOs números de cada estratégia";
    table_with_warnings(count) "Table (warnings: {count})\nEach strategy's figures, and the warnings", "Tabela (avisos: {count})\nOs números de cada estratégia, e os avisos";
    whose_weights() "of\nThe choice whose weights are shown", "de\nA escolha cujos pesos são mostrados";
    backtest_options() "Settings…\nThe window of returns, the dates, the cost and the benchmark", "Ajustes…\nA janela de retornos, as datas, o custo e a referência";
    backtest_heading() "Backtest", "Backtest";
    in_the_report() "In the report\nPut the backtest in REPORT.CP, the PDF and the workbook", "No relatório\nPõe o backtest em REPORT.CP, no PDF e na planilha";
    backtest_samples() "Returns behind each decision\nIf empty, F's; or half of the history, where F takes the common span", "Retornos por decisão\nSe vazio, os de F; ou metade do histórico, se F usa o período comum";
    backtest_window() "Window\nThe latest returns, or every return so far", "Janela\nOs retornos mais recentes, ou todos até ali";
    rolling() "rolling", "móvel";
    expanding() "expanding", "crescente";
    backtest_start() "First decision\nA date; if empty, as early as the returns allow", "Primeira decisão\nUma data; se vazia, o mais cedo que os retornos permitem";
    backtest_every() "Intervals between decisions\nNothing is traded in between, so the weights drift", "Intervalos entre decisões\nNada é negociado no meio, e os pesos derivam";
    a_months_worth() "a month's worth", "os de um mês";
    backtest_cost() "Cost of trading\nA share of the value traded, such as 0.2%", "Custo de negociar\nUma parte do valor negociado, como 0,2%";
    benchmark() "Benchmark\nA series to buy and hold", "Referência\nUma série para comprar e manter";
    carry() "Vector of present holdings\nIf the model assigns it, each decision replaces it by what the strategy holds", "Vetor das posições atuais\nSe o modelo o define, cada decisão o troca pelo que a estratégia tem";

    study_options() "Option values\nWhat each option is worth, beside its premium", "Valor das opções\nQuanto vale cada opção, ao lado do seu prêmio";
    no_options() "No options\nDeclare puts and calls in DERIV.CP, or try the sample “options”.", "Nenhuma opção\nDeclare opções de venda e de compra em DERIV.CP, ou experimente o exemplo “options”.";
    picture_values() "Values\nEuropean and American values, delta and implied volatility", "Valores\nValores europeu e americano, delta e volatilidade implícita";
    picture_boundary() "Early exercise\nThe price at which an American option is exercised on each day", "Exercício antecipado\nO preço a que uma opção americana é exercida em cada dia";
    picture_profit() "Payoff\nWhat the current selection gains, against the price of one underlying at expiry", "Resultado\nO que a seleção atual ganha, conforme o preço de um ativo no vencimento";
    which_option() "Option\nThe option whose boundary is shown", "Opção\nA opção cuja fronteira de exercício é mostrada";
    which_underlying() "Underlying\nThe asset whose price goes along the axis", "Ativo\nO ativo cujo preço vai no eixo";
    never_early() "Never before expiry\nWithout dividends, early exercise pays only for a put, and only with a positive lending rate.",
        "Nunca antes do vencimento\nSem dividendos, exercer antes só compensa em uma opção de venda, e só com taxa de aplicação positiva.";
    no_stake() "Nothing at stake\nThe current selection holds neither this asset nor an option on it.", "Nada em jogo\nA seleção atual não tem este ativo nem opções sobre ele.";

    study_skewness() "Skewness\nPortfolios chosen by return, risk and skewness", "Assimetria\nCarteiras escolhidas por retorno, risco e assimetria";
    picture_curves() "Curves\nOne curve for each alpha over the frontier, coloured by skewness", "Curvas\nUma curva para cada alfa sobre a fronteira, colorida pela assimetria";
    picture_surface() "Surface\nReturn, risk and skewness, in a box that can be turned", "Superfície\nRetorno, risco e assimetria, em uma caixa que pode ser girada";
    picture_distribution() "Distribution\nThe current selection's return, beside that of the frontier's portfolio of equal expected return",
        "Distribuição\nO retorno da seleção atual, ao lado do da carteira da fronteira de mesmo retorno esperado";
    curves_advice() "Each dot is the best portfolio found. A click selects.", "Cada ponto é a melhor carteira encontrada. Um clique seleciona.";
    surface_advice() "Drag to turn. A click selects.", "Arraste para girar. Um clique seleciona.";
    nothing_skewed() "No portfolio is chosen\nClick a dot under Curves, or type an eta and an alpha in the Numeric Template.",
        "Nenhuma carteira escolhida\nClique em um ponto em Curvas, ou digite um eta e um alfa na tabela numérica.";
    taste(eta, alpha, skewness) "eta {eta}, alpha {alpha}: skewness {skewness}", "eta {eta}, alfa {alpha}: assimetria {skewness}";
    click_to_take(row) "Click to put it in row {row}", "Clique para pô-la na linha {row}";
    column_alpha() "alpha\nThe taste for skewness; it goes with eta", "alfa\nO gosto por assimetria; acompanha eta";

    page_views() "Views\nEach asset's expected return before and after the views of VIEWS.CP", "Visões\nO retorno esperado de cada ativo antes e depois das visões de VIEWS.CP";
    page_betas() "Betas\nEach beta through time, with its band", "Betas\nCada beta ao longo do tempo, com sua faixa";
    which_asset() "Asset\nThe asset whose beta is shown", "Ativo\nO ativo cujo beta é mostrado";
    drift_is(drift) "Drift in each interval: {drift}", "Deriva a cada intervalo: {drift}";
    beta_drift() "Drift of the betas\nThe deviation of each beta's random step in one interval (the Kalman filter)", "Deriva dos betas\nO desvio do passo aleatório de cada beta em um intervalo (o filtro de Kalman)";
    likeliest() "likeliest\nThe drift that best explains the returns", "a mais provável\nA deriva que melhor explica os retornos";
    views_starter() "# Your views on the expected returns. For example:\n#\n# oil: er[PETR4] - er[VALE3] == 2%;\n# confidence.oil = 0.7;    # above 0, up to 1\n#\n# To start from the market, not from past means:\n# market = {{480@PETR4, 270@VALE3}};\n",
        "# Suas visões sobre os retornos esperados. Por exemplo:\n#\n# oleo: er[PETR4] - er[VALE3] == 2%;\n# confidence.oleo = 0.7;    # acima de 0, até 1\n#\n# Para partir do mercado, e não das médias passadas:\n# market = {{480@PETR4, 270@VALE3}};\n";
}
