//! What only the desktop says.

cp_core::messages! {
    path() "Path\nType or paste a path", "Caminho\nDigite ou cole um caminho";
    browse() "Browse…\nUse the system's file chooser, if there is one", "Procurar…\nUsa o seletor de arquivos do sistema, se houver";
    add() "Add\nCopy into DATA", "Adicionar\nCopia para DATA";
    write_file() "Write file\nExport to this file", "Gravar arquivo\nExporta para este arquivo";
    open_advice() "The project's folder, which holds MODEL.CP, or its .zip file:", "A pasta do projeto, que contém MODEL.CP, ou o seu arquivo .zip:";
    new_advice() "A new or empty folder for the project:", "Uma pasta nova ou vazia para o projeto:";
    new_for_prices() "The open project is a sample or has estimates of its own, so these prices start a new one, in this folder:",
        "O projeto aberto é um exemplo ou tem estimativas próprias; por isso estes preços iniciam um novo, nesta pasta:";
    add_advice() "A price file (CSV, Excel, .ods, .zip, COTAHIST or .ofc), or a folder of them:", "Um arquivo de preços (CSV, Excel, .ods, .zip, COTAHIST ou .ofc), ou uma pasta com vários:";
    export_advice() "The file to write:", "O arquivo a gravar:";
    not_found() "There is no such file or folder.", "Esse arquivo ou pasta não existe.";
    in_use() "That folder is not empty.", "Essa pasta não está vazia.";
    will_replace() "A file of that name will be replaced.", "Um arquivo com esse nome será substituído.";
    wrong_extension(extensions) "The extension must be one of: {extensions}.", "A extensão deve ser uma destas: {extensions}.";
    nothing_picked() "Nothing was picked. If no chooser appeared, type the path.", "Nada foi escolhido. Se nenhum seletor apareceu, digite o caminho.";
    cannot_open(file) "no program could be started to open {file}", "nenhum programa pôde ser iniciado para abrir {file}";
    open_by_hand() "open the file yourself", "abra o arquivo você mesmo";
    browse_zip() ".zip…\nChoose a project that was saved as one file", ".zip…\nEscolhe um projeto que foi salvo em um só arquivo";
    mark_advice() "A folder or a .zip that has what the students handed in. Each is compared with the open project.", "Uma pasta ou um .zip com o que os alunos entregaram. Cada entrega é comparada com o projeto aberto.";
    mark_them() "Mark\nRun each one; nothing is written", "Corrigir\nRoda cada uma; nada é gravado";
}
