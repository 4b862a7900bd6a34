//! Roles, rules, variants, and the single-index inputs.

cp_core::messages! {
    page_roles() "Roles\nWhich series are assets, and which are the benchmark, the rate or a converter", "Papéis\nQuais séries são ativos, e quais são o índice de referência, a taxa ou um conversor";
    page_benchmark() "Jensen\nEach asset's beta, alpha and ratios against the benchmark", "Jensen\nO beta, o alfa e os índices de cada ativo contra o índice de referência";
    show_roles() "Show the roles\nOpens the list of series in Data", "Ver os papéis\nAbre a lista de séries em Dados";
    roles_advice() "A currency multiplies prices; inflation divides them.", "O câmbio multiplica preços; a inflação os divide.";
    tick_all() "All\nMakes an asset of every series that has no other role", "Todos\nTorna ativo cada série que não tem outro papel";
    tick_one() "Only the first\nUnticks every other asset, to start a short list", "Só o primeiro\nDesmarca todos os outros ativos, para começar uma lista curta";
    tick_asset() "Whether it can be bought. One asset must stay", "Se pode ser comprado. Um ativo deve ficar";
    role_of(name) "Role of {name}", "Papel de {name}";
    converted_by(name) "What {name} converts", "O que {name} converte";
    every_series() "all", "todas";
    series_is_gone(name) "`{name}` has a role, but no file has this series.", "`{name}` tem um papel, mas nenhum arquivo tem essa série.";
    forget_role() "Forget it\nTakes its role away", "Esquecer\nRetira o papel dela";
    roles_given(names) "Not assets: {names}. See Data > Roles.", "Não são ativos: {names}. Veja Dados > Papéis.";
    typed_rate() "typed", "digitada";
    in_rows() "rows", "linhas";
    line_of_benchmark(index) "Betas are against {index}. An asset above the line earns more than its beta explains.",
        "Os betas são contra {index}. Um ativo acima da reta rende mais do que seu beta explica.";

    by_rule() "Rule\nChoose a portfolio that ignores the frontier and the constraints", "Regra\nEscolhe uma carteira que ignora a fronteira e as restrições";
    rule_equal() "Equal amounts\nThe same amount of every asset", "Pesos iguais\nA mesma quantia de cada ativo";
    rule_parity() "Risk parity\nEvery asset has the same share of the risk", "Paridade de risco\nCada ativo tem a mesma parte do risco";
    rule_hrp() "Hierarchical risk parity\nClusters of alike assets share the risk", "Paridade de risco hierárquica\nGrupos de ativos parecidos repartem o risco";
    rule_folio(name) "{name}\nYour own portfolio, from FOLIOS.CP", "{name}\nSua própria carteira, de FOLIOS.CP";
    status_off() "Made by a rule, wherever the frontier lies", "Feita por uma regra, esteja onde estiver a fronteira";

    keep_curve() "Keep this curve\nSaves the model and its settings as a variant, whose curve stays on the graph", "Guardar a curva\nSalva o modelo e suas opções como uma variante, cuja curva fica no gráfico";
    kept_curves() "Variants…\nRename, restore or delete the curves that were kept", "Variantes…\nRenomeia, restaura ou exclui as curvas guardadas";
    curves() "Curves\nKeep this curve, or work with those that were kept", "Curvas\nGuarda esta curva, ou trabalha com as que foram guardadas";
    compare_variants() "Compare\nThe chosen portfolios in each variant", "Comparar\nAs carteiras escolhidas em cada variante";
    curve_name(number) "curve {number}", "curva {number}";
    curve_kept(name) "Kept as {name}. Now change the model or a setting.", "Guardada como {name}. Agora mude o modelo ou uma opção.";
    variant_restored(name) "The project is now as {name}.", "O projeto agora está como {name}.";
    restore_variant() "Restore\nMakes its files and settings the project's; Undo takes that back", "Restaurar\nTorna seus arquivos e opções os do projeto; Desfazer volta atrás";
    delete_variant() "Delete\nTakes the variant out of the project", "Excluir\nRetira a variante do projeto";
    rename_variant() "Rename\nGives the curve another name", "Renomear\nDá outro nome à curva";
    no_variants_left() "No curve is kept.", "Nenhuma curva está guardada.";
    variant_exists() "another variant has this name", "outra variante tem este nome";

    as_single_index() "Betas\nThe single-index model: betas, residual risks, and the market's return and risk", "Betas\nO modelo de índice único: betas, riscos residuais, e o retorno e o risco do mercado";
    grid_beta() "Beta", "Beta";
    grid_residual() "Residual", "Residual";
    market_return() "Market's return\nAn asset whose return is left blank gets that of the CAPM", "Retorno do mercado\nUm ativo com o retorno em branco recebe o do CAPM";
    market_risk() "Market's risk\nIts standard deviation, as each residual risk is too", "Risco do mercado\nSeu desvio padrão, como também cada risco residual";
    riskless_rate() "Riskless rate\nOnly for the CAPM's returns; 0 if blank", "Taxa sem risco\nSó para os retornos do CAPM; 0 se em branco";
    beta_of(name) "the beta of `{name}`", "o beta de `{name}`";
    residual_of(name) "the residual risk of `{name}`", "o risco residual de `{name}`";
    of_market_return() "the market's return", "o retorno do mercado";
    of_market_risk() "the market's risk", "o risco do mercado";
    of_riskless_rate() "the riskless rate", "a taxa sem risco";
    negative_risk(what) "{what} cannot be negative", "{what} não pode ser negativo";
}
