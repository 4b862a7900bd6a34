//! What the study says of itself, and what its pages say.

cp_core::messages! {
    title() "Tree\nWhether technical indicators tell when a short trade pays", "Árvore\nSe indicadores técnicos dizem quando uma operação curta compensa";
    needs() "prices, or a table of examples", "preços, ou uma tabela de exemplos";
    heading() "A REAL tree", "Uma árvore REAL";
    method() "The tree cuts the training examples by one attribute at a time, wherever that lowers the doubt in its verdicts. It is then judged on the last examples, which it has not seen.", "A árvore divide os exemplos de treino por um atributo de cada vez, onde isso reduz a dúvida em seus vereditos. Depois ela é julgada nos últimos exemplos, que não viu.";
    help() "Learn rules for a trade from prices, or for the classes of EXAMPLES.CSV", "Aprende regras para uma operação a partir de preços, ou para as classes de EXAMPLES.CSV";

    asset() "Asset\nIts whole history gives the examples, in the place of any table of them", "Ativo\nTodo o seu histórico dá os exemplos, no lugar de qualquer tabela deles";
    first_asset() "the table, or else the first", "a tabela, ou o primeiro";
    indicators() "Indicators\nEach is return, high, low, average, rsi or risk, and the rows that it looks back", "Indicadores\nCada um é retorno, máxima, mínima, média, ifr ou risco, e as linhas que olha para trás";
    some_indicators() "from 1 to 100 indicators, such as [\"return 5\", \"rsi 14\"]", "de 1 a 100 indicadores, como [\"retorno 5\", \"ifr 14\"]";
    unknown_indicator(text) "`{text}` is no indicator", "`{text}` não é um indicador";
    indicators_are() "write return, high, low, average, rsi or risk, and then from 1 to 2000 rows, as in `return 5`", "escreva retorno, máxima, mínima, média, ifr ou risco, e depois de 1 a 2000 linhas, como em `retorno 5`";
    days() "Days\nThe most rows for which a purchase is held", "Dias\nO máximo de linhas pelas quais uma compra é mantida";
    some_days() "a whole number from 1 to 1000", "um número inteiro de 1 a 1000";
    gain() "Gain\nIt is sold once it is up by this", "Ganho\nEla é vendida assim que sobe tanto";
    loss() "Loss\nIt is sold once it is down by this", "Perda\nEla é vendida assim que cai tanto";
    cost() "Cost\nOf buying and selling; a trade that earns it is a success", "Custo\nDe comprar e vender; a operação que o cobre é um sucesso";
    test() "Test\nThe share of the examples, from the end, that is kept from the tree", "Teste\nA parte dos exemplos, do fim, que a árvore não vê";
    a_share() "a share from 0 to below 1, such as 0.03 for 3%", "uma fração de 0 a menos de 1, como 0.03 para 3%";
    search() "Search\nChooses the convexity and the target by ten folds of the training examples", "Buscar\nEscolhe a convexidade e a meta por dez partes dos exemplos de treino";
    convexity() "Convexity\nThe higher, the more a small group is doubted, and the smaller the tree", "Convexidade\nQuanto maior, mais se duvida de um grupo pequeno, e menor a árvore";
    a_convexity() "a number from 0.1 to 20", "um número de 0.1 a 20";
    target() "Target\nNeighbours with more doubt than this are put together and tried again", "Meta\nVizinhos com mais dúvida que isto são reunidos e tentados de novo";
    a_doubt() "a share from 0 to 1, such as 0.3", "uma fração de 0 a 1, como 0.3";
    span() "Span\nThe most intervals that are merged at once", "Alcance\nO máximo de intervalos fundidos de uma vez";
    a_span() "a whole number from 2 to 30", "um número inteiro de 2 a 30";

    tree() "Branches\nThe questions that it asks, and its verdicts", "Ramos\nAs perguntas que ela faz, e seus vereditos";
    rules() "Rules\nEach leaf in words, the test and the warnings", "Regras\nCada folha em palavras, o teste e os avisos";
    wealth() "Wealth\nFollowing the tree through the test", "Patrimônio\nSeguir a árvore durante o teste";
    search_tab() "Folds\nHow each convexity and target does within the training examples", "Validação\nComo cada convexidade e meta se sai dentro dos exemplos de treino";
    examples_tab() "Examples\nNumbers, and the class in the last column. With no such file, the examples come from prices", "Exemplos\nNúmeros, e a classe na última coluna. Sem esse arquivo, os exemplos vêm dos preços";
    starter() "x1,x2,class\n", "x1;x2;classe\n";
    no_trades() "No trades were tested\nThis takes examples from prices, and a share of them kept for the test.", "Nenhuma operação foi testada\nIsto exige exemplos tirados de preços, e uma parte deles guardada para o teste.";
    no_search() "The convexity and the target are your own\nThe search tries 35 pairs within the training examples, and grows the tree with the best.", "A convexidade e a meta são as suas\nA busca tenta 35 pares dentro dos exemplos de treino, e faz crescer a árvore com o melhor.";

    tree_of(source) "The tree of {source}", "A árvore de {source}";
    question() "A question; low values go left", "Uma pergunta; valores baixos à esquerda";
    leaves_by_number() "Leaves have the numbers of their rules", "As folhas têm os números de suas regras";
    success() "success", "sucesso";
    failure() "failure", "fracasso";
    wealth_title() "Through the test, after costs", "Durante o teste, após os custos";
    following() "Following the tree", "Seguindo a árvore";
    always() "Always trading", "Operando sempre";
    holding() "Holding", "Mantendo o ativo";
    one_becomes() "What 1 becomes", "O que 1 vira";
    between(low, high) "from {low} to {high}", "de {low} a {high}";
    above(low) "above {low}", "acima de {low}";
    at_most(high) "up to {high}", "até {high}";
    always_holds() "any example", "qualquer exemplo";
    condition(attribute, range) "{attribute} {range}", "{attribute} {range}";
    and() " and ", " e ";
    rule(number, conditions, class, right, all, conviction) "{number}. With {conditions}: {class} ({right} of {all}; conviction {conviction}).", "{number}. Com {conditions}: {class} ({right} de {all}; convicção de {conviction}).";
    more_rules(count) "There are {count} more, with fewer examples; the workbook and the JSON have all.", "Há mais {count}, com menos exemplos; a planilha e o JSON trazem todas.";
    basis(source, training, test, leaves) "From {source}. Examples: {training} to learn from, and {test} to test. Leaves: {leaves}.", "De {source}. Exemplos: {training} para aprender, e {test} para testar. Folhas: {leaves}.";
    trade_is(gain, loss, days, cost) "A trade buys on the next row, and sells once it is up {gain} or down {loss}, or after {days} rows. It is a success if it earns {cost}.", "Uma operação compra na linha seguinte, e vende assim que sobe {gain} ou cai {loss}, ou após {days} linhas. É um sucesso se rende {cost}.";
    untested() "No example was kept for a test, so nothing shows that the tree is better than chance.", "Nenhum exemplo foi guardado para um teste, e nada mostra que a árvore seja melhor que o acaso.";
    no_better_than_chance(luck) "In the test the tree does no better than chance: its verdicts, dealt at random, do as well {luck} of the time.", "No teste a árvore não supera o acaso: seus vereditos, distribuídos ao acaso, acertam tanto em {luck} das vezes.";
    unprofitable(luck) "The tree is right more often than chance ({luck} of random deals do as well), but its trades do not clearly earn their cost: it shows no edge.", "A árvore acerta mais que o acaso ({luck} dos sorteios acertam tanto), mas suas operações não cobrem claramente o custo: ela não mostra vantagem.";
    has_edge(luck) "In the test the tree beats chance ({luck} of random deals do as well), and its trades earn their cost. After many tries of settings or assets, that may still be luck.", "No teste a árvore supera o acaso ({luck} dos sorteios acertam tanto), e suas operações cobrem o custo. Após muitas tentativas de configurações ou ativos, isso ainda pode ser sorte.";
    beats_chance(luck) "In the test the tree beats chance: its verdicts, dealt at random, do as well {luck} of the time.", "No teste a árvore supera o acaso: seus vereditos, distribuídos ao acaso, acertam tanto em {luck} das vezes.";
    right_in_training() "Right in training", "Acertos no treino";
    training_means() "On the examples that it has seen, which flatters it", "Nos exemplos que viu, o que a favorece";
    right_in_test() "Right in the test", "Acertos no teste";
    test_means() "On those that it has not", "Nos que não viu";
    merit() "Merit", "Mérito";
    merit_means() "The cost for each trade rightly advised, less the loss for each wrongly", "O custo por operação bem recomendada, menos a perda por cada mal recomendada";
    caught() "Successes caught", "Sucessos captados";
    caught_means() "The share of the test's successes that it advised", "A parte dos sucessos do teste que ela recomendou";
    failed() "Advice that failed", "Conselhos que falharam";
    failed_means() "The share of the trades that it advised which were failures", "A parte das operações recomendadas que fracassaram";
    now() "On the last row", "Na última linha";
    now_means() "Its verdict on a purchase at the next price", "Seu veredito sobre uma compra ao próximo preço";
    in_the_test() "In the test", "No teste";
    test_sheet() "Tree's test", "Teste da árvore";
    truth() "Truth", "Verdade";
    said(class) "Said {class}", "Disse {class}";
    rules_heading() "Rules", "Regras";
    examples() "Examples", "Exemplos";
    errors() "Errors", "Erros";
    conviction() "Conviction", "Convicção";
    search_sheet() "Tree's search", "Busca da árvore";
    with_target(target) "Target {target}", "Meta {target}";
    scored_by_merit() "Each tenth of the training examples is judged by a tree of the rest. These are the merits.", "Cada décimo dos exemplos de treino é julgado por uma árvore dos demais. Estes são os méritos.";
    scored_by_share() "Each tenth of the training examples is judged by a tree of the rest. These are the shares that are right.", "Cada décimo dos exemplos de treino é julgado por uma árvore dos demais. Estas são as taxas de acerto.";
    best_pair(convexity, target) "The tree has the best: a convexity of {convexity} and a target of {target}.", "A árvore usa o melhor: convexidade de {convexity} e meta de {target}.";

    nothing_to_learn() "a tree needs prices, or a table of examples", "uma árvore precisa de preços, ou de uma tabela de exemplos";
    add_prices() "put a price file in DATA, or EXAMPLES.CSV beside it", "ponha um arquivo de preços em DATA, ou EXAMPLES.CSV ao lado"
        => "add a price file, or fill in Examples", "adicione um arquivo de preços, ou preencha Exemplos", cp_core::Remedy::AddPrices;
    unknown_asset(name) "the tree's asset, {name}, is none of the series", "o ativo da árvore, {name}, não é nenhuma das séries";
    series_are(names) "the series are {names}", "as séries são {names}" => "the series are {names}", "as séries são {names}", cp_core::Remedy::Dialog("tree".into());
    too_few_prices(name, count) "{name} has {count} prices, which are too few for two examples", "{name} tem {count} preços, que são poucos para dois exemplos";
    look_less_far() "use a longer history, or shorter `indicators` and fewer `days` under [tree]", "use um histórico mais longo, ou `indicators` mais curtos e menos `days` em [tree]"
        => "use a longer history, or shorter indicators and fewer days", "use um histórico mais longo, ou indicadores mais curtos e menos dias", cp_core::Remedy::Dialog("tree".into());
    rows_are_not_days(name, spacing) "the prices of {name} are not daily ({spacing}), and the tree's days and indicators count rows", "os preços de {name} não são diários ({spacing}), e os dias e os indicadores da árvore contam linhas";
    cannot_search(count, least, most) "the search takes at least {least} training examples, and at most {most} of their numbers; the examples are {count}", "a busca aceita no mínimo {least} exemplos de treino, e no máximo {most} números deles; os exemplos são {count}";
    do_not_search() "go without it, and set `convexity` and `target` under [tree]", "dispense-a, e defina `convexity` e `target` em [tree]"
        => "go without it", "dispense-a", cp_core::Remedy::Set("[tree]\nsearch = false".into());
    no_examples() "the table has no examples", "a tabela não tem exemplos";
    write_examples() "give each example a row: a number in each column, and its class in the last", "dê uma linha a cada exemplo: um número em cada coluna, e sua classe na última";
    class_not_last(column) "this row does not end with a class in column {column}", "esta linha não termina com uma classe na coluna {column}";
    no_number(text, column) "`{text}`, under `{column}`, is no number", "`{text}`, em `{column}`, não é um número";
    write_number() "write one, with the decimal mark of the other rows; or remove the row, or a column of names or dates", "escreva um, com o separador decimal das outras linhas; ou remova a linha, ou uma coluna de nomes ou datas";
    no_classes(column, count, most) "the last column, `{column}`, has {count} different values; classes repeat, and are at most {most}", "a última coluna, `{column}`, tem {count} valores diferentes; classes se repetem, e são no máximo {most}";
    make_classes() "put the class last, or turn the numbers into a few classes, such as `up` and `down`", "ponha a classe por último, ou transforme os números em poucas classes, como `sobe` e `cai`";
    too_large(attributes, numbers) "a tree takes up to {attributes} attributes, and {numbers} numbers in all", "uma árvore aceita até {attributes} atributos, e {numbers} números ao todo";
    keep_fewer() "remove some columns or rows", "remova algumas colunas ou linhas";
    read_as_decimals(file, text) "in {file}, the comma in numbers such as {text} is taken as the decimal mark", "em {file}, a vírgula de números como {text} é tomada como separador decimal";
    lone_class(class) "the class `{class}` has only one example", "a classe `{class}` tem só um exemplo";
    check_spelling() "if it is another class, spell it as the others do", "se ela é outra classe, escreva-a como nas outras linhas";
}
