//! This crate's messages.
#![allow(dead_code, reason = "builds with and without the window each use some of them")]

cp_core::messages! {
    about() "Exact mean-variance efficient frontiers. With no command, opens the window.",
        "Fronteiras eficientes média-variância exatas. Sem comando, abre a janela.";
    help_folder() "The project's folder, or its .zip", "A pasta do projeto, ou seu .zip";
    help_json() "Print one JSON object", "Imprime um objeto JSON";
    help_lang() "The language of messages: en or pt-BR", "O idioma das mensagens: en ou pt-BR";
    help_help() "Print help", "Mostra a ajuda";
    help_version() "Print the version", "Mostra a versão";
    help_new() "Start a project from a built-in sample, from prices or from a .zip", "Cria um projeto a partir de um exemplo embutido, de preços ou de um .zip";
    help_prices() "Price files, or folders of them", "Arquivos de preços, ou pastas com eles";
    help_from() "A project that was saved as a .zip", "Um projeto que foi salvo como .zip";
    help_pack() "Save the project as one .zip", "Salva o projeto como um só .zip";
    help_zip() "The .zip to write", "O .zip a gravar";
    help_sample() "The sample to copy", "O exemplo a copiar";
    help_run() "Run F, D, M and Q, and print the critical points", "Roda F, D, M e Q e mostra os pontos críticos";
    help_filter() "F: prices to estimates", "F: dos preços às estimativas";
    help_derivatives() "D: add options and riskless assets", "D: acrescenta opções e ativos sem risco";
    help_compile() "M: compile MODEL.CP", "M: compila MODEL.CP";
    help_solve() "Q: find the critical points", "Q: encontra os pontos críticos";
    help_select() "Print chosen portfolios", "Mostra as carteiras escolhidas";
    help_report() "Write REPORT.CP: the chosen portfolios, else the saved ones, else every critical point",
        "Grava REPORT.CP: as carteiras escolhidas, senão as salvas, senão todos os pontos críticos";
    help_calc() "Compare the portfolios of FOLIOS.CP with the frontier", "Compara as carteiras de FOLIOS.CP com a fronteira";
    help_plot() "Draw the graph", "Desenha o gráfico";
    help_output() "The picture to write: .svg, .png or .pdf", "A figura a gravar: .svg, .png ou .pdf";
    help_completions() "Print the completion script for a shell", "Imprime o script de autocompletar de um shell";
    help_document() "Write this .pdf, .xlsx, .md or .tex instead; with nothing chosen or saved, of the least risk and the best Sharpe ratio",
        "Grava este .pdf, .xlsx, .md ou .tex no lugar dele; sem escolhas nem seleções salvas, com o menor risco e o melhor índice de Sharpe";
    help_author() "The name at the head of the PDF", "O nome no alto do PDF";
    help_least_risk() "Choose the least risk", "Escolhe o menor risco";
    help_best_sharpe() "Choose the best Sharpe ratio: the tangent portfolio of the lending rate, or of 0", "Escolhe o melhor índice de Sharpe: a carteira tangente da taxa de aplicação, ou de 0";
    help_eta() "Choose by risk tolerance", "Escolhe pela tolerância ao risco";
    help_return() "Choose by expected return", "Escolhe pelo retorno esperado";
    help_variance() "Choose by variance", "Escolhe pela variância";
    help_std() "Choose by standard deviation", "Escolhe pelo desvio padrão";
    help_rate() "Choose the tangent portfolio of a risk-free rate", "Escolhe a carteira tangente de uma taxa sem risco";
    help_point() "Choose critical point K, or the share L of the way to the next", "Escolhe o ponto crítico K, ou a fração L do caminho até o próximo";
    usage() "Usage", "Uso";
    commands() "Commands", "Comandos";
    arguments() "Arguments", "Argumentos";
    options() "Options", "Opções";
    bad_number() "write a number, such as 0.05, 0,05, 5% or 5e-2", "escreva um número, como 0.05, 0,05, 5% ou 5e-2";
    bad_point() "write K or K:L, with K from 1 and L from 0 to 1", "escreva K ou K:L, com K a partir de 1 e L de 0 a 1";
    bad_language() "write en or pt-BR", "escreva en ou pt-BR";
    bad_extension(extensions) "the name must end in one of: {extensions}", "o nome deve terminar em: {extensions}";

    no_display() "there is no display to open the window on", "não há tela em que abrir a janela";
    window_failed(reason) "the window could not be opened: {reason}", "não foi possível abrir a janela: {reason}";
    built_without_window() "this program was built without it", "este programa foi compilado sem ela";
    use_run() "`critical-point run DIR` does the same work in the terminal; `--help` lists the commands",
        "`critical-point run DIR` faz o mesmo trabalho no terminal; `--help` lista os comandos";
    cannot_print(reason) "the output could not be written: {reason}", "não foi possível escrever a saída: {reason}";

    created(folder, sample) "Created {folder} from the sample `{sample}`. Next: critical-point run {folder}",
        "{folder} foi criado a partir do exemplo `{sample}`. Em seguida: critical-point run {folder}";
    created_from_files(folder) "Created {folder}. Next: critical-point run {folder}", "{folder} foi criado. Em seguida: critical-point run {folder}";
    wrote(file) "Wrote {file}", "{file} foi gravado";
    compiled(assets, constraints) "Assets: {assets}. Constraints: {constraints}.", "Ativos: {assets}. Restrições: {constraints}.";
    frontier(points, assets) "Critical points: {points}. Assets: {assets}.", "Pontos críticos: {points}. Ativos: {assets}.";
    goes_on() "The frontier goes on without end above point 1.", "A fronteira continua sem fim acima do ponto 1.";
    expected_return() "return", "retorno";
    variance() "variance", "variância";
    std() "std", "desvio";
    events() "events", "eventos";
    holds() "holds", "carteira";
    shadow_prices() "shadow prices", "preços-sombra";
    lending_line(rate, e, s) "Lending line: from {rate} to the tangent portfolio with return {e} and risk {s}.",
        "Reta de aplicação: de {rate} até a carteira tangente, de retorno {e} e risco {s}.";
    borrowing_line(rate, e, s) "Borrowing line, at {rate}: onwards from the tangent portfolio with return {e} and risk {s}.",
        "Reta de empréstimo tomado, a {rate}: a partir da carteira tangente, de retorno {e} e risco {s}.";
    help_alpha() "After --eta: the taste for skewness", "Depois de --eta: o gosto por assimetria";
    help_money() "Buy each portfolio in whole shares, with this much money", "Compra cada carteira em ações inteiras, com este dinheiro";
    bad_money() "write a sum above 0, such as 50000, 50,000 or 'R$ 50.000,00'", "escreva uma quantia maior que 0, como 50000, 50.000 ou 'R$ 50.000,00'";
    bad_aversion() "write a number above 0, such as 4", "escreva um número maior que 0, como 4";
    help_aversion() "Choose by risk aversion: the highest e - A v / 2, lending and borrowing included",
        "Escolhe pela aversão ao risco: o maior e - A v / 2, com aplicação e empréstimo";
    bad_alpha() "write a number, 0 or more", "escreva um número, 0 ou maior";
    stray_alpha() "each --alpha must come straight after its own --eta, as in `--eta 0.1 --alpha 0.5`", "cada --alpha deve vir logo depois do seu --eta, como em `--eta 0.1 --alpha 0.5`";
    arcs(count) "Arcs: {count}. The amounts jump from one to the next.", "Arcos: {count}. As quantias saltam de um para o seguinte.";
    help_with_study(study) "Add this study: {study}", "Acrescenta este estudo: {study}";
    help_equal() "Choose equal amounts of every asset", "Escolhe quantias iguais de cada ativo";
    help_risk_parity() "Choose equal shares of the risk", "Escolhe partes iguais do risco";
    help_hrp() "Choose by hierarchical risk parity", "Escolhe pela paridade de risco hierárquica";
    help_folio() "Choose a portfolio of FOLIOS.CP", "Escolhe uma carteira de FOLIOS.CP";
    help_mark() "Compare students' projects with the teacher's", "Compara os projetos dos alunos com o do professor";
    help_key() "The teacher's project: a folder or a .zip", "O projeto do professor: uma pasta ou um .zip";
    help_submission() "Each student's .zip or folder, or a folder or a .zip that has them all", "O .zip ou a pasta de cada aluno, ou uma pasta ou um .zip com todos";
    help_marks() "Write the table as .xlsx, .csv, .md or .tex", "Grava a tabela como .xlsx, .csv, .md ou .tex";
    help_seconds() "The time that each submission gets; usually 20", "O tempo de cada entrega; em geral, 20";
    help_risk() "What Q minimises, whatever the settings say", "O que Q minimiza, digam o que disserem as configurações";
    help_at_risk() "The most return within this risk, by the project's measure", "O maior retorno com até este risco, na medida do projeto";
    only_marked(count) "Listed are the {count} at which more changes than the side of a date; --json has them all.", "Estão listados os {count} em que muda mais que o lado de uma data; --json tem todos.";
}
