//! What the study says of itself, and what its pages say.

cp_core::messages! {
    title() "Outlook\nWhat savings in each portfolio may become, over the years", "Projeção\nO que a poupança em cada carteira pode virar, ao longo dos anos";
    needs() "a frontier", "uma fronteira";
    heading() "What will I have?", "Quanto vou ter?";
    method() "Each path is one future: every month the money grows at random, as the portfolio would if it were kept at its amounts, loses the inflation, and gains what is saved or loses what is spent. Taxes are left out, and so is the doubt about the estimates themselves.", "Cada trajetória é um futuro: todo mês o dinheiro cresce ao acaso, como a carteira cresceria se fosse mantida em suas proporções, perde a inflação, e ganha o que se poupa ou perde o que se gasta. Ficam de fora os impostos, e também a dúvida sobre as próprias estimativas.";
    help() "Show what savings in the chosen portfolios may become", "Mostra o que a poupança nas carteiras escolhidas pode virar";

    money() "At the start\nThe sum invested today", "No início\nA quantia investida hoje";
    a_start() "a sum of 0 or more, such as 10000", "uma quantia de 0 ou mais, como 10000";
    monthly() "Each month\nAdded at each month's end, in today's money; negative to spend", "Por mês\nSomado ao fim de cada mês, em dinheiro de hoje; negativo para gastar";
    a_flow() "a sum, such as 500, or -3000 to spend", "uma quantia, como 500, ou -3000 para gastar";
    years() "Years\nHow far ahead to look", "Anos\nAté onde olhar";
    some_years() "a whole number from 1 to 100", "um número inteiro de 1 a 100";
    inflation() "Inflation\nA year; every sum is in today's money", "Inflação\nAo ano; todas as quantias estão em dinheiro de hoje";
    an_inflation() "a yearly rate from -0.5 to below 1, such as 0.04 for 4%", "uma taxa anual de -0.5 a menos de 1, como 0.04 para 4%";
    goal() "Goal\nThe sum hoped for", "Meta\nA quantia desejada";
    returns() "Returns\nLognormal ones with the portfolio's return and risk, or whole years of its past", "Retornos\nLognormais, com o retorno e o risco da carteira, ou anos inteiros do passado dela";
    lognormal() "Lognormal", "Lognormais";
    history() "Years of its past", "Anos do seu passado";
    paths() "Paths\nHow many futures are drawn", "Trajetórias\nQuantos futuros são sorteados";
    some_paths() "a whole number from 100 to 1000000", "um número inteiro de 100 a 1000000";
    seed() "Seed\nThe same seed gives the same paths", "Semente\nA mesma semente dá as mesmas trajetórias";

    fan() "Fan\nThe likely range of the money, year by year", "Leque\nA faixa provável do dinheiro, ano a ano";
    table() "Table\nEvery portfolio at the end, and the warnings", "Tabela\nTodas as carteiras no fim, e os avisos";
    by_year() "By year\nThe numbers behind the fan", "Por ano\nOs números por trás do leque";
    whose() "Portfolio\nWhose future is shown", "Carteira\nDe quem é o futuro mostrado";
    fan_of(name) "Savings in portfolio {name}", "Poupança na carteira {name}";
    nine_in_ten() "Nine paths in ten", "Nove em dez trajetórias";
    half() "Half of them", "Metade delas";
    median() "Median", "Mediana";
    paid_in() "With no real return", "Sem retorno real";
    the_goal() "Goal", "Meta";
    years_from_now() "Years from now", "Anos a partir de hoje";
    todays_money() "In today's money", "Em dinheiro de hoje";
    assumed() "Assumed return a year", "Retorno suposto ao ano";
    assumed_means() "The portfolio's expected return, before inflation", "O retorno esperado da carteira, antes da inflação";
    median_at_end() "Median at the end", "Mediana no fim";
    median_means() "Half of the paths end with less", "Metade das trajetórias termina com menos";
    chance_of_goal() "Chance of the goal", "Chance da meta";
    chance_of_ruin() "Chance of running out", "Chance de acabar";
    at_the_end() "The share of the paths that end so", "A parte das trajetórias que terminam assim";
    portfolio() "Portfolio", "Carteira";
    year() "Year", "Ano";
    sheet() "Outlook", "Projeção";
    sheet_of(label) "Outlook {label}", "Projeção {label}";
    q5() "5%\nOne path in twenty has less", "5%\nUma trajetória em vinte tem menos";
    q25() "25%\nOne path in four has less", "25%\nUma trajetória em quatro tem menos";
    q50() "Median\nHalf of the paths have less", "Mediana\nMetade das trajetórias tem menos";
    q75() "75%\nOne path in four has more", "75%\nUma trajetória em quatro tem mais";
    q95() "95%\nOne path in twenty has more", "95%\nUma trajetória em vinte tem mais";
    mean() "Mean\nA few lucky paths lift it above the median", "Média\nPoucas trajetórias de sorte a põem acima da mediana";
    goal_column() "Goal\nThe chance of having at least the goal", "Meta\nA chance de ter ao menos a meta";
    ruin_column() "Ruin\nThe chance of having nothing", "Ruína\nA chance de não ter nada";
    plan(money, monthly, years, inflation) "From {money}, with {monthly} a month for {years} years. Sums are in today's money, at an inflation of {inflation} a year.", "A partir de {money}, com {monthly} por mês durante {years} anos. As quantias estão em dinheiro de hoje, com inflação de {inflation} ao ano.";
    goal_is(goal) "The goal is {goal}.", "A meta é {goal}.";
    from_lognormal(paths) "{paths} paths of lognormal returns.", "{paths} trajetórias de retornos lognormais.";
    from_history(paths) "{paths} paths, of years drawn from each portfolio's past.", "{paths} trajetórias, de anos sorteados do passado de cada carteira.";
    assumes(name, mean, std) "Portfolio {name} is assumed to return {mean} a year before inflation, with a deviation of {std}.", "Supõe-se que a carteira {name} renda {mean} ao ano antes da inflação, com desvio de {std}.";

    lucky_sample(label, mean, years, margin) "{label} assumes {mean}% a year, from {years} lucky years: hardly any market has kept that up, and the sample leaves it unsure by {margin} points either way", "{label} supõe {mean}% ao ano, com base em {years} anos de sorte: quase nenhum mercado manteve isso, e a amostra deixa uma dúvida de {margin} pontos para cada lado";
    short_sample(label, mean, years, margin) "{label} assumes {mean}% a year, from only {years} years of prices, which leave it unsure by {margin} points either way", "{label} supõe {mean}% ao ano, com base em apenas {years} anos de preços, que deixam uma dúvida de {margin} pontos para cada lado";
    high_return(label, mean) "{label} assumes {mean}% a year, which hardly any market has kept up", "{label} supõe {mean}% ao ano, o que quase nenhum mercado manteve";
    be_modest() "use a longer sample, or state modest returns in MODEL.CP, as in `er = 0.5*er;`, with lognormal returns", "use uma amostra mais longa, ou declare retornos modestos em MODEL.CP, como em `er = 0.5*er;`, com retornos lognormais";
    taken_as_a_year() "the estimates do not say what time they are over, and are taken as a year's; `extrap = 21;` in MODPS.CP would make them a month's", "as estimativas não dizem a que prazo se referem, e são tomadas como anuais; `extrap = 21;` em MODPS.CP as tornaria mensais";
    no_inflation() "the inflation is 0, so unless the returns are real ones, these sums will buy less than they would today", "a inflação é 0, e por isso, a menos que os retornos sejam reais, estas quantias comprarão menos do que comprariam hoje";
    no_budget(budget) "savings need a portfolio that costs something, and the budget is {budget}", "a poupança precisa de uma carteira que custe algo, e o orçamento é {budget}";
    positive_budget() "write `normal: sum[all] $ == 1;`", "escreva `normal: sum[all] $ == 1;`";
    loses_everything() "this portfolio is expected to lose all of its money", "espera-se que esta carteira perca todo o dinheiro";
    choose_another() "choose one with a higher return", "escolha uma de retorno maior";
    no_history() "years of the past need a price history for every asset held", "anos do passado exigem o histórico de preços de todos os ativos da carteira";
    too_little_history(years) "the sample has {years} years, and drawing whole years takes more than one and a half", "a amostra tem {years} anos, e sortear anos inteiros exige mais de um ano e meio";
    use_lognormal() "write `returns = \"lognormal\"` under [outlook]", "escreva `returns = \"lognormal\"` em [outlook]"
        => "use lognormal returns", "use retornos lognormais", cp_core::Remedy::Set("[outlook]\nreturns = \"lognormal\"".into());
    beyond_counting(year) "at this portfolio's return, the money is beyond counting by year {year}", "com o retorno desta carteira, o dinheiro passa de qualquer conta no ano {year}";
}
