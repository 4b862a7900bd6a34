//! This crate's messages.

cp_core::messages! {
    no_folder() "this folder does not exist", "esta pasta não existe";
    not_a_folder() "this is a file, but a project is a folder", "isto é um arquivo, mas um projeto é uma pasta";
    start_project() "`critical-point new DIR` starts a project from a sample", "`critical-point new DIR` cria um projeto a partir de um exemplo"
        => "File > New project starts one", "Arquivo > Novo projeto cria um";
    not_empty() "this folder is not empty", "esta pasta não está vazia";
    choose_new_folder() "choose a new or an empty folder", "escolha uma pasta nova ou vazia";
    differ_in_case(one, other) "`{one}` and `{other}` differ only in letter case", "`{one}` e `{other}` só diferem em maiúsculas e minúsculas";
    keep_one() "remove or rename one of them", "apague ou renomeie um deles"
        => "replace, remove or rename one of them", "substitua, retire ou renomeie um deles", ShowFiles;
    cannot_read(reason) "cannot be read: {reason}", "não pode ser lido: {reason}";
    not_a_file() "it is not an ordinary file", "não é um arquivo comum";
    cannot_write(reason) "cannot be written: {reason}", "não pode ser gravado: {reason}";
    read_only() "the file or its folder is read-only", "o arquivo ou sua pasta é somente leitura";
    write_cure() "close it in any other program, or copy the project to a folder where you may write",
        "feche-o em outros programas, ou copie o projeto para uma pasta em que você possa gravar";
    too_large(megabytes) "the file is larger than {megabytes} MB, which is the limit", "o arquivo tem mais de {megabytes} MB, que é o limite";
    already_there() "a different file of this name is already there", "já existe um arquivo diferente com este nome";
    held() "another program, such as Excel, has it open, or you may not use it", "outro programa, como o Excel, está com ele aberto, ou você não tem permissão para usá-lo";
    as_the_system_says(words) "{words}", "{words}";
    damaged_archive(reason) "this is not a zip file that can be read: {reason}", "este não é um arquivo zip legível: {reason}";
    get_it_again() "download or save it again", "baixe-o ou salve-o de novo";
    no_project_inside() "this zip file holds no project", "este arquivo zip não contém um projeto";
    what_a_project_has() "a project has `MODEL.CP`; a zip file of prices belongs in DATA", "um projeto tem `MODEL.CP`; um arquivo zip de preços vai em DATA"
        => "a project has `MODEL.CP`; a zip file of prices is added as any other price file", "um projeto tem `MODEL.CP`; um zip de preços é acrescentado como qualquer arquivo de preços", AddPrices;
    escapes(path) "its entry `{path}` would not be an ordinary file inside the project's folder", "sua entrada `{path}` não seria um arquivo comum dentro da pasta do projeto";
    entry_twice(path) "it holds `{path}` twice", "ele contém `{path}` duas vezes";
    ask_for_another() "nothing was unpacked; ask for another copy, made with “Save as .zip”", "nada foi extraído; peça outra cópia, feita com “Salvar como .zip”";
    unpacks_too_large(megabytes, files) "the project is past the limit for a zip file: {megabytes} MB unpacked, in {files} files", "o projeto passa do limite de um arquivo zip: {megabytes} MB extraídos, em {files} arquivos";
    leave_out_large() "remove the large files that the stages write, or some prices", "remova os arquivos grandes que as etapas gravam, ou alguns preços";
    disk_full() "the disk is full", "o disco está cheio";
    make_room() "free some space on it, or work on another disk", "libere espaço nele, ou trabalhe em outro disco";
}
