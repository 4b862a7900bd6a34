//! This crate's messages.

cp_core::messages! {
    at_least(key, least) "`{key}` must be at least {least}", "`{key}` deve ser pelo menos {least}";
    cost_range() "`cost` is a share of the value traded, from 0 to below 1: for 0.3%, set `cost = 0.003`",
        "`cost` é uma fração do valor negociado, de 0 a menos de 1: para 0,3%, use `cost = 0.003`";
    carry_has_meaning(name) "`{name}` has a meaning of its own; `carry` names the model's vector of present holdings, as in `carry = \"held\"`",
        "`{name}` tem significado próprio; `carry` indica o vetor do modelo com as posições atuais, como em `carry = \"held\"`";
    idle_carry(name) "`carry` names `{name}`, which the model never assigns, so no holdings are carried",
        "`carry` indica `{name}`, que o modelo nunca define; nenhuma posição é levada adiante";
    rate_takes_all(rate) "a rate of {rate} under [market] would take all the cash; it must be above -1",
        "uma taxa de {rate} em [market] levaria todo o caixa; ela deve ser maior que -1";

    history_too_short(returns, samples) "the history has {returns} returns, too few for a decision with {samples} behind it and one after it",
        "o histórico tem {returns} retornos, poucos para uma decisão com {samples} antes dela e um depois";
    fewer_samples(samples, largest) "set `samples = {samples}` under [backtest] in critical-point.toml; the most that fits is {largest}",
        "defina `samples = {samples}` em [backtest], no critical-point.toml; o máximo que cabe é {largest}";
    longer_history() "add a longer history, or lower `interval`", "acrescente um histórico mais longo, ou reduza `interval`";
    starts_too_late(start, last) "`start` is {start}, which leaves no decision before the final date, {last}",
        "`start` é {start}, o que não deixa nenhuma decisão antes da data final, {last}";
    starts_too_early(start, returns, samples) "`start` is {start}, with {returns} returns behind it, but a decision needs {samples}",
        "`start` é {start}, com {returns} retornos antes dela, mas uma decisão precisa de {samples}";
    start_between(first, last) "set `start = \"{first}\"` under [backtest] in critical-point.toml, or a later date up to {last}",
        "defina `start = \"{first}\"` em [backtest], no critical-point.toml, ou uma data posterior, até {last}";
    or_samples(samples) "or set `samples = {samples}` there", "ou defina ali `samples = {samples}`";
    benchmark_starts_late(name, date) "the benchmark `{name}` has no price by the first decision, on {date}",
        "a referência `{name}` não tem preço até a primeira decisão, em {date}";
    start_from(date) "set `start = \"{date}\"` under [backtest] in critical-point.toml", "defina `start = \"{date}\"` em [backtest], no critical-point.toml";
    another_benchmark() "name as `benchmark` a series with a longer history", "indique como `benchmark` uma série com histórico mais longo";

    no_money(budget) "the budget is {budget}, so there is no wealth to follow", "o orçamento é {budget}; não há patrimônio para acompanhar";
    positive_budget() "give the model a positive budget, such as `normal: sum[all] $ == 1;`", "dê ao modelo um orçamento positivo, como `normal: sum[all] $ == 1;`";
    never_decided(date) "no date of the backtest has a portfolio; this is what happened on the last, {date}",
        "nenhuma data do backtest tem carteira; isto é o que ocorreu na última, {date}";

    left_out(count, decisions, assets) "on {count} of the {decisions} decisions, series that did not cover the sample were out of `all`: {assets}",
        "em {count} das {decisions} decisões, séries que não cobriam a amostra ficaram fora de `all`: {assets}";
    quotes_stop(count, assets) "the quotes of {count} of the series stop early, and holdings of them are valued at the last price: {assets}",
        "as cotações de {count} das séries param antes do fim, e as posições nelas valem o último preço: {assets}";
    holdings_kept(count, decisions, date, reason) "on {count} of the {decisions} decisions there was no feasible portfolio, and the holdings were kept; first on {date}: {reason}",
        "em {count} das {decisions} decisões não houve carteira viável, e as posições foram mantidas; primeiro em {date}: {reason}";
    ruined(label, date) "{label} has lost all its wealth by {date}, and ends there", "{label} perde todo o patrimônio em {date}, e termina aí";
    out_of_range(label, count, decisions) "on {count} of the {decisions} decisions, choice {label} lay beyond the frontier, and took its nearest end",
        "em {count} das {decisions} decisões, a escolha {label} ficou além da fronteira, e foi usada a ponta mais próxima";
    hindsight() "these assets were picked with hindsight: those that failed or were delisted are seldom in a download, so the past looks better than it was",
        "estes ativos foram escolhidos em retrospecto: os que quebraram ou saíram da bolsa raramente estão nos dados, e o passado parece melhor do que foi";
    unproven(count, solves, seconds) "{count} of the {solves} frontiers are not proven: their searches for few holdings shared {seconds} seconds",
        "{count} das {solves} fronteiras não estão provadas: as buscas por poucos ativos dividiram {seconds} segundos";
    more_time() "raise `seconds` under [solver] in critical-point.toml", "aumente `seconds` em [solver], no critical-point.toml";
}
