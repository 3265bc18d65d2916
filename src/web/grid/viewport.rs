//! Follows which part of a scrolling element is in view.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::metrics::Viewport;

pub fn viewport_of(element: &Element) -> Viewport {
    Viewport {
        top: element.scroll_top().into(),
        left: element.scroll_left().into(),
        width: element.client_width().into(),
        height: element.client_height().into(),
    }
}

#[hook]
pub fn use_viewport(node: &NodeRef) -> Viewport {
    let viewport = use_state_eq(Viewport::default);
    let setter = viewport.setter();
    use_effect_with(node.clone(), move |node| {
        let watching = node.cast::<Element>().map(|element| {
            let measured = element.clone();
            let measure = move || setter.set(viewport_of(&measured));
            measure();
            let on_resize = Closure::<dyn Fn()>::new(measure.clone());
            let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
            observer.iter().for_each(|observer| observer.observe(&element));
            // A scroll is told inside the frame that paints it, which is long enough without new rows.
            let mut due = None;
            let on_scroll = move |_: &Event| drop(due.replace(Timeout::new(0, measure.clone())));
            (observer, on_resize, EventListener::new(&element, "scroll", on_scroll))
        });
        move || watching.iter().flat_map(|(observer, ..)| observer).for_each(ResizeObserver::disconnect)
    });
    *viewport
}
