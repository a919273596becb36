//! Significant points from the smoothed k-cosine (Ray, chapter 7).
//!
//! Each point's region of support grows until the magnitude of its k-cosine rises or its sign
//! changes. Its significance is the mean of the k-cosines up to there. The first pass keeps the
//! local maxima and minima of significance; the second drops minima in a maximum's support, and
//! one of two equal neighbouring maxima.
//!
//! Where the magnitude stays level, the support ends at the last k of that run. A point that is
//! too straight to be kept still counts as a neighbour. Of the readings tried these reproduce the
//! most: the chromosome and the semicircles. None gives the printed leaf or figure-8.

use chordfit_geometry::{Approximation, Polyline, ROUNDING_SLACK};

use super::{RINGS, STRAIGHT_COSINE, longest_arm};
use crate::common::turning::k_cosine;
use crate::method::Run;
use crate::source::RAY;
use crate::{Family, FitError, Method, Settings};

pub(crate) static METHOD: Method = Method {
    id: "ray-k-cosine",
    summary: "Keeps the extrema of the k-cosine, averaged over a support that it sets itself",
    family: Family::DominantPoints,
    source: RAY.at("chapter 7"),
    parameters: &[],
    accepts: RINGS,
    guarantees_tolerance: false,
    guarantee: "No bound on the error",
    run: Run::Plane(fit),
};

#[derive(Clone, Copy, PartialEq)]
enum Extremum {
    Maximum,
    Minimum,
}

fn fit(curve: &Polyline<2>, _: &Settings) -> Result<Approximation, FitError> {
    let support: Vec<isize> =
        (0..curve.len()).map(|index| region_of_support(curve, index)).collect();
    let mean_cosine = |(index, &k): (usize, &isize)| {
        (1..=k).map(|j| k_cosine(curve, index, j)).sum::<f64>() / k as f64
    };
    let significance: Vec<f64> = support.iter().enumerate().map(mean_cosine).collect();
    let extrema: Vec<Option<Extremum>> = (0..curve.len())
        .map(|index| extremum(curve, &significance, index, support[index]))
        .collect();

    let mut kept: Vec<bool> = extrema.iter().map(Option::is_some).collect();
    for index in (0..curve.len()).filter(|&index| extrema[index] == Some(Extremum::Maximum)) {
        for other in
            (-support[index]..=support[index]).map(|offset| curve.index_beside(index, offset))
        {
            kept[other] &= extrema[other] != Some(Extremum::Minimum);
        }
        let next = curve.index_beside(index, 1);
        let level = (significance[index] - significance[next]).abs() <= ROUNDING_SLACK;
        if level && extrema[next] == Some(Extremum::Maximum) {
            kept[if support[next] > support[index] { index } else { next }] = false;
        }
    }
    Ok(Approximation::polygon((0..curve.len()).filter(|&index| kept[index]).collect()))
}

/// Procedure 7.2.
fn region_of_support(curve: &Polyline<2>, index: usize) -> isize {
    let (mut cosine, mut was_level) = (k_cosine(curve, index, 1), false);
    for k in 1..longest_arm(curve) {
        let next = k_cosine(curve, index, k + 1);
        let level = (next.abs() - cosine.abs()).abs() <= ROUNDING_SLACK;
        if !level && (was_level || next.abs() > cosine.abs() || next * cosine < -ROUNDING_SLACK) {
            return k;
        }
        (cosine, was_level) = (next, level);
    }
    longest_arm(curve)
}

/// The first pass of procedure 7.4.
fn extremum(
    curve: &Polyline<2>,
    significance: &[f64],
    index: usize,
    support: isize,
) -> Option<Extremum> {
    if significance[index] <= STRAIGHT_COSINE + ROUNDING_SLACK {
        return None;
    }
    let radius = (support / 2).max(1);
    let leads = || {
        (-radius..=radius)
            .map(|offset| significance[index] - significance[curve.index_beside(index, offset)])
    };
    match (leads().any(|lead| lead > ROUNDING_SLACK), leads().any(|lead| lead < -ROUNDING_SLACK)) {
        (true, false) => Some(Extremum::Maximum),
        (false, true) => Some(Extremum::Minimum),
        _ => None,
    }
}
