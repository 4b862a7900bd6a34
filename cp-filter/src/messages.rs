//! This crate's messages.

cp_core::messages! {
    at_least(key, least) "`{key}` must be at least {least}", "`{key}` deve ser pelo menos {least}";
    must_be_positive(key) "`{key}` must be a positive number", "`{key}` deve ser um número positivo";
    hurst_range() "`hurst` must be from 0.5 to 1", "`hurst` deve ficar entre 0.5 e 1";
    needs_halflife() "`covariance = \"ewma\"` needs a half-life in intervals, such as `halflife = 30`",
        "`covariance = \"ewma\"` precisa de uma meia-vida em intervalos, como `halflife = 30`";
    needs_indices(key, value) "`{key} = \"{value}\"` needs an index, such as `indices = [\"IBOV\"]`",
        "`{key} = \"{value}\"` precisa de um índice, como `indices = [\"IBOV\"]`";
    needs_lend() "`mean = \"capm\"` needs the riskless rate: set `lend` under [market], such as `lend = 0.01`",
        "`mean = \"capm\"` precisa da taxa sem risco: defina `lend` em [market], como `lend = 0.01`";
    unknown_extension(extension, known) "`{extension}` files cannot be read; the extensions are {known}",
        "arquivos `{extension}` não podem ser lidos; as extensões são {known}";

    daily() "daily", "diária";
    weekly() "weekly", "semanal";
    monthly() "monthly", "mensal";
    quarterly() "quarterly", "trimestral";
    yearly() "yearly", "anual";
    summary(file, assets, column, order, decimal, span)
        "{file}: {assets}; column {column}; dates {order}; decimal mark \"{decimal}\"; {span}",
        "{file}: {assets}; coluna {column}; datas {order}; separador decimal \"{decimal}\"; {span}";
    span(frequency, first, last, gaps) "{frequency}, {first} to {last}; gaps: {gaps}", "série {frequency}, de {first} a {last}; lacunas: {gaps}";
    one_each() "one for each asset", "uma por ativo";

    price_not_positive(asset, price) "a price of `{asset}` is {price}, but prices are positive", "um preço de `{asset}` é {price}, mas preços são positivos";
    price_out_of_scale(asset, price) "a price of `{asset}` is {price}, which is beyond any real one", "um preço de `{asset}` é {price}, fora de qualquer escala real";
    correct_or_blank() "correct it, or remove it if there was no quote that day", "corrija-o, ou apague-o se não houve cotação nesse dia";
    two_prices(asset, date, one, other, line) "`{asset}` has two prices on {date}: {one} here and {other} on line {line}",
        "`{asset}` tem dois preços em {date}: {one} aqui e {other} na linha {line}";
    one_price_a_day() "keep one price a day", "deixe um só preço por dia";
    too_many_dates(asset, limit) "`{asset}` has more than {limit} dates, which is the limit", "`{asset}` tem mais de {limit} datas, que é o limite";
    too_many_series(limit) "there are more than {limit} series, which is the limit", "há mais de {limit} séries, que é o limite";
    no_prices() "this file has no prices", "este arquivo não tem preços";
    table_shape() "a price table has dates down one column and prices beside them; move other files out of DATA",
        "uma tabela de preços tem datas em uma coluna e preços ao lado; tire os outros arquivos de DATA";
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
        "defina `date_order = \"dmy\"` ou `\"mdy\"` em [filter], no critical-point.toml, ou na janela Dados";
    guessed_dates(order) "only the headers' language says that the dates are in the order {order}", "só o idioma do cabeçalho indica que as datas estão na ordem {order}";
    ambiguous_decimal(text) "in numbers such as `{text}`, the mark could stand before decimals or between thousands",
        "em números como `{text}`, o sinal pode separar decimais ou milhares";
    set_decimal() "set `decimal = \".\"` or `\",\"` under [filter] in critical-point.toml, or in the Data window", "defina `decimal = \".\"` ou `\",\"` em [filter], no critical-point.toml, ou na janela Dados";
    guessed_decimal(mark) "only the headers' language says that the decimal mark is \"{mark}\"", "só o idioma do cabeçalho indica que o separador decimal é \"{mark}\"";
    several_date_columns() "this table has several columns of dates", "esta tabela tem várias colunas de datas";
    one_date_column() "keep one, or save each block of columns as a file of its own", "deixe só uma, ou salve cada bloco de colunas em um arquivo próprio";
    unnamed_column(column) "column {column} has numbers but no header", "a coluna {column} tem números, mas não tem cabeçalho";
    name_columns() "name each column in a first row; if decimals use commas, separate the columns with `;`",
        "dê nome a cada coluna em uma primeira linha; se os decimais usam vírgula, separe as colunas com `;`";
    short_row() "this line has fewer cells than the others", "esta linha tem menos células que as outras";
    complete_row() "complete it, writing `-` where there was no quote, or remove it", "complete-a, com `-` onde não houve cotação, ou apague-a";
    open_quote() "a quotation mark here is never closed", "uma aspa aberta aqui nunca é fechada";
    close_quote() "close it or remove it", "feche-a ou apague-a";
    no_close(headers) "none of these columns is known as the closing price: {headers}", "nenhuma destas colunas é reconhecida como o preço de fechamento: {headers}";
    several_closes(headers) "more than one column could be the price: {headers}", "mais de uma coluna pode ser o preço: {headers}";
    name_close() "give the column to use the header `Adj Close`", "dê o cabeçalho `Adj Close` à coluna que deve ser usada";
    missing_ticker() "this line has a price but no ticker", "esta linha tem preço, mas não tem o código do ativo";
    add_ticker() "add the ticker, or remove the line", "acrescente o código, ou apague a linha";
    empty_columns(headers) "these columns have no prices, and were skipped: {headers}", "estas colunas não têm preços e foram ignoradas: {headers}";
    first_table_only(title) "another table starts here; only the first was read ({title})", "outra tabela começa aqui; só a primeira foi lida ({title})";
    move_table() "to use another, save it as a file of its own", "para usar outra, salve-a em um arquivo próprio";
    untitled() "it has no title", "ela não tem título";
    holds_returns() "this table holds returns, not prices", "esta tabela contém retornos, não preços";
    set_values(likely, file) "set `values = \"{likely}\"` under [filter.files.\"{file}\"] in critical-point.toml, or in the Data window (\"returns\" reads 0.012 as 1.2%; \"percent\" reads 1.2 so)",
        "defina `values = \"{likely}\"` em [filter.files.\"{file}\"], no critical-point.toml, ou na janela Dados (\"returns\" lê 0,012 como 1,2%; \"percent\" lê assim o 1,2)";
    maybe_percent() "if these are percentages, set `values = \"percent\"`", "se são porcentagens, defina `values = \"percent\"`";
    holds_prices() "`values` says that tables hold returns, but these numbers look like prices", "`values` diz que as tabelas contêm retornos, mas estes números parecem preços";
    set_own_values(file) "say what this file holds: `values = \"prices\"` under [filter.files.\"{file}\"]",
        "diga o que este arquivo contém: `values = \"prices\"` em [filter.files.\"{file}\"]";
    total_loss(asset, value) "a return of `{asset}` is {value}, a loss of everything or more", "um retorno de `{asset}` é {value}, uma perda total ou maior";
    missing_return(asset, date) "`{asset}` has no return for {date}, so only its later returns are used", "`{asset}` não tem retorno em {date}; só os retornos posteriores são usados";
    unreadable_workbook(reason) "this workbook cannot be read ({reason})", "esta planilha não pode ser lida ({reason})";
    save_again() "save it again as .xlsx or .csv, with no password", "salve-a de novo como .xlsx ou .csv, sem senha";
    too_many_cells(limit) "there are more than {limit} cells, which is the limit", "há mais de {limit} células, que é o limite";
    bad_record() "this COTAHIST record is cut short or damaged", "este registro do COTAHIST está incompleto ou danificado";
    download_again() "download the file again", "baixe o arquivo de novo";
    unadjusted() "COTAHIST prices are not adjusted for splits or dividends", "os preços do COTAHIST não são ajustados por desdobramentos ou proventos";

    no_series() "there are no price series", "não há séries de preços";
    add_files() "put price files in DATA: .csv, .tsv, .txt, .xlsx or .ofc", "ponha arquivos de preços em DATA: .csv, .tsv, .txt, .xlsx ou .ofc";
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
        "baixe todas com a mesma frequência, ou indique como `deflator` uma série com as datas mais espaçadas";
    matched_by_month() "the monthly series are dated on different days, so they were matched by month", "as séries mensais têm datas em dias diferentes e foram casadas pelo mês";
    matched_by_week() "the weekly series are dated on different days, so they were matched by week, Sunday to Saturday",
        "as séries semanais têm datas em dias diferentes e foram casadas pela semana, de domingo a sábado";
    matched_by_quarter() "the quarterly series are dated on different days, so they were matched by quarter", "as séries trimestrais têm datas em dias diferentes e foram casadas pelo trimestre";
    matched_by_year() "the yearly series are dated on different days, so they were matched by year", "as séries anuais têm datas em dias diferentes e foram casadas pelo ano";
    weekend_rows(assets) "the calendar has weekends, on which these never trade: {assets}", "o calendário tem fins de semana, em que estes nunca são negociados: {assets}";
    choose_calendar() "to use an exchange's trading days, name one of its series as `deflator`", "para usar os pregões de uma bolsa, indique uma série dela como `deflator`";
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
        "`samples = {samples}` em [filter], no critical-point.toml, seguiria sem elas";
    go_on_by_final_date(date) "`final_date = \"{date}\"` under [filter] in critical-point.toml would go on without them",
        "`final_date = \"{date}\"` em [filter], no critical-point.toml, seguiria sem elas";
    go_on_by_both(date, samples) "`final_date = \"{date}\"` and `samples = {samples}` under [filter] in critical-point.toml would go on without them",
        "`final_date = \"{date}\"` e `samples = {samples}` em [filter], no critical-point.toml, seguiriam sem elas";
    longer_history() "add a longer history, or lower `interval`", "acrescente um histórico mais longo, ou reduza `interval`";
    later_final_date(first) "the calendar starts on {first}; choose a later `final_date`", "o calendário começa em {first}; escolha uma `final_date` posterior";
    final_date_after(date, last) "`final_date` is {date}, but the prices end on {last}", "`final_date` é {date}, mas os preços terminam em {last}";
    too_many_samples(samples, largest) "`samples` is {samples}, but the calendar holds at most {largest}", "`samples` é {samples}, mas o calendário comporta no máximo {largest}";
    set_samples(largest) "set `samples = {largest}` or fewer", "use `samples = {largest}` ou menos";
    fewer_samples(samples) "the calendar holds only {samples} returns, not the usual 90", "o calendário comporta só {samples} retornos, em vez dos 90 habituais";
    carried(asset, count) "`{asset}` has no quote on {count} of the sample dates; its last earlier price was used",
        "`{asset}` não tem cotação em {count} das datas da amostra; foi usado o último preço anterior";
    all_left_out() "no series covers the sample dates", "nenhuma série cobre as datas da amostra";
    dependent_indices(names) "among the indices {names}, one is constant or a mix of the others", "entre os índices {names}, um é constante ou combinação dos outros";
    drop_index() "remove it from `indices`, or use more samples", "retire-o de `indices`, ou use mais amostras";
    shorter_horizon() "lower `extrap`, or look for a wrong price", "reduza `extrap`, ou procure um preço errado";

    half_swapped() "a spreadsheet has swapped the day and the month of some of these dates", "uma planilha trocou o dia e o mês de parte destas datas";
    use_download() "use the file as it was downloaded, without saving it in the spreadsheet", "use o arquivo como foi baixado, sem salvá-lo na planilha";
    no_year(text) "dates such as `{text}` seem to lack their year", "datas como `{text}` parecem não ter o ano";
    full_dates() "write the dates in full, with four digits for the year", "escreva as datas completas, com o ano em quatro dígitos";
    undated_row() "this line has a number but no date, and was skipped", "esta linha tem um número, mas não tem data, e foi ignorada";
    unused_columns(headers) "these columns were not taken for prices: {headers}", "estas colunas não foram tomadas como preços: {headers}";
    no_quotes(assets, column) "`{column}` has no prices for {assets}", "`{column}` não tem preços de {assets}";
    column_twice(asset) "two columns or sheets give different prices for `{asset}`", "duas colunas ou abas dão preços diferentes para `{asset}`";
    rename_column() "rename or remove one of them", "renomeie ou apague uma delas";
}
