//! This crate's messages.

cp_core::messages! {
    report_title() "Selected Portfolios: Parameters, Assets and Composition", "Carteiras Selecionadas: Parâmetros, Ativos e Composição";
    parameters_of(label) "Parameters of portfolio {label}", "Parâmetros da carteira {label}";
    composition_of(label) "Assets and Composition of portfolio {label}", "Ativos e Composição da carteira {label}";
    cash_lent(amount) "Cash lent: {amount}", "Caixa emprestado: {amount}";
    cash_borrowed(amount) "Cash borrowed: {amount}", "Caixa tomado: {amount}";

    efficient_frontier() "Efficient frontier", "Fronteira eficiente";
    standard_deviation() "Standard deviation", "Desvio padrão";
    expected_return() "Expected return", "Retorno esperado";
    variance() "Variance", "Variância";
    critical_points() "Critical points", "Pontos críticos";
    single_assets() "Assets", "Ativos";
    own_portfolios() "Own portfolios", "Carteiras próprias";
    selections() "Selections", "Seleções";
    tangents() "Tangents", "Tangentes";
    market_lines() "Lending and borrowing", "Emprestar e tomar";
    asset() "Asset", "Ativo";
    portfolio() "Portfolio", "Carteira";
    events() "Events", "Eventos";
    shadow_prices() "Shadow prices", "Preços-sombra";
    cash() "Cash", "Caixa";
    rate() "Rate", "Taxa";
    unknown_picture() "a graph can be saved as .svg, .png or .pdf", "um gráfico pode ser salvo como .svg, .png ou .pdf";
    cannot_draw(reason) "the graph could not be drawn: {reason}", "não foi possível desenhar o gráfico: {reason}";

    over(title, horizon) "{title} over {horizon}", "{title} em {horizon}";
    horizon_is(horizon) "Returns and risks are over {horizon}.", "Os retornos e os riscos são para {horizon}.";
    sample_is(sample) "They are estimated from {sample}.", "Foram estimados com {sample}.";
    equal_weights() "equal weights", "pesos iguais";
    equal_risk() "equal risk", "risco igual";
    random_portfolios() "Random portfolios", "Carteiras aleatórias";
    lower_branch() "Inefficient branch", "Ramo ineficiente";
    composition() "Composition along the frontier", "Composição ao longo da fronteira";
    amount() "Amount", "Quantia";
    others(count) "{count} others", "outros {count}";
    share_of_budget() "Share of the budget", "Parte do orçamento";
    share_of_risk() "Share of the risk", "Parte do risco";
    return_means() "The mean of the portfolio's return, net of costs", "A média do retorno da carteira, líquida de custos";
    std_means() "The typical distance of the return from that mean", "A distância típica entre o retorno e essa média";
    sharpe() "Sharpe ratio", "Índice de Sharpe";
    sharpe_means() "The return above the lending rate (0 if none is set), for each unit of risk", "O retorno acima da taxa de aplicação (0, se não houver), por unidade de risco";
    value_at_risk(interval) "Value at risk, 5%, over {interval}", "Valor em risco, 5%, em {interval}";
    value_at_risk_means() "One return in twenty of the sample would have lost this much or more", "Um retorno em cada vinte da amostra teria perdido isto ou mais";
    shortfall(interval) "Expected shortfall, 5%, over {interval}", "Perda esperada, 5%, em {interval}";
    shortfall_means() "The mean loss of the worst 5% of the sample's returns", "A perda média dos piores 5% dos retornos da amostra";
    max_drawdown() "Largest fall", "Maior queda";
    drawdown_means() "The maximum drawdown: from a peak to the lowest point after it", "O drawdown máximo: de um pico ao ponto mais baixo depois dele";

    estimates() "Estimates", "Estimativas";
    covariance() "Covariance", "Covariância";
    costs() "Costs", "Custos";
    cash_rate() "Rate on cash", "Taxa do caixa";
    lending_rate() "Lending rate", "Taxa de aplicação";
    budget() "Budget", "Orçamento";
    chosen_as() "Chosen as", "Escolhida como";
    as_in_the_model() "These are the model's numbers: after MODEL.CP, and with a member of `short` changing sign.",
        "Estes são os números do modelo: depois de MODEL.CP, e com os membros de `short` de sinal trocado.";
    no_frontier() "there is no frontier to write about", "não há fronteira sobre a qual escrever";
    too_many_for_workbook(limit) "a workbook holds the covariances of at most {limit} assets", "uma planilha comporta as covariâncias de no máximo {limit} ativos";
    narrow_or_export() "narrow `all` in MODEL.CP, or export the tables as CSV", "restrinja `all` em MODEL.CP, ou exporte as tabelas em CSV";
    cannot_compose(reason) "the document could not be made: {reason}", "não foi possível gerar o documento: {reason}";
    without_limits() "Without the limits on holdings", "Sem os limites ao número de ativos";
    own_words(text) "{text}", "{text}";
    unproven(title) "{title} (not proven)", "{title} (não provada)";
    alpha() "Alpha", "Alfa";
    alpha_means() "The taste for skewness: the weight of the third moment in the utility", "O gosto por assimetria: o peso do terceiro momento na utilidade";
    third_moment() "Third moment", "Terceiro momento";
    third_moment_means() "The mean cube of the return's distance from its mean", "A média do cubo da distância entre o retorno e sua média";
    skewness() "Skewness", "Assimetria";
    skewness_means() "Above 0, the rare surprises are gains; below 0, losses", "Acima de 0, as surpresas raras são ganhos; abaixo de 0, perdas";
    order_for(label, money) "Portfolio {label} in whole shares, with {money}", "Carteira {label} em ações inteiras, com {money}";
    money_left() "Money left", "Dinheiro que sobra";
    money_left_means() "What the order does not spend", "O que a ordem não gasta";
    order_return() "The order's expected return", "Retorno esperado da ordem";
    order_std() "The order's standard deviation", "Desvio padrão da ordem";
    after_rounding() "After rounding to whole lots", "Depois de arredondar para lotes inteiros";
    order_does(remarks) "The order {remarks}.", "A ordem {remarks}.";
    order(label) "Order {label}", "Ordem {label}";
    backtest() "Backtest", "Backtest";
    backtest_basis(first, last, decisions, samples) "From {first} to {last}: {decisions} decisions, the first with {samples} returns behind it. The figures are for a year.",
        "De {first} a {last}: {decisions} decisões, a primeira com {samples} retornos antes dela. Os números são anuais.";
    wealth() "Wealth", "Patrimônio";
    weights_of(label) "Weights of {label}", "Pesos de {label}";
    date() "Date", "Data";
    options() "Options", "Opções";
    views() "Views", "Visões";
}
