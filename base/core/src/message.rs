//! Text for people, which always exists in every language.

use chrono::Datelike;
use serde::{Deserialize, Deserializer, Serialize};
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

/// A language that the program speaks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Language {
    #[default]
    English,
    Portuguese,
}

impl Language {
    /// The language of a tag or locale such as `en`, `pt-BR` or `pt_BR.UTF-8`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        match tag.split(['-', '_', '.']).next()?.to_ascii_lowercase().as_str() {
            "en" => Some(Self::English),
            "pt" => Some(Self::Portuguese),
            _ => None,
        }
    }

    pub fn tag(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Portuguese => "pt-BR",
        }
    }
}

/// One entry of a catalogue (see [`messages!`](crate::messages)) with its arguments filled in.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Message {
    kind: &'static str,
    english: String,
    portuguese: String,
    window: Option<Box<InWindow>>,
}

/// For a message that sends a terminal's user to a command, a folder or a key of the settings.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct InWindow {
    english: String,
    portuguese: String,
    remedy: Option<Remedy>,
}

/// What a button beside a hint does.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Remedy {
    /// Takes in these lines of `critical-point.toml`.
    Set(String),
    /// Opens the dialog of this table of the settings.
    Dialog(String),
    /// Runs the stage of this letter.
    Run(String),
    Remove(Vec<String>),
    AddPrices,
    ShowFiles,
    ShowPrices,
    ShowRoles,
}

impl Message {
    #[doc(hidden)]
    pub fn new(kind: &'static str, english: String, portuguese: String) -> Self {
        Self { kind, english, portuguese, window: None }
    }

    #[doc(hidden)]
    pub fn in_window(self, english: String, portuguese: String, remedy: Option<Remedy>) -> Self {
        Self { window: Some(Box::new(InWindow { english, portuguese, remedy })), ..self }
    }

    /// As [`text`](Self::text), for a user who has controls and no terminal.
    #[doc(hidden)]
    pub fn text_in_window(&self, language: Language) -> &str {
        match (&self.window, language) {
            (None, _) => self.text(language),
            (Some(own), Language::English) => &own.english,
            (Some(own), Language::Portuguese) => &own.portuguese,
        }
    }

    #[doc(hidden)]
    pub fn remedy(&self) -> Option<&Remedy> {
        self.window.as_ref()?.remedy.as_ref()
    }

    pub(crate) fn drop_remedy(&mut self) {
        self.window.iter_mut().for_each(|window| window.remedy = None);
    }

    /// The entry's name in its catalogue, the same in every language.
    pub fn kind(&self) -> &'static str {
        self.kind
    }

    pub fn text(&self, language: Language) -> &str {
        match language {
            Language::English => &self.english,
            Language::Portuguese => &self.portuguese,
        }
    }
}

impl<'de> Deserialize<'de> for Message {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        /// A kind lives for ever, so each is allocated only once.
        static KINDS: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
        #[derive(Deserialize)]
        struct Owned {
            kind: String,
            english: String,
            portuguese: String,
            window: Option<Box<InWindow>>,
        }
        let Owned { kind, english, portuguese, window } = Owned::deserialize(deserializer)?;
        let mut kinds = KINDS.lock().unwrap_or_else(PoisonError::into_inner);
        let kind = kinds.get(kind.as_str()).copied().unwrap_or_else(|| kind.leak());
        kinds.insert(kind);
        Ok(Self { kind, english, portuguese, window })
    }
}

/// What can fill a gap in a message.
pub trait Wording {
    fn worded(&self, language: Language) -> String;
}

impl Wording for Message {
    fn worded(&self, language: Language) -> String {
        self.text(language).to_owned()
    }
}

impl Wording for str {
    fn worded(&self, _: Language) -> String {
        crate::text::shortened(self, 400)
    }
}

impl Wording for String {
    fn worded(&self, language: Language) -> String {
        self.as_str().worded(language)
    }
}

impl Wording for usize {
    fn worded(&self, _: Language) -> String {
        self.to_string()
    }
}

/// With a decimal point in every language, as MDL and the settings want it typed.
impl Wording for f64 {
    fn worded(&self, _: Language) -> String {
        crate::text::brief(*self)
    }
}

/// For prose. A date that is to be typed goes into a message as text.
impl Wording for chrono::NaiveDate {
    fn worded(&self, language: Language) -> String {
        match language {
            Language::English => self.to_string(),
            Language::Portuguese => format!("{:02}/{:02}/{}", self.day(), self.month(), self.year()),
        }
    }
}

/// A list, cut short when it is long.
impl<T: Wording> Wording for [T] {
    fn worded(&self, language: Language) -> String {
        const SHOWN: usize = 12;
        let shown: Vec<String> = self.iter().take(SHOWN).map(|item| item.worded(language)).collect();
        match self.len().saturating_sub(SHOWN) {
            0 => shown.join(", "),
            more => format!("{}, … (+{more})", shown.join(", ")),
        }
    }
}

impl<T: Wording> Wording for Vec<T> {
    fn worded(&self, language: Language) -> String {
        self.as_slice().worded(language)
    }
}

impl<T: Wording + ?Sized> Wording for &T {
    fn worded(&self, language: Language) -> String {
        (**self).worded(language)
    }
}

/// Declares a catalogue: for each entry, a function that makes its [`Message`].
///
/// An entry without both languages does not compile, and the test generated beside it fails
/// when either text is empty or leaves out an argument. After `=>` come other words for the window,
/// and what a button beside them does.
///
/// ```
/// cp_core::messages! {
///     greeting(name) "Hello, {name}", "Olá, {name}";
/// }
/// assert_eq!(greeting("B3").text(cp_core::Language::Portuguese), "Olá, B3");
/// ```
#[macro_export]
macro_rules! messages {
    (
        $($kind:ident($($argument:ident),*) $english:literal, $portuguese:literal
            $(=> $window_english:literal, $window_portuguese:literal $(, $remedy:expr)?)?;)*
    ) => {
        $(pub(crate) fn $kind($($argument: impl $crate::Wording),*) -> $crate::Message {
            #[allow(unused_imports)]
            use $crate::Remedy::*;
            let (english, _window) = {
                $(let $argument = $argument.worded($crate::Language::English);)*
                (format!($english), ($(format!($window_english), None$(.or(Some($remedy)))?)?))
            };
            $(let $argument = $argument.worded($crate::Language::Portuguese);)*
            $crate::Message::new(stringify!($kind), english, format!($portuguese))
                $(.in_window(_window.0, format!($window_portuguese), _window.1))?
        })*

        #[test]
        fn every_message_is_whole_in_both_languages() {
            let entries: &[(&str, [&str; 2], &[&str])] =
                &[$((stringify!($kind), [$english, $portuguese], &[$(stringify!($argument)),*])),*];
            for (kind, texts, arguments) in entries {
                for text in texts {
                    assert!(!text.trim().is_empty(), "{kind} lacks a language");
                    for argument in *arguments {
                        assert!(text.contains(&format!("{{{argument}}}")), "{kind} leaves out {argument}");
                    }
                }
            }
        }
    };
}
