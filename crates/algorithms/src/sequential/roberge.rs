//! A strip along an extended first step (Robergé).
//!
//! Reconstructed from Dunham and from Horst and Beichl, who call it an improved Reumann-Witkam
//! whose true bound is √5 times the strip's half-width. The strip's axis runs from the piece's
//! start through the first point more than `extension` half-widths away. The piece ends before the
//! first point that leaves the strip, or that falls back along it by more than a half-width.
//!
//! A point is then at most two half-widths aside from the chord and one beyond its end, which is
//! that bound. So the half-width is the tolerance over √5. The points before the axis is chosen
//! are not tested, so an extension above √5 can break the tolerance. Time is linear. A ring is
//! closed at its first point.

use chordfit_geometry::{Approximation, Polyline};

use crate::common::walk::walk_from;
use crate::method::Run;
use crate::parameter::TOLERANCE;
use crate::{Accepts, Family, FitError, Kind, Method, Parameter, Settings, Source};

const EXTENSION: Parameter = Parameter::new(
    "extension",
    "how many half-widths away the point is that sets the strip's direction",
    Kind::Number { least: 1.0, most: f64::INFINITY },
)
.or("1");

pub(crate) static METHOD: Method = Method {
    id: "roberge",
    summary: "Follows a strip laid along the first steps of each piece",
    family: Family::Sequential,
    source: Source::rebuilt("Robergé", "A data reduction algorithm for planar curves"),
    parameters: &[TOLERANCE, EXTENSION],
    accepts: Accepts::ANY,
    guarantees_tolerance: true,
    guarantee: "Within the tolerance, for an extension up to √5",
    run: Run::Plane(fit),
};

fn fit(curve: &Polyline<2>, settings: &Settings) -> Result<Approximation, FitError> {
    let half_width = curve.reach(settings.value(&TOLERANCE)?) / 5.0_f64.sqrt();
    let radius = half_width * settings.value::<f64>(&EXTENSION)?;
    let piece_end = |start: usize, limit: usize| {
        let offset = |index: usize| curve.at(index) - curve.at(start);
        let Some(critical) =
            (start + 1..=limit).find(|&index| offset(index).length_squared() > radius * radius)
        else {
            return limit;
        };
        let axis = offset(critical);
        let (allowed, mut furthest) = (half_width * axis.length(), axis.length_squared());
        let leaves = |&index: &usize| {
            let along = axis.dot(offset(index));
            furthest = furthest.max(along);
            axis.cross(offset(index)).abs() > allowed || furthest - along > allowed
        };
        (critical + 1..=limit).find(leaves).map_or(limit, |index| index - 1)
    };
    Ok(Approximation::polygon(walk_from(curve, 0, piece_end)))
}
