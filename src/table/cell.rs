//! One cell, and a row of them.

use serde::{Deserialize, Serialize};

/// What a row says of a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Cell {
    /// The code does not apply.
    No,
    /// The code applies.
    Yes,
    /// Nobody has said.
    Unknown,
}

impl Cell {
    pub fn known(self) -> Option<bool> {
        (self != Self::Unknown).then_some(self == Self::Yes)
    }

    /// Yes for no and no for yes. Unknown stays.
    pub fn inverted(self) -> Self {
        self.known().map_or(self, |value| Self::from(!value))
    }

    /// `1`, `0` or `?`.
    pub fn digit(self) -> &'static str {
        ["0", "1", "?"][self as usize]
    }

    pub fn word(self) -> &'static str {
        ["no", "yes", "unknown"][self as usize]
    }
}

impl From<bool> for Cell {
    fn from(value: bool) -> Self {
        if value { Self::Yes } else { Self::No }
    }
}

/// A cell beside the value it was imported with, which a cell added later lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub cell: Cell,
    pub imported: Option<Cell>,
}

impl Entry {
    pub fn imported(cell: Cell) -> Self {
        Self { cell, imported: Some(cell) }
    }

    pub fn added(cell: Cell) -> Self {
        Self { cell, imported: None }
    }

    /// The imported value, where the cell no longer has it.
    pub fn changed_from(self) -> Option<Cell> {
        self.imported.filter(|&imported| imported != self.cell)
    }

    fn pack(self) -> u8 {
        self.cell as u8 | self.imported.map_or(3, |cell| cell as u8) << 2
    }

    fn unpack(byte: u8) -> Self {
        let cell =
            |bits: u8| [Some(Cell::No), Some(Cell::Yes), Some(Cell::Unknown), None][usize::from(bits & 3)];
        Self { cell: cell(byte).unwrap_or(Cell::Unknown), imported: cell(byte >> 2) }
    }
}

/// A row's entries, a byte each, so that ten million of them pass to a worker as plain copies.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cells(#[serde(with = "serde_bytes")] Vec<u8>);

impl Cells {
    pub fn get(&self, code: usize) -> Cell {
        self.entry(code).cell
    }

    pub fn entry(&self, code: usize) -> Entry {
        Entry::unpack(self.0[code])
    }

    pub fn entries(&self) -> impl ExactSizeIterator<Item = Entry> + '_ {
        self.0.iter().map(|&byte| Entry::unpack(byte))
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Cell> + '_ {
        self.entries().map(|entry| entry.cell)
    }

    /// Sets a cell and returns what it was. The imported value stays.
    pub fn replace(&mut self, code: usize, cell: Cell) -> Cell {
        let old = self.entry(code);
        self.0[code] = Entry { cell, ..old }.pack();
        old.cell
    }

    pub fn insert(&mut self, code: usize, entry: Entry) {
        self.0.insert(code, entry.pack());
    }

    pub fn remove(&mut self, code: usize) -> Entry {
        Entry::unpack(self.0.remove(code))
    }
}

impl FromIterator<Entry> for Cells {
    fn from_iter<I: IntoIterator<Item = Entry>>(entries: I) -> Self {
        Self(entries.into_iter().map(Entry::pack).collect())
    }
}

/// Cells as imported.
impl FromIterator<Cell> for Cells {
    fn from_iter<I: IntoIterator<Item = Cell>>(cells: I) -> Self {
        cells.into_iter().map(Entry::imported).collect()
    }
}
