//! Lindeberg's discrete kernel, T(n; t) = exp(-t) Iₙ(t), from its definition as an integral.
//!
//! T(n; t) is the mean of exp(t (cos ω - 1)) cos nω over a period of ω. The integrand is at most 1,
//! so nothing overflows at any t. Its mean over M equally spaced nodes is the sum of T(n + kM; t)
//! over all whole k, which is T(n; t) to within rounding once M is twice the kernel's reach. Some
//! 25 nodes have a weight that is not negligible, so a coefficient takes constant time.

use std::f64::consts::TAU;

use chordfit_geometry::Point;

/// The number of standard deviations beyond which a Gaussian is lost in rounding: exp(-z²/2) is
/// about 1e-15 there.
pub(super) const NEGLIGIBLE_DEVIATIONS: f64 = 8.3;

/// What to add to that reach for the tails at small t, which are heavier than a Gaussian's.
const TAIL_MARGIN: usize = 10;

/// The kernel at one value of t, which is its variance.
pub(super) struct BesselKernel {
    reach: usize,
    /// The positive nodes ω, each with exp(t (cos ω - 1)).
    nodes: Vec<(f64, f64)>,
}

impl BesselKernel {
    pub fn new(t: f64) -> Self {
        let reach = (NEGLIGIBLE_DEVIATIONS * t.sqrt()) as usize + TAIL_MARGIN;
        let node = |k: usize| {
            let omega = TAU * k as f64 / (2 * reach + 1) as f64;
            // 1 - cos ω as a squared sine, which does not cancel at small ω.
            let sine = libm::sin(omega / 2.0);
            (omega, libm::exp(-2.0 * t * sine * sine))
        };
        let nodes = (1..=reach).map(node).take_while(|&(_, weight)| weight > f64::EPSILON / 2.0);
        Self { reach, nodes: nodes.collect() }
    }

    /// The greatest n whose coefficient may rise above rounding.
    pub fn reach(&self) -> usize {
        self.reach
    }

    /// T(n; t), one coefficient at a time.
    #[cfg(test)]
    pub fn at(&self, n: usize) -> f64 {
        if n > self.reach { 0.0 } else { self.mean(1.0, |omega| libm::cos(n as f64 * omega)) }
    }

    /// T(n; t) at every `stride`th n from 0 to `radius`, which is within the reach.
    ///
    /// Each cos nω comes from the one before by a rotation, which is far quicker than a cosine.
    pub fn coefficients(&self, radius: usize, stride: usize) -> Vec<f64> {
        let rotor = |&(omega, weight): &(f64, f64)| {
            (Point([weight, 0.0]), Point::at_angle(stride as f64 * omega))
        };
        let mut rotors: Vec<(Point<2>, Point<2>)> = self.nodes.iter().map(rotor).collect();
        let next = |_| {
            let mut sum = 0.0;
            for (arm, turn) in &mut rotors {
                sum += arm.x();
                *arm = arm.turned(*turn);
            }
            (1.0 + 2.0 * sum) / (2 * self.reach + 1) as f64
        };
        (0..=radius / stride).map(next).collect()
    }

    /// The sum of T(n; t) from -`radius` to `radius`, by the closed form of a sum of cosines.
    pub fn mass_within(&self, radius: usize) -> f64 {
        let half_width = radius.min(self.reach) as f64 + 0.5;
        self.mean(2.0 * half_width, |omega| libm::sin(half_width * omega) / libm::sin(omega / 2.0))
    }

    /// The weighted mean over all nodes of an even function, whose value at 0 is given apart.
    fn mean(&self, at_zero: f64, function: impl Fn(f64) -> f64) -> f64 {
        let sum: f64 = self.nodes.iter().map(|&(omega, weight)| weight * function(omega)).sum();
        (at_zero + 2.0 * sum) / (2 * self.reach + 1) as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// From the first scale of the thesis to far past 710, where exp(t) overflows.
    const VARIANCES: [f64; 8] = [0.01, 0.3, 1.0, 3.75, 20.0, 709.0, 5e4, 2e7];

    fn sum_within(radius: usize, term: impl Fn(usize) -> f64) -> f64 {
        term(0) + 2.0 * (1..=radius).map(term).sum::<f64>()
    }

    #[test]
    fn it_agrees_with_the_power_series() {
        for t in [0.01, 0.3, 1.0, 3.75, 20.0, 150.0] {
            let kernel = BesselKernel::new(t);
            let table = kernel.coefficients(kernel.reach(), 1);
            for n in 0..120 {
                let mut term = (1..=n).fold(libm::exp(-t), |term, k| term * t / 2.0 / k as f64);
                let mut series = 0.0;
                for k in 1..400 {
                    series += term;
                    term *= t * t / 4.0 / (k * (k + n)) as f64;
                }
                for found in [kernel.at(n), table.get(n).copied().unwrap_or(0.0)] {
                    assert!((found - series).abs() < 2e-15, "T({n}; {t})");
                }
            }
        }
    }

    #[test]
    fn it_sums_to_1_and_its_variance_is_t() {
        for t in VARIANCES {
            let kernel = BesselKernel::new(t);
            // Short of the reach, since the sum over a whole period is 1 for any weights.
            let radius = kernel.reach() * 9 / 10;
            let table = kernel.coefficients(radius, 1);
            assert!((sum_within(radius, |n| table[n]) - 1.0).abs() < 1e-11, "{t}");
            let variance = sum_within(radius, |n| table[n] * (n * n) as f64);
            assert!((variance / t - 1.0).abs() < 1e-9, "{t}: {variance}");
        }
    }

    #[test]
    fn two_kernels_convolve_to_the_kernel_of_their_summed_variances() {
        for (s, t) in [(0.01, 0.01), (0.3, 3.75), (20.0, 709.0), (5e4, 8e4)] {
            let [first, second, both] = [s, t, s + t].map(BesselKernel::new);
            for n in (0..both.reach()).step_by(both.reach() / 10) {
                let pair = |k: usize| second.at(n + k) + second.at(n.abs_diff(k));
                let convolved = sum_within(first.reach(), |k| first.at(k) * pair(k) / 2.0);
                assert!((convolved - both.at(n)).abs() < 1e-14, "{s} + {t} at {n}");
            }
        }
    }

    #[test]
    fn the_mass_of_a_window_is_the_sum_of_its_coefficients() {
        for kernel in VARIANCES.map(BesselKernel::new) {
            for radius in [0, 2, kernel.reach() / 2, kernel.reach() + 5] {
                let sum = sum_within(radius, |n| kernel.at(n));
                assert!((kernel.mass_within(radius) - sum).abs() < 1e-12);
            }
        }
    }
}
