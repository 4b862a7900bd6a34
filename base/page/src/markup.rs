//! Text and tables for somebody's own Markdown or LaTeX. Whatever they hold stays text there.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Markdown,
    Latex,
}

impl Markup {
    pub const ALL: [Self; 2] = [Self::Markdown, Self::Latex];

    pub fn name(self) -> &'static str {
        match self {
            Self::Markdown => "Markdown",
            Self::Latex => "LaTeX",
        }
    }

    pub fn of_extension(extension: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .zip(["md", "tex"])
            .find(|(_, own)| extension.eq_ignore_ascii_case(own))
            .map(|(markup, _)| markup)
    }

    /// On one line.
    pub fn escaped(self, text: &str) -> String {
        let mut escaped = String::new();
        for letter in text.chars() {
            match (self, letter) {
                _ if letter.is_control() => escaped.push(' '),
                (Self::Markdown, '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '|' | '#' | '&' | '$' | '~')
                | (Self::Latex, '{' | '}' | '$' | '&' | '#' | '%' | '_') => escaped.extend(['\\', letter]),
                (Self::Latex, '\\') => escaped += r"\textbackslash{}",
                (Self::Latex, '^') => escaped += r"\textasciicircum{}",
                (Self::Latex, '~') => escaped += r"\textasciitilde{}",
                (Self::Latex, '<') => escaped += r"\textless{}",
                (Self::Latex, '>') => escaped += r"\textgreater{}",
                (Self::Latex, '|') => escaped += r"\textbar{}",
                // After the end of a row, the first two would be its argument. The third is a command in Portuguese.
                (Self::Latex, '[' | '*') => escaped.extend(['{', letter, '}']),
                (Self::Latex, '"') => escaped += "''",
                _ => escaped.push(letter),
            }
        }
        escaped
    }

    /// The first row has the headers. A column with only numbers goes to the right.
    pub fn table(self, rows: &[Vec<String>]) -> String {
        self.table_in("tabular", rows)
    }

    /// The same, in an environment of LaTeX that takes what `tabular` does.
    pub fn table_in(self, environment: &str, rows: &[Vec<String>]) -> String {
        let Some((headers, body)) = rows.split_first() else { return String::new() };
        let is_number = |cell: &String| cell.chars().all(|letter| letter.is_ascii_digit() || "+-.,%E".contains(letter));
        let are_numbers = (0..headers.len()).map(|column| body.iter().filter_map(|row| row.get(column)).all(is_number));
        let cells = |row: &Vec<String>| Vec::from_iter(row.iter().map(|cell| self.escaped(cell)));
        match self {
            Self::Markdown => {
                let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
                let rule = are_numbers.map(|is_right| if is_right { "---:" } else { "---" }.to_owned()).collect();
                [cells(headers), rule].into_iter().chain(body.iter().map(cells)).map(line).collect()
            }
            Self::Latex => {
                let line = |row: &Vec<String>| format!("{} \\\\\n", cells(row).join(" & "));
                let columns: String = are_numbers.map(|is_right| if is_right { 'r' } else { 'l' }).collect();
                let (headers, body) = (line(headers), String::from_iter(body.iter().map(line)));
                format!(
                    "\\begin{{{environment}}}{{{columns}}}\n\\hline\n{headers}\\hline\n{body}\\hline\n\\end{{{environment}}}\n"
                )
            }
        }
    }
}

#[test]
fn no_name_becomes_a_command_a_link_or_a_cell() {
    let rows = [["Name", "Return"], ["[\\input{x}] & ^^5c", "5%"], ["![a](b) | <i>\n", "-"]]
        .map(|row| row.map(String::from).to_vec());
    assert_eq!(
        Markup::Markdown.table(&rows),
        "| Name | Return |\n| --- | ---: |\n| \\[\\\\input{x}\\] \\& ^^5c | 5% |\n| !\\[a\\](b) \\| \\<i\\>  | - |\n"
    );
    let latex = Markup::Latex.table(&rows);
    assert!(latex.starts_with("\\begin{tabular}{lr}"), "{latex}");
    assert!(
        latex.contains(r"{[}\textbackslash{}input\{x\}] \& \textasciicircum{}\textasciicircum{}5c & 5\% \\"),
        "{latex}"
    );
}
