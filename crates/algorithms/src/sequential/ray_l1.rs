//! The longest piece for the least absolute error, with no parameter (Ray, chapter 6).
//!
//! A piece ends at the first local maximum of its chord's length minus the sum of its points'
//! distances to the chord's line. Both terms are lengths, so unlike `ray-l2` the result does not
//! depend on the unit. The sum is formed anew for each end: time is quadratic in a piece's length.

use chordfit_geometry::{Approximation, Polyline};

use crate::common::walk::{RING, first_peak, walk};
use crate::method::Run;
use crate::source::RAY;
use crate::{Accepts, Family, FitError, Method, Settings};

pub(crate) static METHOD: Method = Method {
    id: "ray-l1",
    summary: "Ends a piece where its length minus its absolute errors first peaks",
    family: Family::Sequential,
    source: RAY.at("chapter 6"),
    parameters: &[RING],
    accepts: Accepts::QUADRATIC,
    guarantees_tolerance: false,
    guarantee: "No bound on the error",
    run: Run::Plane(fit),
};

fn fit(curve: &Polyline<2>, settings: &Settings) -> Result<Approximation, FitError> {
    let piece_end = |start: usize, limit: usize| {
        first_peak(start, limit, |end| {
            let chord = curve.chord(start, end);
            let errors = (start + 1..end).map(|index| chord.line_distance(curve.at(index)));
            chord.length() - errors.sum::<f64>()
        })
    };
    walk(curve, settings, piece_end).map(Approximation::polygon)
}
