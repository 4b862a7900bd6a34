//! Of a price file's cells, its other readings, and pasting.

cp_core::messages! {
    guess_again() "Guess again\nForget all that you have said of this file", "Adivinhar de novo\nEsquece tudo o que você disse deste arquivo";
    sheet() "Sheet\nThe sheet, or the file of the archive, to show", "Aba\nA aba, ou o arquivo do compactado, a mostrar";
    read_sheet() "Read it\nWhether this sheet's prices are used", "Ler esta\nSe os preços desta aba são usados";
    column_role(column, role) "Column {column}: {role}", "Coluna {column}: {role}";
    use_as_price() "Use as the price\nThis column is an asset's price", "Usar como preço\nEsta coluna é o preço de um ativo";
    use_as_date() "Use as the date\nThis column dates the quotes", "Usar como data\nEsta coluna data as cotações";
    use_as_ticker() "Use as the ticker\nThis column says which asset each row is of; two columns may do so together", "Usar como código\nEsta coluna diz de que ativo é cada linha; duas colunas podem fazê-lo juntas";
    do_not_use() "Do not use\nLeave this column out", "Não usar\nDeixa esta coluna de fora";
    header_line(line) "Line {line}\nMake this the header, just above the prices; click again if there is no header", "Linha {line}\nFaz desta o cabeçalho, logo acima dos preços; clique de novo se não há cabeçalho";
    show_cells() "Cells…\nSee what was taken from the file, and change it", "Células…\nMostra o que foi tirado do arquivo, e permite mudá-lo";
    mark_cells() "Mark the cells…\nDrag over the dates and over the prices yourself", "Marcar as células…\nArraste você mesmo sobre as datas e sobre os preços";
    close_cells() "Done\nWhat you have chosen is already saved", "Pronto\nO que você escolheu já está salvo";
    undo_cells() "Undo\nTake back the last click or drag", "Desfazer\nDesfaz o último clique ou arrasto";
    cells_give(count, first, last, names) "Series read: {count}, from {first} to {last}: {names}", "Séries lidas: {count}, de {first} a {last}: {names}";
    reading_cells() "Reading…", "Lendo…";
    sheet_cells() "The sheet's cells", "As células da aba";
    name_after() "Name\nWhat names an asset that has a table to itself", "Nome\nO que dá nome a um ativo que tem uma tabela só para si";
    rows_without_dates() "With no dates\nWhat a row stands for, if the table has no dates; the oldest comes first", "Sem datas\nO que cada linha representa, se a tabela não tem datas; a mais antiga vem primeiro";
    typed_range() "Range\nThe dates, a comma, and the prices; or one whole table. A bar parts two tables", "Intervalo\nAs datas, uma vírgula e os preços; ou uma tabela inteira. Uma barra vertical separa duas tabelas";
    on_every_sheet() "On every sheet\nRead these same cells from each sheet", "Em todas as abas\nLê estas mesmas células de cada aba";
    another_table() "Another table\nMark further prices, which have dates of their own", "Outra tabela\nMarca mais preços, que têm suas próprias datas";
    drag_dates() "To choose for yourself, drag over the dates, or click their letter.", "Para escolher, arraste sobre as datas, ou clique na letra delas.";
    drag_prices() "Now drag over the prices, or click their letter.", "Agora arraste sobre os preços, ou clique na letra deles.";
    drag_more() "Drag over any further prices of these dates.", "Arraste sobre outros preços destas datas, se houver.";
    whole_column(letters) "Mark column {letters}\nAll of it", "Marcar a coluna {letters}\nEla inteira";
    other_readings(count) "Other readings ({count})\nWays to read this file that would also work", "Outras leituras ({count})\nModos de ler este arquivo que também funcionam";
    reading_assets(count, names) "Series: {count}. {names}", "Séries: {count}. {names}";
    use_reading(number) "Use reading {number}\nRead the file so, and save that as its setting", "Usar a leitura {number}\nLê o arquivo assim, e salva isso como configuração dele";
    paste_cells() "Paste cells…\nPrices that you have copied in a spreadsheet", "Colar células…\nPreços que você copiou em uma planilha";
    paste_advice() "Copy the dates and the prices, with their headers, and press Ctrl+V here.", "Copie as datas e os preços, com seus cabeçalhos, e tecle Ctrl+V aqui.";
    add_pasted() "Add\nKeep these cells as a price file of the project", "Adicionar\nGuarda estas células como um arquivo de preços do projeto";
    pasted_name(number) "pasted-{number}.tsv", "colado-{number}.tsv";
}
