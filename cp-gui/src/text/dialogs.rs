//! The dialogs.

cp_core::messages! {
    apply() "Apply\nUse these settings, and keep them", "Aplicar\nUsa estas configurações e as guarda";
    cancel() "Cancel\nChange nothing (Esc)", "Cancelar\nNão muda nada (Esc)";
    close() "Close\nClose this dialog (Esc)", "Fechar\nFecha este diálogo (Esc)";
    none() "none", "nada";
    automatic() "automatic", "automático";
    not_understood(typed, field) "`{typed}` is not a valid value for “{field}”", "`{typed}` não é um valor válido para “{field}”";
    something_failed() "That did not work", "Não deu certo";
    credits() "Exact mean-variance efficient frontiers.\n\nAn independent reimplementation of the program of 1998 by J. M. Stern, J. Zimbarg Sobrinho, F. Nakano and C. Dunder. Free software under the MIT licence; for teaching, not investment advice.",
        "Fronteiras eficientes média-variância exatas.\n\nUma reimplementação independente do programa de 1998 de J. M. Stern, J. Zimbarg Sobrinho, F. Nakano e C. Dunder. Software livre sob a licença MIT; para o ensino, não é recomendação de investimento.";

    save_changes() "Save your changes?", "Salvar as alterações?";
    unsaved_in(places) "There are unsaved changes in: {places}.", "Há alterações não salvas em: {places}.";
    save_and_go() "Save changes\nSave everything, then go on", "Salvar alterações\nSalva tudo e continua";
    discard() "Discard\nGo on, and lose the changes", "Descartar\nContinua e perde as alterações";
    changed_outside(file) "Another program changed {file}", "Outro programa alterou {file}";
    which_version() "You have unsaved changes to it here too. Which version do you want?", "Você também tem alterações não salvas nele aqui. Qual versão você quer?";
    keep_mine() "Keep mine\nThe file is replaced when you next save", "Ficar com a minha\nO arquivo é substituído quando você salvar";
    take_theirs() "Load the file\nYour unsaved changes are dropped", "Carregar o arquivo\nSuas alterações não salvas são descartadas";

    open() "Open\nOpen this project", "Abrir\nAbre este projeto";
    create() "Create\nMake the project, and open it", "Criar\nCria o projeto e o abre";
    usual_project_name() "portfolio", "carteira";

    final_date() "Final date\nThe last quote used, as 2022-12-28", "Data final\nA última cotação usada, como 28/12/2022 ou 2022-12-28";
    last_date() "the last one (yyyy-mm-dd)", "a última (dd/mm/aaaa)";
    interval() "Interval\ninterval: rows of the calendar between two samples; 5 is a week of daily prices", "Intervalo\ninterval: linhas do calendário entre duas amostras; 5 é uma semana de preços diários";
    samples() "Samples\nsamples: the number of returns", "Amostras\nsamples: o número de retornos";
    extrap() "Horizon, in intervals\nextrap: how far ahead the returns and risks look", "Horizonte, em intervalos\nextrap: o prazo dos retornos e dos riscos";
    hurst() "Hurst exponent\nhurst: risk grows as time to this power, from 0.5 to 1", "Expoente de Hurst\nhurst: o risco cresce com o tempo elevado a esta potência, de 0,5 a 1";
    deflator() "Deflator (calendar)\ndeflator: the series whose dates are the calendar; it is not an asset", "Deflator (calendário)\ndeflator: a série cujas datas formam o calendário; ela não é um ativo";
    usual_deflator() "DOLOF.OFC, if it exists", "DOLOF.OFC, se existir";
    extensions() "Extensions\nextension: which files of DATA are read, such as csv", "Extensões\nextension: que arquivos de DATA são lidos, como csv";
    all_extensions() "every supported one", "todas as aceitas";
    indices() "Indices\nindices: the series that are factors; the first gives beta", "Índices\nindices: as séries que são fatores; a primeira dá o beta";
    covariance() "Covariance\nHow risks and correlations are estimated", "Covariância\nComo os riscos e as correlações são estimados";
    halflife() "Half-life, in intervals\nhalflife: a return this old counts half as much", "Meia-vida, em intervalos\nhalflife: um retorno com esta idade pesa a metade";
    mean() "Expected returns\nHow expected returns are estimated", "Retornos esperados\nComo os retornos esperados são estimados";
    capm_needs_rate() "The CAPM needs the lending rate.", "O CAPM precisa da taxa de aplicação.";
    from_sample() "From the sample", "Da amostra";
    ewma() "Exponential weights", "Pesos exponenciais";
    index_model() "Index model", "Modelo de índices";
    sharpe() "Sharpe (no residuals)", "Sharpe (sem resíduos)";

    market_advice() "Rates are over the horizon of the estimates, not per year. Equal rates give Tobin's line; a higher borrowing rate gives Brennan's line, arc and line.",
        "As taxas valem para o horizonte das estimativas, não ao ano. Taxas iguais dão a reta de Tobin; uma taxa de empréstimo maior dá a reta, o arco e a reta de Brennan.";
    lend() "Lending rate\nlend: what cash earns over the horizon, such as 1%", "Taxa de aplicação\nlend: o que o caixa rende no horizonte, como 1%";
    borrow() "Borrowing rate\nborrow: what a loan costs over the horizon", "Taxa de empréstimo\nborrow: o que um empréstimo custa no horizonte";

    title() "Title\nAbove the graph", "Título\nAcima do gráfico";
    x_title() "Horizontal title\nUnder the axis of risk", "Título horizontal\nSob o eixo do risco";
    y_title() "Vertical title\nBeside the axis of return", "Título vertical\nAo lado do eixo do retorno";
    frontier_colour() "Frontier\nThe colour of the curve", "Fronteira\nA cor da curva";
    selection_colour() "Selections\nThe colour of the chosen portfolios", "Seleções\nA cor das carteiras escolhidas";
    tangent_colour() "Tangents\nThe colour of tangents and of the lending and borrowing lines", "Tangentes\nA cor das tangentes e das retas de aplicação e de empréstimo";
    show_tangents() "Show tangents\nThe line of each portfolio chosen by rate", "Mostrar tangentes\nA reta de cada carteira escolhida pela taxa";
    show_assets() "Show single assets\nThe whole budget in one asset", "Mostrar os ativos\nTodo o orçamento em um só ativo";
    reset_graph() "Reset Graph\nGo back to the usual options", "Restaurar gráfico\nVolta às opções habituais";
    reset_numeric() "Reset Numeric\nEmpty the template, and go back to the usual format", "Limpar a tabela\nEsvazia a tabela numérica e volta ao formato habitual";
    notation() "Notation\nHow numbers are written", "Notação\nComo os números são escritos";
    digits() "Digits\nSignificant digits in scientific notation; otherwise decimals", "Dígitos\nAlgarismos significativos na notação científica; nas outras, casas decimais";
    decimal_mark() "Decimal mark\nIn the template and the report; MDL always takes a point", "Separador decimal\nNa tabela numérica e no relatório; MDL sempre usa ponto";
    example() "Example", "Exemplo";
    scientific() "scientific", "científica";
    fixed() "fixed", "fixa";
    percent() "percent", "porcentagem";
    point() "point", "ponto";
    comma() "comma", "vírgula";
    editor_program() "Program\nIts name or path, such as notepad", "Programa\nO nome ou o caminho dele, como notepad";
    common() "all in common\nThe longest span that every series covers", "todas em comum\nO período mais longo que todas as séries cobrem";
    a_year() "a year\nWhatever the prices' frequency", "um ano\nQualquer que seja a frequência dos preços";
    moments_setting() "Formulas\nmoments: lognormal, as in the textbook, or simple, as AVERAGE and COVARIANCE.S give them", "Fórmulas\nmoments: lognormais, como no livro, ou simples, como as de MÉDIA e COVARIAÇÃO.S";
    lognormal() "Lognormal", "Lognormais";
    simple() "Simple, as in a spreadsheet", "Simples, como na planilha";
    show_lower_branch() "Show the lower branch\nThe inefficient half: the least risk at lower returns", "Mostrar o ramo inferior\nA metade ineficiente: o menor risco em retornos mais baixos";
    show_cloud() "Show random portfolios\nA cloud of portfolios that meet the constraints", "Mostrar carteiras aleatórias\nUma nuvem de carteiras que cumprem as restrições";
    show_comparisons() "Show equal weights and risk\nThe 1/N portfolio and risk parity, whatever the constraints", "Mostrar pesos e riscos iguais\nA carteira 1/N e a paridade de risco, sem olhar as restrições";
    numbers_advice() "REPORT.CP follows this. So does the window, except that it shows the original's notation (scientific, 3 digits) as percentages.",
        "REPORT.CP segue isto. A janela também, mas mostra a notação original (científica, 3 dígitos) como porcentagens.";
    report_title() "Title\nAt the head of the PDF", "Título\nNo alto do PDF";
    author() "Author\nYour name, under the title", "Autor\nSeu nome, sob o título";
}
