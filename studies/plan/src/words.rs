//! What the study says of itself, and what its pages say.

cp_core::messages! {
    title() "Plan\nHow fast to trade from what I hold to what I want", "Plano\nCom que rapidez ir do que tenho ao que quero";
    needs() "a model with held and impact", "um modelo com held e impact";
    heading() "From what I hold to what I want", "Do que tenho ao que quero";
    method() "A trade costs its impact times its square, so the way to a portfolio takes several steps, each one horizon long. The plan has the best sum of return, less charges and risk, over all of them, and meets every constraint at each.", "Uma negociação custa seu impacto vezes seu quadrado, e por isso o caminho até uma carteira leva vários passos, cada um de um horizonte. O plano tem a melhor soma de retorno, menos custos e risco, em todos eles, e cumpre cada restrição em cada um.";
    help() "Plan the trades from the present holdings to the chosen portfolios", "Planeja as negociações da posição atual até as carteiras escolhidas";

    periods() "Steps\nEach is one horizon long", "Passos\nCada um dura um horizonte";
    some_periods() "a whole number from 1 to 1000", "um número inteiro de 1 a 1000";
    discount() "Discount factor\nHow much the next step counts", "Fator de desconto\nQuanto conta o passo seguinte";
    a_discount() "a share from 0.01 to 1, such as 0.98", "uma fração de 0.01 a 1, como 0.98";
    fade() "Forecast kept\nThe share of the difference between `er` and `later` that is left after each step", "Previsão mantida\nA parte da diferença entre `er` e `later` que resta após cada passo";
    a_share() "a share from 0 to 1, such as 0.7", "uma fração de 0 a 1, como 0.7";

    weights() "Weights\nWhat is held after each step", "Pesos\nO que se tem após cada passo";
    path() "Path\nThe steps on the frontier's graph", "Caminho\nOs passos no gráfico da fronteira";
    table() "Table\nThe steps in numbers, the policy and the notes", "Tabela\nOs passos em números, a política e as notas";
    whose() "Portfolio\nWhose plan is shown", "Carteira\nDe quem é o plano mostrado";
    named(label, choice) "{label}: {choice}", "{label}: {choice}";
    plan_of(name) "Plan {name}", "Plano {name}";
    sheet(label) "Plan {label}", "Plano {label}";
    aims_sheet(label) "Aims {label}", "Alvos {label}";
    weights_title(label) "Plan {label}: the weights through time", "Plano {label}: os pesos ao longo do tempo";
    path_title(label) "Plan {label}: the path, by today's estimates", "Plano {label}: o caminho, pelas estimativas de hoje";
    steps_from_now() "Steps from now", "Passos a partir de hoje";
    amount() "Amount", "Quantia";
    risk() "Standard deviation", "Desvio padrão";
    expected_return() "Expected return", "Retorno esperado";
    frontier() "Frontier", "Fronteira";
    the_plan() "The plan", "O plano";
    at_once(charge) "At once, for a charge of {charge}", "De uma vez, a um custo de {charge}";
    held() "Held", "Atual";
    target() "Chosen", "Escolhida";
    step() "Step", "Passo";
    charge() "Charge", "Custo";
    asset(name) "{name}", "{name}";
    pace() "Share of the way", "Parte do caminho";
    eta() "Eta", "Eta";
    eta_means() "The weight of the return and the charges against half the variance", "O peso do retorno e dos custos diante de metade da variância";
    all_charges() "Charges of the plan", "Custos do plano";
    all_charges_means() "Over all of its steps", "Em todos os seus passos";
    jump_charge() "Charge of jumping", "Custo de saltar";
    jump_means() "Of going to the frontier's portfolio in one step", "De ir à carteira da fronteira em um passo";
    first_pace() "First step's share", "Parte do primeiro passo";
    pace_means() "How much of the way to its aim the step goes", "Quanto do caminho até seu alvo o passo percorre";
    policy_means() "With equalities alone, each step goes a share of the way to the aim below. The aim does not depend on what is held, so the same policy serves when chance moves the holdings.", "Só com igualdades, cada passo percorre uma parte do caminho até o alvo abaixo. O alvo não depende do que se tem, e a mesma política serve quando o acaso move a posição.";
    only_some() "Some steps or small holdings are left out here; the workbook and the JSON have all.", "Alguns passos ou posições pequenas ficam de fora aqui; a planilha e o JSON trazem todos.";

    free_trading(label) "{label} has an eta of 0, at which charges count for nothing, so it jumps at once; choose a portfolio higher on the frontier", "{label} tem eta 0, com o qual os custos não contam, e por isso salta de uma vez; escolha uma carteira mais alta na fronteira";
    from_nothing() "the model has no `held`, so the plan starts from cash", "o modelo não tem `held`, e por isso o plano parte do caixa";
    held_adds_to(total, budget) "`held` adds up to {total} and the budget is {budget}; write both in the same unit", "`held` soma {total} e o orçamento é {budget}; escreva ambos na mesma unidade";
    never_fades() "`later` has no effect while all of the forecast is kept", "`later` não tem efeito enquanto toda a previsão é mantida";
    by_variance() "a plan's risk is its variance, whatever the graph's measure", "o risco de um plano é sua variância, seja qual for a medida do gráfico";
    no_lines() "a plan neither lends nor borrows; for it to hold cash, make that an asset in DERIV.CP", "um plano não aplica nem toma emprestado; para que tenha caixa, faça dele um ativo em DERIV.CP";
    not_planned(labels) "portfolios by rule, or with an alpha, have no plan: {labels}", "carteiras por regra, ou com alfa, não têm plano: {labels}";
    no_eta() "a plan needs an eta on the variance's frontier, and this choice has none", "um plano precisa de um eta na fronteira da variância, e esta escolha não tem";
    choose_by_eta() "choose by eta, by risk aversion or by return", "escolha por eta, por aversão ao risco ou por retorno";
    no_impact() "a plan needs `impact`, the charge for the square of a trade", "um plano precisa de `impact`, o custo pelo quadrado de uma negociação";
    negative_impact(asset) "the `impact` of {asset} is negative", "o `impact` de {asset} é negativo";
    write_impact() "write it in MODEL.CP: with `impact = 0.2;`, trading 10% of the budget costs 0.2% of it", "escreva-o em MODEL.CP: com `impact = 0.2;`, negociar 10% do orçamento custa 0,2% dele";
    counts_holdings() "a plan cannot follow a model with `sign($)`", "um plano não pode seguir um modelo com `sign($)`";
    drop_signs() "put a # before the lines that have it", "ponha um # antes das linhas que o têm";
    has_charge() "a plan's only charge is by `impact`, and the model has a cost of its own", "o único custo de um plano é por `impact`, e o modelo tem um custo próprio";
    drop_charge() "put a # before the line of that cost", "ponha um # antes da linha desse custo";
    no_budget(budget) "a plan's charges are shares of the budget, which is {budget}", "os custos de um plano são frações do orçamento, que é {budget}";
    positive_budget() "write `normal: sum[all] $ == 1;`", "escreva `normal: sum[all] $ == 1;`";
    too_large(assets, steps) "a plan of {assets} assets over {steps} steps, with these constraints, would take too long", "um plano de {assets} ativos em {steps} passos, com estas restrições, levaria tempo demais";
    plan_less() "narrow `all`, or take fewer steps; 12 steps allow some 600 assets", "restrinja `all`, ou use menos passos; 12 passos comportam uns 600 ativos";
    no_best_plan(label) "no plan for {label} could be verified as the best: some trade may earn without risk or charge", "nenhum plano para {label} pôde ser verificado como o melhor: alguma operação pode render sem risco nem custo";
    limit_the_model() "give every asset an `impact` above 0, or a limit", "dê a cada ativo um `impact` acima de 0, ou um limite";
}
