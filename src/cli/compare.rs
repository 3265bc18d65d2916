//! The command `compare`.

use std::path::Path;

use serde_json::{Value, json};

use super::arguments::{self, Comparison};
use super::files::{self, Opened};
use super::{Outcome, Output};
use crate::analysis::Analysis;
use crate::compare::{self, Adviser, Figures, Repeats};
use crate::export::listing::{self, ALL};
use crate::project::Project;

pub fn run(comparison: &Comparison, output: &mut Output) -> Outcome {
    let target = comparison.target.as_deref();
    let format = target.map(|target| files::format_of(target, &comparison.files)).transpose()?;
    let mut project = gather(comparison, output)?;
    comparison.choices.apply(&mut project)?;
    if compare::agreement(&project).overall.compared == 0 {
        let notes = compare::mismatches(&project).join(" ");
        let message =
            format!("No cell has an answer from two coders. Rows match by label, and codes by name. {notes}");
        return Err(message.trim_end().into());
    }
    if let Some((target, format)) = target.zip(format) {
        files::write(&project, target, format, &comparison.contents, output)?;
    }
    if output.wants_json {
        return as_json(&project, output);
    }
    let analysis = Analysis::of(&project);
    output.listing(&listing::agreement(&analysis))?;
    output.listing(&listing::disagreements(&analysis, ALL))
}

/// A project with the codings of all files. A project that comes first keeps its table and its decisions.
fn gather(comparison: &Comparison, output: &mut Output) -> Outcome<Project> {
    let (mut first, mut tables) = (None::<Project>, Vec::new());
    for path in &comparison.files {
        let Opened { project, coders, notes } = files::open(path, &comparison.import)?;
        output.notes.extend(notes.into_iter().map(|note| format!("{}: {note}", path.display())));
        if !coders.is_empty() {
            tables.extend(coders);
        } else if first.is_some() || project.codings.is_empty() {
            tables.push((coder(path, comparison), project.table.clone()));
        }
        first.get_or_insert(project);
    }
    let mut project = first.unwrap_or_default();
    let repeats = comparison.repeats.map(|repeats| match repeats {
        arguments::Repeats::InOrder => Repeats::InOrder,
        arguments::Repeats::LeaveOut => Repeats::LeaveOut,
    });
    let ask = |error| format!("{error} Give --repeats in-order or --repeats leave-out.");
    if project.codings.is_empty() {
        (project.table, project.codings) = compare::start(&tables, repeats).map_err(ask)?;
    } else {
        project.codings = compare::extend(&project, &tables, repeats).map_err(ask)?;
    }
    if project.codings.is_empty() {
        return Err("A comparison needs two codings. Give a second file, or name the coders' column with --role COLUMN=coder.".into());
    }
    Ok(project)
}

/// The file's name, with its folder where that is what tells it from another.
fn coder(path: &Path, comparison: &Comparison) -> String {
    let namesakes = comparison.files.iter().filter(|other| other.file_name() == path.file_name()).count();
    path.file_name().filter(|_| namesakes == 1).unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

fn as_json(project: &Project, output: &mut Output) -> Outcome {
    let (table, found) = (&project.table, compare::agreement(project));
    output.notes.extend(compare::mismatches(project));
    let of_code = |code: &compare::CodeAgreement| {
        let mut fields = figures(&code.figures);
        fields["name"] = json!(table.codes[code.code].name);
        fields["remark"] = json!(code.figures.alpha.err().map(|why| why.to_string()).or(code.remark.clone()));
        fields
    };
    let fields = json!({
        "coders": project.codings.iter().map(|coding| &coding.coder).collect::<Vec<_>>(),
        "codes": found.codes.iter().map(of_code).collect::<Vec<_>>(),
        "overall": figures(&found.overall),
    });
    let disputed = compare::disagreements(project);
    let adviser = Adviser::new(project, &disputed);
    let disagreements = disputed.iter().map(|cell| {
        let advice = adviser
            .advice(cell)
            .map(|advice| json!({ "value": u8::from(advice.value), "text": advice.reason.to_string() }));
        json!({
            "row": cell.row,
            "column": found.codes.iter().position(|code| code.code == cell.code),
            "label": table.rows[cell.row].label,
            "code": table.codes[cell.code].name,
            "values": cell.values.iter().map(|value| value.known().map(u8::from)).collect::<Vec<_>>(),
            "resolved": cell.resolved,
            "advice": advice,
        })
    });
    output.json(fields, "disagreements", disagreements)
}

fn figures(figures: &Figures) -> Value {
    let Figures { compared, agreement, kappa, alpha, .. } = figures;
    json!({ "compared": compared, "agreement": agreement.ok(), "kappa": kappa.ok(), "alpha": alpha.ok() })
}
