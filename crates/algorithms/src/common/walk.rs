//! The loop that all sequential methods share, and the two ways to end it on a ring.

use std::collections::HashMap;

use chordfit_geometry::{Polyline, ROUNDING_SLACK};

use super::knots::{greedy, in_order};
use crate::{FitError, Kind, Parameter, Settings};

/// Laps after which a walk that has not met itself is closed where it stands.
const MOST_LAPS: usize = 8;

pub(crate) const RING: Parameter = Parameter::new(
    "ring",
    "on a ring, go on past the start until a vertex repeats, or close at the start",
    Kind::Choice(&["run-on", "close"]),
)
.or("run-on");

/// The knots that `piece_end` gives, one piece after another, with a ring ended as [`RING`] says.
///
/// `piece_end(start, limit)` is the last index of the piece that begins at `start`, and at most
/// `limit`. Both may count past the end of a ring.
pub(crate) fn walk<const D: usize>(
    curve: &Polyline<D>,
    settings: &Settings,
    mut piece_end: impl FnMut(usize, usize) -> usize,
) -> Result<Vec<usize>, FitError> {
    let runs_on = curve.is_closed() && settings.word(&RING)? == "run-on";
    let start = if runs_on { settle(curve.len(), &mut piece_end) } else { Settled::Close(0) };
    Ok(match start {
        Settled::Cycle(knots) => knots,
        Settled::Close(start) => walk_from(curve, start, piece_end),
    })
}

/// The knots from `first` to the end of an open curve, or once round a ring and back to `first`.
pub(crate) fn walk_from<const D: usize>(
    curve: &Polyline<D>,
    first: usize,
    mut piece_end: impl FnMut(usize, usize) -> usize,
) -> Vec<usize> {
    let last = first + curve.end();
    let mut knots = greedy(first, last, |start| {
        let limit = last.min(start + curve.len() - 1);
        piece_end(start, limit).clamp(start + 1, limit)
    });
    knots.extend((!curve.is_closed()).then_some(last));
    in_order(knots, curve.len())
}

enum Settled {
    /// The walk fell into a cycle of one lap.
    Cycle(Vec<usize>),
    /// It did not, so the polygon is closed at this knot.
    Close(usize),
}

/// Walks round a ring until a knot repeats. On a circle the repeat can be several laps apart,
/// which Ray's thesis does not foresee and which makes no polygon.
fn settle(count: usize, piece_end: &mut impl FnMut(usize, usize) -> usize) -> Settled {
    let mut places: HashMap<usize, usize> = HashMap::new();
    let (mut knots, mut travelled) = (Vec::new(), 0);
    while travelled < MOST_LAPS * count {
        let start = travelled % count;
        if let Some(place) = places.insert(start, knots.len()) {
            if travelled - knots[place] == count {
                return Settled::Cycle(in_order(knots.split_off(place), count));
            }
            break;
        }
        knots.push(travelled);
        let limit = start + count - 1;
        travelled += piece_end(start, limit).clamp(start + 1, limit) - start;
    }
    Settled::Close(travelled % count)
}

/// The first end from `start + 1` on after which `merit` falls. A tie goes on.
pub(crate) fn first_peak(start: usize, limit: usize, mut merit: impl FnMut(usize) -> f64) -> usize {
    let mut previous = merit(start + 1);
    for end in start + 2..=limit {
        let current = merit(end);
        if current < previous - ROUNDING_SLACK * previous.abs() {
            return end - 1;
        }
        previous = current;
    }
    limit
}
