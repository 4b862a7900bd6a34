//! This crate's messages.

cp_core::messages! {
    expected_return() "Expected return", "Retorno esperado";
    return_means() "The mean of the portfolio's return, net of costs", "A média do retorno da carteira, líquida de custos";
    standard_deviation() "Standard deviation", "Desvio padrão";
    std_means() "The typical distance of the return from that mean", "A distância típica entre o retorno e essa média";
    alpha() "Alpha", "Alfa";
    alpha_means() "The taste for skewness: the weight of the third moment in the utility", "O gosto por assimetria: o peso do terceiro momento na utilidade";
    third_moment() "Third moment", "Terceiro momento";
    third_moment_means() "The mean cube of the return's distance from its mean", "A média do cubo da distância entre o retorno e sua média";
    skewness() "Skewness", "Assimetria";
    skewness_means() "Above 0, the rare surprises are gains; below 0, losses", "Acima de 0, as surpresas raras são ganhos; abaixo de 0, perdas";
    charges() "Charges paid", "Custos pagos";
    charges_means() "The model's charges on this order, which come out of the money", "Os custos do modelo sobre esta ordem, que saem do dinheiro";
    after_rounding() "After rounding to whole lots", "Depois de arredondar para lotes inteiros";
    money_left() "Money left", "Dinheiro que sobra";
    money_left_means() "What the order does not spend, which earns the lending rate; negative if borrowed", "O que a ordem não gasta, e que rende a taxa de aplicação; negativo se tomado emprestado";
    order_return() "The order's expected return", "Retorno esperado da ordem";
    order_std() "The order's standard deviation", "Desvio padrão da ordem";
    sharpe() "Sharpe ratio", "Índice de Sharpe";
    sharpe_means() "The return above the lending rate (0 if none is set), for each unit of risk", "O retorno acima da taxa de aplicação (0, se não houver), por unidade de risco";
    value_at_risk(interval) "Value at risk, 5%, over {interval}", "Valor em risco, 5%, em {interval}";
    value_at_risk_means() "One return in twenty of the sample would have lost this much or more", "Um retorno em cada vinte da amostra teria perdido isto ou mais";
    shortfall(interval) "Expected shortfall, 5%, over {interval}", "Perda esperada, 5%, em {interval}";
    shortfall_means() "The mean loss of the worst 5% of the sample's returns", "A perda média dos piores 5% dos retornos da amostra";
    max_drawdown() "Largest fall in the sample", "Maior queda na amostra";
    drawdown_means() "The maximum drawdown: from a peak to the lowest point after it", "O drawdown máximo: de um pico ao ponto mais baixo depois dele";
    unknown_picture() "a graph can be saved as .svg, .png or .pdf", "um gráfico pode ser salvo como .svg, .png ou .pdf";
    cannot_draw(reason) "the graph could not be drawn: {reason}", "não foi possível desenhar o gráfico: {reason}";
    date() "Date", "Data";
    others(count) "{count} others", "outros {count}";
    cash() "Cash", "Caixa";
    variance() "Variance", "Variância";
    events() "Events", "Eventos";
    shadow_prices() "Shadow prices", "Preços-sombra";
    rate() "Rate", "Taxa";
    portfolio() "Portfolio", "Carteira";
    asset() "Asset", "Ativo";
    yearly_alpha() "alpha a year", "alfa anual";
    own_words(text) "{text}", "{text}";
    beta() "Beta\nHow far it moves with the benchmark, both in excess of the rate", "Beta\nQuanto se move com o índice de referência, ambos em excesso à taxa";
    jensen() "Jensen's alpha\nThe yearly return beyond what its beta explains", "Alfa de Jensen\nO retorno anual além do que o beta explica";
    treynor() "Treynor\nThe yearly return above the rate, for each unit of beta", "Treynor\nO retorno anual acima da taxa, por unidade de beta";
    sortino() "Sortino\nThe yearly return above the rate, for each unit of the risk of falling short of it", "Sortino\nO retorno anual acima da taxa, por unidade do risco de ficar abaixo dela";
    tracking_error() "Tracking error\nThe yearly deviation of its lead over the benchmark", "Tracking error\nO desvio anual de sua diferença para o índice de referência";
    information_ratio() "Information ratio\nThe yearly lead over the benchmark, for each unit of tracking error", "Índice de informação\nA vantagem anual sobre o índice de referência, por unidade de tracking error";
}
