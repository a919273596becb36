//! Pictures of curves, fits and scale spaces, shared by the command and the experiments.

mod fits;
pub mod scale_space;
mod view;

pub use fits::{arc, curve, outline};
pub use view::project;
