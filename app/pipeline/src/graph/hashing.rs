//! Taking the digest of what passes by.

use std::io::{Read, Result, Write};
use xxhash_rust::xxh3::Xxh3;

pub(super) struct Hashing<T> {
    inner: T,
    hasher: Xxh3,
}

impl<T> Hashing<T> {
    pub(super) fn new(inner: T) -> Self {
        Self { inner, hasher: Xxh3::new() }
    }

    pub(super) fn digest(&self) -> u64 {
        self.hasher.digest()
    }
}

impl<T: Read> Read for Hashing<T> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        self.inner.read(buffer).inspect(|length| self.hasher.update(&buffer[..*length]))
    }
}

impl<T: Write> Write for Hashing<T> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        self.inner.write(bytes).inspect(|length| self.hasher.update(&bytes[..*length]))
    }

    fn flush(&mut self) -> Result<()> {
        self.inner.flush()
    }
}
