//! What the study says of itself, and what its pages say.

cp_core::messages! {
    needs() "a history of prices", "um histórico de preços";
    window_rolling() "rolling", "móvel";
    window_expanding() "expanding", "crescente";
    fall_from_peak() "Fall from the peak so far", "Queda desde o pico anterior";
    nothing_to_draw() "Nothing to draw\nNo decision had a portfolio to show here.", "Nada a desenhar\nNenhuma decisão teve uma carteira para mostrar aqui.";
    same_portfolio() "The same portfolio", "A mesma carteira";
    promised() "Promised, on average", "Prometido, em média";
    delivered() "Delivered", "Entregue";
    promises() "Promised beside delivered", "O prometido e o entregue";
    yearly_risk() "Standard deviation over a year", "Desvio padrão em um ano";
    yearly_return() "Mean return over a year", "Retorno médio em um ano";
    log_wealth() "Wealth (logarithmic scale)", "Patrimônio (escala logarítmica)";
    growth() "Growth of 1", "Crescimento de 1";
    weights_of(label) "Weights of {label}", "Pesos de {label}";
    promised_mean() "Promised return\nThe yearly return that the frontier promised, on average", "Ret. prometido\nO retorno anual que a fronteira prometeu, em média";
    mean() "Return\nThe mean return that came about, times the periods in a year", "Retorno\nO retorno médio obtido, vezes os períodos de um ano";
    promised_std() "Promised risk\nThe yearly risk that the frontier promised, on average", "Risco prometido\nO risco anual que a fronteira prometeu, em média";
    std() "Risk\nThe yearly standard deviation that came about", "Risco\nO desvio padrão anual obtido";
    cagr() "Growth\nThe compound yearly rate of growth (CAGR)", "Cresc.\nA taxa composta de crescimento anual (CAGR)";
    sharpe() "Sharpe\nThe return above the lending rate, for each unit of risk", "Sharpe\nO retorno acima da taxa de aplicação, por unidade de risco";
    drawdown() "Worst fall\nThe maximum drawdown of the whole backtest: from a peak to the lowest point after it", "Pior queda\nO drawdown máximo de todo o backtest: de um pico ao ponto mais baixo depois dele";
    turnover() "Turnover a year\nThe share of the wealth that is bought and sold in a year", "Giro anual\nA parte do patrimônio comprada e vendida em um ano";
    strategy() "Strategy", "Estratégia";
    rolling(samples) "the latest {samples} returns", "os últimos {samples} retornos";
    expanding() "every return so far", "todos os retornos até ali";
    cash_earns(rate) "Cash earns {rate}.", "O caixa rende {rate}.";
    own_words(text) "{text}", "{text}";
    cash_is_idle() "Cash earns nothing.", "O caixa não rende nada.";
    backtest_settings(every, year, window, cost, cash) "A year has {year} intervals, and decisions are {every} apart. Each uses {window}. A trade costs {cost} of its value. {cash}",
        "Um ano tem {year} intervalos, e as decisões distam {every}. Cada uma usa {window}. Um negócio custa {cost} de seu valor. {cash}";
    backtest_basis(first, last, decisions, samples) "From {first} to {last}: {decisions} decisions, the first with {samples} returns behind it. The figures are for a year, except the worst fall.",
        "De {first} a {last}: {decisions} decisões, a primeira com {samples} retornos antes dela. Os números são anuais, exceto a pior queda.";
    wealth() "Wealth", "Patrimônio";
    backtest_samples() "Returns behind each decision\nIf empty, F's; or half of the history, where F takes the common span", "Retornos por decisão\nSe vazio, os de F; ou metade do histórico, se F usa o período comum";
    automatic() "automatic", "automático";
    backtest_window() "Window\nThe latest returns, or every return so far", "Janela\nOs retornos mais recentes, ou todos até ali";
    backtest_start() "First decision\nA date; if empty, as early as the returns allow", "Primeira decisão\nUma data; se vazia, o mais cedo que os retornos permitem";
    backtest_every() "Intervals between decisions\nNothing is traded in between, so the weights drift", "Intervalos entre decisões\nNada é negociado no meio, e os pesos derivam";
    a_months_worth() "a month's worth", "os de um mês";
    backtest_cost() "Cost of trading\nA share of the value traded, such as 0.2%", "Custo de negociar\nUma parte do valor negociado, como 0,2%";
    benchmark() "Benchmark\nA series to buy and hold", "Referência\nUma série para comprar e manter";
    carry() "Vector of present holdings\nIf the model assigns it, each decision replaces it by what the strategy holds", "Vetor das posições atuais\nSe o modelo o define, cada decisão o troca pelo que a estratégia tem";
    study_backtest() "Backtest\nHow the chosen portfolios would have done in the past", "Backtest\nComo as carteiras escolhidas teriam se saído no passado";
    backtest() "Backtest", "Backtest";
    backtest_explained() "At each decision the estimates and the frontier were made anew, from the prices known by then. 1/N buys equal amounts.",
        "A cada decisão, as estimativas e a fronteira foram refeitas com os preços conhecidos até ali. 1/N compra quantias iguais.";
    help_backtest() "Follow the chosen portfolios through the past, else the saved ones, else least risk and best Sharpe",
        "Acompanha no passado as carteiras escolhidas, senão as salvas, senão a de menor risco e a de melhor Sharpe";
    picture_promises() "Promised and delivered\nThe frontier that was promised on average, beside the one that came about. A ring is a promise; a diamond, an outcome",
        "Prometido e entregue\nA fronteira prometida em média, ao lado da que se realizou. Um anel é uma promessa; um losango, um resultado";
    picture_growth() "Growth\nWhat became of 1 invested at the first decision", "Crescimento\nNo que se tornou 1 investido na primeira decisão";
    picture_drawdown() "Falls\nThe drawdown: how far each strategy stood below its peak", "Quedas\nO drawdown: quanto cada estratégia ficou abaixo do seu pico";
    picture_weights() "Weights\nWhat was bought at each decision", "Pesos\nO que foi comprado a cada decisão";
    picture_table() "Table\nEach strategy's figures", "Tabela\nOs números de cada estratégia";
    whose_weights() "of\nThe choice whose weights are shown", "de\nA escolha cujos pesos são mostrados";
    market_benchmark() "the market's", "a do mercado";
    the_rate() "the rate", "taxa";
    share_of_rate(rate) "% of {rate}\nThe whole gain, as a percentage of what {rate} gained", "% de {rate}\nO ganho total, como porcentagem do ganho de {rate}";
    against_yardsticks() "Against the rate and the benchmark", "Contra a taxa e o índice de referência";
    relative_sheet() "Backtest and benchmark", "Backtest e referência";
}
