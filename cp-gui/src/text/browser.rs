//! What only the browser says.

cp_core::messages! {
    kept_in_browser() "Projects are kept in this browser only. File › Save as .zip makes a copy that you can take with you.",
        "Os projetos ficam guardados só neste navegador. Arquivo › Salvar como .zip faz uma cópia que você pode levar.";
    project_name() "Name\nWhat the project is called", "Nome\nComo o projeto se chama";
    name_in_use() "Another project has that name.", "Outro projeto tem esse nome.";
    odd_name() "A name needs a letter or two, and none of `/ \\ : * ? < > |`.", "Um nome precisa de uma letra ou duas, e de nenhum destes: `/ \\ : * ? < > |`.";
    no_projects() "You have no projects of your own in this browser yet.", "Você ainda não tem projetos seus neste navegador.";
    pick_zip() "Open a .zip…\nA project that was saved as one file", "Abrir um .zip…\nUm projeto que foi salvo em um só arquivo";
    delete_project() "Delete\nRemove it from this browser; the open project cannot be", "Apagar\nRemove-o deste navegador; o projeto aberto não pode ser apagado";
    keep_project() "Keep\nDo not delete it", "Manter\nNão o apaga";
    delete_for_good() "Delete for good\nThis cannot be undone", "Apagar de vez\nNão há como desfazer";
    project_gone() "this project is no longer in the browser", "este projeto não está mais no navegador";
    no_handout() "the project of this link could not be fetched", "não foi possível buscar o projeto deste link";
    handout_cure() "check the connection and the link; the file must be on the same site as this page",
        "verifique a conexão e o link; o arquivo deve estar no mesmo site desta página";
    downloaded(file) "{file} is among your downloads.", "{file} está entre os seus downloads.";
    download_report() "Download\nSave the report of the rows as they are now", "Baixar\nSalva o relatório das linhas como estão agora";
    storage_full() "The browser's storage is full, so your work is not being kept. Delete a project under File › Open project.",
        "O armazenamento do navegador está cheio, e seu trabalho não está sendo guardado. Apague um projeto em Arquivo › Abrir projeto.";
    storage_forbidden() "This browser does not let this page keep anything, so your work will be gone when the tab closes.",
        "Este navegador não deixa esta página guardar nada; seu trabalho se perderá quando a aba fechar.";
    taken_over() "Critical-Point is now open in another tab, so what you change here is not kept.",
        "O Critical-Point agora está aberto em outra aba; o que você mudar aqui não será guardado.";
    download_project() "Download the project\nAll of it as it is here, in one .zip file", "Baixar o projeto\nTudo como está aqui, em um arquivo .zip";
    continue_here() "Continue here\nLoad the other tab's work; changes made here since are lost", "Continuar aqui\nCarrega o trabalho da outra aba; o que foi mudado aqui desde então se perde";
    may_be_cleared() "The browser may clear this site's projects when it needs room. Keep a copy.", "O navegador pode apagar os projetos deste site quando precisar de espaço. Guarde uma cópia.";
    understood() "Understood\nHide this until the next visit", "Entendi\nEsconde isto até a próxima visita";
}
