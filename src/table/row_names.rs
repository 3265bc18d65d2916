//! What a row is called in a result.

use std::cell::OnceCell;
use std::collections::HashSet;

use super::Table;

/// Serves one state of one table.
#[derive(Debug, Default)]
pub struct RowNames {
    repeated: OnceCell<HashSet<String>>,
}

impl RowNames {
    /// A row's label, with its number where the label alone does not tell it from another.
    pub fn get(&self, table: &Table, row: usize) -> String {
        let repeated = self.repeated.get_or_init(|| {
            let (labels, mut seen) = (table.rows.iter().map(|row| &row.label), HashSet::new());
            labels.filter(|&label| !seen.insert(label)).cloned().collect()
        });
        let label = &table.rows[row].label;
        if repeated.contains(label) { format!("{label} (row {})", row + 1) } else { label.clone() }
    }
}
