//! The document as Markdown or LaTeX, for a student who writes a longer work around it. It loads no other file.

use super::blocks::{Block, Document, Grid};
use super::words;
use cp_page::fonts::Font;
use cp_page::markup::Markup::{self, Latex, Markdown};
use cp_page::prose::{Paragraph, Span};

const PREAMBLE: &str = r"\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[margin=2cm]{geometry}
\usepackage{longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\begin{document}
";

pub(super) fn text(document: &Document, markup: Markup) -> String {
    let blocks = document.blocks.iter().map(|block| {
        let framed = |text: &str, [before, after]: [&str; 2]| format!("{before}{}{after}\n", markup.escaped(text));
        match (block, markup) {
            (Block::Title(text), Markdown) => framed(text, ["# ", ""]),
            (Block::Title(text), Latex) => framed(text, [r"{\LARGE\bfseries ", r"\par}"]),
            (Block::Heading(text), Markdown) => framed(text, ["## ", ""]),
            (Block::Heading(text), Latex) => framed(text, [r"\section*{", "}"]),
            (Block::Subheading(text), Markdown) => framed(text, ["### ", ""]),
            (Block::Subheading(text), Latex) => framed(text, [r"\subsection*{", "}"]),
            (Block::Paragraph(text) | Block::Note(text), _) => framed(text.trim_start(), ["", ""]),
            (Block::Prose(paragraph), _) => prose(paragraph, markup),
            (Block::Code(text), _) => code(text, markup),
            (Block::Table(grid), _) => markup.table_in("longtable", &lines(grid)),
            (Block::Figure(figure, _), _) => {
                let title = [&figure.title, &figure.axes[1].title, &figure.axes[0].title]
                    .into_iter()
                    .find(|own| !own.is_empty());
                title
                    .map(|title| framed(words::picture_here(title).text(document.language), ["(", ")"]))
                    .unwrap_or_default()
            }
        }
    });
    let body = Vec::from_iter(blocks).join("\n");
    if markup == Latex { format!("{PREAMBLE}\n{body}\n\\end{{document}}\n") } else { body }
}

/// Named figures have no headers, and leave their meanings to the PDF.
fn lines(grid: &Grid) -> Vec<Vec<String>> {
    let headers = if grid.headers.is_empty() { vec![String::new(); 2] } else { grid.headers.clone() };
    let rows = grid.rows.iter().map(|row| row.iter().take(headers.len()).map(|cell| cell.text.clone()).collect());
    [headers.clone()].into_iter().chain(rows).collect()
}

fn prose(Paragraph { depth, marker, spans }: &Paragraph, markup: Markup) -> String {
    let span = |Span { text, font }: &Span| {
        let text = markup.escaped(text);
        match (font, markup) {
            (Font::Regular, _) | (Font::Code, Markdown) => text,
            (Font::Bold, Markdown) => format!("**{text}**"),
            (Font::Bold, Latex) => format!(r"\textbf{{{text}}}"),
            (Font::Code, Latex) => format!(r"\texttt{{{text}}}"),
        }
    };
    let text = String::from_iter(spans.iter().map(span));
    match (depth, markup) {
        (0, _) => text + "\n",
        (_, Markdown) => format!("{}{} {text}\n", "   ".repeat(depth - 1), marker.replace('•', "-")),
        (_, Latex) => format!("\\hspace*{{{depth}em}}{marker} {text}\n"),
    }
}

/// No line of it can end the block.
fn code(text: &str, markup: Markup) -> String {
    match markup {
        Markdown => {
            let fence = "`".repeat(text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
            format!("{fence}\n{}\n{fence}\n", text.trim_end())
        }
        Latex => {
            let lines =
                text.trim_end().lines().map(|line| format!("\\mbox{{}}{}", markup.escaped(line).replace(' ', r"\ ")));
            format!("{{\\ttfamily\\small\\raggedright\n{}\\par}}\n", Vec::from_iter(lines).join("\\newline\n"))
        }
    }
}
