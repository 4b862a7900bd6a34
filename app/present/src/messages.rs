//! This crate's messages.

cp_core::messages! {
    report_title() "Selected Portfolios: Parameters, Assets and Composition", "Carteiras Selecionadas: Parâmetros, Ativos e Composição";
    parameters_of(label) "Parameters of portfolio {label}", "Parâmetros da carteira {label}";
    composition_of(label) "Assets and Composition of portfolio {label}", "Ativos e Composição da carteira {label}";
    cash_lent(amount) "Cash lent: {amount}", "Aplicado à taxa livre de risco: {amount}";
    cash_idle(amount) "Cash not invested: {amount}", "Caixa parado: {amount}";
    cash_borrowed(amount) "Cash borrowed: {amount}", "Tomado emprestado: {amount}";

    efficient_frontier() "Efficient frontier", "Fronteira eficiente";
    standard_deviation() "Standard deviation", "Desvio padrão";
    expected_return() "Expected return", "Retorno esperado";
    variance() "Variance", "Variância";
    critical_points() "Critical points", "Pontos críticos";
    single_assets() "Assets", "Ativos";
    own_portfolios() "Own portfolios", "Carteiras próprias";
    selections() "Selections", "Seleções";
    tangents() "Tangents", "Tangentes";
    market_lines() "Lending and borrowing", "Aplicação e captação";
    asset() "Asset", "Ativo";
    portfolio() "Portfolio", "Carteira";

    equal_weights() "equal weights", "pesos iguais";
    equal_risk() "equal risk", "risco igual";
    random_portfolios() "Random portfolios", "Carteiras aleatórias";
    lower_branch() "Inefficient branch", "Ramo ineficiente";
    composition() "Composition along the frontier", "Composição ao longo da fronteira";
    amount() "Amount", "Quantia";
    sharpe() "Sharpe ratio", "Índice de Sharpe";

    estimates() "Estimates", "Estimativas";
    covariance() "Covariance", "Covariância";
    costs() "Costs", "Custos";
    cash_rate() "Rate on cash", "Taxa do caixa";
    lending_rate() "Lending rate", "Taxa de aplicação";
    budget() "Budget", "Orçamento";
    chosen_as() "Chosen as", "Escolhida como";
    as_in_the_model() "These are the model's numbers: after MODEL.CP, and with a member of `short` changing sign.",
        "Estes são os números do modelo: depois de MODEL.CP, e com os membros de `short` de sinal trocado.";
    too_many_for_workbook(limit) "a workbook holds the covariances of at most {limit} assets", "uma planilha comporta as covariâncias de no máximo {limit} ativos";
    narrow_or_export() "narrow `all` in MODEL.CP, or export the tables as CSV", "restrinja `all` em MODEL.CP, ou exporte as tabelas em CSV";
    cannot_compose(reason) "the document could not be made: {reason}", "não foi possível gerar o documento: {reason}";
    without_limits() "Without the limits on holdings", "Sem os limites ao número de ativos";
    own_words(text) "{text}", "{text}";
    unproven(title) "{title} (not proven)", "{title} (não provada)";
    views() "Views", "Visões";
    indifference() "Indifference curves", "Curvas de indiferença";
    changed() "* Changed by views, DERIV.CP or MODEL.CP, or by being in `short`.", "* Alterado por visões, DERIV.CP ou MODEL.CP, ou por estar em `short`.";
    interest_bearing() "Cash that bears interest", "Caixa que rende juros";
    beyond(names) "beyond the frame: {names}", "fora do quadro: {names}";
    beyond_with(name, count) "beyond the frame: {name} and {count} more", "fora do quadro: {name} e mais {count}";
    against_benchmark() "Against the benchmark", "Contra o índice de referência";
    returns() "Returns", "Retornos";
    too_many_returns() "The returns are too many for a sheet.", "Os retornos são demais para uma planilha.";
    report() "Report", "Relatório";
    of_variance() "The variance's frontier", "A fronteira da variância";
}
