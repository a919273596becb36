//! Lists of knots, and the two plainest ways to choose them.

use chordfit_geometry::Polyline;

use crate::{FitError, Method};

/// The knots from `first` up to but without `last`, each where `piece_end` ends the piece before.
pub(crate) fn greedy(
    first: usize,
    last: usize,
    mut piece_end: impl FnMut(usize) -> usize,
) -> Vec<usize> {
    let next = |&start: &usize| Some(piece_end(start)).filter(|&end| end < last);
    std::iter::successors(Some(first), next).collect()
}

/// The knots from `first` up to but without `last`, when every piece that does not fit is halved.
pub(crate) fn halve(first: usize, last: usize, fits: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let (mut knots, mut start, mut pending) = (Vec::new(), first, vec![last]);
    while let Some(&end) = pending.last() {
        if end == start + 1 || fits(start, end) {
            knots.push(std::mem::replace(&mut start, end));
            pending.pop();
        } else {
            pending.push(start.midpoint(end));
        }
    }
    knots
}

/// The indices of knots that count on round a ring, brought into range and into order.
pub(crate) fn in_order(mut knots: Vec<usize>, count: usize) -> Vec<usize> {
    knots.iter_mut().for_each(|knot| *knot %= count);
    knots.sort_unstable();
    knots
}

/// The number of vertices to give when `asked` are asked for: no more than there are points.
pub(crate) fn vertex_count<const D: usize>(
    method: &Method,
    curve: &Polyline<D>,
    asked: usize,
) -> Result<usize, FitError> {
    if curve.is_closed() && asked < curve.len().min(3) {
        return Err(method.refusal(format!("a ring needs at least 3 vertices, not {asked}")));
    }
    Ok(asked.min(curve.len()))
}
