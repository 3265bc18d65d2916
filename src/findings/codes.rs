//! Sorts the codes before a search: which are constant, which rarely used, and which copy another.

use std::collections::HashMap;

use crate::table::BitTable;

/// A code is rare if its less common value has at most this many rows,
const RARE_ROWS: usize = 2;
/// and the other value at least this many times as many.
const RARE_RATIO: usize = 15;

/// How a code is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    Ordinary,
    /// Cell for cell the same as an ordinary code to its left, or its opposite.
    Copy {
        of: usize,
        same: bool,
    },
    /// Only `rows` rows have `value`.
    Rare {
        value: bool,
        rows: usize,
    },
    /// Every row that knows it has this value.
    Constant(bool),
    /// No row knows it.
    Unknown,
}

impl Usage {
    /// The code that stands for `code` in the results: itself, unless it is a copy.
    pub fn original(self, code: usize) -> usize {
        if let Self::Copy { of, .. } = self { of } else { code }
    }
}

pub fn usage(table: &BitTable) -> Vec<Usage> {
    let mut originals = HashMap::new();
    let of_code = |code: usize| {
        let (yes, no) = (&table.yes[code], &table.no[code]);
        let (ticks, blanks) = (yes.count(), no.count());
        let (fewer, more) = (ticks.min(blanks), ticks.max(blanks));
        if more == 0 {
            return Usage::Unknown;
        } else if fewer == 0 {
            return Usage::Constant(ticks > 0);
        } else if fewer <= RARE_ROWS && fewer * RARE_RATIO <= more {
            return Usage::Rare { value: ticks < blanks, rows: fewer };
        }
        let upright = yes.words() < no.words();
        let key = if upright { (yes, no) } else { (no, yes) };
        match *originals.entry(key).or_insert((code, upright)) {
            (of, _) if of == code => Usage::Ordinary,
            (of, original_upright) => Usage::Copy { of, same: upright == original_upright },
        }
    };
    (0..table.codes()).map(of_code).collect()
}

/// All codes, those first that a cut search should have covered: ordinary ones, the most evenly split leading.
pub(super) fn by_promise(table: &BitTable, usage: &[Usage]) -> Vec<usize> {
    let promise = |code: usize| match usage[code] {
        Usage::Ordinary => table.yes[code].count().min(table.no[code].count()),
        _ => 0,
    };
    let mut keyed: Vec<_> = (0..table.codes()).map(|code| (usize::MAX - promise(code), code)).collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, code)| code).collect()
}
