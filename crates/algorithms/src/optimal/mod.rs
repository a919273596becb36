//! Provably best polygons, and the searches behind them.
//!
//! Every optimum here is over polygons whose vertices are input points, taken in order, with each
//! point measured to the piece that replaces it.

mod band;
mod blockers;
mod capsules;
mod descent;
pub(crate) mod dunham;
pub(crate) mod fewest_vertices;
mod frontier;
mod laps;
mod layers;
pub(crate) mod least_ise;
mod obstacles;
mod penalty;
pub(crate) mod problem;
mod programme;
mod singles;
mod sums;
mod sweep;
mod tie_break;
mod window;
