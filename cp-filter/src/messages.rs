//! This crate's messages.

cp_core::messages! {
    at_least(key, least) "`{key}` must be at least {least}", "`{key}` deve ser pelo menos {least}";
    must_be_positive(key) "`{key}` must be a positive number", "`{key}` deve ser um número positivo";
    hurst_range() "`hurst` must be from 0.5 to 1", "`hurst` deve ficar entre 0.5 e 1";
    needs_halflife() "`covariance = \"ewma\"` needs a half-life in intervals, such as `halflife = 30`",
        "`covariance = \"ewma\"` precisa de uma meia-vida em intervalos, como `halflife = 30`";
    needs_indices(key, value) "`{key} = \"{value}\"` needs an index, such as `indices = [\"IBOV\"]`",
        "`{key} = \"{value}\"` precisa de um índice, como `indices = [\"IBOV\"]`";
    drift_range() "`beta_drift` must be 0 or more, such as `beta_drift = 0.01`, or else `\"auto\"`",
        "`beta_drift` deve ser 0 ou mais, como `beta_drift = 0.01`, ou então `\"auto\"`";
    drift_needs_indices() "`beta_drift` needs an index, such as `indices = [\"IBOV\"]`",
        "`beta_drift` precisa de um índice, como `indices = [\"IBOV\"]`";
    needs_lend() "`mean = \"capm\"` needs the riskless rate: set `lend` under [market], such as `lend = 0.01`",
        "`mean = \"capm\"` precisa da taxa sem risco: defina `lend` em [market], como `lend = 0.01`"
        => "the CAPM needs the lending rate", "o CAPM precisa da taxa de aplicação", Dialog("market".into());
    unknown_extension(extension, known) "`{extension}` files cannot be read; the extensions are {known}",
        "arquivos `{extension}` não podem ser lidos; as extensões são {known}";

    daily() "daily", "diária";
    weekly() "weekly", "semanal";
    monthly() "monthly", "mensal";
    quarterly() "quarterly", "trimestral";
    yearly() "yearly", "anual";
    fortnightly() "fortnightly", "quinzenal";
    two_monthly() "two-monthly", "bimestral";
    half_yearly() "half-yearly", "semestral";
    times_a_year(count) "{count}-a-year", "de {count} por ano";
    irregular() "irregular", "irregular";
    summary(file, assets, column, order, decimal, span)
        "{file}: {assets}; column {column}; dates {order}; decimal mark \"{decimal}\"; {span}",
        "{file}: {assets}; coluna {column}; datas {order}; separador decimal \"{decimal}\"; {span}";
    span(frequency, first, last, gaps) "{frequency}, {first} to {last}; gaps: {gaps}", "série {frequency}, de {first} a {last}; lacunas: {gaps}";
    one_each() "one for each asset", "uma por ativo";

    price_not_positive(asset, price) "a price of `{asset}` is {price}, but prices are positive", "um preço de `{asset}` é {price}, mas preços são positivos";
    price_out_of_scale(asset, price) "a price of `{asset}` is {price}, which is beyond any real one", "um preço de `{asset}` é {price}, fora de qualquer escala real";
    two_prices(asset, date, one, other, line) "`{asset}` has two prices on {date}: {one} here and {other} on line {line}",
        "`{asset}` tem dois preços em {date}: {one} aqui e {other} na linha {line}";
    one_price_a_day() "keep one price a day", "deixe um só preço por dia";
    too_many_dates(asset, limit) "`{asset}` has more than {limit} dates, which is the limit", "`{asset}` tem mais de {limit} datas, que é o limite";
    too_many_series(limit) "there are more than {limit} series, which is the limit", "há mais de {limit} séries, que é o limite";
    no_prices() "this file has no prices", "este arquivo não tem preços";
    ofc_shape() "after its headers, each line is a date and a price, as in `30/12/94  4.314E+02`",
        "depois do cabeçalho, cada linha tem uma data e um preço, como em `30/12/94  4.314E+02`";
    bad_line(text) "`{text}` is not a date and a price", "`{text}` não é uma data e um preço";
    bad_date(text) "`{text}` is not a date", "`{text}` não é uma data";
    correct_date() "correct the date, or remove the line", "corrija a data, ou apague a linha";
    date_order_is(order) "the other dates of this file are in the order {order}", "as outras datas deste arquivo estão na ordem {order}";
    bad_number(text, column) "`{text}`, under `{column}`, is not a number", "`{text}`, em `{column}`, não é um número";
    decimal_mark_is(mark) "the decimal mark of this column is \"{mark}\"; leave the cell empty if there was no quote",
        "o separador decimal desta coluna é \"{mark}\"; deixe a célula vazia se não houve cotação";
    ambiguous_dates(text) "dates such as `{text}` could have the day or the month first", "datas como `{text}` podem começar pelo dia ou pelo mês";
    set_date_order() "set `date_order = \"dmy\"` or `\"mdy\"` under [filter] in critical-point.toml, or in the Data window",
        "defina `date_order = \"dmy\"` ou `\"mdy\"` em [filter], no critical-point.toml, ou na janela Dados"
        => "choose the order of the dates in Data", "escolha a ordem das datas em Dados", ShowPrices;
    guessed_dates(order) "only the headers' language says that the dates are in the order {order}", "só o idioma do cabeçalho indica que as datas estão na ordem {order}";
    ambiguous_decimal(text) "in numbers such as `{text}`, the mark could stand before decimals or between thousands",
        "em números como `{text}`, o sinal pode separar decimais ou milhares";
    set_decimal() "set `decimal = \".\"` or `\",\"` under [filter] in critical-point.toml, or in the Data window", "defina `decimal = \".\"` ou `\",\"` em [filter], no critical-point.toml, ou na janela Dados"
        => "choose the decimal mark in Data", "escolha o separador decimal em Dados", ShowPrices;
    guessed_decimal(mark) "only the headers' language says that the decimal mark is \"{mark}\"", "só o idioma do cabeçalho indica que o separador decimal é \"{mark}\"";
    several_date_columns() "this table has several columns of dates", "esta tabela tem várias colunas de datas";
    unnamed_column(column) "column {column} has numbers but no header", "a coluna {column} tem números, mas não tem cabeçalho";
    short_row() "this line has fewer cells than the others", "esta linha tem menos células que as outras";
    complete_row() "complete it, writing `-` where there was no quote, or remove it", "complete-a, com `-` onde não houve cotação, ou apague-a";
    open_quote() "a quotation mark here is never closed", "uma aspa aberta aqui nunca é fechada";
    close_quote() "close it or remove it", "feche-a ou apague-a";
    missing_ticker() "this line has a price but no ticker", "esta linha tem preço, mas não tem o código do ativo";
    add_ticker() "add the ticker, or remove the line", "acrescente o código, ou apague a linha";
    empty_columns(headers) "these columns have no prices, and were skipped: {headers}", "estas colunas não têm preços e foram ignoradas: {headers}";
    holds_returns() "this table holds returns, not prices", "esta tabela contém retornos, não preços";
    maybe_percent() "if these are percentages, set `values = \"percent\"`", "se são porcentagens, defina `values = \"percent\"`"
        => "if these are percentages, say so under Values, in Data", "se são porcentagens, diga isso em Valores, em Dados", ShowPrices;
    beyond_total_loss(asset, value) "a return of `{asset}` is {value}, a loss of more than everything", "um retorno de `{asset}` é {value}, uma perda maior que o total";
    total_loss(asset, date) "`{asset}` has a return of -100% on {date}: the series ends there, and whoever holds it loses it all",
        "`{asset}` tem retorno de -100% em {date}: a série termina aí, e quem a tem perde tudo";
    missing_return(asset, date) "`{asset}` has no return for {date}, so only its later returns are used", "`{asset}` não tem retorno em {date}; só os retornos posteriores são usados";
    unreadable_workbook(reason) "this workbook cannot be read ({reason})", "esta planilha não pode ser lida ({reason})";
    too_many_cells(limit) "there are more than {limit} cells, which is the limit", "há mais de {limit} células, que é o limite";
    bad_record() "this COTAHIST record is cut short or damaged", "este registro do COTAHIST está incompleto ou danificado";
    download_again() "download the file again", "baixe o arquivo de novo";
    unadjusted() "COTAHIST prices are not adjusted for splits or dividends", "os preços do COTAHIST não são ajustados por desdobramentos ou proventos";

    no_series() "there are no price series", "não há séries de preços";
    files_disagree(asset, date, one, other, place) "`{asset}` on {date} is {one} here, but {other} in {place}", "`{asset}` em {date} vale {one} aqui, mas {other} em {place}";
    keep_one_file() "keep one of the two files; prices downloaded on different days are adjusted differently",
        "fique com um dos dois arquivos; preços baixados em dias diferentes têm ajustes diferentes";
    deflators_differ(one, first, other, second) "`{first}` was deflated by {one}, but `{second}` by {other}", "`{first}` foi deflacionado por {one}, mas `{second}` por {other}";
    likely_split(asset, factor, date, count) "`{asset}` moves by a factor of {factor} on {date}, probably a split or a typing slip (such moves: {count})",
        "`{asset}` varia por um fator de {factor} em {date}, provável desdobramento ou erro de digitação (variações assim: {count})";
    use_adjusted() "use adjusted prices, or correct the line", "use preços ajustados, ou corrija a linha";
    unknown_series(key, name) "`{key}` names `{name}`, but DATA has no such series", "`{key}` indica `{name}`, mas DATA não tem essa série";
    did_you_mean(name) "did you mean `{name}`?", "você quis dizer `{name}`?";
    series_are(names) "the series are {names}", "as séries são {names}";
    mixed_frequencies(slow, slow_kind, fast, fast_kind) "`{slow}` is a {slow_kind} series, but `{fast}` is {fast_kind}",
        "`{slow}` é uma série {slow_kind}, mas `{fast}` é {fast_kind}";
    same_frequency() "download them all at one frequency, or name as `deflator` a series with the sparser dates",
        "baixe todas com a mesma frequência, ou indique como `deflator` uma série com as datas mais espaçadas"
        => "download them all at one frequency, or make a series with the sparser dates the calendar", "baixe todas na mesma frequência, ou use como calendário uma série com as datas mais espaçadas", Dialog("filter".into());
    matched_by_month() "the series are dated on different days, so they were matched by month", "as séries têm datas em dias diferentes e foram casadas pelo mês";
    matched_by_week() "the series are dated on different days, so they were matched by week, Sunday to Saturday",
        "as séries têm datas em dias diferentes e foram casadas pela semana, de domingo a sábado";
    matched_by_quarter() "the quarterly series are dated on different days, so they were matched by quarter", "as séries trimestrais têm datas em dias diferentes e foram casadas pelo trimestre";
    matched_by_year() "the yearly series are dated on different days, so they were matched by year", "as séries anuais têm datas em dias diferentes e foram casadas pelo ano";
    weekend_rows(assets) "the calendar has weekends, on which these never trade: {assets}", "o calendário tem fins de semana, em que estes nunca são negociados: {assets}";
    choose_calendar() "to use an exchange's trading days, name one of its series as `deflator`", "para usar os pregões de uma bolsa, indique uma série dela como `deflator`"
        => "to use an exchange's trading days, make one of its series the calendar", "para usar os pregões de uma bolsa, use uma série dela como calendário", Dialog("filter".into());
    calendar_hole(from, to) "the calendar jumps from {from} to {to}, which counts as one step", "o calendário salta de {from} para {to}, o que conta como um só passo";
    too_few_dates(dates, needed) "there are too few dates: the calendar has {dates}, and {needed} are needed", "há poucas datas: o calendário tem {dates}, e são necessárias {needed}";
    little_in_common() "the calendar is the dates that more than half of the series then alive have, and these series have few in common",
        "o calendário são as datas presentes em mais da metade das séries então ativas, e estas têm poucas em comum";
    seldom_together(assets) "there are too few dates on which more than half of the series are alive; these start late or end early: {assets}",
        "há poucas datas em que mais da metade das séries está ativa; estas começam tarde ou terminam cedo: {assets}";
    short_sample(samples, assets) "the sample has only {samples} returns, not the usual 90, because these series start late: {assets}",
        "a amostra tem só {samples} retornos, em vez dos 90 habituais, porque estas séries começam tarde: {assets}";
    unused_rows(date, rows, assets) "the sample ends on {date}, leaving {rows} later rows unused, because these series end early: {assets}",
        "a amostra termina em {date}, deixando {rows} linhas posteriores sem uso, porque estas séries terminam cedo: {assets}";
    go_on_by_samples(samples) "`samples = {samples}` under [filter] in critical-point.toml would go on without them",
        "`samples = {samples}` em [filter], no critical-point.toml, seguiria sem elas"
        => "a sample of {samples} returns would go on without them", "uma amostra de {samples} retornos seguiria sem eles", Set(format!("[filter]\nsamples = {samples}"));
    go_on_by_final_date(date) "`final_date = \"{date}\"` under [filter] in critical-point.toml would go on without them",
        "`final_date = \"{date}\"` em [filter], no critical-point.toml, seguiria sem elas"
        => "a final date of {date} would go on without them", "a data final {date} seguiria sem eles", Set(format!("[filter]\nfinal_date = \"{date}\""));
    go_on_by_both(date, samples) "`final_date = \"{date}\"` and `samples = {samples}` under [filter] in critical-point.toml would go on without them",
        "`final_date = \"{date}\"` e `samples = {samples}` em [filter], no critical-point.toml, seguiriam sem elas"
        => "{samples} returns up to {date} would go on without them", "{samples} retornos até {date} seguiriam sem eles", Set(format!("[filter]\nfinal_date = \"{date}\"\nsamples = {samples}"));
    common_start(date, samples, assets) "the sample starts on {date} and has {samples} returns, because these series start only then: {assets}",
        "a amostra começa em {date} e tem {samples} retornos, porque estas séries só começam aí: {assets}";
    common_end(date, assets) "the sample ends on {date}, because these series end then: {assets}",
        "a amostra termina em {date}, porque estas séries terminam aí: {assets}";
    no_common_span(first, last) "no span is covered by every series, so the sample runs from {first} to {last}, which keeps the most returns",
        "nenhum período é coberto por todas as séries; a amostra vai de {first} a {last}, o que aproveita mais retornos";
    lengthen_without(samples, assets) "`samples = {samples}` under [filter] in critical-point.toml would go further back, without {assets}",
        "`samples = {samples}` em [filter], no critical-point.toml, recuaria mais, sem {assets}"
        => "a sample of {samples} returns would go further back, without {assets}", "uma amostra de {samples} retornos iria mais para trás, sem {assets}", Set(format!("[filter]\nsamples = {samples}"));
    longer_history() "add a longer history, or lower `interval`", "acrescente um histórico mais longo, ou reduza `interval`"
        => "add a longer history, or shorten the interval", "acrescente um histórico mais longo, ou reduza o intervalo", Dialog("filter".into());
    later_final_date(first) "the calendar starts on {first}; choose a later `final_date`", "o calendário começa em {first}; escolha uma `final_date` posterior"
        => "the calendar starts on {first}; choose a later final date", "o calendário começa em {first}; escolha uma data final posterior", Dialog("filter".into());
    final_date_after(date, last) "`final_date` is {date}, but the prices end on {last}", "`final_date` é {date}, mas os preços terminam em {last}";
    too_many_samples(samples, largest) "`samples` is {samples}, but the calendar holds at most {largest}", "`samples` é {samples}, mas o calendário comporta no máximo {largest}";
    set_samples(largest) "set `samples = {largest}` or fewer", "use `samples = {largest}` ou menos"
        => "take {largest} returns or fewer", "use {largest} retornos ou menos", Set(format!("[filter]\nsamples = {largest}"));
    fewer_samples(samples) "the calendar holds only {samples} returns, not the usual 90", "o calendário comporta só {samples} retornos, em vez dos 90 habituais";
    carried(asset, count) "`{asset}` has no quote on {count} of the sample dates; its last earlier price was used",
        "`{asset}` não tem cotação em {count} das datas da amostra; foi usado o último preço anterior";
    some_carried(assets) "these have no quote on some sample dates, where their last earlier price was used: {assets}",
        "estes não têm cotação em algumas datas da amostra, nas quais foi usado o último preço anterior: {assets}";
    all_left_out() "no series covers the sample dates", "nenhuma série cobre as datas da amostra";
    dependent_indices(names) "among the indices {names}, one is constant or a mix of the others", "entre os índices {names}, um é constante ou combinação dos outros";
    drop_index() "remove it from `indices`, or use more samples", "retire-o de `indices`, ou use mais amostras"
        => "untick it among the indices, or use more samples", "desmarque-o entre os índices, ou use mais amostras", Dialog("filter".into());
    shorter_horizon() "lower `extrap`, or look for a wrong price", "reduza `extrap`, ou procure um preço errado"
        => "shorten the horizon, or look for a wrong price", "encurte o horizonte, ou procure um preço errado", Dialog("filter".into());

    half_swapped() "a spreadsheet has swapped the day and the month of some of these dates", "uma planilha trocou o dia e o mês de parte destas datas";
    use_download() "use the file as it was downloaded, without saving it in the spreadsheet", "use o arquivo como foi baixado, sem salvá-lo na planilha";
    no_year(text) "dates such as `{text}` seem to lack their year", "datas como `{text}` parecem não ter o ano";
    full_dates() "write the dates in full, with four digits for the year", "escreva as datas completas, com o ano em quatro dígitos";
    undated_row() "this line has a number but no date, and was skipped", "esta linha tem um número, mas não tem data, e foi ignorada";
    unused_columns(headers) "these columns were not taken for prices: {headers}", "estas colunas não foram tomadas como preços: {headers}";
    no_quotes(assets, column) "`{column}` has no prices for {assets}", "`{column}` não tem preços de {assets}";
    column_twice(asset) "two columns or sheets give different prices for `{asset}`", "duas colunas ou abas dão preços diferentes para `{asset}`";
    rename_column() "leave one of them out with a click in the Data window, or with `ignore_columns`", "deixe uma delas de fora com um clique na janela Dados, ou com `ignore_columns`"
        => "leave one of them out with a click in Data", "deixe uma delas de fora com um clique em Dados", ShowPrices;
    correct_or_blank() "if the column holds no prices, say so in the Data window; otherwise correct the number, or remove it if there was no quote that day",
        "se a coluna não tem preços, diga isso na janela Dados; senão corrija o número, ou apague-o se não houve cotação nesse dia";
    add_files() "put price files in DATA: .csv, .txt, .xlsx, .xls, .ods, .zip or .ofc", "ponha arquivos de preços em DATA: .csv, .txt, .xlsx, .xls, .ods, .zip ou .ofc"
        => "add price files: .csv, .txt, .xlsx, .xls, .ods, .zip or .ofc", "acrescente arquivos de preços: .csv, .txt, .xlsx, .xls, .ods, .zip ou .ofc", AddPrices;
    table_shape() "if it has some, mark their dates and prices in the Data window, or set a `range` such as \"A3:A250, C3:F250\" for it; otherwise move it out of DATA",
        "se ele tem preços, marque as datas e os preços na janela Dados, ou defina para ele um `range` como \"A3:A250, C3:F250\"; senão tire-o de DATA"
        => "if it has some, drag over their dates and then over the prices in Data; otherwise remove the file there", "se ele tem preços, arraste sobre as datas e depois sobre os preços em Dados; senão retire o arquivo ali", ShowPrices;
    save_again() "download it again, or save it as .xlsx or .csv with no password", "baixe-a de novo, ou salve-a como .xlsx ou .csv, sem senha";
    no_close(headers) "none of these columns is known to be the price: {headers}", "nenhuma destas colunas é reconhecida como o preço: {headers}";
    several_closes(headers) "which of these columns is the price? {headers}", "qual destas colunas é o preço? {headers}";
    holds_prices() "`values` is set for every file, but these numbers look like prices", "`values` vale para todos os arquivos, mas estes números parecem preços";
    holds_yields() "this table holds interest rates, not prices", "esta tabela contém taxas de juros, não preços";
    holds_neither() "these numbers wander across zero, so they are neither prices nor the returns of each period",
        "estes números vagueiam em torno de zero; não são preços nem os retornos de cada período";
    download_prices() "if they are accumulated returns, download the prices instead", "se são retornos acumulados, baixe os preços em vez deles";
    first_table_only(title) "another table starts here; only an earlier one was read ({title})", "outra tabela começa aqui; só uma anterior foi lida ({title})";
    longer_table(title) "a short table starts here; only a longer one below it was read ({title})", "uma tabela curta começa aqui; só uma mais longa, abaixo dela, foi lida ({title})";
    titled(title) "under “{title}”", "sob “{title}”";
    untitled() "it has no title", "ela não tem título";
    split_decimals() "its numbers seem to be split at their decimal commas; save the file with `;` between the columns",
        "os números parecem partidos na vírgula decimal; salve o arquivo com `;` entre as colunas";
    name_tickers() "if the rows are of several assets, point at the column that names them in the Data window (`ticker_column`)",
        "se as linhas são de vários ativos, aponte na janela Dados a coluna que os nomeia (`ticker_column`)"
        => "if the rows are of several assets, point at the column that names them in Data", "se as linhas são de vários ativos, aponte em Dados a coluna que os nomeia", ShowPrices;
    see_roles() "the Data window says why, and a click there takes one in", "a janela Dados diz por quê, e um clique nela inclui uma coluna";
    zero_prices(assets, count) "{count} prices of 0 count as days without a quote, in: {assets}", "{count} preços iguais a 0 contam como dias sem cotação, em: {assets}";
    write_total_loss() "for a total loss, write a tiny last price such as 0.0001, or -100% in a table of returns",
        "para uma perda total, escreva um último preço ínfimo, como 0,0001, ou -100% em uma tabela de retornos";
    year_unknown() "this table has days and months, but does not say the year", "esta tabela tem dias e meses, mas não diz o ano";
    year_in_name(example) "put the year in the file's name, as in {example}", "ponha o ano no nome do arquivo, como em {example}";
    sheet_skipped(sheet, reason) "`{sheet}` was skipped: {reason}", "`{sheet}` foi ignorada: {reason}";
    in_sheet(sheet) "this is in `{sheet}`; the Data window (`sheet`) chooses which sheets are read", "isto está em `{sheet}`; a janela Dados (`sheet`) escolhe as abas que são lidas"
        => "this is in `{sheet}`; Data chooses which sheets are read", "isto está em `{sheet}`; em Dados se escolhem as abas lidas", ShowPrices;
    sheets_disagree(one, other, asset) "`{one}` and `{other}` give different prices for `{asset}`", "`{one}` e `{other}` dão preços diferentes para `{asset}`";
    unknown_sheet(sheet) "the settings name the sheet `{sheet}`, which this file does not have", "as configurações indicam a aba `{sheet}`, que este arquivo não tem";
    unknown_column(column) "the settings name the column {column}, which this file does not have", "as configurações indicam a coluna {column}, que este arquivo não tem";
    chosen_is_empty(column) "the settings take the prices from column {column}, which has no numbers", "as configurações tiram os preços da coluna {column}, que não tem números";
    choices_are(names) "the choices are {names}", "as opções são {names}";
    remove_setting() "remove that setting, or press Guess again in the Data window", "apague essa configuração, ou clique em Adivinhar de novo na janela Dados";

    broke_off(reason) "the file could not be read to its end ({reason})", "o arquivo não pôde ser lido até o fim ({reason})";
    unreadable_archive(reason) "this file cannot be unpacked ({reason})", "este arquivo não pode ser descompactado ({reason})";
    unpacks_too_large(megabytes) "this file unpacks to more than {megabytes} MB, which is the limit", "descompactado, este arquivo passa de {megabytes} MB, que é o limite";
    fewer_prices() "download fewer assets or fewer years in each file", "baixe menos ativos ou menos anos em cada arquivo";
    nested_archive() "this is an archive inside an archive; unpack the outer one", "este é um arquivo compactado dentro de outro; descompacte o de fora";
    member_skipped() "skipped: it is no kind of price file, or is an archive inside an archive", "ignorado: não é um tipo de arquivo de preços, ou é um compactado dentro de outro";

    set_for_file(purpose, setting, file) "{purpose}, set `{setting}` under [filter.files.{file}] in critical-point.toml, or click in the Data window",
        "{purpose}, defina `{setting}` em [filter.files.{file}], no critical-point.toml, ou clique na janela Dados"
        => "{purpose}:", "{purpose}:", Set(format!("[filter.files.{file}]\n{}", setting.replace("`, `", "\n")));
    to_read_prices() "to read prices", "para ler preços";
    to_read_returns() "to read 0.012 as a return of 1.2%", "para ler 0,012 como um retorno de 1,2%";
    to_read_percent() "to read 1.2 as a return of 1.2% in each period", "para ler 1,2 como um retorno de 1,2% em cada período";
    to_read_yields() "to earn the numbers as percent a year", "para render os números como porcentagem ao ano";
    if_yields() "if they are interest in percent a year", "se são juros em porcentagem ao ano";
    if_rate(purpose) "if it is an interest rate: {purpose}", "se é uma taxa de juros: {purpose}";
    to_name_price(column) "to take {column}", "para usar {column}";
    to_read_it_instead() "to read it instead", "para lê-la em vez da outra";
    to_use_first_dates() "to use the first", "para usar a primeira";

    role_date() "date", "data";
    role_ticker() "ticker", "código";
    role_price() "price", "preço";
    role_other_price() "other price", "outro preço";
    role_volume() "volume", "volume";
    role_return() "return", "retorno";
    role_yield() "yield", "taxa";
    role_ignored() "not used", "sem uso";
    by_setting() "The settings say so.", "As configurações dizem isso.";
    by_values() "It is not what `values` asks for.", "Não é o que `values` pede.";
    by_dates() "It has the dates of the quotes.", "Tem as datas das cotações.";
    by_keys() "It says which asset each row is of.", "Diz de que ativo é cada linha.";
    by_no_numbers() "It has no numbers beside dates.", "Não tem números ao lado de datas.";
    by_doubt() "Neither its header nor its numbers settle what it is.", "Nem o cabeçalho nem os números decidem o que ela é.";
    by_header() "Its header says so.", "O cabeçalho diz isso.";
    by_own_name() "Its header is an asset's name, and nothing in its numbers says otherwise.", "O cabeçalho é o nome de um ativo, e nada nos números diz o contrário.";
    by_being_alone() "It is the only column that can be.", "É a única coluna que pode ser.";
    by_elimination() "It is the only one whose numbers behave as prices do.", "É a única cujos números se comportam como preços.";
    by_better_header() "Another column is headed as the price.", "Outra coluna tem cabeçalho de preço.";
    by_better_price() "Another column is the asset's price.", "Outra coluna é o preço do ativo.";
    by_no_asset() "Its header names no asset's field.", "O cabeçalho não nomeia um campo de um ativo.";
    by_returns() "Its numbers are returns or rates, and there are prices beside them.", "Seus números são retornos ou taxas, e há preços ao lado.";
    by_change_of(column) "Its numbers are the changes of `{column}`.", "Seus números são as variações de `{column}`.";
    by_not_positive() "Its numbers are often zero or negative.", "Seus números são muitas vezes zero ou negativos.";
    by_constancy() "Its numbers never change.", "Seus números nunca mudam.";
    by_jumps() "Its numbers jump about, as no price does.", "Seus números saltam como nenhum preço salta.";
    by_multiple(column) "Its numbers are a vast multiple of `{column}`, as a market cap is.", "Seus números são um múltiplo enorme de `{column}`, como um valor de mercado.";
    by_moving_against(column) "Its numbers move against `{column}`, as a bond's yield does.", "Seus números andam contra `{column}`, como a taxa de um título.";
    by_following(column) "Its numbers follow the close, `{column}`, from below, as adjusted prices do.", "Seus números seguem por baixo o fechamento, `{column}`, como preços ajustados.";
    by_not_following(column) "Its header says “adjusted”, but its numbers do not follow `{column}`.", "O cabeçalho diz “ajustado”, mas os números não seguem `{column}`.";
    by_bracket() "It is the close: it lies between a high and a low, beside an open.", "É o fechamento: fica entre uma máxima e uma mínima, ao lado de uma abertura.";
    by_range() "It is part of a day's open, high, low and close.", "Faz parte da abertura, máxima, mínima e fechamento de um dia.";
    by_bid() "It is the bid: the lowest of quotes that keep together.", "É a oferta de compra: a menor de cotações que andam juntas.";

    frozen(asset, count, samples, date) "`{asset}` does not change on {count} of the {samples} sample dates, for longest from {date}, so it seems to have little risk",
        "`{asset}` não muda em {count} das {samples} datas da amostra, por mais tempo a partir de {date}, e por isso parece ter pouco risco";
    if_suspended() "if its trading was suspended, leave it out of `all`", "se a negociação foi suspensa, tire-o de `all`";
    shifted_day(asset) "`{asset}` is quoted on Sundays and never on Fridays, so a time zone may have moved its dates a day back",
        "`{asset}` tem cotação aos domingos e nunca às sextas; um fuso horário pode ter recuado suas datas em um dia";
    local_time() "unless its exchange opens on Sundays, download it with local dates, or its correlations will be too low",
        "a menos que a bolsa dele abra aos domingos, baixe-o com datas locais, ou suas correlações ficarão baixas demais";
    mixed_adjustment(asset, adjusted, plain) "`{asset}` joins the adjusted prices of {adjusted} to the unadjusted ones of {plain}, which may make a false jump",
        "`{asset}` junta os preços ajustados de {adjusted} aos não ajustados de {plain}, o que pode criar um salto falso";
    use_one_download() "download its whole history in one file", "baixe todo o histórico dele em um só arquivo";
    twins(one, other) "`{one}` and `{other}` have the same returns, and may be one series under two names", "`{one}` e `{other}` têm os mesmos retornos, e podem ser uma só série com dois nomes";
    drop_twin() "if so, remove one of them", "se for o caso, retire um deles";
    no_pattern() "the dates follow no pattern, so it is not known how many rows make a year", "as datas não seguem um padrão, e por isso não se sabe quantas linhas fazem um ano";
    set_period(rows) "set `period` under [filter] in critical-point.toml, or in Options > Filter: `period = {rows}` is the rows that these dates have in a year; `\"day\"`, `\"week\"` or `\"month\"` also serve",
        "defina `period` em [filter], no critical-point.toml, ou em Opções > Filtro: `period = {rows}` são as linhas que estas datas têm em um ano; `\"day\"`, `\"week\"` ou `\"month\"` também servem"
        => "these dates have {rows} rows in a year; take that as their frequency, or choose another in Options > Filter", "estas datas têm {rows} linhas por ano; use isso como frequência, ou escolha outra em Opções > Filtro", Set(format!("[filter]\nperiod = {rows}"));
    too_few_rows(real, counted) "the sample has only {real} rows a year, where a year is counted as {counted}, so yearly returns and risks come out too large",
        "a amostra tem só {real} linhas por ano, mas um ano é contado como {counted}; os retornos e os riscos anuais saem grandes demais";
    slower_columns(assets) "the calendar is daily, but these are quoted less often, so their correlations come out too low: {assets}",
        "o calendário é diário, mas estes são cotados com menos frequência, e suas correlações saem baixas demais: {assets}";
    spoilers(samples, assets) "these series were left out, as with them the sample would have at most half of its {samples} returns: {assets}",
        "estas séries ficaram de fora, pois com elas a amostra teria no máximo metade de seus {samples} retornos: {assets}";
    keep_spoilers() "to keep them, set `samples = \"common\"` under [filter] in critical-point.toml, or in Options > Filter",
        "para mantê-las, defina `samples = \"common\"` em [filter], no critical-point.toml, ou em Opções > Filtro"
        => "to keep them, take the span that all the series have in common", "para mantê-las, use o período que todas as séries têm em comum", Set("[filter]\nsamples = \"common\"".into());
    uneven_growth(low, worst, high, best) "the lognormal formulas multiply each risk by 1 + er, from {low} for `{worst}` to {high} for `{best}`, so the least risk favours whatever fell most",
        "as fórmulas lognormais multiplicam cada risco por 1 + er, de {low} em `{worst}` a {high} em `{best}`; o menor risco favorece o que mais caiu";
    use_simple_moments() "for a spreadsheet's risks, set `moments = \"simple\"` under [filter] in critical-point.toml, or in Options > Filter",
        "para ter os riscos de uma planilha, defina `moments = \"simple\"` em [filter], no critical-point.toml, ou em Opções > Filtro"
        => "for a spreadsheet's risks, use the simple formulas", "para ter os riscos de uma planilha, use as fórmulas simples", Set("[filter]\nmoments = \"simple\"".into());
    inflated_risks(assets) "the shrinkage more than doubles the risk of {assets}", "o encolhimento mais que dobra o risco de {assets}";
    keep_variances() "`covariance = \"constant-correlation\"` shrinks only the correlations, and keeps each risk",
        "`covariance = \"constant-correlation\"` encolhe só as correlações, e mantém cada risco"
        => "the constant correlation shrinks only the correlations, and keeps each risk", "a correlação constante encolhe só as correlações, e mantém cada risco", Set("[filter]\ncovariance = \"constant-correlation\"".into());
    as_written(word) "{word}", "{word}";
    label_ledoit_wolf() "Ledoit-Wolf", "Ledoit-Wolf";
    label_capm() "CAPM", "CAPM";
    label_apt() "APT", "APT";
    label_lognormal() "Lognormal", "Lognormais";
    label_simple() "Simple, as in a spreadsheet", "Simples, como na planilha";
    label_from_sample() "From the sample", "Da amostra";
    label_ewma() "Exponential weights", "Pesos exponenciais";
    label_index_model() "Index model", "Modelo de índices";
    label_sharpe() "Sharpe (no residuals)", "Sharpe (sem resíduos)";
    label_constant_correlation() "Constant correlation", "Correlação constante";
    label_day_first() "d/m/y", "d/m/a";
    label_month_first() "m/d/y", "m/d/a";
    label_year_first() "y-m-d", "a-m-d";
    label_point() "point", "ponto";
    label_comma() "comma", "vírgula";
    label_prices() "prices", "preços";
    label_returns() "returns", "retornos";
    label_percent() "percent", "porcentagem";
    label_yields() "% a year", "% ao ano";
    period_contradicts(set, own) "the frequency is set to {set}, but that of the dates is {own}, so returns and risks are scaled wrongly", "a frequência foi definida como {set}, mas a das datas é {own}; os retornos e os riscos ficam na escala errada";
    follow_dates(period, interval) "`period` says what a row is, and `interval` how many rows lie between samples: set `period = {period}` and `interval = {interval}` under [filter] in critical-point.toml", "`period` diz o que é uma linha, e `interval` quantas linhas separam as amostras: defina `period = {period}` e `interval = {interval}` em [filter], no critical-point.toml"
    => "the frequency says what a row is; take that of the dates, with an interval of {interval}", "a frequência diz o que é uma linha; use a das datas, com um intervalo de {interval}", Set(format!("[filter]\nperiod = {period}\ninterval = {interval}"));
    mark_cells() "mark the dates and the prices in the Data window, or set a `range` such as \"A3:A250, C3:F250\" for this file",
        "marque as datas e os preços na janela Dados, ou defina para este arquivo um `range` como \"A3:A250, C3:F250\""
        => "drag over the dates and then over the prices in Data", "arraste sobre as datas e depois sobre os preços em Dados", ShowPrices;
    empty_range(range) "{range} has no dates with numbers beside them", "{range} não tem datas com números ao lado";
    no_dates() "this table has numbers, but no dates that can be read", "esta tabela tem números, mas não tem datas que possam ser lidas";
    made_up_dates(last) "this table has no dates, so its rows were given some: the oldest first, and the last on {last}",
        "esta tabela não tem datas; as linhas receberam datas fictícias, da mais antiga para a mais recente, a última em {last}";
    passed_over(places) "passed over, as they hold no further prices: {places}", "deixadas de lado, por não terem outros preços: {places}";
    holds_other() "its numbers do not look like those of the other tables", "seus números não parecem os das outras tabelas";
    few_rows(count) "it has only {count} dated rows", "ela tem só {count} linhas com data";
    other_frequency(own, others) "its series is {own}, and that of the others {others}", "sua série é {own}, e a das outras é {others}";
    returns_disagree(returns, prices) "`{returns}` has returns of the same assets as `{prices}`, but not the changes of its numbers, which may be no prices",
        "`{returns}` tem retornos dos mesmos ativos de `{prices}`, mas não as variações dos números desta, que podem não ser preços";
    may_be_rate(asset) "`{asset}` was read as a price, but looks like an interest rate", "`{asset}` foi lida como preço, mas parece uma taxa de juros";
    series_left_out(asset, reason) "`{asset}` was left out: {reason}", "`{asset}` ficou de fora: {reason}";
    negative_prices(asset, price, count) "a price of `{asset}` is {price}, which counts as a day without a quote (such days: {count})",
        "um preço de `{asset}` é {price}, o que conta como dia sem cotação (dias assim: {count})";
    no_quote_in_words(text, column, count) "`{text}`, under `{column}`, counts as a day without a quote (such cells: {count})",
        "`{text}`, em `{column}`, conta como dia sem cotação (células assim: {count})";
    undated_rows(text, count) "this line has numbers, but `{text}` for a date, and was skipped (such lines: {count})",
        "esta linha tem números, mas `{text}` no lugar da data, e foi ignorada (linhas assim: {count})";
    stray_date_swapped(text, date) "`{text}` breaks the order of the dates, and was read as {date}, which fits", "`{text}` quebra a ordem das datas, e foi lida como {date}, que se encaixa";
    stray_date_kept(text) "`{text}` breaks the order of the dates, and was taken as it stands", "`{text}` quebra a ordem das datas, e foi aceita como está";
    stray_date_skipped(text) "`{text}` breaks the order of the dates, and its line was skipped", "`{text}` quebra a ordem das datas, e sua linha foi ignorada";
    smaller_row_skipped(date, count) "{date} has two lines, and the one with more volume was used (lines skipped so: {count})",
        "{date} tem duas linhas, e foi usada a de maior volume (linhas ignoradas assim: {count})";
    earlier_row_skipped(date, count) "{date} has two lines, and the later one was used (lines skipped so: {count})",
        "{date} tem duas linhas, e foi usada a mais recente (linhas ignoradas assim: {count})";
    adjusted_by(column) "the earlier prices were adjusted for the splits or dividends that `{column}` shows", "os preços anteriores foram ajustados pelos desdobramentos ou proventos que `{column}` mostra";
    both_purposes(first, second) "{first}, and {second}", "{first}, e {second}";
    to_read_only(table) "to read only `{table}`", "para ler só `{table}`";
    to_go_on_without(sheet) "to go on without `{sheet}`", "para seguir sem `{sheet}`";
    if_rows_are(frequency) "if the series is {frequency}", "se a série é {frequency}";
    if_dates_are(order) "if the dates are {order}", "se as datas são {order}";
    if_mark_is(mark) "if the decimal mark is the {mark}", "se o separador decimal é {mark}";
    by_counting() "It counts years, months, days or rows.", "Conta anos, meses, dias ou linhas.";
    by_no_header() "It has no header, as the others have.", "Não tem cabeçalho, como as outras têm.";
    by_standing_aside() "It does not fill the rows of the dates.", "Não acompanha as linhas das datas.";
    by_source(column) "Its numbers were worked out from `{column}`.", "Seus números foram calculados a partir de `{column}`.";
    by_same_name() "An earlier column has the same name.", "Uma coluna anterior tem o mesmo nome.";
    by_smoothness() "Its numbers lie on a smooth curve, as no price does.", "Seus números formam uma curva lisa, como nenhum preço forma.";
    label_header() "its header", "o cabeçalho";
    label_sheet() "its sheet", "a aba";
    label_file() "its file", "o arquivo";
    swapped_back() "a spreadsheet had swapped the day and the month of some of these dates; swapped back, they are in order",
        "uma planilha tinha trocado o dia e o mês de parte destas datas; destrocadas, elas ficam em ordem";
    may_be_statistics(assets) "these were read as prices, but seem to be statistics that nobody can buy: {assets}", "estas foram lidas como preços, mas parecem estatísticas que ninguém pode comprar: {assets}";
    by_sharing() "It is the same for every asset of a day.", "É igual para todos os ativos de um dia.";
    hidden_sheets(sheets) "these sheets have dates and numbers, but are hidden and were not read: {sheets}", "estas abas têm datas e números, mas estão ocultas e não foram lidas: {sheets}";
    role_asset() "asset", "ativo";
    role_benchmark() "benchmark", "índice de referência";
    role_lend() "risk-free rate", "taxa livre de risco";
    role_borrow() "borrowing rate", "taxa de captação";
    role_multiplier() "multiplies prices", "multiplica preços";
    role_divisor() "divides prices", "divide preços";
    role_unused() "unused", "sem uso";
    two_roles(name, one, other) "`{name}` is named in both `{one}` and `{other}`, but can have only one of these roles",
        "`{name}` aparece em `{one}` e em `{other}`, mas só pode ter um desses papéis";
    no_assets_left(names) "no series is an asset: each of {names} has another role", "nenhuma série é um ativo: cada uma de {names} tem outro papel";
    mend_roles() "the roles are `assets`, `multiply` and `divide` under [filter], and `benchmark`, `lend` and `borrow` under [market]",
        "os papéis são `assets`, `multiply` e `divide` em [filter], e `benchmark`, `lend` e `borrow` em [market]"
        => "choose each series' role in Data", "escolha o papel de cada série em Dados", ShowRoles;
    too_slow(name, kind) "`{name}` is a {kind} series, and the returns are taken more often than that",
        "`{name}` é uma série {kind}, e os retornos são calculados com mais frequência que isso";
    sample_by(period) "set `interval = \"{period}\"` under [filter], to use the last price of each such period",
        "defina `interval = \"{period}\"` em [filter], para usar o último preço de cada período desses"
        => "use only the last price of each such period", "use só o último preço de cada período desses", Set(format!("[filter]\ninterval = \"{period}\""));
    rate_spread(name, kind) "`{name}` is a {kind} series: each step's interest is spread over the days after its date",
        "`{name}` é uma série {kind}: os juros de cada passo são distribuídos pelos dias seguintes à sua data";
    first_of_month(name) "the assets are dated on the first of each month, and `{name}` is read on that day; if their prices are those of the month's end, it lags by a month",
        "os ativos têm a data do primeiro dia de cada mês, e `{name}` é lido nesse dia; se os preços deles são os do fim do mês, ele fica um mês atrasado";
    download_alike() "download it and the assets at one frequency", "baixe essa série e os ativos com a mesma frequência";
    start_after_end() "`start_date` must come before `final_date`", "`start_date` deve vir antes de `final_date`";
    starts_too_late(start, last) "too few prices follow the start date {start}; the last is of {last}", "há poucos preços depois da data inicial {start}; o último é de {last}";
    earlier_start() "set an earlier `start_date`", "defina uma `start_date` anterior"
        => "choose an earlier start date", "escolha uma data inicial anterior", Dialog("filter".into());
    companion_starts(name, date) "`{name}` starts on {date}", "`{name}` começa em {date}";
    companion_ends(name, date) "`{name}` ends on {date}", "`{name}` termina em {date}";
    sample_is_cut(fact) "{fact}, and so the sample does too", "{fact}, e por isso a amostra também";
    companion_too_short(fact, first, last) "{fact}, and does not cover the assets' prices from {first} to {last}", "{fact}, e não cobre os preços dos ativos de {first} a {last}";
    end_with_it(date) "set `final_date = \"{date}\"` under [filter]", "defina `final_date = \"{date}\"` em [filter]"
        => "end the sample on {date}", "termine a amostra em {date}", Set(format!("[filter]\nfinal_date = \"{date}\""));
    longer_companion() "add a longer history of it, or give its role to another series", "acrescente um histórico mais longo dela, ou dê seu papel a outra série"
        => "add a longer history of it, or give its role to another series", "acrescente um histórico mais longo dela, ou dê seu papel a outra série", ShowRoles;
    risky_rate(name, percent) "`{name}` is the riskless rate, but loses {percent}% in one interval", "`{name}` é a taxa livre de risco, mas perde {percent}% em um intervalo";
    say_values() "if its file has rates, set `values = \"yield\"` (percent a year) or `\"percent\"` (percent a row) for it",
        "se o arquivo tem taxas, defina para ele `values = \"yield\"` (% ao ano) ou `\"percent\"` (% por linha)"
        => "if its file has rates, say so under Values, in Data", "se o arquivo tem taxas, diga isso em Valores, em Dados", ShowPrices;
    mixed_currencies(first, one, second, other) "`{first}` is in {one}, but `{second}` is in {other}: the returns leave out the exchange rate",
        "`{first}` está em {one}, mas `{second}` está em {other}: os retornos ignoram o câmbio";
    convert_currency() "add the exchange rate's prices, and name what it converts under [filter.multiply], as in `USD = [\"AAPL\"]`",
        "acrescente as cotações do câmbio e indique o que ele converte em [filter.multiply], como em `USD = [\"AAPL\"]`"
        => "add the exchange rate's prices, and let it multiply the foreign series", "acrescente as cotações do câmbio e faça-o multiplicar as séries estrangeiras", ShowRoles;
    drift_too_slow(indices) "finding the likeliest drift on {indices} indices would take too long for so many returns", "achar a deriva mais provável com {indices} índices levaria tempo demais para tantos retornos";
    give_drift() "give the drift as a number, such as 0.01, or use fewer indices", "dê a deriva como um número, por exemplo 0.01, ou use menos índices"
        => "give the drift as a number, such as 0.01, or use fewer indices", "dê a deriva como um número, por exemplo 0,01, ou use menos índices", cp_core::Remedy::Dialog("filter".into());
}
