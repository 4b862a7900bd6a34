//! What the study says of itself, and what its pages say.

cp_core::messages! {
    title() "Stock\nWhen to order goods or raise cash, and how much", "Estoque\nQuando comprar mercadoria ou levantar caixa, e quanto";
    needs() "a demand and a price", "uma demanda e um preço";
    heading() "When to order, and how much", "Quando comprar, e quanto";
    method() "In each period the price is seen, any order arrives at once, and the demand is drawn. Dynamic programming finds, from the last period back, the orders of the highest expected profit.", "Em cada período vê-se o preço, o pedido chega na hora, e a demanda é sorteada. A programação dinâmica acha, do último período para trás, os pedidos de maior lucro esperado.";
    help() "Find when to order a stock, and how much, from the settings of [stock]", "Acha quando repor um estoque, e quanto, pelas configurações de [stock]";

    periods() "Periods\nHow many times an order may be placed", "Períodos\nQuantas vezes se pode fazer um pedido";
    some_periods() "a whole number from 1 to 2000", "um número inteiro de 1 a 2000";
    demand() "Demand\nThe units asked for in a period: a number, or values with their chances", "Demanda\nAs unidades procuradas em um período: um número, ou valores com suas probabilidades";
    price() "Price\nOf a unit bought, seen before ordering: a number, or values with their chances", "Preço\nDe uma unidade comprada, visto antes do pedido: um número, ou valores com suas probabilidades";
    order_cost() "Cost of an order\nWhatever its size", "Custo de um pedido\nSeja qual for seu tamanho";
    revenue() "Revenue\nFor each unit sold", "Receita\nPor unidade vendida";
    salvage() "Salvage\nFor each unit left at the end", "Valor residual\nPor unidade que sobra no fim";
    holding() "Cost of holding\nFor each unit kept after a period's sales", "Custo de manter\nPor unidade guardada após as vendas de um período";
    must_serve() "Serve every demand\nThe stock must always cover the largest one", "Atender toda a demanda\nO estoque deve sempre cobrir a maior delas";
    lost() "Lost\nThe share of unmet demand that goes away; the rest pay now, and wait", "Perdida\nA parte da demanda não atendida que vai embora; o resto paga agora, e espera";
    shortage() "Cost of waiting\nFor each unit that waits after a period's sales", "Custo da espera\nPor unidade que fica esperando após as vendas de um período";
    discount() "Discount factor\nWhat the next period's money is worth", "Fator de desconto\nQuanto vale o dinheiro do período seguinte";
    capacity() "Capacity\nThe most that may be left after the sales", "Capacidade\nO máximo que pode sobrar após as vendas";
    seed() "Seed\nOf the season that is drawn", "Semente\nDa temporada sorteada";
    a_sum() "a sum of 0 or more", "uma quantia de 0 ou mais";
    any_sum() "a sum, such as 80", "uma quantia, como 80";
    a_share() "a share from 0 to 1, such as 0.3", "uma fração de 0 a 1, como 0.3";
    a_capacity() "whole units, up to 1000000", "unidades inteiras, até 1000000";

    policy() "Policy\nWhen to order and up to what, period by period", "Política\nQuando pedir e até quanto, período a período";
    season() "Season\nOne run of the policy, with prices and demands drawn at random", "Temporada\nUma execução da política, com preços e demandas sorteados";
    table() "Table\nThe policy in numbers, and the notes", "Tabela\nA política em números, e as notas";
    policy_title() "The policy through time", "A política ao longo do tempo";
    season_title() "A simulated season", "Uma temporada simulada";
    sheet() "Stock policy", "Política de estoque";
    period() "Period", "Período";
    units() "Units", "Unidades";
    level() "Level", "Nível";
    reorder() "Reorder", "Ponto de pedido";
    at_price(what, price) "{what} at {price}", "{what} a {price}";
    in_stock() "In stock, or waiting if below 0", "Em estoque, ou à espera se abaixo de 0";
    an_order() "An order", "Um pedido";
    value() "Expected profit", "Lucro esperado";
    value_means() "Discounted, from an empty stock", "Descontado, a partir de um estoque vazio";
    how_to_read() "When the stock is at the point of reorder or below, order up to the level.", "Quando o estoque está no ponto de pedido ou abaixo dele, peça até o nível.";
    only_some() "Some periods or prices are left out here; the JSON has all.", "Alguns períodos ou preços ficam de fora aqui; o JSON traz todos.";

    capacity_binds(capacity) "some orders fill the capacity of {capacity}, so a larger one may earn more", "alguns pedidos enchem a capacidade de {capacity}, e uma maior pode render mais";
    never_orders() "it never pays to order before the end: customers wait at too little cost, or a sale earns less than its price", "nunca compensa pedir antes do fim: os clientes esperam a um custo baixo demais, ou uma venda rende menos que seu preço";
    lacks_settings() "a stock needs its periods, its demand and its price", "um estoque precisa de seus períodos, sua demanda e seu preço";
    give_settings() "write them under [stock], as in `periods = 12`, `demand = [[9, 0.4], [12, 0.6]]` and `price = 20`", "escreva-os em [stock], como em `periods = 12`, `demand = [[9, 0.4], [12, 0.6]]` e `price = 20`"
        => "give them in the study's settings", "informe-os nos ajustes do estudo", cp_core::Remedy::Dialog("stock".into());
    chances_add_to(key, total) "the chances of `{key}` add up to {total}, not to 1", "as probabilidades de `{key}` somam {total}, e não 1";
    unfit_distribution(key, count, largest) "`{key}` takes up to {count} values from 0 to {largest}, with chances that are not negative", "`{key}` aceita até {count} valores de 0 a {largest}, com probabilidades não negativas";
    write_pairs() "write each value before its chance, as in [[9, 0.4], [12, 0.6]]", "escreva cada valor antes de sua probabilidade, como em [[9, 0.4], [12, 0.6]]"
        => "write each value before its chance, as in 9: 40%; 12: 60%", "escreva cada valor antes de sua probabilidade, como em 9: 40%; 12: 60%";
    cannot_serve(demand, capacity) "to be sure of serving a demand of {demand}, the capacity must be at least {capacity}", "para garantir uma demanda de {demand}, a capacidade deve ser ao menos {capacity}";
    raise_capacity() "raise `capacity` under [stock], or take out `must_serve`", "aumente `capacity` em [stock], ou tire `must_serve`"
        => "raise the capacity, or let demand go unmet", "aumente a capacidade, ou admita demanda não atendida", cp_core::Remedy::Dialog("stock".into());
    too_large() "so many units over so many periods would take too long", "tantas unidades em tantos períodos levariam tempo demais";
    count_in_lots() "count in tens or hundreds of units, or use fewer periods or values", "conte em dezenas ou centenas de unidades, ou use menos períodos ou valores"
        => "count in tens or hundreds of units, or use fewer periods or values", "conte em dezenas ou centenas de unidades, ou use menos períodos ou valores", cp_core::Remedy::Dialog("stock".into());
}
