//! Methods that cover the curve with strips.
//!
//! A strip has a critical line through a point of the curve, its pivot, and two boundary lines at
//! equal distances on either side. Its width is from one boundary line to the other, and so twice
//! a tolerance.

pub(crate) mod dynamic_strip;
pub(crate) mod global;
mod maxima;
pub(crate) mod reumann_witkam;
mod support;
pub(crate) mod two_strip;
mod widening;
