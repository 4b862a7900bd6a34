//! The panes.

cp_core::messages! {
    pane_editor() "Editor\nThe model and the project's other text files", "Editor\nO modelo e os outros arquivos de texto do projeto";
    pane_messages() "Messages\nErrors, warnings, and what the model prints", "Mensagens\nErros, avisos e o que o modelo imprime";
    pane_graph() "Graph\nThe efficient frontier", "Gráfico\nA fronteira eficiente";
    pane_composition() "Composition\nThe amounts along the frontier", "Composição\nAs quantias ao longo da fronteira";
    pane_data() "Data\nPrices, estimates and correlations", "Dados\nPreços, estimativas e correlações";
    pane_report() "REPORT.CP\nThe report to hand in", "REPORT.CP\nO relatório a entregar";
    pane_help() "Help\nThe tutorial, and the language of MODEL.CP", "Ajuda\nO tutorial, e a linguagem de MODEL.CP";
    pane_template() "Numeric Template\nChoose portfolios", "Tabela numérica\nEscolha carteiras";
    pane_points() "Critical points\nWhat happens at each, and what the constraints cost", "Pontos críticos\nO que acontece em cada um, e quanto custam as restrições";
    pane_calculator() "Calculator\nYour own portfolios against the frontier", "Calculadora\nSuas carteiras comparadas com a fronteira";
    float_pane(pane) "Float {pane}\nShow this pane in a window of its own; close that to dock it again", "Soltar {pane}\nMostra este painel em uma janela própria; feche-a para encaixá-lo de novo";

    computing() "Computing…\nThe frontier will appear here.", "Calculando…\nA fronteira vai aparecer aqui.";
    add_prices_first() "No prices yet\nAdd the files that you downloaded: CSV, Excel, zip, COTAHIST or .ofc.", "Ainda não há preços\nAdicione os arquivos que você baixou: CSV, Excel, zip, COTAHIST ou .ofc.";
    drop_prices_first() "No prices yet\nDrop the files that you downloaded on this window: CSV, Excel, zip, COTAHIST or .ofc.", "Ainda não há preços\nSolte nesta janela os arquivos que você baixou: CSV, Excel, zip, COTAHIST ou .ofc.";
    no_frontier() "Something needs mending\nThe frontier will appear once this is put right:", "Algo precisa de correção\nA fronteira aparece assim que isto for resolvido:";
    not_run() "No frontier yet\nRun the stages to compute it.", "Ainda não há fronteira\nRode as etapas para calculá-la.";
    go_to(place) "Go to {place}\nShow that place", "Ir para {place}\nMostra esse lugar";
    go_there() "Show this place", "Mostra este lugar";
    last_good() "Last good frontier: see the error in Messages.", "Última fronteira válida: veja o erro nas Mensagens.";
    out_of_date() "Out of date: press Run all.", "Desatualizada: clique em Rodar tudo.";
    and_more(count) "and {count} more", "e mais {count}";
    no_messages() "No errors and no warnings.", "Nenhum erro e nenhum aviso.";

    file_tab(file) "{file}\nEdit this file", "{file}\nEdita este arquivo";
    unsaved_tab(file) "{file} •\nIt has unsaved changes; running a stage saves them", "{file} •\nHá alterações não salvas; rodar uma etapa as salva";
    text_of(file) "Text of {file}", "Texto de {file}";
    too_large_to_edit() "This file is too large to edit here\nThe stages read it all the same.", "Este arquivo é grande demais para editar aqui\nAs etapas o leem normalmente.";
    generated_note() "The program writes this file, and will replace any changes.", "O programa grava este arquivo e vai substituir qualquer alteração.";
    deriv_starter() "# Options and riskless assets. For example:\n#\n# put    = {{P95@PETR4}};  # option@underlying\n# exdays = {{30@P95}};     # trading days left\n# S      = {{100@P95}};    # the stock today\n# K      = {{95@P95}};     # strike\n# O      = {{4.1@P95}};    # premium\n#\n# riskfree = {{0.01@CDI}};\n",
        "# Opções e ativos sem risco. Por exemplo:\n#\n# put    = {{P95@PETR4}};  # opção@ativo\n# exdays = {{30@P95}};     # pregões a vencer\n# S      = {{100@P95}};    # a ação hoje\n# K      = {{95@P95}};     # preço de exercício\n# O      = {{4.1@P95}};    # prêmio\n#\n# riskfree = {{0.01@CDI}};\n";
    folios_starter() "# Your own portfolios. For example:\n#\n# mine1 = {{0.6@PETR4, 0.4@VALE3}};\n", "# Suas carteiras. Por exemplo:\n#\n# minha1 = {{0.6@PETR4, 0.4@VALE3}};\n";

    graph_canvas() "Frontier graph", "Gráfico da fronteira";
    options() "Options…\nTitles, colours and numbers of the graph", "Opções…\nTítulos, cores e números do gráfico";
    export_picture() "Export…\nSave the graph as PNG, SVG or PDF", "Exportar…\nSalva o gráfico em PNG, SVG ou PDF";
    copy() "Copy\nPut the graph on the clipboard", "Copiar\nPõe o gráfico na área de transferência";
    fit() "Fit\nShow the whole frontier again; a second time, every asset too. Drag to move the view; Ctrl and the wheel zoom it", "Ajustar\nVolta a mostrar toda a fronteira; na segunda vez, todos os ativos também. Arraste para mover; Ctrl e a roda dão zoom";
    legend() "+ critical point", "+ ponto crítico";
    legend_with_ghost() "+ critical point    - - before your edit", "+ ponto crítico    - - antes da edição";
    moments(e, s) "return {e}  ·  std {s}", "retorno {e}  ·  desvio {s}";
    efficient_portfolio() "Efficient portfolio", "Carteira eficiente";
    critical_point(k) "Critical point {k}", "Ponto crítico {k}";
    cash(amount) "cash {amount}", "caixa {amount}";
    click_to_choose(row) "Row {row} takes the return on a left click, the risk on a right click.", "A linha {row} recebe o retorno com o clique esquerdo, e o risco com o direito.";
    expected_return() "Expected return", "Retorno esperado";

    recalculate() "Recalculate\nFill in each row from the field typed in (Enter)", "Recalcular\nPreenche cada linha a partir do campo digitado (Enter)";
    plot() "Plot\nMark the rows on the graph", "Plotar\nMarca as linhas no gráfico";
    save_selections() "Save\nKeep the rows with the project", "Salvar\nGuarda as linhas com o projeto";
    number_format() "Format…\nDigits, notation and decimal mark; Reset Numeric", "Formato…\nDígitos, notação e separador decimal; restaurar a tabela";
    row(label) "Row {label}\nMake this the row that a click on the graph fills, and show its composition", "Linha {label}\nFaz desta a linha que um clique no gráfico preenche, e mostra sua composição";
    cell_tip() "Type a value to choose the portfolio by: 0.05, 0,05, 5% or 5e-2", "Digite o valor que escolhe a carteira: 0,05, 0.05, 5% ou 5e-2";
    column_eta() "eta\nRisk tolerance: the portfolio minimises v/2 - eta e; another measure of risk takes the place of v/2", "eta\nTolerância ao risco: a carteira minimiza v/2 - eta e; outra medida de risco toma o lugar de v/2";
    column_e() "e (return)\nExpected return over the horizon, net of costs", "e (retorno)\nRetorno esperado no horizonte, líquido de custos";
    column_v() "v (variance)\nVariance of the return", "v (variância)\nVariância do retorno";
    column_s() "s (std)\nStandard deviation of the return", "s (desvio)\nDesvio padrão do retorno";
    column_rate() "rate\nThe risk-free rate for which this is the tangent portfolio", "taxa\nA taxa sem risco para a qual esta é a carteira tangente";
    column_k() "k\nThe critical point, counted from the highest return", "k\nO ponto crítico, contado a partir do maior retorno";
    column_aversion() "aversion\nRisk aversion A: the highest e - A v/2, lending and borrowing included", "aversão\nAversão ao risco A: o maior e - A v/2, com aplicação e empréstimo";
    column_l() "l\nThe share of the way from point k to the next, from 0 to 1", "l\nA fração do caminho do ponto k ao próximo, de 0 a 1";
    column_status() "status\n∅ not recalculated; + on a critical point; √ between two; ↑ above the range; ↓ below it", "estado\n∅ não recalculada; + em um ponto crítico; √ entre dois; ↑ acima da faixa; ↓ abaixo dela";
    status_pending() "not recalculated", "não recalculada";
    status_critical() "on a critical point", "em um ponto crítico";
    status_between() "between critical points", "entre pontos críticos";
    status_high() "above the range", "acima da faixa";
    status_low() "below the range", "abaixo da faixa";
    template_advice() "Type in any one field and press Enter, or click the graph.", "Digite em um campo qualquer e tecle Enter, ou clique no gráfico.";
    bad_cell() "Type a number such as 0.05 or 5%; k is a whole number from 1, l is from 0 to 1, and an aversion is above 0.",
        "Digite um número como 0,05 ou 5%; k é um inteiro a partir de 1, l vai de 0 a 1, e a aversão é maior que 0.";

    column_events() "what changes\nGoing down the frontier, from this point on", "o que muda\nDescendo a fronteira, a partir deste ponto";
    least_risk() "least risk", "menor risco";
    into_row(row) "Put in row {row}\nChoose this point in the Numeric Template", "Pôr na linha {row}\nEscolhe este ponto na tabela numérica";
    column_tight() "tight\nThe constraints that bind at this point", "ativa\nAs restrições que limitam neste ponto";
    column_price() "shadow price\nThe fall in what is minimised, such as v/2 - eta e, for each unit by which the constraint is loosened", "preço-sombra\nA queda do que é minimizado, como v/2 - eta e, para cada unidade de folga dada à restrição";
    column_gain() "in return\nThe return gained at equal risk for each unit by which the constraint is loosened", "em retorno\nO retorno ganho, com o mesmo risco, para cada unidade de folga dada à restrição";

    no_report() "No report yet\nChoose portfolios in the Numeric Template, then write the report.", "Ainda não há relatório\nEscolha carteiras na tabela numérica e grave o relatório.";
    write_again() "Write report\nWrite REPORT.CP from the template's rows, or else from every critical point", "Gravar relatório\nGrava REPORT.CP com as linhas da tabela numérica, ou então com todos os pontos críticos";
    copy_text() "Copy text\nPut the report on the clipboard", "Copiar texto\nPõe o relatório na área de transferência";
    print_report() "Open to print\nOpen a copy in the system's text editor", "Abrir para imprimir\nAbre uma cópia no editor de texto do sistema";
    report_outdated() "This report is not that of the present model and rows.", "Este relatório não é o do modelo e das linhas atuais.";
    no_folios() "No portfolios of your own\nList them in FOLIOS.CP to see how they compare with the frontier.", "Nenhuma carteira própria\nListe-as em FOLIOS.CP para compará-las com a fronteira.";
    edit_folios() "Edit FOLIOS.CP\nYour own portfolios", "Editar FOLIOS.CP\nSuas carteiras";

    page_prices() "Prices\nEach series, as F understood it", "Preços\nCada série, como F a entendeu";
    page_estimates() "Estimates\nExpected returns, risks and betas", "Estimativas\nRetornos esperados, riscos e betas";
    page_correlations() "Correlations\nA heat map", "Correlações\nUm mapa de calor";
    page_market_line() "Market line\nThe security market line: return against beta", "Linha de mercado\nA linha de mercado de títulos: retorno contra beta";
    own_estimates() "This project uses no prices\nIts estimates are given in MODPS.CP and a matrix.", "Este projeto não usa preços\nSuas estimativas são dadas em MODPS.CP e em uma matriz.";
    series_source(file, column) "from {file}, column “{column}”", "de {file}, coluna “{column}”";
    series_span(quotes, frequency, first, last, gaps) "Quotes: {quotes}  ·  {frequency}  ·  {first} to {last}  ·  Gaps: {gaps}",
        "Cotações: {quotes}  ·  {frequency}  ·  de {first} a {last}  ·  Lacunas: {gaps}";
    sampled() "sampled", "amostra";
    date_order() "Dates\nThe order of day and month, where the file leaves it in doubt", "Datas\nA ordem do dia e do mês, quando o arquivo deixa dúvida";
    file_decimal() "Decimals\nThe decimal mark, where the file leaves it in doubt", "Decimais\nO separador decimal, quando o arquivo deixa dúvida";
    values() "Values\nPrices, returns such as 0.012, percent returns such as 1.2, or interest in percent a year", "Valores\nPreços, retornos como 0,012, retornos em porcentagem como 1,2, ou juros em porcentagem ao ano";
    as_found(value) "{value} (auto)", "{value} (auto)";
    uncorrelated(index) "uncorrelated {index}", "{index} descorrelacionado";
    no_index() "No index chosen\nBetas and the security market line need a series of prices to stand for the market.", "Nenhum índice escolhido\nOs betas e a linha de mercado precisam de uma série de preços que represente o mercado.";
    choose_index() "Choose an index…\nUnder Indices, in the filter's options", "Escolher um índice…\nEm Índices, nas opções do filtro";
    market_line_advice(index) "The line runs from the lending rate through {index}. An asset above it pays more than its beta asks.", "A reta vai da taxa de aplicação até {index}. Um ativo acima dela paga mais do que seu beta pede.";
    market_line_at_zero(index) "The line runs through {index} from a rate of 0, as no lending rate is set.", "A reta passa por {index} a partir da taxa 0, pois não há taxa de aplicação definida.";
    remove_prices() "Remove file\nTake the file out of the project; it can be restored", "Retirar arquivo\nTira o arquivo do projeto; ele pode ser restaurado";
    horizon_beta() "Beta over the horizon", "Beta no horizonte";
    catching_up() "Before your change: still computing.", "Antes da sua alteração: ainda calculando.";


    choose_least_risk() "Least risk\nPut the safest efficient portfolio in a row", "Menor risco\nPõe em uma linha a carteira eficiente mais segura";
    choose_best_sharpe() "Best Sharpe\nPut in a row the portfolio with the most return above the lending rate for its risk", "Melhor Sharpe\nPõe em uma linha a carteira com mais retorno acima da taxa de aplicação por unidade de risco";
    hand_in() "PDF…\nA document to hand in. Options › Report puts your name on it", "PDF…\nUm documento para entregar. Opções › Relatório põe seu nome nele";
    details() "figures…\nIts Sharpe ratio, its shares of risk and its worst losses", "números…\nSeu índice de Sharpe, suas partes do risco e suas piores perdas";

    page_grid() "Type in\nType or paste the estimates of an exercise", "Digitar\nDigite ou cole as estimativas de um exercício";
    grid_advice() "Type numbers such as 8% or 0.08, or paste a block from a spreadsheet into its first cell.", "Digite números como 8% ou 0,08, ou cole um bloco da planilha na primeira célula dele.";
    grid_beats_prices() "Once applied, these numbers are used instead of the prices.", "Depois de aplicados, estes números são usados no lugar dos preços.";
    grid_unreadable() "The estimates cannot be shown here\nMODPS.CP and its matrix have an error, or too many assets; edit them as text.", "As estimativas não podem ser mostradas aqui\nMODPS.CP e sua matriz têm um erro, ou ativos demais; edite-os como texto.";
    as_correlations() "Risks and correlations\nThe matrix holds correlations, and goes to CORREL.M", "Riscos e correlações\nA matriz contém correlações, e vai para CORREL.M";
    as_covariances() "Covariances\nThe matrix holds covariances, and goes to COVAR.M", "Covariâncias\nA matriz contém covariâncias, e vai para COVAR.M";
    add_asset() "Add asset\nOne more row", "Adicionar ativo\nMais uma linha";
    remove_asset(row) "Remove row {row}", "Remover a linha {row}";
    apply_grid() "Apply\nWrite these numbers to MODPS.CP and the matrix file", "Aplicar\nGrava estes números em MODPS.CP e no arquivo da matriz";
    revert_grid() "Revert\nGo back to what the files hold", "Desfazer\nVolta ao que está nos arquivos";
    percent_or_not(number, percent) "Is {number} a percentage? As it stands, it is {percent}.", "{number} é uma porcentagem? Como está, vale {percent}.";
    answer_in_grid() "answer in Data > Type in", "responda em Dados > Digitar";
    in_percent() "Yes, percentages\nRead 8 as 8%, in the returns and the risks", "Sim, porcentagens\nLê 8 como 8%, nos retornos e nos riscos";
    as_typed() "No, as typed\nKeep the numbers as they are", "Não, como digitado\nMantém os números como estão";
    grid_name() "name", "nome";
    grid_return() "return", "retorno";
    grid_risk() "std", "desvio";
    grid_cell(column, row) "{column}, row {row}", "{column}, linha {row}";
    grid_is_full(limit) "the grid holds at most {limit} assets", "a grade comporta no máximo {limit} ativos";
    paste_in_files() "paste the matrix into CORREL.M or COVAR.M, under Open file", "cole a matriz em CORREL.M ou COVAR.M, em Abrir arquivo";
    pasted_asymmetric(row, column) "the pasted matrix is not symmetric in row {row} and column {column}", "a matriz colada não é simétrica na linha {row} e na coluna {column}";
    paste_from_corner() "check those numbers, and that the block starts in the cell that you pasted into", "confira esses números, e se o bloco começa na célula em que você colou";
    needs_number(what) "{what} needs a number", "falta um número para {what}";
    needs_name(row) "row {row} needs a name of its own", "a linha {row} precisa de um nome só dela";
    return_of(asset) "the return of `{asset}`", "o retorno de `{asset}`";
    risk_of(asset) "the standard deviation of `{asset}`", "o desvio padrão de `{asset}`";
    cell_of(one, other) "the matrix at `{one}` and `{other}`", "a matriz em `{one}` e `{other}`";
    type_estimates() "Type the estimates\nReturns, risks and correlations, as a textbook gives them", "Digitar as estimativas\nRetornos, riscos e correlações, como os de um livro";
    unapplied() "Not applied yet: the results do not use these numbers.", "Ainda não aplicado: os resultados não usam estes números.";
    grid_not_applied() "the numbers typed in Data are not applied, so the results and the files do not have them", "os números digitados em Dados não foram aplicados; os resultados e os arquivos não os têm";
    remove_with_series(count) "Remove file (series: {count})\nTake the file out of the project, with all its series; it can be restored", "Retirar arquivo (séries: {count})\nTira o arquivo do projeto, com todas as suas séries; ele pode ser restaurado";
    affect_result(count) "Warnings on this result: {count}\nShow them in Messages", "Avisos sobre este resultado: {count}\nMostra-os em Mensagens";
    folios_unreadable() "FOLIOS.CP cannot be read\n", "Não é possível ler FOLIOS.CP\n";
    row_named(label) "row {label}", "linha {label}";
    row_unreadable() "what is typed in it is no valid choice", "o que está digitado nela não é uma escolha válida";
    as_format(kind) "As {kind}\nSave it as this kind of file", "Como {kind}\nSalva neste tipo de arquivo";
    help_tutorial() "Tutorial\nFrom downloaded prices to a report", "Tutorial\nDos preços baixados ao relatório";
    help_language() "MDL reference\nThe language of MODEL.CP", "Referência de MDL\nA linguagem de MODEL.CP";
    bad_money() "Type a sum above 0, such as 50,000.", "Digite uma quantia maior que 0, como 50.000.";
    as_it_is(words) "{words}", "{words}";
    unapplied_mark() "• not applied", "• não aplicado";
    nothing_to_start_from() "the project has no prices yet", "o projeto ainda não tem preços";
    bring_inputs() "add price files, or type the estimates in Data", "acrescente arquivos de preços, ou digite as estimativas em Dados" => "add price files, or type the estimates in Data", "acrescente arquivos de preços, ou digite as estimativas em Dados", AddPrices;
}
