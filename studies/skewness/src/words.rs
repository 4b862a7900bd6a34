//! What the study says of itself, and what its pages say.

cp_core::messages! {
    needs() "a model without sign($)", "um modelo sem sign($)";
    table() "Table\nThe figures of each portfolio of the surface", "Tabela\nOs números de cada carteira da superfície";
    eta_column() "eta\nThe tolerance of risk", "eta\nA tolerância ao risco";
    alpha_column() "alpha\nThe taste for skewness", "alfa\nO gosto por assimetria";
    each_best_found() "Each portfolio is the best found, not a proven best.", "Cada carteira é a melhor encontrada, não uma melhor provada.";
    standard_deviation() "Standard deviation", "Desvio padrão";
    expected_return() "Expected return", "Retorno esperado";
    curves() "One curve for each alpha", "Uma curva para cada alfa";
    risk() "Risk", "Risco";
    short_return() "Return", "Retorno";
    skewness() "Skewness", "Assimetria";
    axis(name, from, to) "{name}: {from} to {to}", "{name}: {from} a {to}";
    surface() "Return, risk and skewness", "Retorno, risco e assimetria";
    efficient_frontier() "Efficient frontier", "Fronteira eficiente";
    skewness_of(number) "skewness {number}", "assimetria {number}";
    with_skewness(name, number) "{name} (skewness {number})", "{name} (assimetria {number})";
    of_equal_return() "The frontier, at equal return", "A fronteira, com o mesmo retorno";
    share_of_draws() "Share of the draws", "Parte dos sorteios";
    distribution(label) "The return of {label}, simulated", "O retorno de {label}, simulado";
    study_skewness() "Skewness\nPortfolios chosen by return, risk and skewness", "Assimetria\nCarteiras escolhidas por retorno, risco e assimetria";
    skewness_explained() "Each portfolio is the best found for eta × return − variance / 2 + alpha × third moment. At alpha 0 it lies on the frontier.",
        "Cada carteira é a melhor encontrada para eta × retorno − variância / 2 + alfa × terceiro momento. Com alfa 0, ela fica na fronteira.";
    help_surface() "Solve a grid of eta and alpha: the surface of return, risk and skewness", "Resolve uma grade de eta e alfa: a superfície de retorno, risco e assimetria";
    picture_curves() "Curves\nOne curve for each alpha over the frontier, coloured by skewness", "Curvas\nUma curva para cada alfa sobre a fronteira, colorida pela assimetria";
    picture_surface() "Surface\nReturn, risk and skewness, in a box that can be turned", "Superfície\nRetorno, risco e assimetria, em uma caixa que pode ser girada";
    picture_distribution() "Distribution\nThe current selection's return, beside that of the frontier's portfolio of equal expected return",
        "Distribuição\nO retorno da seleção atual, ao lado do da carteira da fronteira de mesmo retorno esperado";
    curves_advice() "Each dot is the best portfolio found. A click selects.", "Cada ponto é a melhor carteira encontrada. Um clique seleciona.";
    surface_advice() "Drag to turn. A click selects.", "Arraste para girar. Um clique seleciona.";
    best_found() "This is the best portfolio found; with skewness, none is proven to be the best.", "Esta é a melhor carteira encontrada; com assimetria, nenhuma é provada a melhor.";
    nothing_skewed() "No portfolio is chosen\nClick a dot under Curves, or type an eta and an alpha in the Numeric Template.",
        "Nenhuma carteira escolhida\nClique em um ponto em Curvas, ou digite um eta e um alfa na tabela numérica.";
    taste(eta, alpha, skewness) "eta {eta}, alpha {alpha}: skewness {skewness}", "eta {eta}, alfa {alpha}: assimetria {skewness}";
}
