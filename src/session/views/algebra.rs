//! Polynomials on screen: reduced forms, the basis, and the weights behind them.

use serde::{Deserialize, Serialize};

use super::{Finding, Page};
use crate::algebra::{Ideal, Order, Polynomial, TooLarge};
use crate::bits::Bits;
use crate::language::{Notation, Phrase, Statement, say, say_rule, sayable};
use crate::session::{Light, Snapshot, View};
use crate::table::{CodeId, RowSet};
use crate::wording::count;

/// A polynomial of more terms is unlikely to factor into something brief.
const WORTH_FACTORING: usize = 256;
const BRIEF_LETTERS: usize = 72;

/// A polynomial, as far as it is worth showing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Form {
    pub terms: usize,
    /// Factored. `None` if it is too long.
    pub algebra: Option<Phrase>,
}

impl Form {
    pub(super) fn brief(snapshot: &Snapshot, terms: usize, polynomial: impl FnOnce() -> Polynomial) -> Self {
        let algebra =
            briefly(snapshot, terms, polynomial).map(|form| say(&form, &snapshot.names, Notation::Algebra));
        Self { terms, algebra }
    }

    /// The normal form of whatever is true of exactly these patterns.
    pub(super) fn selecting(snapshot: &Snapshot, ideal: &Ideal, patterns: &Bits) -> Self {
        Self::brief(snapshot, ideal.form_of_len(patterns), || ideal.form_of(patterns))
    }

    pub fn size(&self) -> String {
        count(self.terms, "term")
    }
}

fn briefly(snapshot: &Snapshot, terms: usize, polynomial: impl FnOnce() -> Polynomial) -> Option<Statement> {
    let statement = (terms <= WORTH_FACTORING).then(|| Statement::factored(&polynomial()))?;
    let letters = say(&statement, &snapshot.names, Notation::Algebra).to_string().chars().count();
    (letters <= BRIEF_LETTERS).then_some(statement)
}

/// A polynomial in full.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum FormOf {
    /// The sum of the forms of these rows.
    Rows(RowSet),
    Basis(usize),
    Statement(Statement<CodeId>),
}

/// As plain text, since tokens by the ten thousand would slow the page.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FullForm {
    pub terms: usize,
    pub words: Option<String>,
    pub logic: String,
    pub algebra: String,
}

impl View for FormOf {
    type Shown = Result<FullForm, String>;

    fn show(&self, snapshot: &Snapshot) -> Option<Self::Shown> {
        let patterns = &snapshot.data.patterns;
        let form_of = |chosen: Option<Bits>| {
            Some(snapshot.ideal()?.map(|ideal| chosen.map(|chosen| ideal.form_of(&chosen))))
        };
        let polynomial = match self {
            Self::Rows(rows) => {
                form_of(Some(patterns.of_rows(rows.positions(&snapshot.project.table))).filter(Bits::any))?
            }
            Self::Statement(kept) => {
                let statement = kept.placed(&snapshot.project.table);
                form_of(statement.map(|statement| statement.evaluate(&patterns.columns, patterns.count())))?
            }
            &Self::Basis(index) => snapshot
                .basis()?
                .map(|(ideal, basis)| (index < basis.len()).then(|| ideal.basis_element(&basis, index))),
        };
        let polynomial = polynomial.map_err(|declined| declined.to_string()).and_then(|polynomial| {
            polynomial.ok_or_else(|| "There is no form here. A row with an unknown cell has none.".to_owned())
        });
        Some(polynomial.map(|polynomial| {
            let statement = Statement::factored(&polynomial);
            let said = |notation| match self {
                Self::Basis(_) => {
                    say_rule(&statement.clone().negated(), &snapshot.names, notation).to_string()
                }
                _ => say(&statement, &snapshot.names, notation).to_string(),
            };
            FullForm {
                terms: polynomial.terms.len(),
                words: sayable(&statement).then(|| said(Notation::Words)),
                logic: said(Notation::Logic),
                algebra: said(Notation::Algebra),
            }
        }))
    }
}

/// The Gröbner basis.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct BasisList {
    pub page: usize,
}

impl View for BasisList {
    type Shown = Result<Page<Finding>, String>;

    fn show(&self, snapshot: &Snapshot) -> Option<Self::Shown> {
        let list = snapshot.basis()?.map(|(ideal, basis)| {
            Page::of(basis.len(), self.page, |index| {
                let terms = ideal.basis_element_len(&basis, index);
                let leading = basis.leading(index);
                let mut finding = match briefly(snapshot, terms, || ideal.basis_element(&basis, index)) {
                    Some(element) => brief_element(snapshot, element),
                    None => long_element(snapshot, &leading, terms, index),
                };
                finding.detail = finding.detail.text(elimination_remark(snapshot, &leading));
                finding
            })
        });
        Some(list.map_err(|declined: TooLarge| declined.to_string()))
    }
}

fn brief_element(snapshot: &Snapshot, element: Statement) -> Finding {
    let rule = element.clone().negated();
    let algebra = say_rule(&rule, &snapshot.names, Notation::Algebra);
    let (title, detail) = match snapshot.project.settings.notation {
        Notation::Algebra => (algebra, Phrase::default()),
        Notation::Words if !sayable(&element) => (algebra, Phrase::default()),
        _ => (snapshot.say_rule(&rule), algebra),
    };
    let light = Light {
        forbids: Some(snapshot.kept(&element)),
        ..snapshot.light(format!("The codes of “{title}”"), [], &rule.codes())
    };
    Finding { title, detail, light, pin: Some(snapshot.pin(&rule)), more: None }
}

fn long_element(snapshot: &Snapshot, leading: &[usize], terms: usize, index: usize) -> Finding {
    let title = say(&Statement::product(leading), &snapshot.names, Notation::Algebra)
        .text(format!(" + … = 0 ({})", count(terms, "term")));
    let light = snapshot.light(format!("The leading codes of “{title}”"), [], leading);
    Finding { title, light, more: Some(FormOf::Basis(index)), ..Finding::default() }
}

/// Under an elimination order, an element has an eliminated code only if its leading monomial has.
fn elimination_remark(snapshot: &Snapshot, leading: &[usize]) -> String {
    let Order::Elimination { eliminated, .. } = snapshot.order() else {
        return String::new();
    };
    match leading {
        &[code] if eliminated[code] => format!(" Expresses {} by the others.", snapshot.names.names[code]),
        _ if leading.iter().all(|&code| !eliminated[code]) => " A rule among the others alone.".to_owned(),
        _ => String::new(),
    }
}

/// The analysed codes with their weights, in the orders that have any.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Weights {
    pub page: usize,
}

impl View for Weights {
    type Shown = Page<(CodeId, Option<u64>)>;

    fn show(&self, snapshot: &Snapshot) -> Option<Self::Shown> {
        let order = snapshot.order();
        Some(Page::of(snapshot.ids.len(), self.page, |code| {
            (snapshot.ids[code], order.weights().map(|weights| weights[code]))
        }))
    }
}
