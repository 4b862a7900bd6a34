//! On Windows, Excel, a viewer, a virus scanner or OneDrive may hold a file, and often only for a moment.

use std::io;
use std::time::Duration;

/// About a second and a half in all.
const PAUSES_IN_MILLISECONDS: [u64; 7] = [10, 20, 50, 100, 200, 400, 700];

/// Tries again for as long as it is worth waiting for another program to let go.
pub(crate) fn patiently<T>(attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    retry(attempt, is_held, std::thread::sleep)
}

pub(crate) fn is_held(error: &io::Error) -> bool {
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    /// What replacing an open file gives.
    const ACCESS_DENIED: i32 = 5;
    cfg!(windows) && matches!(error.raw_os_error(), Some(SHARING_VIOLATION | LOCK_VIOLATION | ACCESS_DENIED))
}

fn retry<T>(
    mut attempt: impl FnMut() -> io::Result<T>,
    is_passing: fn(&io::Error) -> bool,
    wait: fn(Duration),
) -> io::Result<T> {
    for pause in PAUSES_IN_MILLISECONDS {
        match attempt() {
            Err(error) if is_passing(&error) => wait(Duration::from_millis(pause)),
            outcome => return outcome,
        }
    }
    attempt()
}

#[test]
fn only_a_passing_error_is_tried_again_and_not_for_ever() {
    let attempts = |failures: usize, kind: io::ErrorKind| {
        let mut count = 0;
        let attempt = || {
            count += 1;
            if count <= failures { Err(kind.into()) } else { Ok(()) }
        };
        (retry(attempt, |error| error.kind() == io::ErrorKind::ResourceBusy, |_| ()).is_ok(), count)
    };
    assert_eq!(attempts(3, io::ErrorKind::ResourceBusy), (true, 4));
    assert_eq!(attempts(99, io::ErrorKind::ResourceBusy), (false, 8));
    assert_eq!(attempts(3, io::ErrorKind::NotFound), (false, 1));
}
