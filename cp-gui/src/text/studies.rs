//! The Studies pane.

cp_core::messages! {
    pane_studies() "Studies\nA closer look at the chosen portfolios", "Estudos\nUm olhar mais de perto sobre as carteiras escolhidas";
    money() "Buy with\nAn amount of money, to turn each chosen portfolio into whole shares here and in the reports", "Comprar com\nUma quantia em dinheiro, para converter cada carteira escolhida em ações inteiras, aqui e nos relatórios";
    studying() "Catching up…", "Atualizando…";
    no_study() "This cannot be worked out\n", "Não é possível calcular isto\n";
    study_stopped() "Stopped\nThe work was cancelled before its end.", "Interrompido\nO cálculo foi cancelado antes do fim.";
    resume() "Resume\nTake up the work again", "Retomar\nRecomeça o cálculo";
    export_study() "Save…\nSave the pictures as PNG, SVG or PDF", "Salvar…\nSalva as figuras em PNG, SVG ou PDF";
    legend_with_arcs() "+ ends and corners of the arcs  ·  dashed: without the limits on holdings", "+ extremos e vértices dos arcos  ·  tracejado: sem os limites ao número de ativos";
    search_options() "Few holdings…\nHow long the search may take, for a model with sign($)", "Poucos ativos…\nQuanto a busca pode demorar, em um modelo com sign($)";

    in_the_report() "In the report\nPut this study in REPORT.CP, the PDF and the workbook", "No relatório\nPõe este estudo em REPORT.CP, no PDF e na planilha";


    click_to_take(row) "Click to put it in row {row}", "Clique para pô-la na linha {row}";
    column_alpha() "alpha\nThe taste for skewness; it goes with eta", "alfa\nO gosto por assimetria; acompanha eta";

    page_views() "Views\nEach asset's expected return before and after the views of VIEWS.CP", "Visões\nO retorno esperado de cada ativo antes e depois das visões de VIEWS.CP";
    page_betas() "Betas\nEach beta through time, with its band", "Betas\nCada beta ao longo do tempo, com sua faixa";
    which_asset() "Asset\nThe asset whose beta is shown", "Ativo\nO ativo cujo beta é mostrado";
    drift_is(drift) "Drift in each interval: {drift}", "Deriva a cada intervalo: {drift}";
    views_starter() "# Your views on the expected returns. For example:\n#\n# oil: er[PETR4] - er[VALE3] == 2%;\n# confidence.oil = 0.7;    # above 0, up to 1\n#\n# To start from the market, not from past means:\n# market = {{480@PETR4, 270@VALE3}};\n",
        "# Suas visões sobre os retornos esperados. Por exemplo:\n#\n# oleo: er[PETR4] - er[VALE3] == 2%;\n# confidence.oleo = 0.7;    # acima de 0, até 1\n#\n# Para partir do mercado, e não das médias passadas:\n# market = {{480@PETR4, 270@VALE3}};\n";
    study_settings() "Settings…\nHow this study is made", "Ajustes…\nComo este estudo é feito";
    answers_and_needs(answers, needs) "{answers}. Needs {needs}.", "{answers}. Precisa de {needs}.";
    with_warnings(title, count, tip) "{title} (warnings: {count})\n{tip}", "{title} (avisos: {count})\n{tip}";
    bullet(text) "• {text}", "• {text}";
    add_row() "Add a row\nAt the end of the table", "Nova linha\nNo fim da tabela";
    remove_row(line) "Remove line {line}\nTakes this row out of the table", "Remover a linha {line}\nTira esta linha da tabela";
    table_cell(line, column) "line {line}, column {column}", "linha {line}, coluna {column}";
    grid_only_shows(file) "Change {file} in your spreadsheet.", "Altere {file} na sua planilha.";
}
