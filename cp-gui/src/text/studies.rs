//! The Studies pane.

cp_core::messages! {
    pane_studies() "Studies\nA closer look at the chosen portfolios", "Estudos\nUm olhar mais de perto sobre as carteiras escolhidas";
    study_portfolio() "Portfolio\nThe current row's Sharpe ratio, shares of risk and worst losses", "Carteira\nO índice de Sharpe, as partes do risco e as piores perdas da linha atual";
    nothing_chosen() "No portfolio is chosen\nChoose one here, in the Numeric Template, or with a click on the graph.", "Nenhuma carteira escolhida\nEscolha uma aqui, na tabela numérica ou com um clique no gráfico.";
    portfolio_named(label) "Portfolio {label}", "Carteira {label}";
    no_history() "Losses need a price history for every asset held.", "As perdas exigem o histórico de preços de todos os ativos da carteira.";
}
