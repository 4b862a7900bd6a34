//! This crate's messages.

cp_core::messages! {
    endless() "with `sign($)` the return must have a limit, but short sales let it grow without end",
        "com `sign($)` o retorno precisa ter limite, mas as vendas a descoberto o deixam crescer sem fim";
    limit_short_sales() "limit them, as in `floor: for[shortable] $ >= -0.3;`", "limite-as, como em `floor: for[shortable] $ >= -0.3;`";
    none_in_time(seconds) "in {seconds} seconds the search found no portfolio that meets the constraints, and no proof that there is none",
        "em {seconds} segundos a busca não achou uma carteira que satisfaça as restrições, nem a prova de que não há nenhuma";
    more_time() "loosen the constraints that use `sign($)`, or raise `seconds` under [solver] in critical-point.toml",
        "afrouxe as restrições que usam `sign($)`, ou aumente `seconds` em [solver], no critical-point.toml"
        => "loosen the constraints that use `sign($)`, or give the search more seconds", "afrouxe as restrições que usam `sign($)`, ou dê mais segundos à busca", Dialog("solver".into());
    inaccurate() "the frontier could not be computed accurately, so none is given",
        "não foi possível calcular a fronteira com precisão, e por isso nenhuma é apresentada";
    inaccurate_cure() "look for constraints that almost repeat one another, or coefficients of wildly different sizes",
        "procure restrições quase repetidas, ou coeficientes de tamanhos muito diferentes";
    foreign_arcs() "these arcs are not a frontier of this model", "estes arcos não são uma fronteira deste modelo";
    solve_again() "run Q again", "execute Q novamente";
    beats_every_portfolio(rate) "no portfolio returns more than the rate {rate}, so none is tangent to it",
        "nenhuma carteira rende mais que a taxa {rate}, e por isso nenhuma é tangente a ela";

    bad_money(money) "the money to invest is {money}, but it must be a positive number",
        "o dinheiro a investir é {money}, mas deve ser um número positivo";
    bad_budget(budget) "the budget is {budget}, so the amounts are not shares of any money",
        "o orçamento é {budget}, e por isso as quantias não são parcelas de dinheiro algum";
    positive_budget() "whole shares need a positive budget, such as `normal: sum[all] $ == 1;`",
        "ações inteiras precisam de um orçamento positivo, como `normal: sum[all] $ == 1;`";
    no_price(assets) "whole shares need a positive price for {assets}", "ações inteiras precisam de um preço positivo para {assets}";
    give_prices(example) "give it in MODEL.CP, as in `price = {{{example}}};`: a series of returns or of rates has no price of its own",
        "informe-o em MODEL.CP, como em `price = {{{example}}};`: uma série de retornos ou de taxas não tem preço próprio";
    no_lot(assets) "`lot` is not positive for {assets}", "`lot` não é positivo para {assets}";
    give_lots() "give every asset a lot first, then the exceptions: `lot = 1; lot[A] = 100;`",
        "dê primeiro um lote a todos os ativos, e depois as exceções: `lot = 1; lot[A] = 100;`";
    uncountable(asset) "the lots of `{asset}` are too many, or too dear, to count", "os lotes de `{asset}` são numerosos ou caros demais para contar";
    check_price() "check its price, its lot and the money", "confira seu preço, seu lote e o dinheiro";
    charges_take_all(charges, money) "the model's charges come to {charges}, which the money, {money}, cannot pay", "os custos do modelo somam {charges}, o que o dinheiro, {money}, não paga";
    check_charges() "a charge is in the units of the budget: for 0.3% of each trade, write `cost: sum[all] 0.003*abs($ - held);`",
        "um custo está nas unidades do orçamento: para 0,3% de cada negócio, escreva `custo: sum[all] 0.003*abs($ - held);`";
}
