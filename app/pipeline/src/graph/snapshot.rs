//! A store as one walk sees it: each file has one content, known by its digest.

use super::hashing::Hashing;
use super::header::{self, Header, SEAL_LENGTH};
use crate::messages;
use cp_core::{Diagnostic, Source};
use cp_solved::Texts;
use cp_store::{Entry, Store};
use std::collections::HashMap;
use std::io::{self, Read};
use xxhash_rust::xxh3::Xxh3;

/// Files that were read for their digests are kept for their stages, up to this many bytes in all.
const KEPT_BYTES: u64 = 32 << 20;
/// A file at the top is never read as a stream, so it is kept up to this size.
const KEPT_BYTES_AT_TOP: u64 = 128 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Fingerprint {
    pub digest: u64,
    pub header: Option<Header>,
    pub is_sealed: bool,
}

impl Fingerprint {
    /// Release 1 sealed nothing, so nothing can be told of its files.
    pub(super) fn is_edited(&self) -> bool {
        !self.is_sealed && self.header.is_some_and(|header| header.writer != header::Writer::Release1)
    }

    fn of(mut file: impl Read, size: u64) -> io::Result<Self> {
        let (mut hasher, mut header, mut block) = (Xxh3::new(), None, Vec::new());
        let mut body = file.by_ref().take(size.saturating_sub(SEAL_LENGTH as u64));
        while body.by_ref().take(1 << 18).read_to_end(&mut block)? > 0 {
            header.get_or_insert_with(|| Header::find(&block));
            hasher.update(&block);
            block.clear();
        }
        let seal = header::seal(hasher.digest());
        file.read_to_end(&mut block)?;
        hasher.update(&block);
        Ok(Self { digest: hasher.digest(), header: header.flatten(), is_sealed: block == seal.as_bytes() })
    }
}

/// By path, with the version of the file that each was taken from.
pub(super) type Fingerprints = HashMap<String, (u64, Fingerprint)>;

pub(super) struct Snapshot<'a> {
    pub store: &'a dyn Store,
    top: Result<Vec<Entry>, Diagnostic>,
    known: &'a mut Fingerprints,
    seen: HashMap<String, Result<Fingerprint, Diagnostic>>,
    kept: HashMap<String, Vec<u8>>,
    room: u64,
    /// Read before any stage, so that an edit during a long run waits for the next.
    texts: Texts,
    /// Whether a read has failed, or met other content than was seen. What follows must then not be remembered.
    pub is_shaken: bool,
    /// Whether a program has supplied the estimates.
    pub is_supplied: bool,
}

impl<'a> Snapshot<'a> {
    pub(super) fn take(store: &'a dyn Store, known: &'a mut Fingerprints) -> Self {
        let (seen, kept) = Default::default();
        let top = store.list("").map(|all| all.into_iter().filter(|entry| !store.is_blank(entry)).collect());
        Self {
            store,
            top,
            known,
            seen,
            kept,
            room: KEPT_BYTES,
            texts: Texts::default(),
            is_shaken: false,
            is_supplied: false,
        }
    }

    pub(super) fn entry(&self, name: &str) -> Result<Option<Entry>, Diagnostic> {
        Ok(Entry::named(self.top.as_ref().map_err(Clone::clone)?, name)?.cloned())
    }

    pub(super) fn has(&self, name: &str) -> bool {
        !matches!(self.entry(name), Ok(None))
    }

    /// Of a file at the top; none if there is no such file.
    pub(super) fn digest(&mut self, name: &str) -> Result<Option<u64>, Diagnostic> {
        self.entry(name)?.map(|entry| Ok(self.fingerprint_within(&entry, KEPT_BYTES_AT_TOP)?.digest)).transpose()
    }

    /// Of a generated file; none if it is missing or cannot be read, as either way it is due to be written.
    pub(super) fn generated(&mut self, name: &str) -> Option<Fingerprint> {
        let entry = self.entry(name).ok()??;
        // It is seldom read after this.
        self.fingerprint_within(&entry, 0).ok()
    }

    pub(super) fn fingerprint(&mut self, entry: &Entry) -> Result<Fingerprint, Diagnostic> {
        self.fingerprint_within(entry, self.room)
    }

    /// If the file has to be read for it, and is no larger than `room`, its bytes are kept.
    fn fingerprint_within(&mut self, entry: &Entry, room: u64) -> Result<Fingerprint, Diagnostic> {
        if let Some(seen) = self.seen.get(&entry.path) {
            return seen.clone();
        }
        let known = self.known.get(&entry.path).filter(|(version, _)| Some(*version) == entry.version);
        let fingerprint = known.map(|(_, fingerprint)| *fingerprint).map_or_else(|| self.examine(entry, room), Ok);
        if let (Some(version), Ok(fingerprint)) = (entry.version, &fingerprint) {
            self.known.insert(entry.path.clone(), (version, *fingerprint));
        }
        self.seen.insert(entry.path.clone(), fingerprint.clone());
        fingerprint
    }

    fn examine(&mut self, entry: &Entry, room: u64) -> Result<Fingerprint, Diagnostic> {
        let fingerprint = if entry.size > room {
            Fingerprint::of(self.store.open_entry(entry)?, entry.size)
        } else {
            self.room = self.room.saturating_sub(entry.size);
            let bytes = self.kept.entry(entry.path.clone()).insert_entry(self.store.bytes(entry)?).into_mut();
            Fingerprint::of(&bytes[..], entry.size)
        };
        fingerprint.map_err(|error| entry.unreadable(&error))
    }

    /// The very bytes that have the file's digest.
    fn bytes(&mut self, entry: &Entry) -> Result<Vec<u8>, Diagnostic> {
        if self.fingerprint(entry).is_ok()
            && let Some(bytes) = self.kept.remove(&entry.path)
        {
            return Ok(bytes);
        }
        self.stream(entry, |content| entry.read_whole(content))?
    }

    /// What `consume` makes of those bytes, which need not fit in memory.
    pub(super) fn stream<T>(
        &mut self,
        entry: &Entry,
        consume: impl FnOnce(&mut dyn Read) -> T,
    ) -> Result<T, Diagnostic> {
        let outcome = self.fingerprint(entry).and_then(|seen| {
            if let Some(bytes) = self.kept.remove(&entry.path) {
                return Ok(consume(&mut &bytes[..]));
            }
            let mut content = Hashing::new(self.store.open_entry(entry)?);
            let made = consume(&mut content);
            io::copy(&mut content, &mut io::sink()).map_err(|error| entry.unreadable(&error))?;
            let changed =
                || Diagnostic::error(messages::changed_while_read()).in_file(&entry.path).hint(messages::run_again());
            if content.digest() == seen.digest { Ok(made) } else { Err(changed()) }
        });
        if outcome.is_err() {
            self.is_shaken = true;
            self.known.remove(&entry.path);
        }
        outcome
    }

    pub(super) fn read_texts(&mut self) -> Texts {
        let was_shaken = self.is_shaken;
        self.texts = Texts::read(|name| self.source(name));
        // A stage that needs an unreadable one meets the error again.
        self.is_shaken = was_shaken;
        self.texts.clone()
    }

    /// The decoded text of a file at the top; none if there is no such file.
    pub(super) fn source(&mut self, name: &str) -> Result<Option<Source>, Diagnostic> {
        if let Ok(Some(text)) = self.texts.get(name) {
            return Ok(Some(text.clone()));
        }
        let Some(entry) = self.entry(name)? else { return Ok(None) };
        Ok(Some(Source::new(name, cp_core::text::decode(self.bytes(&entry)?))))
    }
}
