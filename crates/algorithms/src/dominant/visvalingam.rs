//! Removing the point of least effective area, again and again (Visvalingam and Whyatt).
//!
//! Reconstructed from common accounts of it. A point's area is that of the triangle with its two
//! neighbours. The smallest goes and its neighbours' areas are found again, never below the area
//! just removed, until `vertices` are left or every area exceeds `area`. The earlier point goes on
//! a tie. Time is n log n. An open curve keeps its ends, and a ring three points.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use chordfit_geometry::{Approximation, Polyline, ROUNDING_SLACK};

use crate::common::knots::vertex_count;
use crate::method::Run;
use crate::parameter::VERTICES;
use crate::{Accepts, Family, FitError, Method, Parameter, Settings, Source};

const AREA: Parameter =
    Parameter::length("area", "the greatest effective area of a point that is removed").or("1");

pub(crate) static METHOD: Method = Method {
    id: "visvalingam",
    summary: "Removes the point whose triangle with its neighbours is smallest, again and again",
    family: Family::DominantPoints,
    source: Source::rebuilt(
        "Visvalingam and Whyatt",
        "Line generalisation by repeated elimination of points",
    ),
    parameters: &[AREA, VERTICES],
    accepts: Accepts::ANY,
    guarantees_tolerance: false,
    guarantee: "Exactly the vertices asked for; no bound on the error",
    run: Run::Space(fit, fit),
};

fn fit<const D: usize>(
    curve: &Polyline<D>,
    settings: &Settings,
) -> Result<Approximation, FitError> {
    Ok(Approximation::polygon(match settings.instead_of(&VERTICES, &AREA)? {
        Some(count) => eliminate(curve, vertex_count(&METHOD, curve, count)?, f64::INFINITY),
        None => eliminate(curve, 3 * usize::from(curve.is_closed()), settings.value(&AREA)?),
    }))
}

/// Removes points until `fewest` are left or every area exceeds `greatest_area`.
pub(crate) fn eliminate<const D: usize>(
    curve: &Polyline<D>,
    fewest: usize,
    greatest_area: f64,
) -> Vec<usize> {
    let mut links: Vec<[usize; 2]> =
        (0..curve.len()).map(|index| [-1, 1].map(|way| curve.index_beside(index, way))).collect();
    let triangle = |index: usize, links: [usize; 2]| {
        let [before, after] = links.map(|other| curve.at(other) - curve.at(index));
        if links.contains(&index) { f64::INFINITY } else { before.area_squared(after).sqrt() / 2.0 }
    };
    let mut areas: Vec<Option<f64>> =
        links.iter().enumerate().map(|(index, &links)| Some(triangle(index, links))).collect();
    // The bits of numbers that are not negative sort as the numbers do.
    let entry = |index: usize, area: f64| Reverse((area.to_bits(), index));
    let mut queue: BinaryHeap<_> =
        areas.iter().flatten().enumerate().map(|(index, &area)| entry(index, area)).collect();
    let mut left = curve.len();
    while let Some(Reverse((bits, index))) = queue.pop() {
        let area = f64::from_bits(bits);
        if left <= fewest || area.is_infinite() || area > greatest_area * (1.0 + ROUNDING_SLACK) {
            break;
        }
        if areas[index] == Some(area) {
            let [before, after] = links[index];
            (links[before][1], links[after][0], areas[index], left) =
                (after, before, None, left - 1);
            for other in [before, after] {
                let updated = triangle(other, links[other]).max(area);
                areas[other] = Some(updated);
                queue.push(entry(other, updated));
            }
        }
    }
    (0..curve.len()).filter(|&index| areas[index].is_some()).collect()
}
