//! What the window asks of the page.

use cp_gui::browser::{Page, PageEvent};
use cp_store::Change;
use js_sys::Uint8Array;
use std::cell::RefCell;
use std::collections::VecDeque;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const HOST: &str = "export interface Host {
  keep(path: string, bytes: Uint8Array<ArrayBuffer> | undefined): void;
  download(name: string, bytes: Uint8Array<ArrayBuffer>): void;
  pickFiles(): void;
  sendToWorker(message: Uint8Array<ArrayBuffer>): void;
  restartWorker(): void;
  reload(): void;
    copyPng(bytes: Uint8Array<ArrayBuffer>): void;
}";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Host")]
    pub type Host;
    #[wasm_bindgen(method)]
    fn keep(this: &Host, path: &str, bytes: Option<Uint8Array>);
    #[wasm_bindgen(method)]
    fn download(this: &Host, name: &str, bytes: Uint8Array);
    #[wasm_bindgen(method, js_name = pickFiles)]
    fn pick_files(this: &Host);
    #[wasm_bindgen(method, js_name = sendToWorker)]
    fn send_to_worker(this: &Host, message: Uint8Array);
    #[wasm_bindgen(method, js_name = restartWorker)]
    fn restart_worker(this: &Host);
    #[wasm_bindgen(method)]
    fn reload(this: &Host);
    #[wasm_bindgen(method, js_name = copyPng)]
    fn copy_png(this: &Host, bytes: Uint8Array);
}

pub(crate) struct Bridge {
    host: Host,
    events: RefCell<VecDeque<PageEvent>>,
}

impl Bridge {
    pub(crate) fn new(host: Host) -> Self {
        Self { host, events: RefCell::default() }
    }

    pub(crate) fn push(&self, event: PageEvent) {
        self.events.borrow_mut().push_back(event);
    }
}

impl Page for Bridge {
    fn next_event(&self) -> Option<PageEvent> {
        self.events.borrow_mut().pop_front()
    }

    fn keep(&self, changes: Vec<Change>) {
        for change in changes {
            self.host.keep(&change.path, change.bytes.as_deref().map(Uint8Array::from));
        }
    }

    fn download(&self, name: &str, bytes: &[u8]) {
        self.host.download(name, bytes.into());
    }

    fn pick_files(&self) {
        self.host.pick_files();
    }

    fn send_to_worker(&self, message: &[u8]) {
        self.host.send_to_worker(message.into());
    }

    fn restart_worker(&self) {
        let is_from_worker = |event: &PageEvent| matches!(event, PageEvent::FromWorker(_) | PageEvent::WorkerFailed(_));
        self.events.borrow_mut().retain(|event| !is_from_worker(event));
        self.host.restart_worker();
    }

    fn reload(&self) {
        self.host.reload();
    }

    fn copy_png(&self, bytes: &[u8]) {
        self.host.copy_png(bytes.into());
    }
}
