//! Replays the fuzzer's seeds, and every input with which it has found a fault.

#[allow(dead_code, unreachable_pub, reason = "it is the library of another crate")]
#[path = "../../fuzz/src/lib.rs"]
mod targets;

fn replay(name: &str, target: fn(&[u8])) {
    let folder = format!("{}/../fuzz/inputs/{name}", env!("CARGO_MANIFEST_DIR"));
    let inputs: Vec<_> = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    let panics = |path: &&_| std::panic::catch_unwind(|| target(&std::fs::read(path).unwrap())).is_err();
    let failed: Vec<&std::path::PathBuf> = inputs.iter().filter(panics).collect();
    assert!(!inputs.is_empty() && failed.is_empty(), "{failed:?}");
}

#[test]
fn programs() {
    replay("programs", targets::programs);
}

#[test]
fn project() {
    replay("project", targets::project);
}

#[test]
fn prices() {
    replay("prices", targets::prices);
}

#[test]
fn zips() {
    replay("zips", targets::zips);
}

#[test]
fn containers() {
    replay("containers", targets::containers);
}

#[test]
fn tables() {
    replay("tables", targets::tables);
}
