//! Teaching: the lesson, the pictures, and the computation step by step.

mod holes;
mod lesson;
mod map;

mod steps;

pub use holes::HolesPanel;
pub use lesson::{LessonCard, LessonPanel};
pub use map::MapPanel;

pub use steps::StepsPanel;
