//! What the page and its workers say to each other.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::copies::{Copy, Failure};
use super::errand::{Errand, Outcome};
use super::worker::encode;
use crate::project::Edit;
use crate::session::{Snapshot, View, views};

#[derive(Serialize, Deserialize)]
pub enum Request<'a> {
    Analyst(AnalystRequest<'a>),
    Errand(Errand<'a>),
}

#[derive(Serialize, Deserialize)]
pub enum AnalystRequest<'a> {
    Edit {
        revision: u32,
        edit: Cow<'a, Edit>,
    },
    /// The serial tells this query's answers from those to the watcher's last.
    Watch {
        id: u32,
        serial: u32,
        query: Box<Query>,
    },
    Unwatch(u32),
    /// Stores the project as of the last edit, over the copy with the stamp `seen`.
    Keep {
        copy: Copy,
        seen: Option<String>,
    },
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Answers(Vec<Answer>),
    /// What is being done and its share from 0 to 1, or `None` once all is done.
    Progress(Option<(String, f32)>),
    Kept(Result<(), Failure>),
    Panicked(String),
    Errand(Outcome),
}

#[derive(Serialize, Deserialize)]
pub struct Answer {
    pub id: u32,
    pub serial: u32,
    pub revision: u32,
    /// Encoded, since only the watcher knows its type.
    #[serde(with = "serde_bytes")]
    pub shown: Vec<u8>,
}

macro_rules! queries {
    ($($view:ident),* $(,)?) => {
        /// Any of the views.
        #[derive(Clone, PartialEq, Serialize, Deserialize)]
        pub enum Query {
            $($view(views::$view)),*
        }

        impl Query {
            pub fn answer(&self, snapshot: &Snapshot) -> Option<Vec<u8>> {
                match self {
                    $(Self::$view(view) => view.show(snapshot).map(|shown| encode(&shown))),*
                }
            }
        }

        $(impl From<views::$view> for Query {
            fn from(view: views::$view) -> Self {
                Self::$view(view)
            }
        })*
    };
}

queries! {
    AgreementTable, Arrangement, Ask, BasisList, ClusterList, Codebook, Declined, DisagreementList, FormOf, Holes,
    LastChange, PeculiarList, RowFacts, RowForms, RowSuspects, RowWords, RuleList, SelectedRows, Steps,
    Summary, SuspectCount, SuspectList, TwoCodeRules, Weights,
}
