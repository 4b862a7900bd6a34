//! Menus, buttons and the status bar.

cp_core::messages! {
    menu_file() "File", "Arquivo";
    menu_run() "Run", "Executar";
    menu_options() "Options", "Opções";
    menu_window() "Window", "Janela";
    menu_help() "Help", "Ajuda";
    new_project() "New project…\nAn empty project, for your own prices", "Novo projeto…\nUm projeto vazio, para os seus preços";
    new_from_sample() "New from sample", "Novo a partir de exemplo";
    try_sample() "Try a sample", "Experimentar um exemplo";
    open_folder() "Open project…\nAnother project, or one in a .zip file", "Abrir projeto…\nOutro projeto, ou um que esteja em um arquivo .zip";
    recent() "Recent projects", "Projetos recentes";
    add_prices() "Add prices…\nCopy price files into DATA", "Adicionar preços…\nCopia arquivos de preços para DATA";
    open_file() "Open file\nOpen one of the project's files in the editor", "Abrir arquivo\nAbre no editor um dos arquivos do projeto";
    new_file() "new", "novo";
    edit_externally() "Edit in external editor\nSave, and open the current file in another program", "Editar no editor externo\nSalva e abre o arquivo atual em outro programa";
    save_all() "Save all\nSave the editor's text and the selections", "Salvar tudo\nSalva o texto do editor e as seleções";
    pack() "Save as .zip…\nThe whole project in one file, to hand in or to take to another computer", "Salvar como .zip…\nO projeto inteiro em um só arquivo, para entregar ou levar a outro computador";
    export() "Export", "Exportar";
    export_graph(kind) "Graph as {kind}…\nThe graph, on white, for a document", "Gráfico em {kind}…\nO gráfico, em fundo branco, para um documento";
    export_points() "Critical points as CSV…\nFor a spreadsheet", "Pontos críticos em CSV…\nPara uma planilha";
    export_selections() "Selections as CSV…\nFor a spreadsheet", "Seleções em CSV…\nPara uma planilha";
    export_estimates() "Estimates as CSV…\nReturns, risks and correlations, for a spreadsheet", "Estimativas em CSV…\nRetornos, riscos e correlações, para uma planilha";
    copy_graph() "Copy graph\nPut the graph on the clipboard", "Copiar gráfico\nPõe o gráfico na área de transferência";
    print_graph() "Print graph\nMake a PDF of the graph and open it", "Imprimir gráfico\nGera um PDF do gráfico e o abre";
    print() "Print\nMake a PDF of the graph and open it", "Imprimir\nGera um PDF do gráfico e o abre";
    quit() "Quit\nClose the program", "Sair\nFecha o programa";

    stage_f() "Filter\nF: turn the prices in DATA into estimates", "Filtro\nF: transforma os preços de DATA em estimativas";
    stage_d() "Derivatives\nD: add the options of DERIV.CP", "Derivativos\nD: acrescenta as opções de DERIV.CP";
    stage_m() "Model\nM: compile MODEL.CP", "Modelo\nM: compila MODEL.CP";
    stage_q() "Solve\nQ: find the critical points", "Resolver\nQ: encontra os pontos críticos";
    run_all() "Run all\nSave, and run every stage that is stale (F5)", "Rodar tudo\nSalva e roda todas as etapas desatualizadas (F5)";
    calculate() "Calculator\nCompare the portfolios of FOLIOS.CP with the frontier, and write RFOLIOS.CP", "Calculadora\nCompara as carteiras de FOLIOS.CP com a fronteira e grava RFOLIOS.CP";
    write_report() "Report\nWrite and show REPORT.CP: the template's rows, or else every critical point", "Relatório\nGrava e mostra REPORT.CP: as linhas da tabela numérica, ou então todos os pontos críticos";
    cancel_work() "Cancel\nStop the computation under way", "Cancelar\nInterrompe o cálculo em andamento";
    live() "Live\nRedraw the frontier while you type; no file is written", "Ao vivo\nRedesenha a fronteira enquanto você digita; nenhum arquivo é gravado";
    fresh() "fresh\nIts files are up to date.", "em dia\nSeus arquivos estão em dia.";
    stale() "stale\nIts files are missing or out of date.", "desatualizada\nSeus arquivos faltam ou estão desatualizados.";
    running() "running\nIt is running.", "rodando\nEstá rodando.";
    failed() "failed\nIt failed; see Messages.", "falhou\nFalhou; veja as Mensagens.";
    unused() "not needed\nThis project does not need it.", "desnecessária\nEste projeto não precisa dela.";

    filter_options() "Filter…\nHow F makes estimates from prices", "Filtro…\nComo F faz estimativas a partir dos preços";
    market_options() "Lending and borrowing…\nThe rates of Tobin's and Brennan's lines", "Aplicar e tomar emprestado…\nAs taxas das retas de Tobin e de Brennan";
    graph_options() "Graph…\nTitles, colours and numbers of the graph", "Gráfico…\nTítulos, cores e números do gráfico";
    number_options() "Numbers…\nThe format of the template and the report", "Números…\nO formato da tabela numérica e do relatório";
    editor_options() "External editor…\nThe program that edits files outside this one", "Editor externo…\nO programa que edita arquivos fora deste";
    language_menu() "Language / Idioma", "Idioma / Language";
    theme_menu() "Theme", "Tema";
    follow_system() "As the system", "Como o sistema";
    light() "Light", "Claro";
    dark() "Dark", "Escuro";
    reset_layout() "Reset layout\nPut every pane back in its place", "Restaurar disposição\nDevolve cada painel ao seu lugar";
    about() "About\nVersion and credits", "Sobre\nVersão e créditos";

    totals(assets, constraints, points) "Assets: {assets}  ·  Constraints: {constraints}  ·  Critical points: {points}",
        "Ativos: {assets}  ·  Restrições: {constraints}  ·  Pontos críticos: {points}";
    trial_copy(name) "Your trial copy of the sample “{name}”", "Sua cópia de teste do exemplo “{name}”";
    stage_done(stage) "{stage} has written its files.", "{stage} gravou seus arquivos.";
    all_done() "Every stage is up to date.", "Todas as etapas estão em dia.";
    filter_unused() "F is not needed here: MODPS.CP and its matrix supply the estimates.", "F não é necessário aqui: MODPS.CP e sua matriz fornecem as estimativas.";
    wrote(file) "Wrote {file}", "{file} foi gravado";
    saved() "Saved.", "Salvo.";
    copied() "The graph is on the clipboard.", "O gráfico está na área de transferência.";
    recovered() "text that had not been saved was recovered", "um texto que não tinha sido salvo foi recuperado";
    recovered_rows() "rows of the Numeric Template that had not been saved were recovered", "linhas da tabela numérica que não tinham sido salvas foram recuperadas";
    internal_fault(reason) "the computation stopped on a fault in Critical-Point itself ({reason})", "o cálculo parou por uma falha do próprio Critical-Point ({reason})";
    report_fault() "your files are unharmed; please send this message and the project to whoever gave you the program",
        "seus arquivos estão intactos; por favor, envie esta mensagem e o projeto a quem lhe passou o programa";
    settle_first() "another program has changed this file; choose which version to keep", "outro programa alterou este arquivo; escolha a versão que fica";
    nothing_to_export() "there is no up-to-date result to export", "não há um resultado atualizado para exportar";
    mend_and_run() "mend any error in Messages, then press Run all", "corrija os erros das Mensagens e clique em Rodar tudo";
    nothing_to_take() "there is no price file or project among these", "não há arquivo de preços nem projeto entre estes";
    what_is_taken(extensions) "a price file ends in one of: {extensions}", "um arquivo de preços termina em: {extensions}";
    has_unsaved_text() "this file has unsaved text in the editor", "este arquivo tem texto não salvo no editor";
    save_first() "save it or undo the typing, then bring the new file in again", "salve-o ou desfaça o que digitou, e traga o novo arquivo outra vez";
    export_document() "Report as PDF…\nA document to hand in: the data, the model, the frontier and your portfolios", "Relatório em PDF…\nUm documento para entregar: os dados, o modelo, a fronteira e suas carteiras";
    export_workbook() "Report as a workbook…\nFor Excel, with the formulas behind each portfolio's return and risk", "Relatório em planilha…\nPara o Excel, com as fórmulas do retorno e do risco de cada carteira";
    report_options() "Report…\nThe title, your name, and the sections of the PDF", "Relatório…\nO título, seu nome e as seções do PDF";
    not_kept() "Not saved: this tab keeps nothing. Download the project to keep your work.", "Não salvo: esta aba não guarda nada. Baixe o projeto para não perder seu trabalho.";
    not_copied() "the graph could not be put on the clipboard", "não foi possível pôr o gráfico na área de transferência";
    export_instead() "use Export to save it as a picture", "use Exportar para salvá-lo como figura";
}
