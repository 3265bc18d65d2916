//! How many rows chance would have put in a combination.
//!
//! Take two of its parts, look only at the rows that have all the others, and suppose that there the two are
//! unrelated. That gives an expected count for each pair, and the smallest one stands. So a combination is
//! surprising only if every part is needed for the surprise: adding a bystander to a pair that is already rare
//! earns nothing. Only rows that know all its codes take part.

use crate::bits::words;
use crate::table::BitTable;

/// One part of a combination: the rows known to have it, and the rows known not to.
pub(super) type Part<'a> = (&'a [u64], &'a [u64]);

pub(super) fn part(table: &BitTable, (code, value): (usize, bool)) -> Part<'_> {
    (table.with(code, value).words(), table.with(code, !value).words())
}

/// The rows in and around a combination. Counting again reuses the memory.
#[derive(Default)]
pub(super) struct Surroundings {
    /// The rows that have the combination.
    pub observed: usize,
    /// For each pair of parts, the rows that lack only the first, only the second, and only these two.
    pairs: Vec<[usize; 3]>,
    lacking_only: Vec<usize>,
    /// The rows that lack no part, one part and two parts; then room to work in.
    sets: [Vec<u64>; 4],
}

impl Surroundings {
    /// Counts around at least one part, and returns the work done.
    pub fn count(&mut self, parts: &[Part]) -> usize {
        let [none, one, two, both] = &mut self.sets;
        let (has, lacks) = parts[0];
        has.clone_into(none);
        lacks.clone_into(one);
        two.clear();
        two.resize(has.len(), 0);
        both.resize(has.len(), 0);
        for &(has, lacks) in &parts[1..] {
            let sets = none.iter_mut().zip(one.iter_mut()).zip(two.iter_mut());
            for (((none, one), two), (has, lacks)) in sets.zip(has.iter().zip(lacks)) {
                *two = *two & has | *one & lacks;
                *one = *one & has | *none & lacks;
                *none &= has;
            }
        }
        self.observed = words::count(none);
        self.lacking_only.clear();
        self.pairs.clear();
        for (index, &(_, lacks)) in parts.iter().enumerate() {
            let alone = words::count_both(one, lacks);
            words::fill(both, two, lacks, |a, b| a & b);
            for (&(_, other_lacks), &other_alone) in parts[..index].iter().zip(&self.lacking_only) {
                self.pairs.push([alone, other_alone, words::count_both(both, other_lacks)]);
            }
            self.lacking_only.push(alone);
        }
        (has.len() + 8) * (5 * parts.len() + 2 * self.pairs.len())
    }

    /// The rows that chance would have put there. A single part is just as common as it is.
    pub fn expected(&self) -> f64 {
        let observed = self.observed as f64;
        let of_pair = |&pair: &[usize; 3]| {
            let [first, second, both] = pair.map(|count| count as f64);
            (observed + first) * (observed + second) / (observed + first + second + both).max(1.0)
        };
        self.pairs.iter().map(of_pair).reduce(f64::min).unwrap_or(observed)
    }

    /// For a combination that no row has: whether chance leaves it empty less often than `bar`, by Fisher's exact
    /// test on every pair.
    pub fn is_rarer_than(&self, bar: f64) -> bool {
        self.pairs.iter().all(|&[first, second, both]| {
            let (fewer, more, mut chance) = (first.min(second), first.max(second), 1.0);
            (both + 1..=both + fewer).any(|rows| {
                chance *= rows as f64 / (rows + more) as f64;
                chance < bar
            })
        })
    }
}

/// The ways to choose `chosen` of `codes`.
pub(super) fn choices(codes: usize, chosen: usize) -> f64 {
    (0..chosen).map(|taken| codes.saturating_sub(taken) as f64 / (taken + 1) as f64).product()
}
