//! Where a project's files are kept. Everything above this crate sees only a [`Store`].
//!
//! ```
//! use cp_store::{Memory, Overlay, Store, files};
//!
//! let mut store = Overlay::new(Memory::default());
//! store.save("model.cp", "normal: sum[all] $ == 1;")?;
//! store.set_draft(files::MODEL, "# not saved yet".into());
//! assert_eq!(store.source(files::MODEL)?.unwrap().text(), "# not saved yet");
//! # Ok::<(), cp_core::Diagnostic>(())
//! ```

pub mod archive;
mod disk;
mod errors;
pub mod files;
mod folder;
mod memory;
mod messages;
mod names;
mod overlay;
mod patience;
mod store;
#[doc(hidden)]
pub mod variants;

pub use folder::Folder;
pub use memory::{Change, Memory};
pub use overlay::Overlay;
pub use store::{Body, Entry, NewFile, Store, Watch};
