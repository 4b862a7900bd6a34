//! The bridge between the page's scripts, in `site/`, and the window. It holds no logic of its own.

#![cfg(target_family = "wasm")]

mod controls;
mod page;

use cp_core::Language;
use cp_gui::App;
use cp_gui::browser::{PageEvent, Service, StorageFault};
use cp_store::{Memory, Store};
use eframe::egui::Context;
use page::{Bridge, Host};
use std::cell::OnceCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

/// The window, as the page sees it.
#[wasm_bindgen]
pub struct Program {
    files: Memory,
    bridge: Rc<Bridge>,
    context: Rc<OnceCell<Context>>,
}

#[wasm_bindgen]
impl Program {
    #[wasm_bindgen(constructor)]
    pub fn new(host: Host) -> Self {
        Self { files: Memory::default(), bridge: Rc::new(Bridge::new(host)), context: Rc::default() }
    }

    /// Before [`start`](Self::start): a file that the browser has kept.
    pub fn restore(&self, path: &str, bytes: &[u8]) {
        _ = self.files.put(path, bytes);
    }

    /// Fails if there is no WebGL.
    pub async fn start(&self, canvas: HtmlCanvasElement, language: String) -> Result<(), JsValue> {
        let (files, bridge, context) = (self.files.clone(), self.bridge.clone(), self.context.clone());
        let create = move |creation: &eframe::CreationContext| {
            let context = context.get_or_init(|| creation.egui_ctx.clone());
            let app = App::in_page(context, bridge, files, Language::from_tag(&language).unwrap_or_default());
            Ok(Box::new(app) as Box<dyn eframe::App>)
        };
        eframe::WebRunner::new().start(canvas, Default::default(), Box::new(create)).await
    }

    /// Files that were dropped or picked.
    pub fn receive(&self, names: Vec<String>, contents: Vec<js_sys::Uint8Array>) {
        self.tell(PageEvent::Files(names.into_iter().zip(contents.iter().map(|bytes| bytes.to_vec())).collect()));
    }

    /// The project that the page's address names; no bytes if it could not be fetched.
    pub fn handout(&self, name: String, bytes: Option<Vec<u8>>) {
        self.tell(PageEvent::Handout(name, bytes));
    }

    pub fn from_worker(&self, message: Vec<u8>) {
        self.tell(PageEvent::FromWorker(message));
    }

    pub fn worker_failed(&self, reason: String) {
        self.tell(PageEvent::WorkerFailed(reason));
    }

    pub fn storage_is(&self, state: Storage) {
        self.tell(PageEvent::Storage(match state {
            Storage::Sound => None,
            Storage::Full => Some(StorageFault::Full),
            Storage::Forbidden => Some(StorageFault::Forbidden),
            Storage::TakenOver => Some(StorageFault::TakenOver),
        }));
    }

    pub fn storage_persists(&self, is_promised: bool) {
        self.tell(PageEvent::Persistent(is_promised));
    }

    pub fn copied(&self, has_worked: bool) {
        self.tell(PageEvent::Copied(has_worked));
    }

    /// JSON of the controls on the canvas, by which a script can drive it. Empty until a frame after the first call.
    pub fn controls(&self) -> String {
        self.context.get().map_or_else(|| "[]".into(), controls::describe)
    }

    fn tell(&self, event: PageEvent) {
        self.bridge.push(event);
        if let Some(context) = self.context.get() {
            context.request_repaint();
        }
    }
}

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Storage {
    Sound,
    Full,
    Forbidden,
    TakenOver,
}

/// What runs in the worker.
#[wasm_bindgen]
#[derive(Default)]
pub struct Engine(Service);

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn answer(&mut self, request: &[u8]) {
        self.0.answer(request, &|message| {
            let copy = js_sys::Uint8Array::from(message);
            post_message(&copy, &js_sys::Array::of1(&copy.buffer()));
        });
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(message: &js_sys::Uint8Array, handed_over: &js_sys::Array);
}
