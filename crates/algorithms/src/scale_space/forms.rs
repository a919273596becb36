//! Smoothing and curvature alone, in a chosen form, for tests and benchmarks.

use chordfit_geometry::Polyline;

use super::detector::{View, sweep, widest_radius};
pub use super::loops::Form;
use super::ray_bessel::Lindeberg;
use super::three_taps::{Growing, Iterated};
use crate::{FitError, Settings};

/// The kernels of a detector.
#[derive(Clone, Copy, Debug)]
pub enum Kernels {
    /// Those of `ray-gaussian-scale`.
    ThreeTaps,
    /// Those of `rattarangsi-chin`.
    Windows,
    /// Those of `ray-bessel-scale`.
    Bessel,
}

/// Shows `look` each scale and the signed curvature of every point, per mean step.
pub fn curvatures(
    curve: &Polyline<2>,
    kernels: Kernels,
    form: Form,
    mut look: impl FnMut(usize, &[f64]),
) -> Result<(), FitError> {
    let (defaults, coarsest) = (Settings::new(), widest_radius(curve));
    let look = |scale, view: View| look(scale, view.profile.values());
    match kernels {
        Kernels::ThreeTaps => sweep(curve, Iterated::new(&defaults)?, form, coarsest, look),
        Kernels::Windows => sweep(curve, Growing::new(&defaults)?, form, coarsest, look),
        Kernels::Bessel => sweep(curve, Lindeberg::new(&defaults)?, form, coarsest, look),
    };
    Ok(())
}
