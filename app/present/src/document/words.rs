//! What only the PDF says.

cp_core::messages! {
    usual_title() "Portfolio selection", "Seleção de carteiras";
    data() "Data", "Dados";
    price_files(files) "The prices come from {files}.", "Os preços vêm de {files}.";
    own_estimates() "The estimates were given by hand.", "As estimativas foram informadas à mão.";
    no_horizon() "Returns and risks are over the period that those estimates are for.", "Os retornos e os riscos são para o período dessas estimativas.";
    lognormal() "Means and covariances are those of log returns, carried to the horizon as lognormal simple returns.",
        "As médias e as covariâncias são as dos retornos logarítmicos, levadas ao horizonte como retornos simples lognormais.";
    simple() "Means and covariances are those of simple returns, scaled to the horizon, as in a spreadsheet.",
        "As médias e as covariâncias são as dos retornos simples, ampliadas até o horizonte, como em uma planilha.";
    estimators(covariance, mean) "The estimator of the covariance is “{covariance}”, and that of the mean is “{mean}”.",
        "O estimador da covariância é “{covariance}”, e o da média é “{mean}”.";
    lends_at(rate) "Cash is lent at {rate}.", "A aplicação livre de risco rende {rate}.";
    borrows_at(rate) "Money is borrowed at {rate}.", "Toma-se emprestado a {rate}.";
    correlations() "Correlations", "Correlações";
    model() "Model", "Modelo";
    model_size(assets, constraints) "Assets: {assets}. Constraints: {constraints}.", "Ativos: {assets}. Restrições: {constraints}.";
    points_explained() "At a critical point an asset enters or leaves, or a constraint starts or stops binding. Between two of them the amounts change along a straight line.",
        "Em um ponto crítico, um ativo entra ou sai, ou uma restrição começa ou deixa de limitar. Entre dois deles, as quantias variam em linha reta.";
    what_changes() "What changes, going down", "O que muda, descendo";
    short_return() "Return", "Retorno";
    short_std() "Risk", "Risco";
    more_rows(count) "Another {count} are in the workbook.", "Outros {count} estão na planilha.";
    warnings() "Warnings", "Avisos";
    no_warnings() "None bears on these results.", "Nenhum afeta estes resultados.";
    arcs_explained() "The frontier is made of arcs, each for one set of holdings. These are their ends and their corners; from one arc to the next the amounts jump.",
        "A fronteira é feita de arcos, um para cada conjunto de ativos. Estes são seus extremos e seus vértices; de um arco ao seguinte, as quantias saltam.";
    drifting_betas() "Betas that drift", "Betas que variam";
    drift_explained(drift) "Each beta takes a random step of deviation {drift} in each interval, and the estimates use its last value. These are the paths of the assets that the frontier holds most of.",
        "Cada beta dá um passo aleatório de desvio {drift} a cada intervalo, e as estimativas usam seu último valor. Estes são os caminhos dos ativos mais presentes na fronteira.";
    prior_of_market() "The prior is the return at which the market is efficient. The views move it to the posterior, which the model uses.",
        "O valor a priori é o retorno com que o mercado é eficiente. As visões o levam ao valor a posteriori, que o modelo usa.";
    prior_of_estimates() "The prior is the base estimate. The views move it to the posterior, which the model uses.",
        "O valor a priori é a estimativa de base. As visões o levam ao valor a posteriori, que o modelo usa.";
    amounts_explained() "`$` is the amount in each asset.", "`$` é a quantia em cada ativo.";
    correlations_of_held(count, all) "Of the {count} assets that the chosen portfolios hold most of. The workbook has the covariances of all {all}.", "Dos {count} ativos mais presentes nas carteiras escolhidas. A planilha tem as covariâncias de todos os {all}.";
    discussion() "Discussion", "Discussão";
    others(count) "{count} other assets", "outros {count} ativos";
    cash() "Cash (borrowed, if negative)", "Caixa (empréstimo, se negativo)";
    about_unused(count) "Series that the model does not use, and whose warnings are left out: {count}.", "Séries que o modelo não usa, e cujos avisos foram omitidos: {count}.";
    picture_here(title) "A picture goes here, which the PDF has: {title}.", "Aqui vai uma figura, que está no PDF: {title}.";
    holds() "What it holds", "Composição";
    corners_explained(count) "The frontier has {count} corners, and between two of them the amounts are linear in the return. These are the ones at which an asset or a constraint changes; at the others, only a date of the sample changes sides.", "A fronteira tem {count} vértices, e entre dois deles as quantias são lineares no retorno. Estes são aqueles em que muda um ativo ou uma restrição; nos demais, só uma data da amostra muda de lado.";
}
