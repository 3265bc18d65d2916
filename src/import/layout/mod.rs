//! From a sheet to a table: find the header and the rows, give each column a role, and read the codes.
//!
//! The guesses go by what the cells hold and what the headers say, never by which tool wrote the file.

mod answers;
mod body;
mod codebook;
mod coders;
mod column;
mod header;
pub mod headings;
mod lists;
mod long;
mod names;
mod numbers;
mod observations;
mod orientation;
mod roles;
mod slots;
mod subcodes;
mod whole_names;
mod wide;

use answers::Answers;
use codebook::Codebook;
use column::Column;
use names::Heading;
pub use names::make_distinct;
use observations::Observations;
use orientation::Orientation;
use roles::Roles;
pub use subcodes::SUBCODE_MARK;

use super::dialog::Dialog;
use super::error::MAX_UNPACKED_BYTES;
use super::sheet::Sheet;
use super::spelling::Spellings;
use super::{CONTEXT_MARK, ImportError, Result, Role};
use crate::table::{Code, MAX_CODES, Table};
use crate::wording::quoted_few;

/// The columns of a sheet for [`read_codings`].
pub const CODING_COLUMNS: [(&str, Role); 6] = [
    ("Source", Role::Label),
    ("Start", Role::Segment),
    ("End", Role::Segment),
    ("Selection", Role::Context),
    ("Coder", Role::Coder),
    ("Code", Role::Names),
];
/// Past this many columns there is no table within the limits, and no dialog could list them.
const MOST_COLUMNS: usize = 20 * MAX_CODES;

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Wide,
    Transposed,
    Long,
}

const LAYOUTS: [(Layout, &str, &str); 3] = [
    (Layout::Wide, "wide", "An observation"),
    (Layout::Transposed, "transposed", "A code, with the observations in columns"),
    (Layout::Long, "long", "One coding of a document"),
];

pub fn read(mut sheet: Sheet, dialog: &mut Dialog) -> Result<Table> {
    let strays = sheet.remove_strays();
    if !strays.is_empty() {
        dialog.note(format!("Left out what stands alone, apart from the table: {}.", quoted_few(&strays)));
    }
    if sheet.height() == 0 {
        return Err(ImportError::Empty);
    }
    let first_choice = dialog.reading.choices.len();
    sheet.respell(&Spellings::choose(dialog));
    let spellings = dialog.reading.choices.split_off(first_choice);
    let table = read_spelt(sheet, dialog);
    // They are needed first, but wanted least often.
    dialog.reading.choices.extend(spellings);
    table
}

/// Reads a sheet with a header of [`CODING_COLUMNS`], whose codes are all among `declared`.
pub fn read_codings(sheet: &Sheet, declared: &[Code], dialog: &mut Dialog) -> Result<Table> {
    let rows: Vec<usize> = (1..sheet.height()).collect();
    let columns = Column::all(sheet, names::headings(sheet, &(0..1)), &rows);
    let mut roles = Roles::undecided(&columns);
    roles.give_all(Role::Out, "", |column| column.values.iter().all(|value| value.text.is_empty()));
    CODING_COLUMNS.iter().enumerate().for_each(|(index, &(_, role))| roles.give(index, role, ""));
    assemble(&roles, &rows, declared, true, dialog)
}

fn read_spelt(sheet: Sheet, dialog: &mut Dialog) -> Result<Table> {
    let header = header::find(&sheet, dialog)?;
    let headings = names::headings(&sheet, &header);
    let rows = body::rows(&sheet, &header, dialog)?;
    if rows.is_empty() && !dialog.is_set("header-rows") {
        // Our own export of a table without rows begins so.
        if headings[0].name != "id" {
            return Err(ImportError::NoRows);
        }
        dialog.ask("header-rows", "There are no rows below the header. Is the table meant to be empty?");
    }
    let orientation = orientation::guess(&sheet, &headings, &rows);
    let looks_transposed = matches!(orientation, Orientation::Transposed | Orientation::PerhapsTransposed);
    let given = dialog.options.get("layout");
    if given.map_or(looks_transposed, |layout| layout.eq_ignore_ascii_case("transposed")) {
        choose_layout(Layout::Transposed, dialog)?;
        dialog.note("The codes stand in the rows, so the table was transposed.");
        if orientation == Orientation::PerhapsTransposed {
            dialog.ask(
                "layout",
                "Are the names down the left the codes, and those along the top the observations?",
            );
        }
        let name_columns = orientation::name_columns(&sheet, &rows).max(1);
        let turned = sheet.transposed(&header.chain(rows).collect::<Vec<_>>());
        return read_transposed(&turned, name_columns, dialog);
    }
    if orientation == Orientation::CoOccurrences && given.is_none() {
        choose_layout(Layout::Wide, dialog)?;
        return Err(ImportError::CoOccurrences);
    }
    let rows = body::with_empty_rows(&sheet, rows, dialog)?;
    read_upright(&sheet, headings, &rows, None, dialog)
}

fn choose_layout(guess: Layout, dialog: &mut Dialog) -> Result<Layout> {
    dialog.pick("layout", "Each row of the file is", &LAYOUTS, guess)
}

fn read_transposed(sheet: &Sheet, name_rows: usize, dialog: &mut Dialog) -> Result<Table> {
    let mut headings = names::headings(sheet, &(0..name_rows));
    let (totals, mut rows): (Vec<usize>, Vec<usize>) =
        (name_rows..sheet.height()).partition(|&row| headings::is_total(sheet.text(row, 0)));
    if !totals.is_empty() {
        dialog.note("Left out the column of totals.");
    }
    let remarks = orientation::remarks(sheet, &rows);
    if !remarks.is_empty() {
        let names: Vec<&str> = remarks.iter().map(|&row| sheet.text(row, 0)).collect();
        dialog.note(format!("Left out, as remarks on the codes: {}.", quoted_few(&names)));
        rows.retain(|row| remarks.binary_search(row).is_err());
    }
    if sheet.width() == 0 {
        return Err(ImportError::NoRows);
    }
    if rows.iter().any(|&row| sheet.meaning(row, 0).cell().is_none()) {
        headings[0].name = "id".into();
    }
    read_upright(sheet, headings, &rows, Some(Layout::Transposed), dialog)
}

fn read_upright(
    sheet: &Sheet,
    mut headings: Vec<Heading>,
    rows: &[usize],
    layout: Option<Layout>,
    dialog: &mut Dialog,
) -> Result<Table> {
    if sheet.width() > MOST_COLUMNS {
        layout.map_or_else(|| choose_layout(Layout::Wide, dialog), Ok)?;
        return Err(ImportError::TooManyCodes);
    }
    let is_matrix =
        layout.is_some() || headings[1..].iter().any(|heading| names::within_nvivo(&heading.name).is_some());
    names::drop_counters(headings[1..].iter_mut().map(|heading| &mut heading.name));
    let columns = Column::all(sheet, headings, rows);
    let mut roles = Roles::undecided(&columns);
    let taken = roles.take_options(dialog);
    roles.give_all(Role::Context, "Its header says so.", |column| column.header().ends_with(CONTEXT_MARK));
    let layout = match layout {
        Some(layout) => layout,
        None if long::is_named(&roles) => choose_layout(Layout::Long, dialog)?,
        None if long::is_likely(&roles) => {
            dialog.ask("layout", "Is each row one coding, with the document first and then the code?");
            choose_layout(Layout::Long, dialog)?
        }
        None => choose_layout(Layout::Wide, dialog)?,
    };
    if layout == Layout::Long {
        long::guess(&mut roles);
    } else {
        wide::guess(&mut roles, is_matrix, dialog)?;
    }
    roles.report(dialog);
    taken?;
    let row_numbers: Vec<usize> =
        rows.iter().map(|&row| sheet.row_numbers.get(row).copied().unwrap_or(0)).collect();
    assemble(&roles, &row_numbers, &[], layout == Layout::Long, dialog)
}

fn assemble(
    roles: &Roles,
    row_numbers: &[usize],
    declared: &[Code],
    is_long: bool,
    dialog: &mut Dialog,
) -> Result<Table> {
    // A workbook keeps a repeated text once, but the table has a copy in each row.
    let texts = roles
        .all()
        .filter(|entry| !entry.1.gives_codes() && entry.1 != Role::Out)
        .flat_map(|entry| &entry.0.values);
    if texts.map(|value| value.count as u64 * value.text.len() as u64).sum::<u64>() > MAX_UNPACKED_BYTES {
        return Err(ImportError::UnpacksTooLarge);
    }
    let answers = Answers::choose(roles, row_numbers, dialog)?;
    let codebook = Codebook::of(roles, &answers, declared, is_long, dialog)?;
    let coders = roles.with(Role::Coder).first().copied();
    let observations = if is_long {
        Observations::gathered(roles, dialog)?
    } else {
        ImportError::check_size(if coders.is_some() { 0 } else { row_numbers.len() }, codebook.codes.len())?;
        Observations::by_row(roles)
    };
    coders::table(&observations, &codebook, coders, dialog)
}
