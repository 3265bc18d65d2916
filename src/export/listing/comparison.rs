//! How well several coders agree, and where they do not.

use super::{ALL, Listing, Value};
use crate::analysis::Analysis;
use crate::compare::{self, Adviser, Disagreement, Figure, Figures, Undefined};
use crate::language::Phrase;
use crate::table::Cell;
use crate::wording::listed;

/// The figures of each code and of all together, with what did not match.
pub fn agreement(analysis: &Analysis) -> Listing {
    let project = &*analysis.project;
    let line = |name: &str, figures: &Figures, remark: Option<&str>| {
        let has_two = figures.kappa != Err(Undefined::NotTwoCoders);
        let figure = |figure: Figure| figure.map_or("undefined".into(), |figure| Value::Figure(figure, 3));
        let undefined = figures.alpha.and(if has_two { figures.kappa } else { figures.alpha }).err();
        vec![
            name.into(),
            Value::Count(figures.compared),
            figures.agreement.map_or("undefined".into(), Value::Share),
            if has_two { figure(figures.kappa) } else { "".into() },
            figure(figures.alpha),
            undefined.map_or(remark.unwrap_or_default().into(), |why| Value::Text(why.to_string())),
        ]
    };
    let found = compare::agreement(project);
    let each = found
        .codes
        .iter()
        .map(|code| line(&project.table.codes[code.code].name, &code.figures, code.remark.as_deref()));
    let lines: Vec<_> = each.chain([line("All codes", &found.overall, None)]).collect();
    let coders: Vec<String> = project.codings.iter().map(|coding| format!("“{}”", coding.coder)).collect();
    let measures =
        if coders.len() == 2 { "Kappa is Cohen's, alpha Krippendorff's" } else { "Alpha is Krippendorff's" };
    let explanation = format!(
        "The codings {}, before any disagreement was resolved. Agreement is the share of compared cells on which all \
         agree. {measures}, and unknown cells count as missing.",
        listed(&coders)
    );
    let mut listing = Listing::new(
        "Agreement between coders",
        &["Code", "Compared", "Agreement", "Kappa", "Alpha", "Remark"],
    )
    .with(lines.into_iter(), ALL)
    .without_blank_columns()
    .note(Some(explanation));
    listing.notes.extend(compare::mismatches(project));
    listing
}

/// The disputed cells, row by row.
pub fn disagreements(analysis: &Analysis, most: usize) -> Listing {
    let project = &*analysis.project;
    let found = compare::disagreements(project);
    let adviser = Adviser::new(project, &found);
    let line = |disagreement: &Disagreement| {
        let Disagreement { row, code, resolved, .. } = *disagreement;
        let saying = |value: Cell| {
            Value::Text(disagreement.coders_saying(value, project).collect::<Vec<_>>().join(", "))
        };
        let advice = adviser.advice(disagreement).map_or("".into(), |advice| {
            Value::Said(Phrase::from(if advice.value { "Yes. " } else { "No. " }).then(advice.reason))
        });
        let agreed = if resolved { project.table.cell(row, code).word() } else { "" };
        let name = project.table.codes[code].name.as_str();
        vec![
            Value::Text(analysis.row_name(row)),
            name.into(),
            saying(Cell::Yes),
            saying(Cell::No),
            agreed.into(),
            advice,
        ]
    };
    Listing::new(
        "Disagreements",
        &["Row", "Code", "Said yes", "Said no", "Agreed on", "The other rows speak for"],
    )
    .with(found.iter().map(line), most)
    .without_blank_columns()
    .explained(
        "The cells for which one coder said yes and another no.",
        "No cell has a yes from one coder and a no from another.",
    )
}
