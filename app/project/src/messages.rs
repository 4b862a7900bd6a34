//! This crate's messages.

cp_core::messages! {
    about_manual() "Eight Brazilian stocks, from the manual of 1998", "Oito ações brasileiras, do manual de 1998";
    about_us_stocks() "Twenty US stocks: from daily prices to a frontier, with sectors and caps", "Vinte ações dos EUA: dos preços diários à fronteira, com setores e tetos";
    about_options() "Puts and calls as assets", "Opções de compra e de venda como ativos";
    about_tracking() "Tracking an index with a few stocks", "Replicar um índice com poucas ações";
    about_tobin() "Lending and borrowing: the lines of Tobin and Brennan", "Aplicar e tomar emprestado: as retas de Tobin e de Brennan";
    about_capm() "The single-index model, betas and the CAPM", "O modelo de índice único, betas e o CAPM";
    about_rebalance() "Starting from what you hold: turnover, costs and short sales", "Partir do que você já tem: giro, custos e vendas a descoberto";
    about_textbook() "An exercise with a covariance matrix: least risk and the best Sharpe ratio", "Um exercício com matriz de covariâncias: menor risco e melhor índice de Sharpe";
    about_backtest() "Estimation error: what the frontier promised, what it delivered, and 1/N", "Erro de estimação: o que a fronteira prometeu, o que entregou, e 1/N";
    about_holdings() "At most three stocks, and the order in whole lots", "No máximo três ações, e a ordem em lotes inteiros";
    about_views() "Your own views, weighed against the market's (Black and Litterman)", "Suas visões, ponderadas com as do mercado (Black e Litterman)";
    about_drift() "Betas that drift: the Kalman filter", "Betas que variam: o filtro de Kalman";
    about_lattice() "What an option is worth, and when to exercise it", "Quanto vale uma opção, e quando exercê-la";
    about_skewness() "A put that variance rejects and skewness buys", "Uma opção de venda que a variância rejeita e a assimetria compra";
    model_starter() "# $ is the amount invested in each asset.\nnormal: sum[all] $ == 1;\n\n# Remove the # below to cap every asset.\n# cap: for[all] $ <= 0.5;\n",
        "# $ é a quantia investida em cada ativo.\nnormal: sum[all] $ == 1;\n\n# Tire o # abaixo para limitar cada ativo.\n# teto: for[all] $ <= 0.5;\n";
    no_prices_there() "there is no price file there", "não há arquivos de preços aí";
    price_files_are(extensions) "a price file ends in one of: {extensions}", "um arquivo de preços termina em: {extensions}";
    nothing_to_export() "there is no up-to-date result to export", "não há um resultado atualizado para exportar";
    mend_and_run() "mend any error in Messages, then press Run all", "corrija os erros das Mensagens e clique em Rodar tudo";
    left_out(part, reason) "Left out of this report: {part}, as {reason}.", "Ficou fora deste relatório: {part}, pois {reason}.";
    portfolio(label) "portfolio {label}", "carteira {label}";
    the_orders() "the orders in whole shares", "as ordens em ações inteiras";
    own_portfolios() "the portfolios of FOLIOS.CP", "as carteiras de FOLIOS.CP";
    title_manual() "A first frontier", "Uma primeira fronteira";
    title_us_stocks() "US stocks", "Ações dos EUA";
    title_options() "Options as assets", "Opções como ativos";
    title_tracking() "Tracking an index", "Replicar um índice";
    title_tobin() "Lending and borrowing", "Aplicar e tomar emprestado";
    title_capm() "Betas and the CAPM", "Betas e o CAPM";
    title_rebalance() "Rebalancing", "Rebalanceamento";
    title_textbook() "A textbook exercise", "Um exercício de livro";
    title_backtest() "Promised and delivered", "O prometido e o entregue";
    title_holdings() "Few holdings", "Poucos ativos";
    title_views() "Your own views", "Suas visões";
    title_drift() "Betas that drift", "Betas que variam";
    title_lattice() "What an option is worth", "Quanto vale uma opção";
    title_skewness() "Skewness and insurance", "Assimetria e seguro";
    role_given(name, role) "`{name}` is no asset here, and has this role: {role}", "`{name}` não é um ativo aqui, e tem este papel: {role}";
    undo_role(key) "to make it an asset, remove `{key}` under [market] in critical-point.toml", "para fazer dele um ativo, remova `{key}` de [market], no critical-point.toml"
        => "to undo that, choose another role in Data", "para desfazer isso, escolha outro papel em Dados", ShowRoles;
    give_role() "to make it an asset, add it to `assets` under [filter] in critical-point.toml", "para fazer dele um ativo, inclua-o em `assets`, em [filter], no critical-point.toml"
        => "to undo that, choose another role in Data", "para desfazer isso, escolha outro papel em Dados", ShowRoles;
    values_given(values) "its numbers are read as {values}", "seus números são lidos como {values}";
    undo_values() "if they are something else, change its `values` in critical-point.toml", "se são outra coisa, mude seu `values` no critical-point.toml"
        => "if they are something else, say so under Values, in Data", "se são outra coisa, diga isso em Valores, em Dados", ShowPrices;
    sampled_like(index, kind) "`{index}` is a {kind} series, so only the last price of each such period is used", "`{index}` é uma série {kind}, e por isso só se usa o último preço de cada período desses";
    undo_interval() "with a daily index, remove `interval` under [filter] in critical-point.toml", "com um índice diário, remova `interval` de [filter], no critical-point.toml"
        => "with a daily index, choose another interval", "com um índice diário, escolha outro intervalo", Dialog("filter".into());
    in_variant(name, said) "in the variant `{name}`: {said}", "na variante `{name}`: {said}";
    other_horizon(horizon) "the horizon is {horizon}, which is not the project's, so the figures cannot be compared", "o horizonte é {horizon}, que não é o do projeto, e os números não são comparáveis";
    other_span(first, last) "the backtest runs from {first} to {last}, which are not the project's dates", "o backtest vai de {first} a {last}, que não são as datas do projeto";
    title_cdi() "Against the CDI and an index", "Contra o CDI e um índice";
    about_cdi() "Six made-up Brazilian stocks, a rate and an index: Sharpe, Jensen and portfolios by rule", "Seis ações brasileiras fictícias, uma taxa e um índice: Sharpe, Jensen e carteiras por regra";
    title_correlation() "Two assets and their correlation", "Dois ativos e sua correlação";
    about_correlation() "The frontier of two assets under five correlations, side by side", "A fronteira de dois ativos sob cinco correlações, lado a lado";
    title_exercise() "An exercise to hand in", "Um exercício para entregar";
    about_exercise() "A teacher's statement, your discussion, and the price of a limit", "O enunciado do professor, sua discussão e o preço de um limite";
    title_downside() "The worst weeks", "As piores semanas";
    about_downside() "The frontier of CVaR beside the variance's, in and out of sample", "A fronteira do CVaR ao lado da da variância, dentro e fora da amostra";
    title_resample() "How much is noise?", "Quanto é ruído?";
    about_resample() "The same choices on other likely samples", "As mesmas escolhas em outras amostras prováveis";
    title_outlook() "Thirty years of saving", "Trinta anos de poupança";
    about_outlook() "What three portfolios may become, and the chance of a goal", "O que três carteiras podem virar, e a chance de uma meta";
    title_pension() "A pension fund", "Um fundo de pensão";
    about_pension() "Its reserve, and why its least risk is a long bond", "Sua reserva, e por que seu menor risco é um título longo";
    title_plan() "Trading step by step", "Negociar aos poucos";
    about_plan() "The way to a portfolio when trading fast is dear", "O caminho até uma carteira quando negociar depressa é caro";
    title_tree() "Can charts tell?", "Os gráficos dizem?";
    about_tree() "A tree of indicators on real prices, and on prices with a planted rule", "Uma árvore de indicadores em preços reais, e em preços com uma regra plantada";
    title_stock() "A cash balance", "Um saldo de caixa";
    about_stock() "When to raise cash, and how much", "Quando levantar caixa, e quanto";
    table_twice(other) "this table is in {other} too", "esta tabela também está em {other}";
    keep_one_table() "remove one of the two files", "remova um dos dois arquivos" => "remove one of the two files", "remova um dos dois arquivos", cp_core::Remedy::ShowFiles;
    not_saved(reason) "{reason}; the results are worked out all the same", "{reason}; os resultados são calculados mesmo assim";
}
