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
    a_choice() "\"least-risk\", \"best-sharpe\" or one choice, such as {{ return = 0.09 }} or {{ k = 2, l = 0.5 }}", "\"least-risk\", \"best-sharpe\" ou uma escolha, como {{ return = 0.09 }} ou {{ k = 2, l = 0.5 }}";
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
}
