//! The user's choices that belong to no project.

use serde::{Deserialize, Serialize};
use std::path::PathBuf;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Preferences {
    /// A tag such as `pt-BR`; none follows the system.
    pub language: Option<String>,
    /// None follows the system.
    pub dark: Option<bool>,
    pub live: bool,
    /// Empty for the system's.
    pub external_editor: String,
    /// The latest first.
    pub recent: Vec<PathBuf>,
    /// Kept loose, so that a layout that no longer fits costs nothing else.
    pub layout: serde_json::Value,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            language: None,
            dark: None,
            live: true,
            external_editor: String::new(),
            recent: Vec::new(),
            layout: serde_json::Value::Null,
        }
    }
}
