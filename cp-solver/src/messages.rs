//! This crate's messages.

cp_core::messages! {
    impossible(label) "no portfolio satisfies `{label}`", "nenhuma carteira satisfaz `{label}`";
    conflict(labels) "no portfolio satisfies these constraints together: {labels}",
        "nenhuma carteira satisfaz estas restrições ao mesmo tempo: {labels}";
    loosen_one() "without any one of them the others could hold; loosen or remove one",
        "sem qualquer uma delas as outras seriam possíveis; afrouxe ou remova uma";
    never_negative() "amounts are never negative, except for the assets in `shortable`",
        "as quantias nunca são negativas, exceto para os ativos em `shortable`";
    in_conflict(labels) "part of the conflict: {labels}", "parte do conflito: {labels}";
    no_budget() "the total invested can grow without end", "o total investido pode crescer sem limite";
    add_budget() "add a budget: `normal: sum[all] $ == 1;`", "acrescente um orçamento: `normal: sum[all] $ == 1;`";
    arbitrage(trade) "there is a riskless arbitrage, so no portfolio is best: {trade}",
        "há uma arbitragem sem risco, e por isso nenhuma carteira é a melhor: {trade}";
    buy(amount, asset) "buy {amount} of {asset}", "comprar {amount} de {asset}";
    sell(amount, asset) "sell {amount} of {asset}", "vender {amount} de {asset}";
    limit_short_sales() "limit the short sales, as in `floor: for[all] $ >= -0.3;`, or estimate from more samples than assets",
        "limite as vendas a descoberto, como em `floor: for[all] $ >= -0.3;`, ou use mais amostras do que ativos";
    counts_holdings() "this model uses `sign($)`, so its frontier is not one convex curve",
        "este modelo usa `sign($)`, e por isso sua fronteira não é uma única curva convexa";
    search_instead() "only the search over holdings can solve it; remove `sign($)` to use it here",
        "só a busca entre conjuntos de ativos o resolve; remova `sign($)` para usá-lo aqui";
    inaccurate() "the frontier could not be computed accurately, so none is given",
        "não foi possível calcular a fronteira com precisão, e por isso nenhuma é apresentada";
    inaccurate_cure() "look for constraints that almost repeat one another, or coefficients of wildly different sizes",
        "procure restrições quase repetidas, ou coeficientes de tamanhos muito diferentes";

    enters(asset) "{asset} enters", "{asset} entra";
    leaves(asset) "{asset} leaves", "{asset} sai";
    changes_side(asset) "{asset} changes side", "{asset} troca de lado";
    tightens(label) "{label} becomes tight", "{label} fica ativa";
    slackens(label) "{label} becomes slack", "{label} fica folgada";
    rests(asset) "{asset} stops trading", "{asset} deixa de ser negociado";
    trades(asset) "{asset} starts trading", "{asset} passa a ser negociado";

    beats_every_portfolio(rate) "no portfolio returns more than the rate {rate}, so none is tangent to it",
        "nenhuma carteira rende mais que a taxa {rate}, e por isso nenhuma é tangente a ela";
    no_tangent(rate) "the frontier goes on without end, and no line from the rate {rate} touches it",
        "a fronteira continua sem fim, e nenhuma reta a partir da taxa {rate} a toca";
    tangent_of_any_size() "the budget is 0, so no one portfolio is tangent to the rate 0: the best trade has the same return for its risk at any size, down to the empty portfolio",
        "o orçamento é 0, e por isso não há uma única carteira tangente à taxa 0: a melhor operação rende o mesmo por unidade de risco em qualquer tamanho, até a carteira vazia";
    empty_portfolio() "this portfolio is empty: the model allows investing nothing, which has no risk",
        "esta carteira está vazia: o modelo permite não investir nada, o que não tem risco";
    borrow_below_lend(borrow, lend) "`borrow` is {borrow}, below `lend`, which is {lend}",
        "`borrow` é {borrow}, abaixo de `lend`, que é {lend}";
    raise_borrow() "borrowing to lend would be a riskless profit; make `borrow` at least `lend`",
        "tomar emprestado para aplicar seria lucro sem risco; use `borrow` pelo menos igual a `lend`";
    rate_not_finite() "a rate must be a finite number", "uma taxa deve ser um número finito";
    no_line() "there is no lending or borrowing line, and choices stay on the frontier: this model's charges, turnover limits or least amounts would not shrink with the part that is invested",
        "não há reta de aplicação nem de empréstimo, e as escolhas ficam na fronteira: os custos, os limites de giro ou as quantias mínimas deste modelo não encolheriam com a parte investida";
    make_cash_an_asset(rate) "to hold cash, make it an asset: write `riskfree = {{{rate}@CASH}};` in DERIV.CP",
        "para manter caixa, faça dele um ativo: escreva `riskfree = {{{rate}@CAIXA}};` em DERIV.CP";
    gains_in_sample(trade) "by this measure a trade that nothing limits has no risk in the sample, so no portfolio is best: {trade}", "por esta medida, uma operação que nada limita não tem risco na amostra, e por isso nenhuma carteira é a melhor: {trade}";
    no_line_in_measure() "there is no lending or borrowing line, and choices stay on the frontier: against a threshold or a benchmark, the risk does not shrink with the part that is invested", "não há reta de aplicação nem de empréstimo, e as escolhas ficam na fronteira: contra um piso ou um índice, o risco não encolhe com a parte investida";
    too_many_sums(count, most) "the model takes the `abs` of {count} different sums of amounts, and more than {most} would take too long", "o modelo toma o `abs` de {count} somas diferentes de quantias, e mais de {most} levariam tempo demais";
    write_two_limits() "in the place of `abs(S) <= L`, write `S <= L` and `S >= -L`, which cost nothing until they bind", "no lugar de `abs(S) <= L`, escreva `S <= L` e `S >= -L`, que nada custam enquanto não estão ativas";
}
