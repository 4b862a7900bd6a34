//! Handing in, and marking.

cp_core::messages! {
    pane_task() "Exercise\nThe teacher's statement: TASK.md, or a PDF in the project", "Exercício\nO enunciado do professor: TASK.md, ou um PDF no projeto";
    pane_marks() "Marks\nEach submission beside the open project", "Correção\nCada entrega ao lado do projeto aberto";
    no_task() "This project has no exercise\nA teacher writes it in TASK.md, or adds a PDF under File > Project files.", "Este projeto não tem enunciado\nO professor o escreve em TASK.md, ou adiciona um PDF em Arquivo > Arquivos do projeto.";
    no_marks() "Nothing has been marked\nOpen your own answer, and pick what the students handed in.", "Nada foi corrigido\nAbra o seu gabarito, e escolha o que os alunos entregaram.";
    open_exercise(name) "Open {name}\nThe exercise, in your PDF viewer", "Abrir {name}\nO enunciado, no seu leitor de PDF";
    mark() "Mark submissions…\nCompare students' zips with the open project", "Corrigir entregas…\nCompara os zips dos alunos com o projeto aberto";
    export_marks(kind) "Save as {kind}…\nThis table, for a spreadsheet", "Salvar como {kind}…\nEsta tabela, para uma planilha";
    marked(all, running, agreeing) "Submissions: {all}. Run: {running}. Agree: {agreeing}.", "Entregas: {all}. Rodam: {running}. Conferem: {agreeing}.";
    hand_in_pdf() "Report as PDF…\nThe document to hand in", "Relatório em PDF…\nO documento a entregar";
    choose_sections() "Sections…\nThe title, your name, and what the PDF has", "Seções…\nO título, seu nome e o que o PDF traz";
    write_notes() "Your discussion\nNOTES.md, which the PDF has after the answer", "Sua discussão\nNOTES.md, que o PDF traz depois da resposta";
    report_advice() "The PDF opens with the frontier and your portfolios, and ends with any warnings. Tick what goes between.", "O PDF abre com a fronteira e suas carteiras, e termina com os avisos. Marque o que vai no meio.";
    notes_starter() "# Discussion\n\n", "# Discussão\n\n";
    task_starter() "# Exercise\n\n", "# Exercício\n\n";
    export_marked_up(markup) "Report as {markup}…\nIts text and tables, for a longer work of your own", "Relatório em {markup}…\nSeu texto e suas tabelas, para um trabalho maior";
    copy_table(markup) "Copy as {markup}\nThis table, for your own document", "Copiar como {markup}\nEsta tabela, para o seu documento";
    copy_advice() "A right click copies the table as Markdown or LaTeX.", "O botão direito copia a tabela como Markdown ou LaTeX.";
    help_teachers() "For teachers\nHanding out an exercise, and marking it", "Para professores\nComo distribuir e corrigir um exercício";
}
