//! A project in a zip file, and zip files that must not be unpacked.

use cp_store::{Memory, Store, archive};
use std::io::{Cursor, Write};

fn zipped(files: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn contents(store: &Memory) -> Vec<String> {
    let shown =
        |change: cp_store::Change| format!("{}={}", change.path, String::from_utf8_lossy(&change.bytes.unwrap()));
    store.catch_up(&mut Memory::default()).into_iter().map(shown).collect()
}

fn refusal(bytes: &[u8]) -> &'static str {
    archive::unpack(bytes).unwrap_err().message().kind()
}

#[test]
fn a_project_comes_back_whole_and_without_litter() {
    let store = Memory::default();
    for path in ["MODEL.CP", "DATA/preços.zip", "DATA-unused/b.csv", "notes.txt", "old.zip", ".git/x", "DATA/~$a.xlsx"]
    {
        store.put(path, b"1").unwrap();
    }
    let back = archive::unpack(&archive::pack(&store).unwrap()).unwrap();
    assert_eq!(contents(&back), ["DATA/preços.zip=1", "MODEL.CP=1", "notes.txt=1"]);
}

#[test]
fn a_zipped_folder_is_a_project_and_zipped_prices_are_not() {
    let folder = zipped(&[("aula\\model.cp", "m"), ("aula\\DATA\\a.csv", "p"), ("__MACOSX/aula/._model.cp", "")]);
    assert_eq!(contents(&archive::unpack(&folder).unwrap()), ["DATA/a.csv=p", "model.cp=m"]);
    let prices = zipped(&[("a.csv", "p")]);
    assert!(archive::holds_project(&folder) && !archive::holds_project(&prices));
    assert_eq!([refusal(&prices), refusal(&folder[..40])], ["no_project_inside", "damaged_archive"]);
}

#[test]
fn an_entry_that_would_land_outside_refuses_the_whole_file() {
    for path in ["../x", "DATA/../../x", "/etc/x", "C:\\x", "C:x", "..\\x", "a//b", "x:stream", ".. /x"] {
        assert_eq!(refusal(&zipped(&[("MODEL.CP", ""), (path, "")])), "escapes", "{path}");
    }
    assert_eq!(refusal(&zipped(&[("MODEL.CP", ""), ("model.cp", "")])), "entry_twice");
}

#[test]
fn a_declared_size_is_neither_believed_nor_exceeded() {
    let declaring = |size: u32| {
        let mut bytes = zipped(&[("MODEL.CP", &"x".repeat(5000))]);
        let directory = bytes.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
        bytes[directory + 24..][..4].copy_from_slice(&size.to_le_bytes());
        refusal(&bytes)
    };
    assert_eq!([10, 9000, 3 << 30].map(declaring), ["damaged_archive", "damaged_archive", "unpacks_too_large"]);
}

#[test]
fn changes_carry_a_folder_from_one_store_to_another() {
    let (whole, mut sent, other) = (Memory::default(), Memory::default(), Memory::default());
    let folder = whole.inside("a");
    whole.put("ab/x", b"0").unwrap();
    for (written, removed, expected) in
        [("x", "", &["x=1"][..]), ("d/y", "", &["d/y=1", "x=1"]), ("z", "x", &["d/y=1", "z=1"])]
    {
        folder.put(written, b"1").unwrap();
        folder.remove(removed).unwrap();
        other.apply(folder.catch_up(&mut sent), &Memory::default());
        assert_eq!(contents(&other), expected);
        assert!(folder.catch_up(&mut sent).is_empty());
    }
    folder.clear();
    assert_eq!(contents(&whole), ["ab/x=0"]);
}

#[test]
fn whatever_is_packed_opens() {
    let project = Memory::default();
    for path in [
        "MODEL.CP",
        "DATA/BVMF:PETR4.csv",
        "DATA/A.csv",
        "DATA/A.csv:Zone.Identifier",
        "Icon\r",
        "what?.txt",
        "DATA-unused/B.csv",
    ] {
        project.put(path, b"1").unwrap();
    }
    let unpacked = archive::unpack(&archive::pack(&project).unwrap()).unwrap();
    let paths = Vec::from_iter(unpacked.catch_up(&mut Memory::default()).into_iter().map(|file| file.path));
    let expected = ["DATA/A.csv", "DATA/BVMF:PETR4.csv", "MODEL.CP", "what?.txt"];
    assert_eq!(
        paths,
        expected.map(|path| if cfg!(windows) {
            path.replace(':', "\u{f03a}").replace('?', "\u{f03f}")
        } else {
            path.into()
        })
    );
}

#[test]
fn the_names_in_a_zip_of_windows_explorer_keep_their_accents() {
    let project = Memory::default();
    for path in ["MODEL.CP", "DATA/aXYes ZAO.csv"] {
        project.put(path, b"1").unwrap();
    }
    let mut zip = archive::pack(&project).unwrap();
    while let Some(at) = zip.windows(7).position(|bytes| bytes == b"XYes ZA") {
        zip[at..at + 7].copy_from_slice(b"\x87\xe4es S\xc7");
    }
    assert_eq!(archive::unpack(&zip).unwrap().price_files().unwrap()[0].name(), "ações SÃO.csv");
}

#[test]
fn what_a_killed_run_left_is_cleared_but_not_what_a_live_one_is_writing() {
    let scratch = tempfile::tempdir().unwrap();
    let [old, new] = [".critical-point-old", ".critical-point-new"].map(|name| scratch.path().join(name));
    std::fs::File::create(&old).unwrap().set_modified(std::time::SystemTime::UNIX_EPOCH).unwrap();
    std::fs::File::create(&new).unwrap();
    cp_store::Folder::open(scratch.path()).unwrap();
    assert_eq!([old.exists(), new.exists()], [false, true]);
}
