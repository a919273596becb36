//! Smoothing a curve by convolution.

use crate::{Point, Polyline};

/// The sampled Gaussian of standard deviation `sigma`, cut at three of them and summing to 1.
pub fn gaussian_kernel(sigma: f64) -> Vec<f64> {
    let radius = (3.0 * sigma).ceil() as isize;
    let weight = |n: isize| if n == 0 { 1.0 } else { libm::exp(-0.5 * (n as f64 / sigma).powi(2)) };
    normalized(&(-radius..=radius).map(weight).collect::<Vec<_>>())
}

/// The weights, scaled to sum to 1.
pub fn normalized(weights: &[f64]) -> Vec<f64> {
    let total: f64 = weights.iter().sum();
    weights.iter().map(|weight| weight / total).collect()
}

/// Each point replaced by the weighted sum of its neighbours, with the kernel centred on it.
///
/// The window wraps round a ring. On an open curve it repeats the end points.
pub fn convolve<const D: usize>(curve: &Polyline<D>, kernel: &[f64]) -> Vec<Point<D>> {
    let radius = (kernel.len() / 2) as isize;
    let smoothed = |index: usize| {
        let taps = (-radius..).zip(kernel);
        taps.fold(Point::ZERO, |sum, (offset, &weight)| sum + curve.beside(index, offset) * weight)
    };
    (0..curve.len()).map(smoothed).collect()
}
