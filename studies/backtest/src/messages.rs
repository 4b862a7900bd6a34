//! This crate's messages.

cp_core::messages! {
    at_least(key, least) "`{key}` must be at least {least}", "`{key}` deve ser pelo menos {least}";
    cost_range() "`cost` is a share of the value traded, from 0 to below 1: for 0.3%, set `cost = 0.003`",
        "`cost` é uma fração do valor negociado, de 0 a menos de 1: para 0,3%, use `cost = 0.003`";
    carry_has_meaning(name) "`{name}` has a meaning of its own; `carry` names the model's vector of present holdings, as in `carry = \"held\"`",
        "`{name}` tem significado próprio; `carry` indica o vetor do modelo com as posições atuais, como em `carry = \"held\"`";
    idle_carry(name) "`carry` names `{name}`, which the model never assigns, so no holdings are carried",
        "`carry` indica `{name}`, que o modelo nunca define; nenhuma posição é levada adiante";
    rate_takes_all(rate) "a lending or borrowing rate of {rate} would take all the cash; it must be above -1", "uma taxa de aplicação ou de empréstimo de {rate} levaria todo o caixa; ela deve ser maior que -1";

    history_too_short(returns, samples) "the history has {returns} returns, too few for a decision with {samples} behind it and one after it",
        "o histórico tem {returns} retornos, poucos para uma decisão com {samples} antes dela e um depois";
    fewer_samples(samples, largest) "set `samples = {samples}` under [backtest] in critical-point.toml; the most that fits is {largest}",
        "defina `samples = {samples}` em [backtest], no critical-point.toml; o máximo que cabe é {largest}"
        => "give each decision {samples} returns; the most that fits is {largest}", "dê {samples} retornos a cada decisão; o máximo que cabe é {largest}", Set(format!("[backtest]\nsamples = {samples}"));
    longer_history() "add a longer history, or lower `interval`", "acrescente um histórico mais longo, ou reduza `interval`"
        => "add a longer history, or shorten the interval", "acrescente um histórico mais longo, ou reduza o intervalo", Dialog("filter".into());
    starts_too_late(start, last) "`start` is {start}, which leaves no decision before the final date, {last}",
        "`start` é {start}, o que não deixa nenhuma decisão antes da data final, {last}";
    starts_too_early(start, returns, samples) "`start` is {start}, with {returns} returns behind it, but a decision needs {samples}",
        "`start` é {start}, com {returns} retornos antes dela, mas uma decisão precisa de {samples}";
    start_between(first, last) "set `start = \"{first}\"` under [backtest] in critical-point.toml, or a later date up to {last}",
        "defina `start = \"{first}\"` em [backtest], no critical-point.toml, ou uma data posterior, até {last}"
        => "start on {first}, or later, up to {last}", "comece em {first}, ou depois, até {last}", Set(format!("[backtest]\nstart = \"{first}\""));
    or_samples(samples) "or set `samples = {samples}` there", "ou defina ali `samples = {samples}`"
        => "or give each decision {samples} returns", "ou dê {samples} retornos a cada decisão", Set(format!("[backtest]\nsamples = {samples}"));
    benchmark_starts_late(name, date) "the benchmark `{name}` has no price by the first decision, on {date}",
        "a referência `{name}` não tem preço até a primeira decisão, em {date}";
    start_from(date) "set `start = \"{date}\"` under [backtest] in critical-point.toml", "defina `start = \"{date}\"` em [backtest], no critical-point.toml"
        => "start on {date}", "comece em {date}", Set(format!("[backtest]\nstart = \"{date}\""));
    another_benchmark() "name as `benchmark` a series with a longer history", "indique como `benchmark` uma série com histórico mais longo"
        => "choose a benchmark with a longer history", "escolha uma referência com histórico mais longo", Dialog("backtest".into());

    no_money(budget) "the budget is {budget}, so there is no wealth to follow", "o orçamento é {budget}; não há patrimônio para acompanhar";
    positive_budget() "give the model a positive budget, such as `normal: sum[all] $ == 1;`", "dê ao modelo um orçamento positivo, como `normal: sum[all] $ == 1;`";
    never_decided(date) "no date of the backtest has a portfolio; this is what happened on the last, {date}",
        "nenhuma data do backtest tem carteira; isto é o que ocorreu na última, {date}";

    left_out(count, decisions, assets) "on {count} of the {decisions} decisions, series that did not cover the sample were out of `all`: {assets}",
        "em {count} das {decisions} decisões, séries que não cobriam a amostra ficaram fora de `all`: {assets}";
    quotes_stop(assets) "while a series has no quote it is out of `all`, and what was held of it is sold at its last price: {assets}",
        "enquanto uma série não tem cotação, ela fica fora de `all`, e o que havia dela é vendido pelo último preço: {assets}";
    under_a_year(days) "the backtest covers only {days} days, so its yearly figures mean little", "o backtest cobre só {days} dias, e por isso seus números anuais dizem pouco";
    start_earlier() "add a longer history, or give each decision fewer `samples`", "acrescente um histórico mais longo, ou dê menos `samples` a cada decisão"
        => "add a longer history, or give each decision fewer returns", "acrescente um histórico mais longo, ou dê menos retornos a cada decisão", Dialog("backtest".into());
    holdings_kept(count, decisions, date, reason) "on {count} of the {decisions} decisions there was no feasible portfolio, and the holdings were kept; first on {date}: {reason}",
        "em {count} das {decisions} decisões não houve carteira viável, e as posições foram mantidas; primeiro em {date}: {reason}";
    ruined(label, date) "{label} has lost all its wealth by {date}, and ends there", "{label} perde todo o patrimônio em {date}, e termina aí";
    out_of_range(label, count, decisions) "on {count} of the {decisions} decisions, choice {label} lay beyond the frontier, and took its nearest end",
        "em {count} das {decisions} decisões, a escolha {label} ficou além da fronteira, e foi usada a ponta mais próxima";
    hindsight() "these assets were picked with hindsight: those that failed or were delisted are seldom in a download, so the past looks better than it was",
        "estes ativos foram escolhidos em retrospecto: os que quebraram ou saíram da bolsa raramente estão nos dados, e o passado parece melhor do que foi";
    unproven(count, solves, seconds) "{count} of the {solves} frontiers are not proven: their searches for few holdings shared {seconds} seconds",
        "{count} das {solves} fronteiras não estão provadas: as buscas por poucos ativos dividiram {seconds} segundos";
    more_time() "raise `seconds` under [solver] in critical-point.toml", "aumente `seconds` em [solver], no critical-point.toml"
        => "give the searches more seconds", "dê mais segundos às buscas", Dialog("solver".into());
    backtest_needs_prices() "a backtest needs a history of prices, and this project's estimates come from none", "um backtest precisa de um histórico de preços, e as estimativas deste projeto não vêm de um";
    add_history() "put price files in DATA, with no MODPS.CP beside it; the sample `backtest` shows how", "ponha arquivos de preços em DATA, sem MODPS.CP ao lado; o exemplo `backtest` mostra como"
        => "start a project from price files; the sample `backtest` shows how", "comece um projeto a partir de arquivos de preços; o exemplo `backtest` mostra como", AddPrices;
    options_have_no_history() "options and the other statements of this file have no history, so they cannot be backtested", "as opções e as demais instruções deste arquivo não têm histórico, e por isso não entram em um backtest";
    views_have_no_history() "views have no history, so they cannot be backtested", "as visões não têm histórico, e por isso não entram em um backtest";
    set_program_aside() "rename the file, or put a # before each of its lines", "renomeie o arquivo, ou ponha um # antes de cada linha dele"
        => "remove the file, or put a # before each of its lines", "retire o arquivo, ou ponha um # antes de cada linha dele", ShowFiles;
    missing() "this file is missing", "este arquivo não existe";
    write_model() "write the constraints in it; the least is `normal: sum[all] $ == 1;`", "escreva nele as restrições; o mínimo é `normal: sum[all] $ == 1;`";
    alpha_not_followed(labels) "the backtest leaves out the choices with an alpha: {labels}", "o backtest deixa de fora as escolhas com alfa: {labels}";
}
