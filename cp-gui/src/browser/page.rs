//! What a web page does for the window.

use cp_store::Change;

pub trait Page {
    fn next_event(&self) -> Option<PageEvent>;

    /// Writes to the browser's storage.
    fn keep(&self, changes: Vec<Change>);

    fn download(&self, name: &str, bytes: &[u8]);

    /// They come later, as [`PageEvent::Files`], which is empty if the user gives up.
    fn pick_files(&self);

    /// For the worker's [`Service`](super::Service).
    fn send_to_worker(&self, message: &[u8]);

    /// Ends the worker in the middle of anything, forgets what it has sent, and starts another.
    fn restart_worker(&self);

    fn reload(&self);

    /// How it went comes later, as [`PageEvent::Copied`].
    fn copy_png(&self, _bytes: &[u8]) {}
}

pub enum PageEvent {
    /// Each one's name and bytes.
    Files(Vec<(String, Vec<u8>)>),
    /// The project that the page's address names; no bytes if it could not be fetched.
    Handout(String, Option<Vec<u8>>),
    FromWorker(Vec<u8>),
    WorkerFailed(String),
    /// None once it works again.
    Storage(Option<StorageFault>),
    /// Whether the browser has promised not to clear the storage.
    Persistent(bool),
    Copied(bool),
}

#[derive(Clone, Copy)]
pub enum StorageFault {
    Full,
    Forbidden,
    /// By a newer tab.
    TakenOver,
}
