//! How sharply a plane curve turns at a point.

use chordfit_geometry::{Polyline, ROUNDING_SLACK};

/// The cosine between the arms of `k` points on either side: -1 on a straight run, 1 at a spike.
/// It is 0 where an arm comes back to the point itself.
pub(crate) fn k_cosine(curve: &Polyline<2>, index: usize, k: isize) -> f64 {
    curve.arm(index, k).cosine(curve.arm(index, -k)).unwrap_or(0.0)
}

/// The anticlockwise turn at a point in radians. It is 0 beside a step of no length.
pub(crate) fn turn(curve: &Polyline<2>, index: usize) -> f64 {
    turn_over(curve, index, 1)
}

/// The anticlockwise turn between the arms of `k` points on either side.
pub(crate) fn turn_over(curve: &Polyline<2>, index: usize, k: isize) -> f64 {
    let (before, after) = (curve.arm(index, -k) * -1.0, curve.arm(index, k));
    before.cosine(after).map_or(0.0, |_| before.angle_to(after))
}

/// Whether the value at a point is above the one before and not below the one after, so that a
/// level top counts once.
pub(crate) fn is_top(curve: &Polyline<2>, index: usize, value: impl Fn(usize) -> f64) -> bool {
    let lead = |offset| value(index) - value(curve.index_beside(index, offset));
    lead(-1) > ROUNDING_SLACK && lead(1) >= -ROUNDING_SLACK
}
