//! Several codings of the same rows: matching them, how well they agree, and where they do not.
//!
//! Rows and codes are given by their positions in the agreed table, left-out codes included in the count.
//! Left-out codes themselves are not compared.

mod agreement;
mod align;
mod answers;
mod disagreement;
mod matching;
mod pairing;
#[cfg(test)]
mod tests;

pub use agreement::{CodeAgreement, Figure, Figures, Undefined, agreement};
pub use align::{extend, start};
pub use disagreement::{Adviser, Disagreement, disagreements};
pub use matching::mismatches;
pub use pairing::{RepeatedLabels, Repeats};
