//! The statements that clusters have: some conditions, and perhaps a parity.

use crate::language::{Combination, Statement};

/// All of `conditions` hold, and if `parity` has codes, an odd or else an even number of them apply.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shape {
    pub conditions: Vec<(usize, bool)>,
    pub parity: Vec<usize>,
    pub odd: bool,
}

impl Shape {
    pub fn len(&self) -> usize {
        self.conditions.len() + self.parity.len()
    }

    pub fn statement(&self) -> Statement {
        let conditions: Combination = self.conditions.iter().copied().collect();
        let mut parts = conditions.conditions();
        let mut codes = self.parity.clone();
        codes.sort_unstable();
        let sum = Statement::Xor(codes.iter().copied().map(Statement::Code).collect());
        parts.extend(match codes[..] {
            [] => None,
            _ if self.odd => Some(sum),
            [a, b] => Some(Statement::Iff(Statement::Code(a).into(), Statement::Code(b).into())),
            _ => Some(Statement::Not(sum.into())),
        });
        Statement::joined(Statement::And, parts)
    }
}

/// Steps rising numbers below `bound` on to the next such choice. False after the last.
pub fn next_choice(choice: &mut [usize], bound: usize) -> bool {
    for index in 0..choice.len() {
        if choice[index] + 1 < choice.get(index + 1).copied().unwrap_or(bound) {
            choice[index] += 1;
            choice[..index].iter_mut().zip(0..).for_each(|(slot, first)| *slot = first);
            return true;
        }
    }
    false
}
