//! What is said of the project as a whole.

use serde::{Deserialize, Serialize};

use crate::language::Phrase;
use crate::session::{Snapshot, View};
use crate::wording::{count, number};

/// The table's shape, in a line.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Summary;

impl View for Summary {
    type Shown = String;

    fn show(&self, snapshot: &Snapshot) -> Option<String> {
        let (table, patterns) = (&snapshot.project.table, &snapshot.data.patterns);
        let mut parts = vec![count(table.rows.len(), "row"), count(snapshot.ids.len(), "code")];
        let (left_out, incomplete) = (table.codes.len() - snapshot.ids.len(), patterns.incomplete_rows());
        if left_out > 0 {
            parts[1] += &format!(" ({} more left out)", number(left_out));
        }
        parts.push(count(patterns.count(), "pattern"));
        parts.extend(match incomplete {
            0 => None,
            1 => Some("1 row has an unknown and stays out of the algebra".to_owned()),
            _ => Some(format!("{} rows have unknowns and stay out of the algebra", number(incomplete))),
        });
        Some(parts.join(" · "))
    }
}

/// Why there are no reduced forms, if there are none.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Declined;

impl View for Declined {
    type Shown = Option<String>;

    fn show(&self, snapshot: &Snapshot) -> Option<Option<String>> {
        Some(snapshot.ideal()?.err().map(|declined| declined.to_string()))
    }
}

/// What the last step did to the patterns and the rules.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LastChange;

impl View for LastChange {
    type Shown = Phrase;

    fn show(&self, snapshot: &Snapshot) -> Option<Phrase> {
        let (change, notation) = (snapshot.change()?, snapshot.project.settings.notation);
        Some(change.as_ref().as_ref().map(|change| change.say(&snapshot.names, notation)).unwrap_or_default())
    }
}
