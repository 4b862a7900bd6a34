//! This crate's messages.

cp_core::messages! {
    did_you_mean(name) "did you mean `{name}`?", "você quis dizer `{name}`?";
    choices_are(names) "the choices are {names}", "as opções são {names}";
    start_project() "`critical-point new DIR` starts a project from a sample", "`critical-point new DIR` cria um projeto a partir de um exemplo"
        => "File > New project starts one", "Arquivo > Novo projeto cria um";
    keep_one() "remove or rename one of them", "apague ou renomeie um deles"
        => "remove or rename one of them", "retire ou renomeie um deles", ShowFiles;
    missing() "this file is missing", "este arquivo não existe";
    run_first(stage, command) "run {stage} first (`critical-point {command}`)", "rode {stage} antes (`critical-point {command}`)"
        => "run {stage} first", "rode {stage} antes", Run(stage.clone());
    write_model() "write the constraints in it; the least is `normal: sum[all] $ == 1;`", "escreva nele as restrições; o mínimo é `normal: sum[all] $ == 1;`";
    write_folios() "list your portfolios in it, such as `mine1 = {{0.6@A, 0.4@B}};`", "liste nele suas carteiras, como `minha1 = {{0.6@A, 0.4@B}};`";
    half_a_pair(present) "`{present}` needs this file beside it", "`{present}` precisa deste arquivo ao lado";
    add_or_remove(present) "add it, or remove `{present}` to estimate from the prices in DATA", "acrescente-o, ou apague `{present}` para estimar a partir dos preços em DATA"
        => "add it, or remove `{present}` to estimate from the prices", "acrescente-o, ou retire `{present}` para estimar a partir dos preços", Remove(vec![present.clone()]);
    no_estimates() "there are no prices and no estimates to start from", "não há preços nem estimativas de onde partir";
    add_prices() "put price files in a folder called DATA, or write MODPS.CP and CORREL.M", "ponha arquivos de preços em uma pasta chamada DATA, ou escreva MODPS.CP e CORREL.M"
        => "add price files, or type the estimates in Data", "acrescente arquivos de preços, ou digite as estimativas em Dados", AddPrices;
    modps_wins() "MODPS.CP and its matrix are in use, so the prices in DATA are not", "MODPS.CP e sua matriz estão em uso; os preços em DATA, não";
    remove_modps() "to estimate from the prices, remove or rename those two files", "para estimar a partir dos preços, apague ou renomeie esses dois arquivos"
        => "to estimate from the prices, remove those two files", "para estimar a partir dos preços, retire esses dois arquivos", Remove(["MODPS.CP", "CORREL.M", "COVAR.M"].map(String::from).into());
    out_of_date(stage) "this file is out of date: what {stage} reads, or the program, has changed since it was written",
        "este arquivo está desatualizado: o que {stage} lê, ou o programa, mudou depois que ele foi gravado";
    leftover(stage) "the results come from this file, which is left over from an earlier run of {stage}; what it was made from is gone",
        "os resultados vêm deste arquivo, que sobrou de uma execução anterior de {stage}; aquilo de que ele foi feito sumiu";
    restore_sources(sources) "put back {sources}; or, to keep this file as your own, delete its first line",
        "reponha {sources}; ou, para ficar com este arquivo como seu, apague a primeira linha dele"
        => "add its sources again; or, to keep this file as your own, delete its first line", "acrescente de novo as fontes dele; ou, para ficar com este arquivo como seu, apague a primeira linha", ShowFiles;
    the_prices() "the folder DATA", "a pasta DATA";
    prices_or_estimates() "MODPS.CP and CORREL.M, or the folder DATA", "MODPS.CP e CORREL.M, ou a pasta DATA";
    model_and_estimates() "MODEL.CP and the estimates", "MODEL.CP e as estimativas";
    edited_by_hand(stage) "this file was edited after {stage} wrote it, and the results follow the edit",
        "este arquivo foi editado depois que {stage} o gravou, e os resultados seguem a edição";
    undo_edits(stage, command) "to undo the edit, run {stage} (`critical-point {command}`)", "para desfazer a edição, rode {stage} (`critical-point {command}`)"
        => "to undo the edit, run {stage}", "para desfazer a edição, rode {stage}", Run(stage.clone());
    changed_while_read() "this file changed while it was being read", "este arquivo mudou enquanto era lido";
    run_again() "wait until the other program has saved it, and run again", "espere o outro programa terminar de salvá-lo e rode de novo";
    skipped(known) "skipped: only {known} files are read", "ignorado: só são lidos arquivos {known}";
    skipped_cure() "if it holds prices, take them out of the folder or the archive, or save them as .csv", "se ele tem preços, tire-os da pasta ou do arquivo compactado, ou salve-os como .csv"
        => "if it holds prices, save them as .csv and add that file", "se ele tem preços, salve-os como .csv e acrescente esse arquivo", ShowFiles;

    bad_toml(reason) "this is not valid TOML ({reason})", "isto não é TOML válido ({reason})";
    toml_shape() "write `key = 0.5` with a decimal point, and text in straight double quotes", "escreva `chave = 0.5` com ponto decimal, e textos entre aspas duplas retas";
    unknown_key(key) "there is no setting `{key}` here", "não existe a configuração `{key}` aqui";
    belongs_under(key, table) "`{key}` goes under the line `[{table}]`", "`{key}` fica abaixo da linha `[{table}]`";
    key_twice(key) "`{key}` is set twice", "`{key}` é definido duas vezes";
    must_be(key, kind) "`{key}` must be {kind}", "`{key}` deve ser {kind}";
    a_number() "a number, such as 0.5", "um número, como 0.5";
    a_count() "a whole number, such as 90", "um número inteiro, como 90";
    a_table() "a table of settings", "uma tabela de configurações";
    a_choice() "\"least-risk\", \"best-sharpe\" or one choice, such as {{ return = 0.09 }} or {{ k = 2, l = 0.5 }}", "\"least-risk\", \"best-sharpe\" ou uma escolha, como {{ return = 0.09 }} ou {{ k = 2, l = 0.5 }}";
    newer_format(format) "this project has format {format}, from a newer Critical-Point", "este projeto tem o formato {format}, de um Critical-Point mais novo";
    upgrade() "install the newer version", "instale a versão mais nova";


    sells_short(assets) "has negative amounts of {assets}, which are not shortable", "tem quantias negativas de {assets}, que não estão em shortable";
    meets_all() "meets every constraint", "satisfaz todas as restrições";
    return_forgone(amount) "return forgone at equal risk: {amount}", "retorno perdido com o mesmo risco: {amount}";
    risk_in_excess(amount) "risk in excess at equal return: {amount}", "risco em excesso com o mesmo retorno: {amount}";
    safer_than_all() "less risky than any portfolio of the model", "menos arriscada que qualquer carteira do modelo";
    richer_than_all() "returns more than any portfolio of the model", "rende mais que qualquer carteira do modelo";

    two_matrices() "`CORREL.M` and `COVAR.M` are both here, and only one can count", "`CORREL.M` e `COVAR.M` estão ambos aqui, e só um pode valer";
    or_covariances() "covariances in `COVAR.M` would do as well", "covariâncias em `COVAR.M` também servem";
    squared_percent() "these covariances make every risk more than 300%", "estas covariâncias fazem todos os riscos passarem de 300%";
    divide_covariances() "if they are in percent squared, as 144 for 12%, divide them by 10000", "se estão em porcento ao quadrado, como 144 para 12%, divida-as por 10000";

    search_longer() "to search for longer, raise `seconds` under [solver] in critical-point.toml", "para buscar por mais tempo, aumente `seconds` em [solver], no critical-point.toml"
        => "to search for longer, give the search more seconds", "para buscar por mais tempo, dê mais segundos à busca", Dialog("solver".into());
    a_positive_number() "a number above 0", "um número maior que 0";
    lends(amount) "lends {amount}", "aplica {amount}";
    borrows(amount) "borrows {amount}", "toma emprestado {amount}";
    holds_outside(assets) "holds {assets}, outside the model's `all`", "tem {assets}, fora do `all` do modelo";
    valued_outside(name, assets) "`{name}` holds {assets}, outside the model's `all`: it is valued by the estimates, and not judged by the constraints",
        "`{name}` tem {assets}, fora do `all` do modelo: é avaliada pelas estimativas, e não é julgada pelas restrições";
    matrix_shape() "write `correl = [1 0.3; 0.3 1];` with decimal points, or paste the bare table from a spreadsheet",
        "escreva `correl = [1 0.3; 0.3 1];` com ponto decimal, ou cole só a tabela da planilha";
    no_matrix() "this file has no matrix", "este arquivo não tem uma matriz";
    several_matrices(name) "this file has several matrices, and none is called `{name}`", "este arquivo tem várias matrizes, e nenhuma se chama `{name}`";
    std_disagrees(asset, stated, implied) "`std` of `{asset}` is {stated}, but `COVAR.M` makes it {implied}", "`std` de `{asset}` é {stated}, mas `COVAR.M` dá {implied}";
    drop_std() "remove `std`: the covariances already give it", "remova `std`: as covariâncias já o fornecem";
    covariance_size(rows, columns, assets) "the matrix is {rows} by {columns}, but there are {assets} assets", "a matriz é {rows} por {columns}, mas há {assets} ativos";
    bad_variance(asset, value) "the variance of `{asset}` is {value}, which no variance can be", "a variância de `{asset}` é {value}, o que nenhuma variância pode ser";
    check_covariances() "compare that number with its source; the diagonal holds the variances", "confira esse número com a fonte; a diagonal contém as variâncias";
    covariance_asymmetric(a, b, one, other) "the covariance of `{a}` and `{b}` is {one} in one place and {other} in the other",
        "a covariância de `{a}` e `{b}` é {one} em um lugar e {other} no outro";
    covariance_too_large(a, b, value, most) "the covariance of `{a}` and `{b}` is {value}, but their variances allow a size of at most {most}",
        "a covariância de `{a}` e `{b}` é {value}, mas as variâncias permitem no máximo {most} em módulo";
    not_a_number(text) "`{text}` is not a number", "`{text}` não é um número";
    ragged(found, expected) "this row has {found} numbers, but the first has {expected}", "esta linha tem {found} números, mas a primeira tem {expected}";
    name_twice(name) "the table names `{name}` twice", "a tabela traz `{name}` duas vezes";
    same_names() "use the names of `all`", "use os nomes de `all`";
    table_lacks(asset) "the table has names, but `{asset}` is not among them", "a tabela tem nomes, mas `{asset}` não está entre eles";
    compile_again() "mend it, or run M to write the file anew", "corrija-o, ou rode M para gravar o arquivo de novo";
    an_assignment() "`name = value;`", "`nome = valor;`";
    a_value() "a number, `[…]`, `{{…}}`, `zeros(…)` or `sparse(…)`", "um número, `[…]`, `{{…}}`, `zeros(…)` ou `sparse(…)`";
    unclosed(bracket) "this `{bracket}` is never closed", "este `{bracket}` nunca é fechado";
    bad_sparse() "`sparse` takes rows, columns and values of one length, then the two sizes", "`sparse` recebe linhas, colunas e valores de mesmo tamanho, e depois as duas dimensões";
    a_quoted_name() "a name in quotes", "um nome entre aspas";
    expected(what, found) "expected {what}, but found `{found}`", "esperava {what}, mas encontrou `{found}`";
    end_of_file() "the end of the file", "o fim do arquivo";
    wrong_shape(name) "the size or the content of `{name}` does not fit the rest of the problem", "o tamanho ou o conteúdo de `{name}` não combina com o resto do problema";
    lacks_variable(name) "`{name}` is never assigned", "`{name}` nunca recebe um valor";
    edits_replaced(stage, copy) "this file had been edited, and {stage} has written it anew; the edited text is in {copy}", "este arquivo tinha sido editado, e {stage} o gravou de novo; o texto editado está em {copy}";
    rate_needs_prices(name) "the rate is the series `{name}`, but the estimates do not come from prices, so no rate is known", "a taxa é a série `{name}`, mas as estimativas não vêm de preços, e por isso não há taxa";
    type_rate() "give the rate as a number under [market], such as `lend = 0.1`", "dê a taxa como um número em [market], como `lend = 0.1`"
        => "type the rate as a number", "digite a taxa como um número", Dialog("market".into());
    covariance_missing(one, other) "the covariance of `{one}` and `{other}` is no number", "a covariância de `{one}` e `{other}` não é um número";
}
