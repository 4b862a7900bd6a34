//! What the study says of itself, and what its pages say.

cp_core::messages! {
    title() "Resample\nHow much of each portfolio is noise: the same choices on other likely samples", "Reamostragem\nQuanto de cada carteira é ruído: as mesmas escolhas em outras amostras prováveis";
    needs() "a frontier", "uma fronteira";
    heading() "How much of this is noise?", "Quanto disto é ruído?";
    method() "The estimates rest on one sample, and another would have given other portfolios. Each draw is such a sample: it is estimated, solved and chosen on as the project is. The mean of the draws' amounts is Michaud's resampled portfolio.", "As estimativas se apoiam em uma amostra, e outra teria dado outras carteiras. Cada sorteio é uma dessas amostras: nele se estima, se resolve e se escolhe como no projeto. A média das quantias dos sorteios é a carteira reamostrada de Michaud.";
    help() "Make the choices on many samples drawn from the project's, to see how much is noise", "Faz as escolhas em muitas amostras sorteadas da amostra do projeto, para ver quanto é ruído";
    draws() "Draws\nHow many samples are drawn", "Sorteios\nQuantas amostras são sorteadas";
    some_draws() "a whole number from 2 to 100000", "um número inteiro de 2 a 100000";
    seed() "Seed\nThe same seed gives the same draws", "Semente\nA mesma semente dá os mesmos sorteios";

    ranges() "Amounts\nThe range of each amount over the draws", "Quantias\nA faixa de cada quantia nos sorteios";
    fan() "Fan\nThe draws' frontiers, each by its own estimates", "Leque\nAs fronteiras dos sorteios, cada uma com suas estimativas";
    cloud() "Cloud\nEach draw's portfolio, judged by the project's estimates", "Nuvem\nA carteira de cada sorteio, avaliada pelas estimativas do projeto";
    table() "Table\nEach amount's mean and range, and the warnings", "Tabela\nA média e a faixa de cada quantia, e os avisos";
    whose() "Portfolio\nWhose amounts are shown", "Carteira\nDe quem são as quantias mostradas";
    put_in_row() "Put the mean in a row\nAdds Michaud's portfolio to FOLIOS.CP, and chooses it in the Numeric Template", "Pôr a média em uma linha\nAcrescenta a carteira de Michaud a FOLIOS.CP, e a escolhe na tabela numérica";
    to_keep(name, amounts) "To choose the mean with --folio {name}, add to FOLIOS.CP:\n{name} = {amounts};\n", "Para escolher a média com --folio {name}, acrescente a FOLIOS.CP:\n{name} = {amounts};\n";

    of_label(label, what) "{label}: {what}", "{label}: {what}";
    portfolio(name) "Portfolio {name}", "Carteira {name}";
    sheet(label) "Resample {label}", "Reamostragem {label}";
    ranges_of(name) "The amounts of portfolio {name}", "As quantias da carteira {name}";
    fan_title() "The frontiers of other likely samples", "As fronteiras de outras amostras prováveis";
    cloud_title() "The draws' portfolios, by the project's estimates", "As carteiras dos sorteios, pelas estimativas do projeto";
    nine_in_ten() "Nine draws in ten", "Nove em dez sorteios";
    mean_of_draws() "Their mean", "A média deles";
    project_own() "The project's", "A do projeto";
    project_frontier() "The project's frontier", "A fronteira do projeto";
    first_draws(count) "The first {count} draws", "Os primeiros {count} sorteios";
    amount() "Amount", "Quantia";
    asset() "Asset", "Ativo";
    std() "Standard deviation", "Desvio padrão";
    expected_return() "Expected return", "Retorno esperado";
    own_return() "The project's: return", "A do projeto: retorno";
    own_risk() "The project's: risk", "A do projeto: risco";
    mean_return() "The draws' mean: return", "Média dos sorteios: retorno";
    mean_risk() "The draws' mean: risk", "Média dos sorteios: risco";
    by_original() "By the project's own estimates and measure of risk", "Pelas estimativas e pela medida de risco do próprio projeto";
    own_amount() "Project\nIn the project's own portfolio", "Projeto\nNa carteira do próprio projeto";
    mean_amount() "Mean\nOver the draws: Michaud's portfolio", "Média\nNos sorteios: a carteira de Michaud";
    low() "5%\nOne draw in twenty has less", "5%\nUm sorteio em vinte tem menos";
    high() "95%\nOne draw in twenty has more", "95%\nUm sorteio em vinte tem mais";
    held() "Held in\nThe share of the draws that hold it", "Presente em\nA parte dos sorteios que o têm";
    more_assets(count) "The workbook has {count} smaller ones too.", "A planilha traz também outros {count}, menores.";
    so_far(made, draws) "{made} of {draws} draws so far…", "{made} de {draws} sorteios até agora…";
    from_rows(draws, returns) "{draws} draws, each of {returns} returns picked from the sample with replacement.", "{draws} sorteios, cada um de {returns} retornos tirados da amostra com reposição.";
    from_normal(draws, returns) "{draws} draws, each of {returns} normal returns with the project's estimates. `sample` in MODPS.CP says how many returns those rest on.", "{draws} sorteios, cada um de {returns} retornos normais com as estimativas do projeto. `sample`, em MODPS.CP, diz em quantos retornos elas se apoiam.";

    left_out(count, draws, reason) "{count} of {draws} draws have no portfolio, and are left out; in the first, {reason}", "{count} de {draws} sorteios não têm carteira, e ficam de fora; no primeiro, {reason}";
    out_of_range(count, draws) "in {count} of {draws} draws it lies beyond the frontier, and the nearest end counts", "em {count} de {draws} sorteios ela fica além da fronteira, e vale o extremo mais próximo";
    every_draw_fails() "no draw has this portfolio; the first fails as follows", "nenhum sorteio tem esta carteira; o primeiro falha assim";
    other_asset(name) "the model takes {name} in a way that the project's own estimates do not", "o modelo inclui {name} de um modo que as estimativas do próprio projeto não incluem";
    unproven(count, draws, seconds) "{count} of {draws} searches for few holdings ran out of their share of {seconds} s, so another run may differ", "{count} de {draws} buscas por poucos ativos esgotaram sua parte dos {seconds} s, e outra execução pode dar outro resultado";
    more_time() "raise `seconds` under [solver], or make fewer draws", "aumente `seconds` em [solver], ou faça menos sorteios"
        => "give the search more seconds, or make fewer draws", "dê mais segundos à busca, ou faça menos sorteios", cp_core::Remedy::Dialog("solver".into());
    alpha_not_followed(labels) "portfolios with an alpha are not resampled: {labels}", "carteiras com alfa não são reamostradas: {labels}";
    needs_sources() "each draw runs the model on new estimates, so it needs MODEL.CP, and prices or estimates", "cada sorteio roda o modelo com novas estimativas, e por isso precisa de MODEL.CP, e de preços ou estimativas";
    restore_sources() "put those files back in the project", "devolva esses arquivos ao projeto";
    edited_with_measure() "estimates that were edited by hand have no past returns to draw, and this measure of risk needs them", "estimativas editadas à mão não têm retornos passados a sortear, e esta medida de risco precisa deles";
    run_filter() "run F again, and put your forecasts in MODEL.CP", "rode F de novo, e ponha suas previsões em MODEL.CP";
    fewer_draws() "make fewer draws", "faça menos sorteios";
    sample_out_of_range(sample) "a draw has `sample` returns, from 2 to 100000, and `sample` is {sample}", "um sorteio tem `sample` retornos, de 2 a 100000, e `sample` é {sample}";
    state_sample() "say how many returns the estimates rest on, as in `sample = 60;`", "diga em quantos retornos as estimativas se apoiam, como em `sample = 60;`";
}
