//! What the readers say.

cp_core::messages! {
    empty() "the table has no rows", "a tabela não tem linhas";
    columns_are(names) "the header names these columns: {names}", "o cabeçalho dá nome a estas colunas, em inglês ou em português: {names}";
    no_column(name) "there is no column `{name}`", "não há coluna `{name}`";
    column_twice(one, other, name) "`{one}` and `{other}` both stand for `{name}`", "`{one}` e `{other}` querem ambas dizer `{name}`";
    merge_columns() "make them one column, or rename the one that does not count", "junte-as em uma coluna, ou dê outro nome à que não conta";
    passed_over(file, names) "these columns of {file} are passed over: {names}", "estas colunas de {file} são ignoradas: {names}";
    too_many_cells() "this row has more cells than the header", "esta linha tem mais células que o cabeçalho";
    one_cell_a_column() "part ages with spaces, and put in quotes a cell that has the separator", "separe as idades com espaços, e ponha entre aspas a célula que tiver o separador";
    add_members() "add a row for each member", "acrescente uma linha para cada participante";
    monthly_amounts() "the amounts are monthly, and the plan goes by years", "os valores são mensais, e o plano anda em anos";
    make_yearly() "multiply them by the payments in a year, and head the column `amount`", "multiplique-os pelos pagamentos de um ano, e chame a coluna de `valor`";
    no_status(text) "`{text}` is no status", "`{text}` não é uma situação";
    statuses_are() "write `active`, `retired` or `dead`", "escreva `ativo`, `aposentado` ou `falecido`";
    no_sex(text) "`{text}` is no sex of the life table", "`{text}` não é um sexo da tábua de vida";
    sexes_are() "write `male` or `female`", "escreva `masculino` ou `feminino`";
    no_age(text) "`{text}` is no age", "`{text}` não é uma idade";
    write_years() "write whole years, with spaces between several ages", "escreva anos inteiros, com espaços entre as idades se forem várias";
    beyond_table(age, first, last) "the age {age} is outside the life table, which goes from {first} to {last}", "a idade {age} está fora da tábua de vida, que vai de {first} a {last}";
    mend_age() "correct the age, or extend LIFE.CSV to it", "corrija a idade, ou estenda LIFE.CSV até ela";
    no_service(text) "`{text}` is no time of service", "`{text}` não é um tempo de serviço";
    write_service() "write whole years, and no more than the age", "escreva anos inteiros, e não mais que a idade";
    no_amount(text) "`{text}` is no amount", "`{text}` não é um valor";
    write_amount() "write the yearly salary or benefit, 0 or more, with the decimal mark of the other rows", "escreva o salário ou o benefício anual, 0 ou mais, com o separador decimal das outras linhas";
    read_as_thousands(file, text) "in {file}, the mark in amounts such as {text} is taken to stand between thousands", "em {file}, o separador de valores como {text} é tomado como de milhares";
    write_dependants() "write their ages with spaces between, as in `62 34m`", "escreva as idades separadas por espaços, como em `62 34m`";
    large_family(lifelong, children) "a member may have up to {lifelong} lifelong dependants and {children} children", "um participante pode ter até {lifelong} dependentes vitalícios e {children} filhos";

    no_chance(column, text) "`{text}`, under `{column}`, is no chance", "`{text}`, em `{column}`, não é uma probabilidade";
    write_a_chance() "write a number from 0 to 1, such as 0.012", "escreva um número de 0 a 1, como 0,012";
    which_unit(column) "`{column}` has numbers above 1: are they per hundred, or per thousand?", "`{column}` tem números acima de 1: são por cem, ou por mil?";
    state_unit() "say so in each header, as in `male (per 1000)` or `male (%)`", "diga isso em cada cabeçalho, como em `homens (por mil)` ou `homens (%)`";
    read_out_of(file, column, all) "in {file}, `{column}` is read as chances in {all}", "em {file}, `{column}` é lida como chances em {all}";
    read_as_survivors(file, column) "in {file}, `{column}` is read as the survivors to each age", "em {file}, `{column}` é lida como os sobreviventes a cada idade";
    age_out_of_turn(age, due) "the age {age} stands where {due} is due", "a idade {age} está onde deveria vir {due}";
    one_row_an_age() "give each year of age a row, in order; a table in groups of five years will not do", "dê uma linha a cada ano de idade, em ordem; uma tábua em grupos de cinco anos não serve";
    ends_early(file, age) "{file} ends at {age}, so nobody lives much longer, and the reserve is too small", "{file} termina aos {age} anos, e por isso ninguém vive muito mais, e a reserva fica pequena demais";
    extend_table() "use a table that goes on to 110 or so, such as IBGE's extrapolated one or BR-EMS", "use uma tábua que vá até uns 110 anos, como a extrapolada do IBGE ou a BR-EMS";
}
