//! The names of the files that can be read.

/// The extensions that release 1 read; [`extensions`] has them all.
pub const EXTENSIONS: [&str; 6] = ["ofc", "csv", "tsv", "txt", "xlsx", "xlsm"];

pub fn extensions() -> impl Iterator<Item = &'static str> {
    EXTENSIONS.into_iter().chain(["xls", "ods", "zip"])
}

/// B3 has also named its files `COTAHIST.A2001` and `COTAHIST_A2002`.
pub fn is_readable(name: &str) -> bool {
    let has = |wanted: &str| name.rsplit_once('.').is_some_and(|(_, extension)| extension.eq_ignore_ascii_case(wanted));
    let capitals = name.to_uppercase();
    extensions().any(has)
        || capitals.starts_with("COTAHIST.")
        || (capitals.starts_with("COTAHIST") && !name.contains('.'))
}
