//! Every word that the window shows, and the language that it shows them in.
//!
//! Where an entry has two lines, they are a control's label and its tooltip, or a title and its advice.

mod bars;
mod browser;
mod cells;
mod classroom;
#[cfg(not(target_family = "wasm"))]
mod desktop;
mod dialogs;
mod files;
mod homework;
mod panes;
mod risk;
mod studies;

#[cfg(not(target_family = "wasm"))]
pub(crate) use desktop::*;
pub(crate) use {
    bars::*, browser::*, cells::*, classroom::*, dialogs::*, files::*, homework::*, panes::*, risk::*, studies::*,
};

use cp_core::{Language, Message};
use std::cell::Cell;

thread_local! {
    /// Set at the start of each frame, so that no view has to pass it on.
    static LANGUAGE: Cell<Language> = Cell::default();
}

pub(crate) fn set_language(language: Language) {
    LANGUAGE.set(language);
}

pub(crate) fn language() -> Language {
    LANGUAGE.get()
}

pub(crate) fn say(message: Message) -> String {
    message.text_in_window(language()).to_owned()
}

/// With every digit, and the language's decimal mark.
pub(crate) fn typed_number(number: f64) -> String {
    cp_core::text::exact(number).replace('.', decimal_mark_in_use())
}

/// So that it reads back as the same sum.
pub(crate) fn typed_money(money: f64) -> String {
    cp_pipeline::money_text(money).replace('.', decimal_mark_in_use())
}

pub(crate) fn decimal_mark_in_use() -> &'static str {
    if language() == Language::Portuguese { "," } else { "." }
}

pub(crate) fn no_prices_yet() -> Message {
    #[cfg(target_family = "wasm")]
    let takes_drops = true;
    #[cfg(not(target_family = "wasm"))]
    let takes_drops = crate::desktop::display::takes_drops();
    if takes_drops { drop_prices_first() } else { add_prices_first() }
}
