//! Workbooks and archives.

use cp_core::Diagnostic;
use cp_filter::{PriceFile, Settings, Values, examine, read_prices};
use std::io::{Cursor, Write};
use std::sync::Mutex;

fn zipped(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn read(name: &str, bytes: Vec<u8>, values: Option<Values>) -> Result<PriceFile, Diagnostic> {
    let mut settings = Settings::default();
    settings.reading.values = values;
    read_prices(name, bytes, &settings)
}

fn last_prices(file: &PriceFile) -> Vec<(&str, f64)> {
    file.series
        .iter()
        .map(|series| (series.name(), cp_core::text::rounded(series.quotes().last().unwrap().price, 12)))
        .collect()
}

fn ods(rows: &str) -> Vec<u8> {
    zipped(&[("content.xml", format!("<d><table:table table:name=\"S\">{rows}</table:table></d>").as_bytes())])
}

/// A workbook of 1997 with dates as text, and two numbers in a built-in format.
fn xls(format: u16) -> Vec<u8> {
    let record = |kind: u16, parts: &[&[u8]]| {
        [&kind.to_le_bytes()[..], &(parts.concat().len() as u16).to_le_bytes(), &parts.concat()].concat()
    };
    let begin = |kind: u8| record(0x809, &[&[0, 6, kind, 0], &[0; 12]]);
    let text = |row: u8, column: u8, text: &str| {
        record(0x204, &[&[row, 0, column, 0, 0, 0, text.len() as u8, 0, 0], text.as_bytes()])
    };
    let number = |row: u8, value: f64| record(0x203, &[&[row, 0, 1, 0, 0, 0], &value.to_le_bytes()]);
    let globals = |start: u32| {
        let (style, sheet) = (
            record(0xe0, &[&[0, 0], &format.to_le_bytes(), &[0; 16]]),
            record(0x85, &[&start.to_le_bytes(), &[0, 0, 1, 0], b"S"]),
        );
        [begin(5), style, sheet, record(0x0a, &[])].concat()
    };
    let cells = [
        text(0, 0, "Date"),
        text(0, 1, "A"),
        text(1, 0, "2024-05-13"),
        number(1, 0.1),
        text(2, 0, "2024-05-14"),
        number(2, 0.5),
    ];
    let mut stream = [globals(globals(0).len() as u32), begin(0x10), cells.concat(), record(0x0a, &[])].concat();
    stream.resize(4096, 0);
    let mut container = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    container.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    container.into_inner().into_inner()
}

#[test]
fn an_old_workbook_is_read_even_if_its_directory_is_no_tree() {
    let mut bytes = xls(0);
    assert_eq!(last_prices(&read("X.xls", bytes.clone(), None).unwrap()), [("A", 0.5)]);
    let entry = bytes.windows(6).position(|name| name == b"W\0o\0r\0").unwrap();
    // It becomes its own left sibling.
    bytes[entry + 68..entry + 72].copy_from_slice(&[1, 0, 0, 0]);
    assert!(cfb::CompoundFile::open(Cursor::new(&bytes)).is_err());
    assert_eq!(last_prices(&read("X.xls", bytes, None).unwrap()), [("A", 0.5)]);
}

#[test]
fn a_percentage_is_its_stored_value_in_every_workbook_whatever_values_says() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let (sheet, percent) = (workbook.add_worksheet(), rust_xlsxwriter::Format::new().set_num_format("0.0%"));
    sheet.write_column(0, 0, ["Date", "2024-05-13", "2024-05-14"]).unwrap().write(0, 1, "A").unwrap();
    sheet.write_with_format(1, 1, 0.1, &percent).unwrap().write_with_format(2, 1, 0.5, &percent).unwrap();
    let row = |day, share| {
        format!(
            r#"<t:table-row><t:table-cell o:value-type="date" o:date-value="2024-05-{day}"/><t:table-cell o:value-type="percentage" o:value="{share}"/></t:table-row>"#
        )
    };
    let header =
        "<t:table-row><t:table-cell><p>Date</p></t:table-cell><t:table-cell><p>A</p></t:table-cell></t:table-row>";
    for bytes in
        [workbook.save_to_buffer().unwrap(), xls(10), ods(&format!("{header}{}{}", row(13, 0.1), row(14, 0.5)))]
    {
        for values in [Values::Returns, Values::Percent] {
            assert_eq!(last_prices(&read("X", bytes.clone(), Some(values)).unwrap()), [("A", 1.65)]);
        }
    }
}

#[test]
fn an_archive_gives_each_of_its_price_files() {
    let prices = b"Date,Close\n2024-05-13,7\n2024-05-14,8\n";
    let members: [(&str, &[u8]); 4] =
        [("in/B.csv", prices), ("A.xls", &xls(0)), ("__MACOSX/._B.csv", b"\0"), ("read.pdf", b"")];
    let file = read("X.zip", zipped(&members), None).unwrap();
    assert_eq!(last_prices(&file), [("A", 0.5), ("B", 8.0)]);
    assert_eq!(
        file.warnings.iter().map(|warning| &warning.place().unwrap().file).collect::<Vec<_>>(),
        ["DATA/X.zip/read.pdf"]
    );
    let error = read("X.zip", zipped(&[("B.csv", b"Date,Close\n2024-05-13,-7\n")]), None).unwrap_err();
    assert_eq!(error.place().unwrap().to_string(), "DATA/X.zip/B.csv:2");
}

#[test]
fn what_unpacks_past_the_limits_is_refused() {
    let declaring = |name: &str, size: u32| {
        let mut bytes = zipped(&[(name, &[b' '; 100_000])]);
        let directory = bytes.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
        bytes[directory + 24..directory + 28].copy_from_slice(&size.to_le_bytes());
        read("X", bytes, None).unwrap_err().message().kind()
    };
    assert_eq!(
        ["a.csv", "[Content_Types].xml", "content.xml"].map(|name| declaring(name, 2_000_000_000)),
        ["unpacks_too_large"; 3]
    );
    assert_eq!(["a.csv", "[Content_Types].xml"].map(|name| declaring(name, 10)), ["broke_off", "unreadable_archive"]);
    let repeated = r#"<t:table-row t:number-rows-repeated="1000000"><t:table-cell t:number-columns-repeated="16000" o:value="1"/></t:table-row>"#;
    assert_eq!(read("X.ods", ods(repeated), None).unwrap_err().message().kind(), "too_many_cells");
}

#[test]
fn a_large_file_shows_progress_and_can_be_cancelled() {
    let record =
        |k: usize| format!("012016010402{:<12}010{:81}{:013}{:89}{:07}{:28}\r\n", k % 9000, "", 100, "", 1, "");
    let text: String = (0..20_000).map(record).collect();
    let seen = Mutex::new(Vec::new());
    let watch = |fraction: f64| {
        seen.lock().unwrap().push(fraction);
        fraction < 0.5
    };
    let examined = examine("COTAHIST_A2016.TXT", &mut text.as_bytes(), text.len() as u64, &Settings::default(), &watch);
    assert_eq!(examined.outcome, Err(cp_core::Failure::Cancelled));
    assert_eq!(*seen.lock().unwrap(), [8192.0 / 20_000.0, 16_384.0 / 20_000.0]);
}

#[test]
fn a_padded_format_is_no_percentage() {
    for format in ["0.00_%", "0.00\\%", "0.00\"%\"", "[$%-409]0.00"] {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        let sheet = workbook.add_worksheet().write_row(0, 0, ["Date", "A"]).unwrap().write(1, 0, "2024-05-13").unwrap();
        sheet.write_with_format(1, 1, 31.5, &rust_xlsxwriter::Format::new().set_num_format(format)).unwrap();
        assert_eq!(last_prices(&read("X.xlsx", workbook.save_to_buffer().unwrap(), None).unwrap()), [("A", 31.5)]);
    }
}

#[test]
fn a_hidden_sheet_of_libreoffice_is_no_asset() {
    let sheet = |name: &str, style: &str| {
        let row = |a: &str, b: &str| {
            format!(
                "<t:table-row><t:table-cell><p>{a}</p></t:table-cell><t:table-cell><p>{b}</p></t:table-cell></t:table-row>"
            )
        };
        format!(
            r#"<t:table t:name="{name}" t:style-name="{style}">{}{}</t:table>"#,
            row("Date", name),
            row("2024-05-13", "7")
        )
    };
    let styles = r#"<s:style s:name="ta2"><s:table-properties t:display="false"/></s:style>"#;
    let content = format!("<d>{styles}{}{}</d>", sheet("Old", "ta2"), sheet("A", "ta1"));
    assert_eq!(
        last_prices(&read("X.ods", zipped(&[("content.xml", content.as_bytes())]), None).unwrap()),
        [("A", 7.0)]
    );
}
