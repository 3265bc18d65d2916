//! A list of cells to decide on, one at a time: suspects, or disagreements.

use yew::prelude::*;

use super::PANEL;
use super::lines::{is_chosen, line};
use crate::editor::Ruling;
use crate::project::Verdict;
use crate::session::views::{Doubt, Page};
use crate::table::Cell;
use crate::web::platform::{focus, now};
use crate::web::state::{Action, App, Command, use_app};
use crate::web::widgets::{nothing, pager, typed};

/// A decision on offer: its button's text, how it is logged, and the cell's value after it.
pub type Offer = (String, Verdict, Cell);

/// The chosen line gets the buttons, or else the first. While the list is not `fresh`, decided lines are dropped here.
pub fn doubt_list(
    app: &App,
    page: &Page<Doubt>,
    fresh: bool,
    turn: &Callback<usize>,
    offers: fn(&Doubt) -> Vec<Offer>,
    if_empty: &str,
) -> Html {
    let state = app.state();
    let log = &state.editor.project().log;
    let is_open = |doubt: &&Doubt| {
        fresh || !log.iter().any(|decision| (decision.row, decision.code) == (doubt.row, doubt.code))
    };
    let doubts: Vec<&Doubt> = page.items.iter().filter(is_open).collect();
    let chosen = doubts.iter().position(|doubt| is_chosen(&state, &doubt.finding)).unwrap_or(0);
    let item = |(index, doubt): (usize, &&Doubt)| {
        html! {
            <li key={format!("{}-{}", doubt.row.0, doubt.code.0)}>
                {line(app, &doubt.finding)}
                <Decide doubt={(*doubt).clone()} offers={offers(doubt)} chosen={index == chosen} />
            </li>
        }
    };
    html! {
        <>
            if page.total == 0 { {nothing(if_empty)} } else { <ol class="findings">{doubts.iter().enumerate().map(item).collect::<Html>()}</ol> }
            {pager(page, turn)}
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    doubt: Doubt,
    offers: Vec<Offer>,
    chosen: bool,
}

#[component]
fn Decide(Props { doubt, offers, chosen }: &Props) -> Html {
    let app = use_app();
    let note = use_state(String::new);
    // Folding it again would lose the note, and pull another line's buttons under the pointer.
    let open = use_mut_ref(|| false);
    *open.borrow_mut() |= chosen;
    if !*open.borrow() {
        return Html::default();
    }
    let offer = |(text, verdict, to): &Offer| {
        let (reason, note) = (doubt.finding.detail.to_string().replace('\n', " "), note.trim().to_owned());
        let ruling = Ruling {
            row: doubt.row,
            code: doubt.code,
            verdict: *verdict,
            to: *to,
            reason,
            note,
            time: String::new(),
        };
        let onclick = app.with(move |app, event: MouseEvent| {
            // The second click of a double one would land on the next cell's button.
            if event.detail() < 2 {
                app.dispatch(Command::Decide(Ruling { time: now(), ..ruling.clone() }));
                app.dispatch(Action::Light(None));
                focus(PANEL);
            }
        });
        html! { <button {onclick}>{text}</button> }
    };
    let written = note.setter();
    html! {
        <div class="decide">
            <input aria-label="Note" placeholder="Note (optional)" autocomplete="off" value={(*note).clone()}
                oninput={move |event: InputEvent| written.set(typed(&event))} />
            {for offers.iter().map(offer)}
        </div>
    }
}
