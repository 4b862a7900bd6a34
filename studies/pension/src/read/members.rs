//! `MEMBERS.CSV`: a row for each member.

use super::{Sheet, Wanted, folded, whole, words};
use crate::life::Life;
use crate::member::{Family, Member, Person, Sex, State, Status};
use cp_core::{Diagnostic, Failure, Progress};
use cp_filter::DecimalMark;
use cp_solved::TableFile;

const COLUMNS: [Wanted; 8] = [
    ("name", false, &["name", "code", "member", "id", "nome", "codigo", "matricula", "participante"]),
    ("status", true, &["status", "situacao", "condicao"]),
    ("sex", true, &["sex", "gender", "sexo", "genero"]),
    ("age", true, &["age", "idade"]),
    ("service", false, &["service", "years of service", "servico", "tempo de servico", "anos de servico"]),
    ("amount", true, &["amount", "salary", "benefit", "valor", "quantia", "salario", "beneficio"]),
    ("lifelong", false, &["lifelong", "spouse", "vitalicio", "vitalicios", "dependentes vitalicios", "conjuge"]),
    ("children", false, &["children", "filhos", "temporarios", "dependentes temporarios"]),
];
const NAME: usize = 0;
const STATUS: usize = 1;
const SEX: usize = 2;
const AGE: usize = 3;
const SERVICE: usize = 4;
const AMOUNT: usize = 5;
const LIFELONG: usize = 6;
const CHILDREN: usize = 7;
/// Each doubles the states of a family.
const MOST_LIFELONG: usize = 8;
const MOST_CHILDREN: usize = 30;

/// At least one, with any warnings.
pub(crate) fn read(
    file: &TableFile,
    life: &Life,
    progress: &dyn Progress,
) -> Result<(Vec<Member>, Vec<Diagnostic>), Failure> {
    const MOST_ERRORS: usize = 10;
    let sheet = Sheet::find(file, COLUMNS, progress)?;
    if ["month", "mensa", "mes"].iter().any(|word| folded(sheet.text(sheet.header, AMOUNT)).contains(word)) {
        return Err(sheet.error(sheet.header, words::monthly_amounts(), words::make_yearly()).into());
    }
    let amounts = sheet.columns[AMOUNT].expect("the column is required");
    let reader = Reader {
        mark: sheet.cells.mark(sheet.header + 1, &[amounts]),
        m_is_a_woman: sheet.rows().any(|row| sheet.text(row, SEX).eq_ignore_ascii_case("h")),
        sheet,
        life,
        amounts,
    };
    let (sheet, mut members, mut errors) = (&reader.sheet, Vec::new(), Vec::new());
    cp_core::limits::ensure_room(30 * sheet.rows().len()).map_err(|error| error.in_file(&file.name))?;
    for row in sheet.rows() {
        match reader.member(row) {
            Ok(member) => members.push(member),
            Err(error) if errors.len() < MOST_ERRORS => errors.push(error),
            Err(_) => break,
        }
    }
    if members.is_empty() && errors.is_empty() {
        errors.push(sheet.error(sheet.header, words::empty(), words::add_members()));
    }
    let mut warnings = sheet.warnings.clone();
    if let Some(row) = sheet.rows().find(|row| reader.mark.is_none() && sheet.cells.is_in_doubt(*row, amounts)) {
        warnings.push(Diagnostic::note(words::read_as_thousands(&file.name, sheet.text(row, AMOUNT))));
    }
    if errors.is_empty() { Ok((members, warnings)) } else { Err(Failure::Invalid(errors)) }
}

struct Reader<'a> {
    sheet: Sheet<'a, 8>,
    life: &'a Life,
    amounts: usize,
    mark: Option<DecimalMark>,
    /// As it is beside H, for homem and mulher.
    m_is_a_woman: bool,
}

impl Reader<'_> {
    fn member(&self, row: usize) -> Result<Member, Diagnostic> {
        let text = |kind| self.sheet.text(row, kind);
        let error = |what, cure| self.sheet.error(row, what, cure);
        if self.sheet.cells.row(row).skip(self.sheet.cells.row(self.sheet.header).count()).any(|cell| !cell.is_empty())
        {
            return Err(error(words::too_many_cells(), words::one_cell_a_column()));
        }
        let status = match folded(text(STATUS)).as_str() {
            "active" | "ativo" | "ativa" => Status::Active,
            "retired" | "disabled" | "aposentado" | "aposentada" | "assistido" | "assistida" | "invalido"
            | "invalida" => Status::Retired,
            "dead" | "deceased" | "morto" | "morta" | "falecido" | "falecida" => Status::Dead,
            _ => return Err(error(words::no_status(text(STATUS)), words::statuses_are())),
        };
        let sex = self.sex(text(SEX)).ok_or_else(|| error(words::no_sex(text(SEX)), words::sexes_are()))?;
        let age = if status == Status::Dead { 0 } else { self.age(row, text(AGE))? };
        let service = match text(SERVICE) {
            given if status == Status::Active && !given.is_empty() => whole(given)
                .filter(|years| *years <= age)
                .ok_or_else(|| error(words::no_service(given), words::write_service()))?,
            _ => 0,
        };
        let amount = match self.mark {
            None if self.sheet.cells.is_in_doubt(row, self.amounts) => cp_solved::parse_sum(text(AMOUNT)),
            mark => self.sheet.cells.number(row, self.amounts, mark.unwrap_or(DecimalMark::Point)),
        };
        let amount = amount.filter(|own| (0.0..1e15).contains(own) && !text(AMOUNT).ends_with('%'));
        Ok(Member {
            name: if text(NAME).is_empty() { self.sheet.cells.line(row).to_string() } else { text(NAME).to_owned() },
            amount: amount.ok_or_else(|| error(words::no_amount(text(AMOUNT)), words::write_amount()))?,
            state: State { status, person: Person { sex, age }, service },
            family: self.family(row, sex)?,
        })
    }

    fn sex(&self, text: &str) -> Option<Sex> {
        match folded(text).as_str() {
            "m" if self.m_is_a_woman => Some(Sex::Female),
            "m" | "male" | "man" | "masculino" | "masc" | "h" | "homem" => Some(Sex::Male),
            "f" | "female" | "woman" | "feminino" | "fem" | "mulher" => Some(Sex::Female),
            _ => None,
        }
    }

    fn age(&self, row: usize, text: &str) -> Result<usize, Diagnostic> {
        let (first, last) = (self.life.first_age, self.life.last_age());
        let age = whole(text).ok_or_else(|| self.sheet.error(row, words::no_age(text), words::write_years()))?;
        Some(age)
            .filter(|age| (first..=last).contains(age))
            .ok_or_else(|| self.sheet.error(row, words::beyond_table(age, first, last), words::mend_age()))
    }

    fn family(&self, row: usize, sex: Sex) -> Result<Family, Diagnostic> {
        let items = |kind| {
            self.sheet
                .text(row, kind)
                .split([' ', '\u{a0}', ';', '/'])
                .map(|item| item.trim_end_matches(','))
                .filter(|item| !["", "-"].contains(item))
        };
        let dependant = |item: &str| {
            let (age, letters) = item.split_at(item.trim_end_matches(char::is_alphabetic).len());
            let sex = if letters.is_empty() { Some(sex.other()) } else { self.sex(letters) };
            let sex = sex.ok_or_else(|| self.sheet.error(row, words::no_age(item), words::write_dependants()))?;
            Ok(Person { sex, age: self.age(row, age)? })
        };
        let child = |item: &str| {
            whole(item)
                .filter(|age| *age < 150)
                .ok_or_else(|| self.sheet.error(row, words::no_age(item), words::write_years()))
        };
        let mut family = Family {
            lifelong: items(LIFELONG).map(dependant).collect::<Result<_, Diagnostic>>()?,
            children: items(CHILDREN).map(child).collect::<Result<_, _>>()?,
        };
        if family.lifelong.len() > MOST_LIFELONG || family.children.len() > MOST_CHILDREN {
            return Err(self.sheet.error(
                row,
                words::large_family(MOST_LIFELONG, MOST_CHILDREN),
                words::write_dependants(),
            ));
        }
        family.lifelong.sort();
        family.children.sort_unstable();
        Ok(family)
    }
}
