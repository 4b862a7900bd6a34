//! The dialogs.

cp_core::messages! {
    apply() "Apply\nUse these settings, and keep them", "Aplicar\nUsa estas configurações e as guarda";
    cancel() "Cancel\nChange nothing (Esc)", "Cancelar\nNão muda nada (Esc)";
    close() "Close\nClose this dialog (Esc)", "Fechar\nFecha este diálogo (Esc)";
    none() "none", "nada";
    automatic() "automatic", "automático";
    not_understood(typed, field, expected) "`{typed}` will not do for “{field}”, which takes {expected}", "`{typed}` não serve para “{field}”, que aceita {expected}";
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

    capm_needs_rate() "The CAPM needs the lending rate.", "O CAPM precisa da taxa de aplicação.";

    market_advice() "Rates are over the horizon of the estimates, not per year. Equal rates give Tobin's line; a higher borrowing rate gives Brennan's line, arc and line.",
        "As taxas valem para o horizonte das estimativas, não ao ano. Taxas iguais dão a reta de Tobin; uma taxa de empréstimo maior dá a reta, o arco e a reta de Brennan.";

    reset_graph() "Reset Graph\nGo back to the usual options", "Restaurar gráfico\nVolta às opções habituais";
    reset_numeric() "Reset Numeric\nEmpty the template, and go back to the usual format", "Limpar a tabela\nEsvazia a tabela numérica e volta ao formato habitual";
    editor_program() "Program\nIts name or path, such as notepad", "Programa\nO nome ou o caminho dele, como notepad";
    numbers_advice() "REPORT.CP follows this. So do the window and the PDF, except that they show the original's notation (scientific, 3 digits) as percentages.", "REPORT.CP segue isto. A janela e o PDF também, mas sempre usam vírgula, e mostram a notação original (científica, 3 dígitos) como porcentagens.";
    example_is(number) "Example: {number}", "Exemplo: {number}";
    with_key(control, key) "{control} ({key})", "{control} ({key})";
}
