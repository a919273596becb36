//! The longest piece for the least squared error, with no parameter (Ray, chapter 5).
//!
//! A piece ends at the first local maximum of its chord's length minus its integral square error.
//! That subtracts an area from a length, so the result depends on the unit: it is made for pixels.
//!
//! The thesis sums the errors anew for each end, which is quadratic in a piece's length. We get
//! the same sum from running moments, so time is linear.

use chordfit_geometry::{Approximation, Moments, Polyline};

use crate::common::walk::{RING, first_peak, walk};
use crate::method::Run;
use crate::source::RAY;
use crate::{Accepts, Family, FitError, Method, Settings};

pub(crate) static METHOD: Method = Method {
    id: "ray-l2",
    summary: "Ends a piece where its length minus its squared errors first peaks",
    family: Family::Sequential,
    source: RAY.at("chapter 5"),
    parameters: &[RING],
    accepts: Accepts::ANY,
    guarantees_tolerance: false,
    guarantee: "No bound on the error",
    run: Run::Plane(fit),
};

fn fit(curve: &Polyline<2>, settings: &Settings) -> Result<Approximation, FitError> {
    let piece_end = |start: usize, limit: usize| {
        let mut moments = Moments::default();
        first_peak(start, limit, |end| {
            let chord = curve.at(end) - curve.at(start);
            let merit = chord.length() - moments.ise(chord);
            moments.add(chord);
            merit
        })
    };
    walk(curve, settings, piece_end).map(Approximation::polygon)
}
