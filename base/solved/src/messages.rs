//! This crate's messages.

cp_core::messages! {
    breaks(label, amount) "breaks {label} by {amount}", "viola {label} em {amount}";
    breaks_more(count) "and {count} more constraints", "e mais {count} restrições";
    scientific() "scientific", "científica";
    fixed() "fixed", "fixa";
    percent() "percent", "porcentagem";
    by_eta_and_alpha(eta, alpha) "eta {eta}, alpha {alpha}", "eta {eta}, alfa {alpha}";
    by_eta(eta) "eta {eta}", "eta {eta}";
    by_return(value) "return {value}", "retorno de {value}";
    by_variance(value) "variance {value}", "variância de {value}";
    by_std(value) "risk {value}", "risco de {value}";
    by_rate(value) "tangent at {value}", "tangente a {value}";
    by_aversion(value) "aversion {value}", "aversão {value}";
    by_point(position) "point {position}", "ponto {position}";
    a_choice() "\"least-risk\", \"best-sharpe\", \"equal\", \"risk-parity\", \"hrp\" or one choice, such as {{ return = 0.09 }}, {{ k = 2, l = 0.5 }} or {{ folio = \"mine\" }}",
        "\"least-risk\", \"best-sharpe\", \"equal\", \"risk-parity\", \"hrp\" ou uma escolha, como {{ return = 0.09 }}, {{ k = 2, l = 0.5 }} ou {{ folio = \"minha\" }}";
    least_risk() "least risk", "menor risco";
    best_sharpe() "best Sharpe ratio", "melhor índice de Sharpe";
    meets_all() "meets every constraint", "satisfaz todas as restrições";
    order_not_proven() "a slightly nearer order may exist", "pode existir uma ordem um pouco mais próxima";
    too_little_money(money, assets, enough) "{money} is too little to buy any of {assets}; about {enough} would do",
        "{money} é pouco para comprar algo de {assets}; cerca de {enough} bastaria";
    rate_in_percent(name, rate, percent, meant) "`{name}` is {rate}, which is {percent}% over the horizon; for {rate}%, write {meant}",
        "`{name}` é {rate}, o que dá {percent}% no horizonte; para {rate}%, escreva {meant}";
    no_frontier() "there is no frontier to write about", "não há fronteira sobre a qual escrever";
    above_range() "The value asked for is above the frontier's range; this is the nearest end.", "O valor pedido está acima da faixa da fronteira; este é o extremo mais próximo.";
    below_range() "The value asked for is below the frontier's range; this is the nearest end.", "O valor pedido está abaixo da faixa da fronteira; este é o extremo mais próximo.";
    beaten_by_line() "Eta stays on the frontier of risky assets, and the line beats this portfolio; choose by aversion to mix with cash.",
        "Eta fica na fronteira dos ativos de risco, e a reta supera esta carteira; escolha pela aversão para combinar com caixa.";
    idle_cash() "The cash that the model leaves idle earns nothing in these figures; as a `riskfree` asset of DERIV.CP it would.",
        "O caixa que o modelo deixa parado não rende nada nestes números; como ativo `riskfree` de DERIV.CP, ele renderia.";
    not_proven(percent) "This frontier is not proven: at some return, the variance may be up to {percent}% above the best possible.",
        "Esta fronteira não está provada: em algum retorno, a variância pode estar até {percent}% acima da melhor possível.";
    not_bounded() "This frontier is not proven: the search has not yet ruled out a higher return or a far lower risk.",
        "Esta fronteira não está provada: a busca ainda não descartou um retorno maior nem um risco bem menor.";
    sample_span(count, interval, first, last) "{count} returns over {interval} each, from {first} to {last}", "{count} retornos de {interval} cada, de {first} a {last}";
    over(title, horizon) "{title} over {horizon}", "{title} em {horizon}";
    horizon_is(horizon) "Returns and risks are over {horizon}.", "Os retornos e os riscos são para {horizon}.";
    sample_is(sample) "They are estimated from {sample}.", "Foram estimados com {sample}.";
    a_year() "a year", "um ano";
    a_week() "a week", "uma semana";
    weeks(count) "{count} weeks", "{count} semanas";
    a_month() "a month", "um mês";
    months(count) "{count} months", "{count} meses";
    a_quarter() "a quarter", "um trimestre";
    years(count) "{count} years", "{count} anos";
    days(count) "{count} days", "{count} dias";
    a_day() "a day", "um dia";
    trading_days(count) "{count} trading days", "{count} pregões";
    rate_is(name) "The risk-free rate is {name}.", "A taxa livre de risco é {name}.";
    benchmark_is(name) "The benchmark is {name}.", "O índice de referência é {name}.";
    equal_amounts() "equal amounts", "pesos iguais";
    risk_parity() "risk parity", "paridade de risco";
    hierarchical_parity() "hierarchical risk parity", "paridade de risco hierárquica";
    own_folio(name) "portfolio {name}", "carteira {name}";
    rule_breaks(labels) "The rule ignores the constraints, and breaks {labels}.", "A regra ignora as restrições, e viola {labels}.";
    nothing_to_spread(budget) "a rule spreads the budget, which is {budget} and must be above 0", "uma regra distribui o orçamento, que é {budget} e deve ser maior que 0";
    no_parity() "risk parity does not exist: some mix of these assets has no risk, so there is none to share",
        "a paridade de risco não existe: alguma combinação destes ativos não tem risco, e não há o que repartir";
    give_all_a_risk() "take out assets that hedge one another exactly; with more assets than returns, use a longer sample or the Ledoit-Wolf estimator",
        "retire os ativos que se anulam exatamente; com mais ativos que retornos, use uma amostra mais longa ou o estimador de Ledoit-Wolf";
    no_such_folio(name) "there is no portfolio `{name}`", "não há uma carteira `{name}`";
    write_folio(name) "write it in FOLIOS.CP, as in `{name} = {{60%@A, 40%@B}};`", "escreva-a em FOLIOS.CP, como em `{name} = {{60%@A, 40%@B}};`";
    folios_are(names) "the portfolios are {names}", "as carteiras são {names}";
    folio_outside(name, assets) "`{name}` holds {assets}, which the model has taken out of `all`", "`{name}` tem {assets}, que o modelo retirou de `all`";
    bring_into_all() "keep them in `all`; the calculator values the portfolio as it is", "mantenha-os em `all`; a calculadora avalia a carteira como ela é";
    by_risk(risk) "risk {risk}", "risco {risk}";
    by_the_variance() "Standard deviation\nThe textbook's: gains and losses count alike", "Desvio padrão\nO do livro: ganhos e perdas contam igualmente";
    by_cvar() "CVaR\nThe mean loss on the worst dates of the sample", "CVaR\nA perda média nas piores datas da amostra";
    by_mad() "Absolute deviation\nThe mean distance from the mean return", "Desvio absoluto\nA distância média até o retorno médio";
    by_semivariance() "Semideviation\nThe root of the semivariance: only the returns below the mean, or below a threshold, count", "Semidesvio\nA raiz da semivariância: só contam os retornos abaixo da média, ou de um piso";
    by_tracking() "Tracking error\nThe deviation of the lead over the benchmark", "Tracking error\nO desvio da diferença para o índice de referência";
    cvar_at(level) "CVaR at {level}%", "CVaR a {level}%";
    absolute_deviation() "Absolute deviation", "Desvio absoluto";
    semideviation() "Semideviation", "Semidesvio";
    semideviation_below(threshold) "Semideviation below {threshold}%", "Semidesvio abaixo de {threshold}%";
    tracking_error() "Tracking error", "Tracking error";
    risk_is(measure) "The frontier's measure of risk: {measure}.", "A medida de risco da fronteira: {measure}.";
    needs_the_variance(measure) "a standard deviation, a variance or an aversion chooses only on the variance's frontier, and the measure of risk is: {measure}", "desvio padrão, variância e aversão só escolhem na fronteira da variância, e a medida de risco é: {measure}";
    choose_by_risk() "choose by return, or by this risk: `--at-risk 2%`, or `{{ risk = 0.02 }}` in [selections]", "escolha pelo retorno, ou por este risco: `--at-risk 2%`, ou `{{ risk = 0.02 }}` em [selections]"
        => "type a return or a risk in that row of the Numeric Template", "digite um retorno ou um risco nessa linha da tabela numérica";
    alpha_needs_the_variance(measure) "skewness is weighed against the variance, and the measure of risk is: {measure}", "a assimetria é pesada contra a variância, e a medida de risco é: {measure}";
    back_to_variance() "or go back to the variance: `--risk variance`, or `measure = \"variance\"` under [risk]", "ou volte à variância: `--risk variance`, ou `measure = \"variance\"` em [risk]"
        => "or go back to the standard deviation", "ou volte ao desvio padrão", cp_core::Remedy::Set("[risk]\nmeasure = \"variance\"".into());
    counting_needs_the_variance(measure) "`sign($)` counts holdings, and the search for few holdings knows only the variance; the measure of risk is: {measure}", "`sign($)` conta ativos, e a busca por poucos ativos só conhece a variância; a medida de risco é: {measure}";
    cap_instead() "take out the lines that have `sign($)`", "retire as linhas que têm `sign($)`";
    nothing_to_track() "tracking error needs a benchmark with a price on every date of the sample", "o tracking error precisa de um índice de referência com preço em todas as datas da amostra";
    name_benchmark() "name that series under [market], as in `benchmark = \"IBOV\"`", "indique essa série em [market], como em `benchmark = \"IBOV\"`"
        => "choose that series as the benchmark", "escolha essa série como índice de referência", cp_core::Remedy::Dialog("market".into());
    measure_needs_prices(measure) "this measure of risk is taken over past returns, and the estimates do not come from prices: {measure}", "esta medida de risco é calculada sobre retornos passados, e as estimativas não vêm de preços: {measure}";
    prices_alone() "give the project price files, and no MODPS.CP", "dê ao projeto arquivos de preços, e nenhum MODPS.CP";
    no_history(measure, assets) "there is no price history of {assets}, and this measure of risk is taken over past returns: {measure}", "não há histórico de preços de {assets}, e esta medida de risco é calculada sobre retornos passados: {measure}";
    leave_out_of_all() "take them out of `all`", "retire-os de `all`";
    thin_tail(tail, dates) "CVaR rests on the worst {tail} of {dates} returns, so the frontier fits a few accidents", "o CVaR se apoia nos piores {tail} de {dates} retornos, e por isso a fronteira se ajusta a poucos acidentes";
    thicken_tail() "use more returns, or a lower `level` under [risk]", "use mais retornos, ou um `level` menor em [risk]"
        => "use more returns, or a lower level", "use mais retornos, ou um nível menor", cp_core::Remedy::Dialog("risk".into());
}
