//! The browser's build, on a page and a worker that are only pretended.

use crate::desk::{BUDGET, MODEL, top_weights};
use crate::student::Student;
use cp_gui::App;
use cp_gui::browser::{Page, PageEvent, Service, StorageFault};
use cp_store::{Change, Memory, Store, archive};
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Mutex;

#[derive(Default)]
pub(crate) struct Tab {
    storage: Rc<Memory>,
    events: RefCell<VecDeque<PageEvent>>,
    downloads: Memory,
    service: RefCell<Service>,
    /// The worker takes jobs and never answers, until it is restarted.
    is_stuck: Cell<bool>,
}

impl Page for Tab {
    fn next_event(&self) -> Option<PageEvent> {
        self.events.borrow_mut().pop_front()
    }

    fn keep(&self, changes: Vec<Change>) {
        self.storage.apply(changes, &Memory::default());
    }

    fn download(&self, name: &str, bytes: &[u8]) {
        self.downloads.put(name, bytes).unwrap();
    }

    fn pick_files(&self) {}

    fn send_to_worker(&self, message: &[u8]) {
        let answers = Mutex::new(Vec::new());
        if !self.is_stuck.get() {
            self.service.borrow_mut().answer(message, &|answer| answers.lock().unwrap().push(answer.to_vec()));
        }
        self.events.borrow_mut().extend(answers.into_inner().unwrap().into_iter().map(PageEvent::FromWorker));
    }

    fn restart_worker(&self) {
        self.service.take();
        self.is_stuck.set(false);
    }

    fn reload(&self) {}
}

pub(crate) fn open(storage: &Rc<Memory>) -> (Rc<Tab>, Student) {
    let tab = Rc::new(Tab { storage: storage.clone(), ..Tab::default() });
    let student = Student::of(|context| App::in_page(context, tab.clone(), Memory::clone(storage), Default::default()));
    (tab, student)
}

pub(crate) fn happen(tab: &Tab, student: &mut Student, event: PageEvent) {
    tab.events.borrow_mut().push_back(event);
    student.settle();
}

fn file(name: &str, text: &str) -> PageEvent {
    PageEvent::Files(vec![(name.into(), text.into())])
}

const PRICES: &str = "Date,A,B\n2024-05-13,10,20\n2024-05-14,11,20.2\n2024-05-15,11.1,20.1\n2024-05-16,12,20.3\n";

#[test]
fn prices_become_a_project_that_outlives_the_tab_and_leaves_as_a_zip() {
    let storage = Rc::default();
    let (tab, mut student) = open(&storage);
    happen(&tab, &mut student, file("p.csv", PRICES));
    student.click("Create");
    student.click("Run all");
    let model = format!("{BUDGET}cap: $[A] <= 0.7;");
    happen(&tab, &mut student, file("model.cp", &model));
    assert_eq!(top_weights(&student), [0.7, 0.3]);

    let (tab, mut student) = open(&storage);
    assert!(student.value(MODEL) == model && student.sees("F Filter: fresh") && student.sees("M Model: stale"));
    happen(&tab, &mut student, PageEvent::Storage(Some(StorageFault::Full)));
    student.click("Download the project");
    let zip = tab.downloads.bytes(&tab.downloads.entry("portfolio.zip").unwrap().unwrap()).unwrap();
    assert_eq!(archive::unpack(&zip).unwrap().source("MODEL.CP").unwrap().unwrap().text(), model);

    happen(&tab, &mut student, PageEvent::Files(vec![("copy.zip".into(), zip)]));
    student.click("Create");
    assert!(top_weights(&student) == [0.7, 0.3] && student.sees("copy"));
    student.click("File");
    student.choose(&["Open project…"]);
    student.click("Delete");
    student.click("Delete for good");
    assert_eq!(storage.list("projects").unwrap().len(), 1);
}

#[test]
fn a_worker_that_is_cancelled_or_has_failed_is_replaced() {
    let (tab, mut student) = open(&Rc::default());
    for fails in [false, true] {
        tab.is_stuck.set(true);
        student.start_typing(MODEL, BUDGET);
        student.wait_until(|student| student.sees("Cancel"));
        if fails {
            happen(&tab, &mut student, PageEvent::WorkerFailed("out of memory".into()));
            assert!(student.sees("out of memory"));
        } else {
            student.click("Cancel");
            assert!(student.sees("cancelled"));
        }
        student.type_into(MODEL, &format!("{BUDGET}cap: for[all] $ <= 0.125;"));
        assert_eq!(top_weights(&student), [0.125; 8]);
    }
}

fn with_project(storage: &Rc<Memory>) -> (Rc<Tab>, Student) {
    let (tab, mut student) = open(storage);
    happen(&tab, &mut student, file("p.csv", PRICES));
    student.click("Create");
    (tab, student)
}

pub(crate) fn downloaded(tab: &Tab, name: &str) -> Vec<u8> {
    tab.downloads.bytes(&tab.downloads.entry(name).unwrap().unwrap()).unwrap()
}

#[test]
fn the_page_says_only_what_happened() {
    let (tab, mut student) = with_project(&Rc::default());
    student.click("Copy");
    assert!(!student.sees("on the clipboard"));
    happen(&tab, &mut student, PageEvent::Copied(false));
    assert!(student.sees("could not be put on the clipboard"));
    student.click("Close");

    happen(&tab, &mut student, PageEvent::Persistent(false));
    assert!(student.sees("may clear") && student.sees("Download the project"));
    happen(&tab, &mut student, PageEvent::Persistent(true));
    assert!(!student.sees("may clear"));

    happen(&tab, &mut student, PageEvent::Storage(Some(StorageFault::TakenOver)));
    student.press(egui::Modifiers::COMMAND, egui::Key::S);
    assert!(student.sees("Not saved") && !student.sees("Saved."));
}

#[test]
fn the_pane_the_download_and_the_zip_hold_one_report() {
    let (tab, mut student) = with_project(&Rc::default());
    student.press(egui::Modifiers::COMMAND, egui::Key::R);
    student.click("Least risk");
    student.click("Download");
    student.choose(&["File", "Save as .zip"]);
    let packed = archive::unpack(&downloaded(&tab, "portfolio.zip")).unwrap().source("REPORT.CP").unwrap().unwrap();
    assert_eq!(packed.text().as_bytes(), downloaded(&tab, "REPORT.CP"));
    assert!(!packed.text().contains("portfolio B") && !student.sees("This report is not that"));
}

#[test]
fn a_link_finds_the_student_s_copy_offline_and_never_a_stranger_of_its_name() {
    let teacher = Memory::default();
    cp_project::Sample::named("textbook").unwrap().copy_into(&teacher).unwrap();
    let link = |is_online: bool| {
        PageEvent::Handout("portfolio.zip".into(), is_online.then(|| archive::pack(&teacher).unwrap()))
    };
    let (tab, mut student) = open(&Rc::default());
    happen(&tab, &mut student, link(true));
    let lesson = student.value(MODEL);
    let leave = |student: &mut Student| student.choose(&["File", "Try a sample", "manual "]);
    leave(&mut student);
    happen(&tab, &mut student, link(false));
    assert_eq!(student.value(MODEL), lesson);

    leave(&mut student);
    student.choose(&["File", "Open project…"]);
    ["Delete", "Delete for good", "Cancel"].into_iter().for_each(|label| student.click(label));
    happen(&tab, &mut student, file("p.csv", PRICES));
    student.click("Create");
    happen(&tab, &mut student, link(true));
    assert_eq!(student.value(MODEL), lesson);
}
