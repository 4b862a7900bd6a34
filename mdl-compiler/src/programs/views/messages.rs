//! The messages about `VIEWS.CP`.

cp_core::messages! {
    view_example() "a view has a label and `==`, as in `britain: er[UK] - er[USA] == 0.02;`",
        "uma opinião tem rótulo e `==`, como em `bancos: er[ITUB4] - er[PETR4] == 0.02;`";
    view_needs_label() "a view needs a label", "uma opinião precisa de um rótulo";
    view_needs_equality() "a view states a value, so its relation is `==`", "uma opinião afirma um valor, e por isso sua relação é `==`";
    state_the_value() "give the value that you expect, and lower `confidence.LABEL` if you doubt it",
        "dê o valor que você espera, e reduza `confidence.RÓTULO` se duvidar dele";
    view_not_linear() "this is not linear in `er`", "isto não é linear em `er`";
    view_linear_uses() "in a view `er` is the unknown: it may be added, multiplied or divided by numbers, and summed; to use the old estimates, name them first: `past = er;`",
        "em uma opinião, `er` é a incógnita: pode ser somado, multiplicado ou dividido por números e totalizado; para usar as estimativas antigas, dê-lhes antes um nome: `passado = er;`";
    view_without_er() "this does not depend on `er`, so it says nothing about returns", "isto não depende de `er`, e por isso nada diz sobre retornos";
    view_of_vector() "pick an asset with `er[A]`, add several up with `sum[set] …`, or put `for[set]` after the label for one view an asset",
        "escolha um ativo com `er[A]`, some vários com `sum[conjunto] …` ou ponha `for[conjunto]` depois do rótulo para uma opinião por ativo";
    amounts_in_views() "views are about the returns `er`; the amounts `$` belong in MODEL.CP", "opiniões tratam dos retornos `er`; as quantias `$` ficam em MODEL.CP";
    too_many_views(limit) "there are more than {limit} views, which is the limit", "há mais de {limit} opiniões, que é o limite";

    fixed_in_views(name) "`{name}` cannot be assigned here", "`{name}` não pode receber um valor aqui";
    view_or_deriv() "state a view, as in `mine1: er[A] == 0.05;`, or overwrite the return in DERIV.CP",
        "declare uma opinião, como em `minha: er[A] == 0.05;`, ou sobrescreva o retorno em DERIV.CP";
    assign_in_deriv() "assign it in DERIV.CP or MODEL.CP, which run after the views", "atribua-o em DERIV.CP ou MODEL.CP, que rodam depois das opiniões";

    negative_capitalisation(asset, value) "`market` is {value} for `{asset}`, but a capitalisation cannot be negative",
        "`market` é {value} para `{asset}`, mas um valor de mercado não pode ser negativo";
    empty_market() "`market` is 0 for every asset", "`market` é 0 para todos os ativos";
    market_example() "give each asset's value on the market, in any one unit: `market = {{120@A, 45@B}};`",
        "dê o valor de mercado de cada ativo, em uma mesma unidade: `market = {{120@A, 45@B}};`";
    bad_aversion(value) "`aversion` is {value}, but it must be positive", "`aversion` é {value}, mas deve ser positivo";
    bad_tau(value) "`tau` is {value}, but it cannot be negative", "`tau` é {value}, mas não pode ser negativo";
    usual_value(statement) "a usual value is `{statement}`", "um valor usual é `{statement}`";
    idle_aversion() "`aversion` has no effect without `market`", "`aversion` não tem efeito sem `market`";

    bad_confidence(name, value) "`{name}` is {value}, but a confidence is above 0 and at most 1", "`{name}` é {value}, mas uma confiança é maior que 0 e no máximo 1";
    confidence_scale() "1 is a certainty, and 0.5 weighs the view as much as the prior; to drop a view, put `#` before it",
        "1 é certeza, e 0.5 dá à opinião o mesmo peso da estimativa a priori; para descartar uma opinião, ponha `#` antes dela";
    confidence_for_no_view(name) "`{name}` is the confidence of no view", "`{name}` não é a confiança de nenhuma opinião";
    views_are(labels) "write `confidence.` and a view's label; the labels are {labels}", "escreva `confidence.` e o rótulo de uma opinião; os rótulos são {labels}";

    never_used(name) "`{name}` is never used, so it has no effect", "`{name}` nunca é usado, e por isso não tem efeito";
    meaningful_names() "the names with a meaning here are `market`, `aversion`, `tau` and `confidence.LABEL`",
        "os nomes com significado aqui são `market`, `aversion`, `tau` e `confidence.RÓTULO`";
}
