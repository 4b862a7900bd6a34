//! This crate's messages.

cp_core::messages! {
    judging() "Judge the chosen portfolios", "Avaliar as carteiras escolhidas";
    beyond_variance() "Beyond the variance", "Além da variância";
    count_or(words) "a whole number, or one of {words}", "um número inteiro, ou um destes: {words}";
    number_or(words) "a number, or {words}", "um número, ou {words}";
    a_truth() "true or false", "true ou false";
    a_count() "a whole number, such as 90", "um número inteiro, como 90";
    a_digit_count() "a whole number from 1 to 17", "um número inteiro de 1 a 17";
    a_number() "a number, such as 0.5", "um número, como 0.5";
    a_sum() "a sum above 0, such as 50000 or \"R$ 50.000,00\"", "uma quantia maior que 0, como 50000 ou \"R$ 50.000,00\"";
    a_date() "a date, such as \"2022-12-28\"", "uma data, como \"2022-12-28\"";
    a_text() "text in double quotes", "um texto entre aspas duplas";
    a_colour() "a colour, such as \"#0072b2\"", "uma cor, como \"#0072b2\"";
    a_list() "a list of names, such as [\"IBOV\"]", "uma lista de nomes, como [\"IBOV\"]";
    a_column() "a column's header or its number from 1, such as \"Date\" or 2", "o cabeçalho de uma coluna ou seu número a partir de 1, como \"Data\" ou 2";
    some_columns() "a list of headers or of numbers from 1, such as [\"Close\"] or [5]", "uma lista de cabeçalhos ou de números a partir de 1, como [\"Fechamento\"] ou [5]";
    one_of(words) "one of {words}", "um destes: {words}";
    a_period() "\"day\", \"week\", \"fortnight\", \"month\", \"two-months\", \"quarter\", \"half-year\", \"year\", or the rows in a year, from 1 to 366",
        "\"day\", \"week\", \"fortnight\", \"month\", \"two-months\", \"quarter\", \"half-year\", \"year\", ou as linhas de um ano, de 1 a 366";
    rate_or_series() "a number, such as 0.1, or a series, such as \"CDI\"", "um número, como 0.1, ou uma série, como \"CDI\"";
    planning() "Look ahead", "Olhar adiante";
    some_numbers() "a list of numbers, such as [0.1, 0.05]", "uma lista de números, como [0.1, 0.05]";
    deciding() "Decide step by step", "Decidir passo a passo";
    some_phrases() "a list of texts in double quotes", "uma lista de textos entre aspas duplas";
    some_chances() "a number, or pairs of a value and its chance, such as [[9, 0.4], [12, 0.6]]", "um número, ou pares de um valor e sua probabilidade, como [[9, 0.4], [12, 0.6]]"
        => "a number, or values with their chances, as in 9: 40%; 12: 60%", "um número, ou valores com suas probabilidades, como em 9: 40%; 12: 60%";
}
