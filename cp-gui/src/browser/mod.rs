//! The window in a web page. This is the door for `cp-web` alone, and no part of the public interface.
//!
//! Nothing here touches the web's own interfaces, so it is built and tested on every platform.

mod forms;
mod page;
mod remote;
mod service;
mod shelf;
mod site;
mod wire;

pub use page::{Page, PageEvent, StorageFault};
pub use service::Service;

use crate::App;
use cp_core::Language;
use cp_store::Memory;
use std::rc::Rc;

impl App {
    /// `files` are all that the page has been asked to [keep](Page::keep).
    #[doc(hidden)]
    pub fn in_page(context: &egui::Context, page: Rc<dyn Page>, files: Memory, language: Language) -> Self {
        Self::on(Rc::new(site::Site::new(page, files)), context, None, None, language)
    }
}
