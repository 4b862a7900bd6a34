//! `docs/settings.md` is made from the declarations. To write it anew: `WRITE_DOCS=1 cargo test -p cp-pipeline --lib`.

use super::declared::{of_layout, of_reading};
use super::{Section, write};
use cp_core::Language;
use cp_study::setting::{Kind, Setting};

const INTRODUCTION: &str = "\
# Settings

Every key of [`critical-point.toml`](files.md#critical-pointtoml). The dialogs of the window set the same keys, and name them in their tooltips.
";

const CONVERTERS: &str = "
## `[filter.multiply]` and `[filter.divide]`

Each key is a [converter](files.md#roles). Its value lists the series that it converts, or is `\"all\"`.
";

fn rows<Table: Default + 'static>(settings: Vec<Setting<Table>>) -> String {
    let say = |message: cp_core::Message| message.text(Language::English).to_owned();
    let row = |setting: &Setting<Table>| {
        let label = say((setting.label)());
        let default = match (setting.usual, setting.get(&Table::default())) {
            (Some(usual), _) => say(usual()),
            (None, Some(value)) => format!("`{}`", write::written(value, setting.kind)),
            (None, None) => "none".to_owned(),
        };
        let help = label.split_once('\n').expect("a setting has its help").1;
        let mut meaning = help.to_owned();
        if let Kind::CountOr(words) | Kind::NumberOr(words) = setting.kind {
            for (word, name) in words() {
                meaning += &format!(". \"{word}\": {}", say(name).lines().last().unwrap_or_default().to_lowercase());
            }
        }
        format!("| `{}` | {meaning} | {} | {default} |\n", setting.key, say(setting.expected()))
    };
    settings.iter().map(row).collect()
}

#[test]
fn the_manual_has_every_setting_as_it_is_declared() {
    let table = |name: &str, rows: String| {
        format!("\n## `[{name}]`\n\n| Key | Meaning | Value | Default |\n| --- | --- | --- | --- |\n{rows}")
    };
    let mut text = INTRODUCTION.to_owned();
    for section in Section::all() {
        text += &table(section.name(), rows(section.settings()));
        if section == Section::Filter {
            text += &table("filter.files.\"NAME\"", rows(of_layout()) + &rows(of_reading()));
            text += CONVERTERS;
        }
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/settings.md");
    if std::env::var_os("WRITE_DOCS").is_some() {
        std::fs::write(path, &text).unwrap();
    }
    assert_eq!(std::fs::read_to_string(path).unwrap(), text);
}
