//! Every method on one curve, the best first.

use anyhow::Result;
use chordfit_geometry::with_polyline;
use rayon::prelude::*;

use super::progress;
use crate::{Curve, Error, Fit, FitError, Method, Settings, methods};

pub const RANKING: &str = "Results within the tolerance come first, by their number of pieces and then \
    their integral square error (ISE). The others follow by their maximum error. An arc takes more \
    numbers to store than a segment. A method with no tolerance to set runs with its defaults, or \
    with as many vertices as `optimal` needs.";

pub struct Entry {
    pub method: &'static Method,
    pub fit: Fit,
    pub is_within: bool,
}

/// A method's id, and why it gave nothing.
pub type Refusal = (&'static str, String);

pub fn rank(curve: &Curve, tolerance: f64, timing: bool) -> Result<(Vec<Entry>, Vec<Refusal>)> {
    let all: Vec<&Method> = methods().collect();
    let run = if timing { Fit::timed } else { Fit::new };
    let outcomes = progress::watch(false, |bar| {
        bar.set_length(all.len() as u64);
        bar.set_message("methods");
        let fewest = crate::fit(curve, tolerance)?.indices().len().max(2);
        let attempt = |method: &&Method| {
            let settings =
                match ["tolerance", "vertices"].map(|name| method.parameter(name).is_ok()) {
                    [true, _] => Settings::new().with("tolerance", tolerance),
                    [false, true] => Settings::new().with("vertices", fewest),
                    [false, false] => Settings::new(),
                };
            let outcome = run(curve, method.id, &settings);
            bar.inc(1);
            outcome
        };
        Ok::<Vec<_>, Error>(match timing {
            true => all.iter().map(attempt).collect(),
            false => all.par_iter().with_max_len(1).map(attempt).collect(),
        })
    })?;

    let reach = with_polyline!(curve, polyline => polyline.reach(tolerance));
    let (mut entries, mut refusals) = (Vec::new(), Vec::new());
    for (method, outcome) in all.into_iter().zip(outcomes) {
        match outcome {
            Ok(fit) => {
                entries.push(Entry { method, is_within: fit.errors().max_error <= reach, fit })
            }
            Err(Error::Fit(FitError::Refused { reason, .. })) => refusals.push((method.id, reason)),
            Err(other) => refusals.push((method.id, other.to_string())),
        }
    }
    entries.sort_by(|a, b| {
        let (first, second) = (a.fit.errors(), b.fit.errors());
        b.is_within.cmp(&a.is_within).then(match a.is_within {
            true => {
                a.fit.piece_count().cmp(&b.fit.piece_count()).then(first.ise.total_cmp(&second.ise))
            }
            false => first.max_error.total_cmp(&second.max_error),
        })
    });
    Ok((entries, refusals))
}
