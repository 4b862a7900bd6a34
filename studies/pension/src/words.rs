//! What the study says of itself, and what its pages say.

cp_core::messages! {
    title() "Pension\nWhat a pension fund owes its members, and the portfolio that hedges it", "Previdência\nO que um fundo de pensão deve aos participantes, e a carteira que protege disso";
    needs() "a table of members", "uma tabela de participantes";
    heading() "A pension fund", "Um fundo de pensão";
    method() "Each year a member may die, become disabled, leave or retire, and each dependant may die. The expected flows and their variance follow exactly from those chances. The reserve is the present value of the benefits less the contributions, and the surplus is what the fund's portfolio earns beyond that liability.", "A cada ano um participante pode morrer, invalidar-se, desligar-se ou aposentar-se, e cada dependente pode morrer. Os fluxos esperados e sua variância decorrem exatamente dessas probabilidades. A reserva é o valor presente dos benefícios menos as contribuições, e o superávit é o que a carteira do fundo rende além desse passivo.";
    help() "Value the pension plan of MEMBERS.CSV, and choose the fund's portfolio", "Avalia o plano de previdência de MEMBERS.CSV, e escolhe a carteira do fundo";

    rate() "Rate\nThe real yearly rate at which flows are discounted", "Taxa\nA taxa real anual que desconta os fluxos";
    retirement_age() "Age to retire\nA member retires in the first year that has this age and the service", "Idade para aposentar\nO participante se aposenta no primeiro ano em que tem esta idade e o tempo de serviço";
    retirement_service() "Service to retire\nIn years", "Serviço para aposentar\nEm anos";
    salary_growth() "Growth of salaries\nReal and continuous, in the first year", "Crescimento salarial\nReal e contínuo, no primeiro ano";
    salary_fade() "Fading of that growth\nThe rate at which it slows, a year", "Queda desse crescimento\nA taxa anual com que ele desacelera";
    contribution() "Contribution\nThe share of the salary paid in each year begun active", "Contribuição\nA parte do salário paga em cada ano iniciado na ativa";
    benefit() "Benefit\nThe share of the salary of the first year not active, for retirement, disability and death alike", "Benefício\nA parte do salário do primeiro ano fora da ativa, na aposentadoria, na invalidez e na morte";
    family() "Family's share\nOf a dead member's benefit, if any dependant is left", "Cota familiar\nDo benefício de um participante falecido, se resta algum dependente";
    each() "Each dependant's share\nAdded to the family's, up to the whole benefit", "Cota por dependente\nSomada à familiar, até o benefício inteiro";
    majority() "Majority\nChildren count while they are under this age", "Maioridade\nOs filhos contam enquanto têm menos que esta idade";
    death_benefit() "Lump sum at death\nIn yearly benefits, paid in the first year dead", "Pecúlio por morte\nEm benefícios anuais, pago no primeiro ano após a morte";
    withdrawal() "Chances of leaving\nOne for each year of service, from the first; the last goes on", "Rotatividade\nA chance de desligar-se em cada ano de serviço, desde o primeiro; a última vale dali em diante";
    refund() "Refund\nA leaver gets this share of the contribution times the years of service", "Resgate\nQuem se desliga recebe esta parte da contribuição vezes os anos de serviço";
    assets() "The fund's money\nWith it, portfolios are chosen on the surplus frontier", "Patrimônio do fundo\nCom ele, as carteiras são escolhidas na fronteira do superávit";
    hedge() "Hedge\nThe asset that moves with interest rates, such as a long indexed bond", "Ativo de proteção\nO ativo que acompanha os juros, como um título longo indexado";
    hedge_duration() "Its duration\nIn years", "Duração dele\nEm anos";
    inflation() "Inflation\nThe part of the assets' yearly returns that is not real; only the chance of running out uses it", "Inflação\nA parte dos retornos anuais dos ativos que não é real; só a chance de o fundo acabar a usa";
    a_share() "a share from 0 to 1, such as 0.1 for 10%", "uma fração de 0 a 1, como 0.1 para 10%";
    a_multiple() "a number from 0 to 20, such as 0.8", "um número de 0 a 20, como 0.8";
    a_rate() "a yearly rate from -0.2 to 0.5, such as 0.05 for 5%", "uma taxa anual de -0.2 a 0.5, como 0.05 para 5%";
    some_years() "whole years, up to 120", "anos inteiros, até 120";
    some_chances() "chances from 0 to 1, such as [0.1, 0.05, 0.02]", "probabilidades de 0 a 1, como [0.1, 0.05, 0.02]";
    a_duration() "years, from 0.01 to 200", "anos, de 0.01 a 200";

    flows() "Flows\nWhat the plan expects to pay and to receive, year by year", "Fluxos\nO que o plano espera pagar e receber, ano a ano";
    survival() "Survival\nHow long each family lasts", "Sobrevivência\nQuanto dura cada família";
    surplus() "Surplus\nThe frontier of the portfolios less the liability", "Superávit\nA fronteira das carteiras menos o passivo";
    ruin() "Running out\nThe chance that the fund cannot pay", "Insolvência\nA chance de o fundo não poder pagar";
    table() "Table\nThe reserves, the portfolios and the warnings", "Tabela\nAs reservas, as carteiras e os avisos";
    by_year() "By year\nThe numbers behind the pictures", "Por ano\nOs números por trás das figuras";
    members() "Members\nA row for each. The amount is the yearly salary or benefit; dependants are ages, with spaces between", "Participantes\nUma linha para cada. O valor é o salário ou o benefício anual; os dependentes são idades, separadas por espaços";
    members_starter() "name,status,sex,age,service,amount,lifelong,children\nM1,active,female,40,10,60000,42,8 12\n", "nome;situação;sexo;idade;serviço;valor;vitalícios;filhos\nP1;ativo;feminino;40;10;60000;42;8 12\n";
    life_table() "Life table\nThe chances of dying within a year, by age. With no such file, the Standard Ultimate Life Table", "Tábua de vida\nAs probabilidades de morrer em um ano, por idade. Sem esse arquivo, vale a Standard Ultimate Life Table";
    life_starter() "age,male,female,disability\n", "idade;homens;mulheres;invalidez\n";
    no_money() "The fund has no money yet\nGive its money, the asset that hedges it and that asset's duration.", "O fundo ainda não tem patrimônio\nDê o patrimônio, o ativo de proteção e a duração desse ativo.";

    flows_title() "The plan's expected flows, in today's money", "Os fluxos esperados do plano, em dinheiro de hoje";
    flows_sheet() "Flows", "Fluxos";
    benefits() "Benefits", "Benefícios";
    contributions() "Contributions", "Contribuições";
    net_flow() "Benefits less contributions", "Benefícios menos contribuições";
    net_std() "Deviation of the difference", "Desvio da diferença";
    one_deviation() "Within one standard deviation", "Até um desvio padrão";
    years_from_now() "Years from now", "Anos a partir de hoje";
    year() "Year", "Ano";
    a_year() "A year", "Por ano";
    survival_title() "Each family's survival", "A sobrevivência de cada família";
    survival_of_first(count) "The survival of the first {count} families", "A sobrevivência das primeiras {count} famílias";
    anybody_left() "Chance that anybody is left", "Chance de restar alguém";
    surplus_frontier() "Surplus frontier", "Fronteira do superávit";
    assets_only_frontier() "The assets' own frontier", "A fronteira só dos ativos";
    for_assets_only() "Chosen for the assets alone", "Escolhidas só pelos ativos";
    for_the_fund() "Chosen for the fund", "Escolhidas para o fundo";
    surplus_std() "Risk of the surplus", "Risco do superávit";
    surplus_return() "Return of the surplus", "Retorno do superávit";
    ruin_title() "The chance that the fund has run out", "A chance de o fundo ter acabado";
    ruin_of(portfolio) "Run out: {portfolio}", "Acabou: {portfolio}";
    ever_ruined() "Chance of running out", "Chance de o fundo acabar";
    chance() "Chance", "Chance";
    named(label) "{label}", "{label}";
    alone(label) "{label} alone", "{label} só ativos";
    alone_means() "\"Alone\" is the same choice made with no thought of the liability. Figures are for each unit of the fund's money.", "\"Só ativos\" é a mesma escolha feita sem pensar no passivo. Os números são por unidade do patrimônio.";
    chosen_as(label, choice) "{label}: {choice}.", "{label}: {choice}.";
    portfolio() "Portfolio", "Carteira";
    fund_portfolios() "The fund's portfolios", "As carteiras do fundo";
    member() "Member", "Participante";
    reserves() "Reserves", "Reservas";
    reserve() "Reserve", "Reserva";
    reserve_means() "The present value of the expected benefits less the contributions", "O valor presente dos benefícios esperados menos as contribuições";
    reserve_std() "Its deviation", "Seu desvio padrão";
    reserve_std_means() "From the chances of each life alone, with the table and the rate taken as right", "Só pelo acaso de cada vida, tomando a tábua e a taxa como certas";
    duration() "Duration, in years", "Duração, em anos";
    duration_means() "The mean time of the flows, by their present values; about the percent that the reserve falls for a point more of the rate", "O prazo médio dos fluxos, pelos valores presentes; perto da queda percentual da reserva para um ponto a mais de taxa";
    funded() "Money over reserve", "Patrimônio sobre reserva";
    funded_means() "Below 100%, the fund has less than it owes", "Abaixo de 100%, o fundo tem menos do que deve";
    basis(count, rate, age) "Members: {count}. The real rate is {rate} a year, and the age to retire is {age}.", "Participantes: {count}. A taxa real é {rate} ao ano, e a idade para aposentar é {age}.";
    standard_table() "Lives follow the Standard Ultimate Life Table.", "As vidas seguem a Standard Ultimate Life Table.";
    own_table(file) "Lives follow {file}.", "As vidas seguem {file}.";
    more_members(count) "There are {count} more; the workbook has up to 20,000, and the JSON all.", "Há mais {count}; a planilha traz até 20.000, e o JSON, todos.";

    no_members() "the project has no table of members", "o projeto não tem tabela de participantes";
    write_members() "save one in the project's folder, with the columns name, status, sex, age, service, amount, lifelong and children", "salve uma na pasta do projeto, com as colunas nome, situação, sexo, idade, serviço, valor, vitalícios e filhos"
        => "type them under Members, or add a file of this name", "digite-os em Participantes, ou adicione um arquivo com este nome", cp_core::Remedy::ShowFiles;
    no_frontier() "the fund's money needs a model with a frontier to be invested in", "o patrimônio do fundo precisa de um modelo com fronteira em que ser investido";
    mend_or_leave_out() "mend what follows, or take `assets` out of [pension] to value the plan alone", "corrija o que segue, ou tire `assets` de [pension] para avaliar só o plano"
        => "mend what follows, or clear the fund's money to value the plan alone", "corrija o que segue, ou apague o patrimônio para avaliar só o plano", cp_core::Remedy::Dialog("pension".into());
    no_hedge() "the surplus needs the asset that moves with interest rates, and its duration", "o superávit precisa do ativo que acompanha os juros, e da duração dele";
    name_hedge() "add them under [pension], as in `hedge = \"NTNB\"` and `hedge_duration = 12`", "acrescente-os em [pension], como em `hedge = \"NTNB\"` e `hedge_duration = 12`"
        => "name them in the study's settings", "indique-os nos ajustes do estudo", cp_core::Remedy::Dialog("pension".into());
    unknown_hedge(name) "the hedge, {name}, is no asset of the project", "o ativo de proteção, {name}, não é um ativo do projeto";
    assets_are(names) "the assets are {names}", "os ativos são {names}" => "the assets are {names}", "os ativos são {names}", cp_core::Remedy::Dialog("pension".into());
    no_budget(budget) "the fund's portfolio must cost something, and the budget is {budget}", "a carteira do fundo precisa custar algo, e o orçamento é {budget}";
    positive_budget() "write `normal: sum[all] $ == 1;`", "escreva `normal: sum[all] $ == 1;`";
    out_of_range(label) "{label} lies beyond the surplus frontier, whose figures are for each unit of the fund's money; its nearest end counts", "{label} fica além da fronteira do superávit, cujos números são por unidade do patrimônio; vale o extremo mais próximo";
    alpha_not_followed(labels) "portfolios with an alpha have no place on the surplus frontier: {labels}", "carteiras com alfa não têm lugar na fronteira do superávit: {labels}";
    not_proven() "the search for few holdings ran out of time, so the surplus frontier is the best found", "a busca por poucos ativos esgotou o tempo, e a fronteira do superávit é a melhor encontrada";
    taken_as_a_year() "the estimates do not say what time they are over, and are taken as a year's", "as estimativas não dizem a que prazo se referem, e são tomadas como anuais";
    no_inflation() "the flows are real and the inflation is 0, so the prices' returns count as real too; if they are not, the fund runs out sooner", "os fluxos são reais e a inflação é 0, e por isso os retornos dos preços contam como reais; se não forem, o fundo acaba antes";
    by_variance() "the surplus is measured by its variance, whatever the graph's measure of risk", "o superávit é medido por sua variância, seja qual for a medida de risco do gráfico";
    no_lines() "the fund neither lends nor borrows; for it to hold cash, make that an asset in DERIV.CP", "o fundo não aplica nem toma emprestado; para que tenha caixa, faça dele um ativo em DERIV.CP";
}
