//! The list of the project's files, and the buttons beside hints.

cp_core::messages! {
    project_files() "Project files…\nAdd, rename, replace, copy out or remove this project's files", "Arquivos do projeto…\nAcrescenta, renomeia, substitui, copia ou retira os arquivos deste projeto";
    add_files() "Add…\nPrice files, or a program such as MODEL.CP", "Acrescentar…\nArquivos de preços, ou um programa como MODEL.CP";
    rename_file() "Rename\nGive it another name", "Renomear\nDá outro nome a ele";
    new_name() "New name\nEnter takes it; Esc leaves the old one", "Novo nome\nEnter aceita; Esc mantém o antigo";
    replace_file() "Replace…\nPut another file in its place", "Substituir…\nPõe outro arquivo no lugar dele";
    replace_advice(file) "The file to put in the place of {file}:", "O arquivo a pôr no lugar de {file}:";
    copy_file_out() "Save a copy…\nOutside the project", "Salvar cópia…\nFora do projeto";
    download_file() "Download\nA copy of this file", "Baixar\nUma cópia deste arquivo";
    remove_file() "Remove\nTake it out of the project; it can be restored", "Retirar\nTira-o do projeto; ele pode ser restaurado";
    restore_file() "Restore\nPut it back in the project", "Restaurar\nPõe-no de volta no projeto";
    action_on(action, file) "{action} {file}", "{action} {file}";
    removed_files() "Removed: kept here, and left out of the .zip", "Retirados: guardados aqui, e fora do .zip";
    undo_files() "Undo\nTake back the last change to the files", "Desfazer\nDesfaz a última mudança nos arquivos";
    removed(files) "Removed {files}. File > Project files can undo it.", "Retirado: {files}. Arquivo > Arquivos do projeto pode desfazer.";
    with_series(file, series) "{file} (with {series})", "{file} (com {series})";
    files_changed() "The files were changed. File > Project files can undo it.", "Os arquivos foram alterados. Arquivo > Arquivos do projeto pode desfazer.";
    undone() "The last change to the files was undone.", "A última mudança nos arquivos foi desfeita.";
    name_is_taken() "the project already has a file of this name", "o projeto já tem um arquivo com este nome";
    free_the_name() "rename or remove that one first", "renomeie ou retire aquele antes";
    bad_file_name() "a file's name needs a letter or two, and none of `/ \\ : * ? < > |`", "o nome de um arquivo precisa de uma letra ou duas, e de nenhum destes: `/ \\ : * ? < > |`";
    one_file_only() "one file can be replaced by only one", "um arquivo só pode ser substituído por um";
    reset_sample() "Reset this sample\nPut its files back as they came; your changes can be restored from Project files", "Restaurar este exemplo\nVolta os arquivos dele ao original; suas mudanças podem ser recuperadas em Arquivos do projeto";
    not_taken() "this file was not taken, as it is of no kind that can be read", "este arquivo não foi aceito, pois não é de um tipo que se possa ler";
    apply_remedy() "Apply this\nChange the setting as the hint says", "Aplicar isto\nMuda a configuração como a dica diz";
    open_remedy() "Open the settings…\nThe dialog that has this setting", "Abrir as configurações…\nO diálogo que tem esta configuração";
    run_remedy(stage) "Run {stage}\nWrite its files anew", "Rodar {stage}\nGrava os arquivos dele de novo";
    remove_remedy(files) "Remove {files}\nFile > Project files can undo it", "Retirar {files}\nArquivo > Arquivos do projeto pode desfazer";
    show_prices() "Go to Data\nThe price files, and how each is read", "Ir para Dados\nOs arquivos de preços, e como cada um é lido";
    remove_with_matrix(file) "Remove {file} and its matrix\nFile > Project files can undo it", "Retirar {file} e sua matriz\nArquivo > Arquivos do projeto pode desfazer";
    unreadable_name(kinds) "a price file is read by the end of its name, which must be one of: {kinds}", "um arquivo de preços é lido pelo fim do nome, que deve ser um destes: {kinds}";
}
