//! Text as people's programs save it, and numbers as text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, ISO_8859_4, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252, WINDOWS_1257};
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark, is_nfc};

/// Decodes UTF-8, UTF-16 or a code page to composed text with `\n` line ends, no BOM and no final Ctrl-Z.
pub fn decode(bytes: Vec<u8>) -> String {
    let mut text = match utf_16_encoding(&bytes) {
        Some(encoding) => encoding.decode_without_bom_handling(&bytes).0.into_owned(),
        None => String::from_utf8(bytes).unwrap_or_else(|error| from_code_page(error.as_bytes())),
    };
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    let body = text.trim_end_matches(['\u{1a}', '\r', '\n', '\0']).len();
    if let Some(mark) = text[body..].find(['\u{1a}', '\0']) {
        text.truncate(body + mark);
    }
    if memchr::memchr(b'\r', text.as_bytes()).is_some() {
        text = unix_line_ends(text);
    }
    composed(text)
}

/// Text that is mostly UTF-8 stays so, and only its stray bytes are taken for Windows-1252.
fn from_code_page(bytes: &[u8]) -> String {
    let legacy = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let accents: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    // Other scripts are valid UTF-8 here and there by chance.
    if accents < bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count() {
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        return code_page(bytes).decode_without_bom_handling(bytes).0.into_owned();
    }
    bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), legacy(chunk.invalid())]).collect()
}

/// A header or two are too little to tell one Latin code page from another, but enough to tell the script.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    const LINES: usize = 200;
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let mut has_foreign_word = false;
    for line in bytes.split_inclusive(|byte| *byte == b'\n').filter(|line| !line.is_ascii()).take(LINES) {
        has_foreign_word |= line.array_windows().any(|letters: &[u8; 3]| !letters.iter().any(u8::is_ascii));
        detector.feed(line, false);
    }
    match detector.guess(None, Utf8Detection::Deny) {
        guess if has_foreign_word && ![WINDOWS_1250, WINDOWS_1257, ISO_8859_2, ISO_8859_4].contains(&guess) => guess,
        _ => WINDOWS_1252,
    }
}

fn utf_16_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(256)].as_chunks::<2>().0;
    let mostly_zero = |half: usize| 2 * pairs.iter().filter(|pair| pair[half] == 0).count() > pairs.len();
    match pairs.first()? {
        [0xff, 0xfe] => Some(UTF_16LE),
        [0xfe, 0xff] => Some(UTF_16BE),
        _ if mostly_zero(1) => Some(UTF_16LE),
        _ => mostly_zero(0).then_some(UTF_16BE),
    }
}

/// In place, as a matrix file can be larger than the matrix itself.
fn unix_line_ends(text: String) -> String {
    let mut bytes = text.into_bytes();
    let mut after_return = false;
    bytes.retain_mut(|byte| {
        let second_half = after_return && *byte == b'\n';
        after_return = *byte == b'\r';
        if after_return {
            *byte = b'\n';
        }
        !second_half
    });
    String::from_utf8(bytes).expect("only ASCII bytes changed")
}

/// The name of an entry of a zip file. Windows Explorer names the entries in the code page of DOS, which in Brazil and western Europe is 850.
#[doc(hidden)]
pub fn zip_name(name: &[u8]) -> String {
    const UPPER_HALF: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
        └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";
    let letter =
        |byte: &u8| byte.checked_sub(128).and_then(|at| UPPER_HALF.chars().nth(at.into())).unwrap_or(char::from(*byte));
    composed(String::from_utf8(name.to_vec()).unwrap_or_else(|_| name.iter().map(letter).collect()))
}

/// Joins letters and their accents, which macOS stores apart, so that equal names compare equal.
pub fn composed(text: String) -> String {
    if text.is_ascii() || is_nfc(&text) { text } else { text.nfc().collect() }
}

/// Lower case without accents, for recognising words.
pub fn folded(text: &str) -> String {
    text.nfd().filter(|c| !is_combining_mark(*c)).flat_map(char::to_lowercase).collect()
}

/// At most `limit` characters, then an ellipsis.
pub fn shortened(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// The candidate that `word` is most likely a slip for.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = folded(&shortened(word, 60));
    let allowed = word.chars().count().div_ceil(3).min(3);
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= 2 * allowed + 2)
        .map(|candidate| (strsim::osa_distance(&word, &folded(candidate)), candidate))
        .filter(|(distance, _)| *distance <= allowed && *distance < word.chars().count())
        .min()
        .map(|(_, candidate)| candidate)
}

/// Appends the shortest text that reads back as exactly `number`, in MDL and in Octave.
#[inline]
pub fn push_exact(text: &mut String, number: f64) {
    let mut buffer = zmij::Buffer::new();
    let digits = if number == 0.0 { "0" } else { buffer.format(number) };
    text.push_str(digits.strip_suffix(".0").unwrap_or(digits));
}

/// The shortest text that reads back as exactly `number`.
pub fn exact(number: f64) -> String {
    let mut text = String::new();
    push_exact(&mut text, number);
    text
}

/// `number` to six significant digits.
pub fn brief(number: f64) -> String {
    exact(rounded(number, 6))
}

/// `number` to so many significant digits.
pub fn rounded(number: f64, digits: usize) -> f64 {
    format!("{number:.*e}", digits.saturating_sub(1)).parse().unwrap_or(number)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_and_line_end_gives_the_same_text() {
        let utf_16 = |text: &str, to_bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(to_bytes).collect();
        for bytes in [
            "ação\nb\n".into(),
            "\u{feff}ação\r\nb\r\n\u{1a}".into(),
            "ac\u{327}a\u{303}o\rb\r".into(),
            b"a\xe7\xe3o\r\nb\r\n".to_vec(),
            b"a\xc3\xa7\xe3o\nb\n".to_vec(),
            utf_16("\u{feff}ação\r\nb\r\n", u16::to_le_bytes),
            utf_16("\u{feff}ação\nb\n", u16::to_be_bytes),
            utf_16("ação\nb\n", u16::to_le_bytes),
        ] {
            assert_eq!(decode(bytes), "ação\nb\n");
        }
    }

    #[test]
    fn other_scripts_are_told_from_accents() {
        use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1251};
        for (encoding, header) in [
            (GBK, "日期,开盘价,收盘价,成交量"),
            (GBK, "日期,单位净值"),
            (SHIFT_JIS, "日付,始値,高値,安値,終値"),
            (SHIFT_JIS, "年月日,基準価額"),
            (WINDOWS_1251, "Дата;Цена закрытия"),
            (WINDOWS_1252, "Data;Preço;AÇÕES;Variação;Último;€"),
        ] {
            let text = format!("{header}\n2024-01-02,3.5\n");
            assert_eq!(decode(encoding.encode(&text).0.into_owned()), text);
        }
    }

    #[test]
    fn exact_numbers_read_back() {
        for number in [0.1 + 0.2, 1e-300, -5e22, 100.0, f64::MIN_POSITIVE] {
            assert_eq!(exact(number).parse(), Ok(number));
        }
        assert_eq!(brief(1.0 / 3.0), "0.333333");
    }

    #[test]
    fn only_near_words_are_suggested() {
        assert_eq!(closest("bankz", ["food", "banks"]), Some("banks"));
        assert_eq!(closest("hurst", ["Hurst"]), Some("Hurst"));
        assert_eq!(closest("x", ["y", "banks"]), None);
    }
}
