//! The exact best arc under the maximum norm, for Yang and Du's "geometry method".
//!
//! Their rival builds nearest and farthest Voronoi diagrams. Any exact algorithm finds the same
//! error, and ours is an exchange algorithm, so its times say nothing of theirs. It keeps a few
//! critical points, finds the best arc for those alone, and adds the point farthest from that
//! arc, until none is farther than they are. The small problem is solved to the last bit, by
//! bisecting the distance at which the critical points' [`Fan`] closes.
//!
//! Each round is linear in the piece's points, and a handful of rounds is usual. Both sides of
//! the chord are open to it. The rest is that of `yang-du-arcs`.

use chordfit_geometry::{Approximation, Point, Polyline, Segment};

use super::fan::Fan;
use super::guard::BOTH_WAYS;
use super::knots::KNOTS;
use super::plain::{GUARANTEE, fit_arcs};
use super::stretch::Stretch;
use crate::method::Run;
use crate::parameter::TOLERANCE;
use crate::source::YANG_DU;
use crate::{Accepts, Family, FitError, Method, Settings, Source};

pub(crate) static METHOD: Method = Method {
    id: "exact-arc",
    summary: "Fits each arc with exactly the least maximum error, by exchanging critical points",
    family: Family::Arcs,
    source: Source { reconstructed: true, ..YANG_DU.at("the geometry method of section 7") },
    parameters: &[TOLERANCE, KNOTS, BOTH_WAYS],
    accepts: Accepts::ANY,
    guarantees_tolerance: true,
    guarantee: GUARANTEE,
    run: Run::Plane(fit),
};

fn fit(curve: &Polyline<2>, settings: &Settings) -> Result<Approximation, FitError> {
    fit_arcs(&METHOD, curve, settings, |stretch, _| minimax_bulge(stretch))
}

/// The bulge of the arc with the least maximum error. The stretch's ends must differ.
pub(super) fn minimax_bulge(stretch: Stretch) -> f64 {
    let (mut critical, mut bulge, mut level) = (Vec::new(), 0.0, 0.0);
    loop {
        let farthest = stretch.error(bulge);
        if farthest.distance <= level || critical.contains(&farthest.point) {
            return bulge;
        }
        critical.push(farthest.point);
        (bulge, level) = tighten(stretch.chord(), &critical, bulge, farthest.distance);
    }
}

/// The best bulge for a few points and its error, given a `bulge` whose error is `high`.
fn tighten(chord: Segment<2>, points: &[Point<2>], mut bulge: f64, mut high: f64) -> (f64, f64) {
    let (mut low, mut narrowest) = (0.0, None);
    for _ in 0..f64::MANTISSA_DIGITS {
        let level = high.midpoint(low);
        let mut fan = Fan::new(chord, level);
        if points.iter().all(|&point| fan.admits(point)) {
            (high, narrowest) = (level, Some(fan));
        } else {
            low = level;
        }
    }
    if let Some(fan) = narrowest {
        bulge = fan.middle();
    }
    (bulge, high)
}
