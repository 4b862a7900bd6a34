//! This crate's messages.

cp_core::messages! {
    write_instead(text) "write `{text}`", "escreva `{text}`";
    did_you_mean(name) "did you mean `{name}`?", "você quis dizer `{name}`?";
    more_errors() "there are more errors; mend these first", "há mais erros; corrija estes primeiro";

    missing_semicolon() "a `;` is missing at the end of this statement", "falta um `;` no fim deste comando";
    too_deep(limit) "this expression is nested more than {limit} levels deep", "esta expressão tem mais de {limit} níveis de aninhamento";
    use_names() "give its parts names of their own", "dê nomes às suas partes";
    decimal_comma() "the decimal mark in MDL is a point", "em MDL, o separador decimal é o ponto";
    stray(text) "`{text}` has no meaning in MDL", "`{text}` não tem significado em MDL";
    comments_start() "a comment starts with `#`", "um comentário começa com `#`";
    straight_quotes() "a name goes between two straight double quotes on one line, as in \"BRK-B\"",
        "um nome vai entre duas aspas duplas retas na mesma linha, como em \"BRK-B\"";
    reserved(word) "`{word}` is a reserved word, so it cannot be a name", "`{word}` é uma palavra reservada e não pode ser um nome";
    rename_or_quote(word) "choose another name, such as `{word}1`; an asset of that name is written \"{word}\"",
        "escolha outro nome, como `{word}1`; um ativo com esse nome se escreve \"{word}\"";
    needs_quotes(name) "the name `{name}` needs double quotes", "o nome `{name}` precisa de aspas duplas";
    dead_key(text, key) "write `{text}`: your keyboard made `{key}` an accent on the next letter, so press the space bar after `{key}`",
        "escreva `{text}`: seu teclado fez de `{key}` um acento da letra seguinte; tecle espaço depois de `{key}`";
    comma_or_quotes(list, name) "write `{list}`; or, if this is one name, `{name}`", "escreva `{list}`; ou, se for um só nome, `{name}`";
    cannot_start(text) "a statement cannot start with `{text}`", "um comando não pode começar com `{text}`";
    statement_forms() "a statement is `name = value;`, `name[set] = value;`, `label: constraint;` or `print name;`",
        "um comando é `nome = valor;`, `nome[conjunto] = valor;`, `rótulo: restrição;` ou `print nome;`";
    print_takes_name() "`print` takes one name", "`print` recebe um único nome";
    missing_value(text) "a value is missing after `{text}`", "falta um valor depois de `{text}`";
    missing_asset() "an asset's name is missing after `@`", "falta o nome de um ativo depois de `@`";
    missing_brackets(word) "`{word}` needs its brackets", "faltam os parênteses ou colchetes de `{word}`";
    missing_comma() "a comma is missing between the items of this list", "falta uma vírgula entre os itens desta lista";
    no_such_function(name) "there is no function `{name}`; the functions are ln, exp, abs, sign, max, min, sum, maxe and mine",
        "não existe a função `{name}`; as funções são ln, exp, abs, sign, max, min, sum, maxe e mine";
    missing_operator(left, right) "an operator is missing between `{left}` and `{right}`", "falta um operador entre `{left}` e `{right}`";
    lower_case(word) "`{word}` is written in lower case", "`{word}` se escreve em minúsculas";
    takes_two() "`max` and `min` compare two values", "`max` e `min` comparam dois valores";
    over_all_assets() "the largest and smallest over all assets are `maxe(v)` and `mine(v)`",
        "o maior e o menor entre todos os ativos são `maxe(v)` e `mine(v)`";
    never_closed(opener, closer) "this `{opener}` has no matching `{closer}`", "este `{opener}` não tem o `{closer}` correspondente";
    close_with(closer) "add the `{closer}` where the bracket should end", "acrescente o `{closer}` onde ele deve terminar";
    commas_in_lists() "end the list with `}}`, and separate its items with commas, not semicolons",
        "termine a lista com `}}` e separe os itens com vírgulas, não com ponto e vírgula";
    out_of_place(text) "`{text}` is out of place here", "`{text}` está fora de lugar aqui";
    lists_in_braces() "a list goes in braces: `{{A, B}}` or `{{0.5@A, 0.5@B}}`", "uma lista vai entre chaves: `{{A, B}}` ou `{{0.5@A, 0.5@B}}`";
    bad_relation(sign) "`{sign}` cannot be the relation of a constraint, which is `==`, `<=` or `>=`",
        "`{sign}` não pode ser a relação de uma restrição, que é `==`, `<=` ou `>=`";
    missing_label() "a constraint needs a label", "uma restrição precisa de um rótulo";
    bad_target() "only a name can be assigned to", "só se pode atribuir a um nome";
    does_nothing() "this statement does nothing", "este comando não faz nada";

    undefined(name) "`{name}` is not defined", "`{name}` não está definido";
    define_first(name) "assign it before this line: `{name} = …;`", "atribua-lhe um valor antes desta linha: `{name} = …;`";
    asset_as_value(name) "`{name}` is an asset, not a value", "`{name}` é um ativo, não um valor";
    asset_uses(name) "its set is `{{{name}}}`, its amount `$[{name}]`, and its return `er[{name}]`",
        "seu conjunto é `{{{name}}}`, sua quantia é `$[{name}]` e seu retorno é `er[{name}]`";
    unknown_asset(name) "there is no asset `{name}`", "não existe o ativo `{name}`";
    assets_are(names) "the assets are {names}", "os ativos são {names}";
    join_sets(name) "`{name}` is a value; sets are joined with `|`, as in `{name} | {{A}}`",
        "`{name}` é um valor; conjuntos se unem com `|`, como em `{name} | {{A}}`";
    departed(name) "`{name}` is no longer in `all`", "`{name}` não está mais em `all`";
    keep_in_all() "keep it where `all` is assigned, or remove it here", "mantenha-o onde `all` é atribuído, ou retire-o daqui";
    listed_twice(name) "`{name}` is listed twice", "`{name}` aparece duas vezes na lista";
    list_once() "list each asset once", "liste cada ativo uma só vez";
    bad_item() "an item of a list is an asset or `value@asset`", "um item de lista é um ativo ou `valor@ativo`";
    bad_item_cure() "decimals take a point, as in `0.5@A`; names such as \"BRK-B\" take double quotes",
        "decimais usam ponto, como em `0.5@A`; nomes como \"BRK-B\" usam aspas duplas";
    item_not_scalar() "the value before `@` must be one number", "o valor antes de `@` deve ser um único número";
    pick_one() "pick one asset's number, as in `er[A]@A`", "escolha o número de um ativo, como em `er[A]@A`";
    index_not_asset() "these brackets take one asset", "estes colchetes recebem um único ativo";
    sum_over_set() "for the total over a set, write `sum[set] …`; for each of its assets, `for[set] …`",
        "para o total de um conjunto, escreva `sum[conjunto] …`; para cada um de seus ativos, `for[conjunto] …`";
    not_finite() "the result is not a finite number", "o resultado não é um número finito";
    not_finite_at(asset) "the result is not a finite number for `{asset}`", "o resultado não é um número finito para `{asset}`";
    not_finite_cure() "look for a division by zero or `ln` of a number that is not positive; a domain skips such assets, as in `g[er > 0] = ln(er);`",
        "procure uma divisão por zero ou `ln` de um número não positivo; um domínio evita esses ativos, como em `g[er > 0] = ln(er);`";
    assigns_asset(name) "`{name}` is an asset, so it cannot be assigned to", "`{name}` é um ativo e não pode receber um valor";
    choose_another_name() "choose another name", "escolha outro nome";
    too_large() "this program needs more memory or time than the limits allow", "este programa precisa de mais memória ou tempo do que os limites permitem";
    compute_less() "give a name to what is computed again and again, or use fewer assets or statements",
        "dê um nome ao que é calculado várias vezes, ou use menos ativos ou menos comandos";
    too_many_constraints(limit) "there are more than {limit} constraints, which is the limit", "há mais de {limit} restrições, que é o limite";
    too_many_coefficients(limit) "the constraints have more than {limit} coefficients, which is the limit",
        "as restrições têm mais de {limit} coeficientes, que é o limite";

    all_too_late() "`all` can only be narrowed before the first constraint", "`all` só pode ser reduzido antes da primeira restrição";
    move_up() "move this line above the constraints", "mova esta linha para antes das restrições";
    all_cannot_grow(name) "`all` cannot take `{name}` back", "`all` não pode receber `{name}` de volta";
    all_empty() "this leaves no asset in `all`", "isto não deixa nenhum ativo em `all`";
    keep_one() "keep at least one", "mantenha pelo menos um";

    amounts_outside() "`$` can only stand in a constraint", "`$` só pode aparecer em uma restrição";
    constraint_example() "a constraint has a label and a relation, as in `cap: for[all] $ <= 0.2;`",
        "uma restrição tem rótulo e relação, como em `teto: for[all] $ <= 0.2;`";
    not_linear() "this is not linear in `$`", "isto não é linear em `$`";
    linear_uses() "`$` may be added, multiplied or divided by numbers, summed, and put in `abs()`",
        "`$` pode ser somado, multiplicado ou dividido por números, totalizado e posto em `abs()`";
    sign_uses() "`sign` takes only `$` or one amount, as in `sum[all] sign($) <= 10` or `sign($[A])`",
        "`sign` só aceita `$` ou uma quantia, como em `sum[all] sign($) <= 10` ou `sign($[A])`";
    one_relation() "a constraint has one relation; write two constraints for a range", "uma restrição tem uma só relação; escreva duas restrições para um intervalo";
    not_convex() "this use of `abs` is not convex, so there is no exact frontier", "este uso de `abs` não é convexo, e por isso não há fronteira exata";
    convex_uses() "an `abs` of `$` may be limited from above or charged as a cost, as in `sum[all] abs($ - held) <= 0.2`",
        "um `abs` de `$` pode ser limitado por cima ou cobrado como custo, como em `sum[all] abs($ - held) <= 0.2`";
    bare_vector() "this has one value for each asset, but a single one is needed", "isto tem um valor para cada ativo, mas é preciso um só";
    sum_or_for() "use `sum[all] …` for the total, or `for[all] …` after the label for one constraint an asset",
        "use `sum[all] …` para o total, ou `for[all] …` depois do rótulo para uma restrição por ativo";
    no_amounts() "this does not mention `$`, so it limits nothing", "isto não menciona `$`, e por isso não limita nada";
    missing_relation() "a `for` needs a relation: `==`, `<=` or `>=`", "um `for` precisa de uma relação: `==`, `<=` ou `>=`";
    label_twice(label, line) "the label `{label}` is already used on line {line}", "o rótulo `{label}` já foi usado na linha {line}";
    constraint_elsewhere() "constraints belong in MODEL.CP", "restrições ficam em MODEL.CP";
    negative_std(asset) "`std` is negative for `{asset}`", "`std` é negativo para `{asset}`";
    std_cure() "a standard deviation is zero or more", "um desvio padrão é zero ou positivo";
    changes_underlying(asset, option) "`{asset}` is the underlying of `{option}`, which will not follow this change",
        "`{asset}` é o ativo-objeto de `{option}`, que não acompanhará esta mudança";
    move_to_deriv() "make the change in DERIV.CP", "faça a mudança em DERIV.CP";
    idle_floor(assets) "this negative limit has no effect, as amounts are never negative for {assets}",
        "este limite negativo não tem efeito, pois as quantias nunca são negativas para {assets}";
    allow_short_sales() "to allow short sales, add `shortable = all;`", "para permitir vendas a descoberto, acrescente `shortable = all;`";

    must_assign(name) "`{name}` is never assigned", "`{name}` nunca recebe um valor";
    estimates_shape() "an estimates file has `all = {{A, B}};`, then `er = {{0.1@A, 0.2@B}};` and `std = {{0.3@A, 0.4@B}};`",
        "um arquivo de estimativas tem `all = {{A, B}};`, depois `er = {{0.1@A, 0.2@B}};` e `std = {{0.3@A, 0.4@B}};`";
    all_once() "in an estimates file, `all` is assigned once, as a list of names", "em um arquivo de estimativas, `all` é atribuído uma só vez, como uma lista de nomes";
    must_be_scalar(name) "`{name}` must be one number", "`{name}` deve ser um único número";

    options_shape(name) "`{name}` takes a list of `option@underlying`", "`{name}` recebe uma lista de `opção@ativo`";
    riskfree_shape() "`riskfree` takes a list of `return@name`", "`riskfree` recebe uma lista de `retorno@nome`";
    name_taken(name) "the name `{name}` is already in use", "o nome `{name}` já está em uso";
    underlying_not_base(option, asset) "the underlying of `{option}` is `{asset}`, which is not one of the base assets",
        "o ativo-objeto de `{option}` é `{asset}`, que não é um dos ativos básicos";
    option_lacks(option, name, meaning) "the option `{option}` needs a positive `{name}`, {meaning}", "a opção `{option}` precisa de um `{name}` positivo, {meaning}";
    add_to_list(name, option) "add it to the list: `{name} = {{…@{option}}};`", "acrescente-o à lista: `{name} = {{…@{option}}};`";
    days_to_expiry() "its trading days to expiry", "os pregões até o vencimento";
    premium() "its premium", "o prêmio";
    spot() "the underlying's price today", "o preço de hoje do ativo-objeto";
    strike() "its strike", "o preço de exercício";
    computed_for_option(name, option) "`{name}` of the option `{option}` is computed, not given", "`{name}` da opção `{option}` é calculado, não informado";
    change_underlying() "change its underlying here, or the option itself in MODEL.CP", "mude aqui o ativo-objeto, ou a própria opção em MODEL.CP";

    ignored_holding(name) "`{name}` is not in the model, so its amount is left out", "`{name}` não está no modelo, e por isso sua quantia é ignorada";
    all_is_fixed() "`all` cannot be changed here; it is that of the model", "`all` não pode ser alterado aqui; ele é o do modelo";

    unlisted(name, assets) "`{name}` becomes 0 for the assets that this list leaves out: {assets}", "`{name}` passa a 0 para os ativos que esta lista omite: {assets}";
    list_or_pick(name) "list every asset, or change just one with `{name}[ASSET] = …;`", "liste todos os ativos, ou mude só um com `{name}[ATIVO] = …;`";
    miscased(name, meant) "`{name}` is a new name, and has no effect on `{meant}`", "`{name}` é um nome novo e não tem efeito sobre `{meant}`";
    one_word_label() "a label is one word; join its words with `_`", "um rótulo é uma só palavra; junte as palavras com `_`";
    option_first() "the option comes before the `@`, and its underlying after", "a opção vem antes do `@`, e o ativo-objeto, depois";
    sum_takes_square_brackets() "the set of a `sum` stands in square brackets", "o conjunto de um `sum` fica entre colchetes";
}
