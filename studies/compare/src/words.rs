//! What the study says of itself, and what its pages say.

cp_core::messages! {
    title() "Compare\nThe project beside its variants: their frontiers, and the chosen portfolios on each", "Comparar\nO projeto ao lado de suas variantes: as fronteiras, e as carteiras escolhidas em cada uma";
    needs() "a curve that was kept", "uma curva guardada";
    heading() "Side by side", "Lado a lado";
    method() "Each variant changes some of the project's files or settings. The same choices are made on every frontier.",
        "Cada variante muda alguns arquivos ou opções do projeto. As mesmas escolhas são feitas em todas as fronteiras.";
    help() "Show the project beside each folder of VARIANTS", "Mostra o projeto ao lado de cada pasta de VARIANTS";
    with_backtest() "Backtest each variant\nAlso follow the chosen portfolios of every variant through the past", "Fazer o backtest de cada variante\nTambém acompanha no passado as carteiras escolhidas de cada variante";
    frontiers() "Frontiers\nEvery variant's frontier in one picture", "Fronteiras\nA fronteira de cada variante em uma só figura";
    table() "Table\nThe chosen portfolios' figures and amounts in each variant", "Tabela\nOs números e as quantias das carteiras escolhidas em cada variante";
    no_variants() "Nothing to compare yet\nKeep this curve, then change the model or a setting.", "Ainda não há o que comparar\nGuarde esta curva e depois mude o modelo ou uma opção.";
    left_out(name, reason) "the variant `{name}` is left out, as {reason}", "a variante `{name}` ficou de fora, pois {reason}";
    the_project() "Project", "Projeto";
    variant() "Variant", "Variante";
    own_words(text) "{text}", "{text}";
    sheet(label) "Variants {label}", "Variantes {label}";
    chosen_as(label, choice) "Portfolio {label}: {choice}", "Carteira {label}: {choice}";
    expected_return() "Expected return", "Retorno esperado";
    risk() "Standard deviation", "Desvio padrão";
    sharpe() "Sharpe ratio", "Índice de Sharpe";
    cash() "Cash", "Caixa";
    tested_growth() "Backtest: yearly growth", "Backtest: crescimento anual";
    tested_risk() "Backtest: yearly risk", "Backtest: risco anual";
    tested_sharpe() "Backtest: Sharpe ratio", "Backtest: índice de Sharpe";
    tested_fall() "Backtest: worst fall", "Backtest: pior queda";
    tested_turnover() "Backtest: turnover a year", "Backtest: giro anual";
}
