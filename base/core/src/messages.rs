//! This crate's messages.

crate::messages! {
    error() "error", "erro";
    warning() "warning", "aviso";
    note() "note", "nota";
    hint() "hint", "dica";
    cancelled() "cancelled", "cancelado";

    no_assets() "there are no assets", "não há ativos";
    too_many_assets(limit) "there are more than {limit} assets, which is the limit", "há mais de {limit} ativos, que é o limite";
    no_room(megabytes) "there is not enough memory: this step needs another {megabytes} MB",
        "não há memória suficiente: esta etapa precisa de mais {megabytes} MB";
    make_room() "use fewer assets or dates, or give the program more memory",
        "use menos ativos ou datas, ou dê mais memória ao programa";
    asset_twice(name) "the asset `{name}` is listed twice", "o ativo `{name}` aparece duas vezes";
    wrong_length(name, found, assets) "`{name}` has size {found}, but there are {assets} assets",
        "`{name}` tem tamanho {found}, mas há {assets} ativos";
    out_of_scale(name, owner, value) "{name} of `{owner}` is {value}, too large to compute with",
        "{name} de `{owner}` é {value}, grande demais para calcular";
    negative_std(asset, value) "`std` of `{asset}` is {value}, but a standard deviation cannot be negative",
        "`std` de `{asset}` é {value}, mas um desvio padrão não pode ser negativo";
    bad_hurst(value) "`Hurst` is {value}, but it must be from 0.5 to 1", "`Hurst` é {value}, mas deve ficar entre 0.5 e 1";
    not_positive(name, value) "`{name}` is {value}, but it must be positive", "`{name}` é {value}, mas deve ser positivo";
    malformed(label) "`{label}` names a variable that does not exist, or is not convex", "`{label}` usa uma variável que não existe, ou não é convexa";
    sign_of_shortable(asset) "`sign($)` cannot count `{asset}`, which is `shortable`",
        "`sign($)` não pode contar `{asset}`, que está em `shortable`";
    count_long_only() "count only the others, as in `sum[~shortable] sign($)`, or take the asset out of `shortable`",
        "conte só os outros, como em `sum[~shortable] sign($)`, ou tire o ativo de `shortable`";
    counts_nothing(asset) "the model would gain by counting `{asset}` as held with an amount of next to nothing",
        "o modelo ganharia contando `{asset}` na carteira com uma quantia quase nula";
    add_least_amount() "give each holding a least amount: `least: for[all] $ >= 0.01*sign($);`",
        "dê a cada posição uma quantia mínima: `least: for[all] $ >= 0.01*sign($);`";

    correlation_size(rows, columns, assets) "the matrix has {rows} rows and {columns} columns, but `all` has {assets} assets",
        "a matriz tem {rows} linhas e {columns} colunas, mas `all` tem {assets} ativos";
    one_row_each() "give it one row and one column for each asset, in the order of `all`",
        "use uma linha e uma coluna para cada ativo, na ordem de `all`";
    diagonal(asset, value) "the correlation of `{asset}` with itself is {value}, but it must be 1",
        "a correlação de `{asset}` com ele mesmo é {value}, mas deve ser 1";
    not_covariances() "this file holds correlations, not percentages; covariances go in a file called `COVAR.M` instead",
        "este arquivo contém correlações, não porcentagens; covariâncias vão em um arquivo chamado `COVAR.M`, no lugar deste";
    correlation_range(a, b, value) "the correlation of `{a}` and `{b}` is {value}, outside [-1, 1]",
        "a correlação entre `{a}` e `{b}` é {value}, fora de [-1, 1]";
    asymmetric(a, b, one, other) "the matrix is not symmetric: `{a}` with `{b}` is {one}, but `{b}` with `{a}` is {other}",
        "a matriz não é simétrica: `{a}` com `{b}` é {one}, mas `{b}` com `{a}` é {other}";
    make_equal() "make the two equal", "iguale os dois valores";
    indefinite(assets) "these correlations cannot all hold at once: some mix of {assets} would have a negative variance",
        "estas correlações não podem valer ao mesmo tempo: uma combinação de {assets} teria variância negativa";
    indefinite_cure() "check the signs and digits of the correlations among those assets; the matrix must be positive semidefinite",
        "confira os sinais e os dígitos das correlações entre esses ativos; a matriz deve ser positiva semidefinida";
    repaired(change, a, b) "the correlations are slightly inconsistent, as after rounding, and were moved to nearby valid ones; the largest change is {change}, for `{a}` and `{b}`",
        "as correlações são levemente inconsistentes, como após arredondamento, e foram trocadas por outras válidas e próximas; a maior mudança é {change}, entre `{a}` e `{b}`";

    starts_late(asset, date) "`{asset}` was left out: its prices start on {date}, after the first sample date",
        "`{asset}` ficou de fora: seus preços começam em {date}, depois da primeira data da amostra";
    ends_early(asset, date) "`{asset}` was left out: its last price is of {date}, too long before the final date",
        "`{asset}` ficou de fora: seu último preço é de {date}, muito antes da data final";
    lost(asset, date) "`{asset}` was left out: it lost all its value after {date}", "`{asset}` ficou de fora: perdeu todo o valor depois de {date}";
    short_lived(asset, first, last) "`{asset}` was left out: its prices start on {first} and stop on {last}, well before the final date",
        "`{asset}` ficou de fora: seus preços começam em {first} e param em {last}, bem antes da data final";
    keep_by_both(date, samples) "`final_date = \"{date}\"` and `samples = {samples}` under [filter] in critical-point.toml would keep it",
        "`final_date = \"{date}\"` e `samples = {samples}` em [filter], no critical-point.toml, o manteriam"
        => "{samples} returns up to {date} would keep it", "{samples} retornos até {date} o manteriam", Set(format!("[filter]\nfinal_date = \"{date}\"\nsamples = {samples}"));
    keep_by_samples(samples) "`samples = {samples}` under [filter] in critical-point.toml would keep it",
        "`samples = {samples}` em [filter], no critical-point.toml, o manteria"
        => "a sample of {samples} returns would keep it", "uma amostra de {samples} retornos o manteria", Set(format!("[filter]\nsamples = {samples}"));
    keep_by_later_date() "it has too few prices up to `final_date`; only a later date or a longer history would keep it",
        "ele tem poucos preços até `final_date`; só uma data posterior ou um histórico mais longo o manteria"
        => "it has too few prices up to the final date; only a later date or a longer history would keep it", "ele tem poucos preços até a data final; só uma data posterior ou um histórico mais longo o manteria", Dialog("filter".into());
    keep_by_final_date(date) "`final_date = \"{date}\"` under [filter] in critical-point.toml would keep it",
        "`final_date = \"{date}\"` em [filter], no critical-point.toml, o manteria"
        => "a final date of {date} would keep it", "a data final {date} o manteria", Set(format!("[filter]\nfinal_date = \"{date}\""));
    number_too_large(label, number, most) "`{label}` has the number {number}, but the largest that can be computed with is {most}", "`{label}` tem o número {number}, mas o maior com que se pode calcular é {most}";
    drop_or_rescale() "if it stands for no limit, leave the constraint out; otherwise use larger units", "se ele significa sem limite, retire a restrição; senão, use unidades maiores";
    as_written(text) "{text}", "{text}";
}
