//! The container of an `.xls` file.
//!
//! Some vendors write one whose directory is not the tree that it should be. Excel does not mind, so neither do we:
//! the workbook is taken out by its chain of sectors, and put in a sound container for the library.

use std::io::{self, Cursor, Read, Write};

const NAMES: [&str; 2] = ["Workbook", "Book"];

pub(super) fn workbook_stream(bytes: &[u8]) -> Option<Vec<u8>> {
    by_the_rules(bytes).or_else(|| by_the_sectors(bytes))
}

pub(super) fn around(stream: &[u8]) -> io::Result<Vec<u8>> {
    let mut container = cfb::CompoundFile::create(Cursor::new(Vec::new()))?;
    let mut workbook = container.create_stream(NAMES[0])?;
    workbook.write_all(stream)?;
    workbook.flush()?;
    drop(workbook);
    container.flush()?;
    Ok(container.into_inner().into_inner())
}

fn by_the_rules(bytes: &[u8]) -> Option<Vec<u8>> {
    let (mut container, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes)).ok()?, Vec::new());
    let name = NAMES.into_iter().find(|name| container.is_stream(name))?;
    container.open_stream(name).ok()?.take(bytes.len() as u64).read_to_end(&mut stream).ok()?;
    Some(stream)
}

fn by_the_sectors(bytes: &[u8]) -> Option<Vec<u8>> {
    const ENTRY: usize = 128;
    let numbers =
        |bytes: &[u8]| bytes.as_chunks().0.iter().map(|four| u32::from_le_bytes(*four) as usize).collect::<Vec<_>>();
    let header = numbers(bytes.get(..512)?);
    let size = if bytes[30] == 12 { 4096 } else { 512 };
    let sectors: Vec<&[u8]> = bytes.chunks(size).skip(1).collect();
    // The header lists the first sectors of the table of chains, and a chain of its own the rest.
    let (mut listed, mut more) = (header[19..].to_vec(), header[17]);
    while let Some(sector) = sectors.get(more).filter(|_| listed.len() < sectors.len()) {
        listed.extend(numbers(sector.get(..size)?));
        more = listed.pop()?;
    }
    let next: Vec<usize> =
        listed.iter().map_while(|at| sectors.get(*at)).take(sectors.len()).flat_map(|it| numbers(it)).collect();
    let chain = |first: usize| {
        let places = std::iter::successors(Some(first), |at| next.get(*at).copied()).take(sectors.len());
        places.map_while(|at| sectors.get(at).copied()).collect::<Vec<_>>().concat()
    };
    let directory = chain(header[12]);
    let entry = directory.as_chunks::<ENTRY>().0.iter().find(|entry| {
        let name: String =
            entry[..64].iter().step_by(2).take_while(|byte| **byte != 0).map(|byte| char::from(*byte)).collect();
        NAMES.iter().any(|known| known.eq_ignore_ascii_case(&name))
    })?;
    let place = numbers(&entry[116..124]);
    let mut stream = chain(place[0]);
    stream.truncate(place[1]);
    Some(stream)
}
