//! Split and merge, started from the sharpest turns of a pixel chain (Ray, chapter 2).
//!
//! A point's rank is the turn of the chain there, in eighths of a circle. The first knots are the
//! points of rank 3 or more; if there are not two, rank 2 joins them, and then rank 1. Pieces are
//! split at their farthest point and merged in pairs, with distances taken to the chord's line.
//!
//! The text indexes the rank by the step that leaves a point and the step after it, which would
//! put every first knot one short of its corner. We take the steps on either side of the point.
//! The text gives no order for merging; ours runs from the first knot to the last.

use std::f64::consts::FRAC_PI_4;

use chordfit_geometry::{Approximation, Polyline};

use crate::common::splitter::Splitter;
use crate::common::turning::turn;
use crate::method::Run;
use crate::parameter::TOLERANCE;
use crate::source::RAY;
use crate::{Accepts, Family, FitError, Grid, Method, Settings};

pub(crate) static METHOD: Method = Method {
    id: "ray-split-merge",
    summary: "Splits and merges, starting from the sharpest turns of the chain",
    family: Family::Splitting,
    source: RAY.at("chapter 2"),
    parameters: &[TOLERANCE],
    accepts: Accepts { grid: Grid::Chain, ..Accepts::QUADRATIC },
    guarantees_tolerance: false,
    guarantee: "Within the tolerance of each chord's line; a point may lie beyond a chord's end",
    run: Run::Plane(fit),
};

fn fit(curve: &Polyline<2>, settings: &Settings) -> Result<Approximation, FitError> {
    let ranked =
        |least: u32| (0..curve.len()).filter(|&index| rank(curve, index) >= least).collect();
    let first_knots = [3, 2, 1].into_iter().map(ranked).find(|knots: &Vec<usize>| knots.len() >= 2);
    let splitter = Splitter::to_lines(curve, settings.value(&TOLERANCE)?);
    Ok(Approximation::polygon(splitter.split_and_merge(first_knots.unwrap_or_default())))
}

/// The turn at a point in eighths of a circle, from 0 to 4. The ends of an open curve have 0.
fn rank(curve: &Polyline<2>, index: usize) -> u32 {
    (turn(curve, index).abs() / FRAC_PI_4).round() as u32
}
