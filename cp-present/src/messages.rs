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
    return_over_days(count) "Expected return ({count} trading days)", "Retorno esperado ({count} pregões)";
    return_over_weeks(count) "Expected return ({count} weeks)", "Retorno esperado ({count} semanas)";
    return_over_months(count) "Expected return ({count} months)", "Retorno esperado ({count} meses)";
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
}
