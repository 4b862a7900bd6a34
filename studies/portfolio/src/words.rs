//! What the study says of itself, and what its pages say.

cp_core::messages! {
    title() "Portfolio\nIts Sharpe ratio, shares of risk, worst losses and order in whole shares", "Carteira\nSeu índice de Sharpe, as partes do risco, as piores perdas e a ordem em ações inteiras";
    needs() "a chosen portfolio", "uma carteira escolhida";
    portfolio_chosen_as(label, choice) "Portfolio {label}: {choice}", "Carteira {label}: {choice}";
    cash() "Cash", "Caixa";
    amount() "Amount", "Quantia";
    share_of_risk() "Share of the risk", "Parte do risco";
    asset() "Asset", "Ativo";
    others(count) "{count} others", "outros {count}";
    share_of_budget() "Share of the budget", "Parte do orçamento";
    chosen_portfolios() "Chosen portfolios", "Carteiras escolhidas";
    nothing_chosen() "No portfolio is chosen\nChoose one here, in the Numeric Template, or with a click on the graph.", "Nenhuma carteira escolhida\nEscolha uma aqui, na tabela numérica ou com um clique no gráfico.";
    no_history() "Losses need a price history for every asset held.", "As perdas exigem o histórico de preços de todos os ativos da carteira.";
    order_for(label, money) "Portfolio {label} in whole shares, with {money}", "Carteira {label} em ações inteiras, com {money}";
    order(label) "Order {label}", "Ordem {label}";
    shares() "Shares\nHow many to hold, in whole lots", "Ações\nQuantas ter, em lotes inteiros";
    price() "Price\nThe last quote, or the model's `price`", "Preço\nA última cotação, ou o `price` do modelo";
    value() "Value\nThe shares times the price", "Valor\nAs ações vezes o preço";
    bought() "Bought\nThe amount after rounding", "Comprado\nA quantia depois de arredondar";
    wanted() "Wanted\nThe portfolio's amount", "Desejado\nA quantia da carteira";
    sold_short(asset) "{asset} (sell short)", "{asset} (vender a descoberto)";
    trade() "Trade\nThe shares to buy, or to sell if negative, starting from `held`", "Negociar\nAs ações a comprar, ou a vender se negativas, a partir de `held`";
    trade_value() "Traded\nThe value less what was held", "Negociado\nO valor menos o que já se tinha";
    order_does(remarks) "The order {remarks}.", "A ordem {remarks}.";
    figures() "Figures\nOf the current row", "Números\nDa linha atual";
    limits() "Sets and limits\nEach portfolio's total in each set, and what the constraints cost it", "Conjuntos e limites\nO total de cada carteira em cada conjunto, e o que as restrições lhe custam";
    no_limits() "No set, and no constraint that binds\nName a set in MODEL.CP, such as `banks = {{A, B}};`, or add a limit.", "Nenhum conjunto, e nenhuma restrição ativa\nDê nome a um conjunto em MODEL.CP, como `bancos = {{A, B}};`, ou acrescente um limite.";
    totals_by_set() "Totals by set", "Totais por conjunto";
    totals_explained() "What each portfolio holds of the members of each set that the model names.", "O que cada carteira tem dos membros de cada conjunto a que o modelo dá nome.";
    set() "Set", "Conjunto";
    named(label) "Portfolio {label}", "Carteira {label}";
    shadow_prices() "Shadow prices", "Preços-sombra";
    prices_explained() "The constraints that bind each portfolio most. Loosening one by a unit lowers half the variance by its price, or else gains return at the same risk: a gain of 0.05 is 0.05 point of return for each point of the limit.", "As restrições que mais limitam cada carteira. Afrouxar uma delas em uma unidade reduz a metade da variância em seu preço, ou então dá mais retorno com o mesmo risco: um ganho de 0,05 é 0,05 ponto de retorno para cada ponto do limite.";
    constraint() "Constraint", "Restrição";
    shadow_price() "Price\nThe fall in half the variance, at the same return", "Preço\nA queda da metade da variância, com o mesmo retorno";
    return_gained() "Return gained\nAt the same risk, for each unit by which the limit is loosened", "Retorno ganho\nCom o mesmo risco, por unidade de folga no limite";
}
