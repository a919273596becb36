//! Geometry on a point in each lane of a vector.

#![expect(clippy::needless_range_loop, reason = "loops over axes index several arrays, and unroll")]

use chordfit_geometry::{Point, ROUNDING_SLACK};
use fearless_simd::prelude::*;

/// The places of the bits that are set, from the lowest.
#[inline(always)]
pub(crate) fn ones(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        place
    })
}

/// A point or vector in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Lanes<S: Simd, const D: usize>(pub(crate) [S::f64s; D]);

impl<S: Simd, const D: usize> Lanes<S, D> {
    #[inline(always)]
    pub(crate) fn splat(simd: S, point: Point<D>) -> Self {
        let mut lanes = [S::f64s::splat(simd, point.0[0]); D];
        for axis in 1..D {
            lanes[axis] = S::f64s::splat(simd, point.0[axis]);
        }
        Self(lanes)
    }

    #[inline(always)]
    pub(crate) fn minus(mut self, other: Self) -> Self {
        for axis in 0..D {
            self.0[axis] -= other.0[axis];
        }
        self
    }

    #[inline(always)]
    pub(crate) fn dot(self, other: Self) -> S::f64s {
        let mut sum = self.0[0] * other.0[0];
        for axis in 1..D {
            sum += self.0[axis] * other.0[axis];
        }
        sum
    }

    /// As [`Point::area_squared`].
    #[inline(always)]
    pub(crate) fn area_squared(self, other: Self) -> S::f64s {
        let (u, v) = (self.0, other.0);
        let minor = u[0] * v[1] - u[1] * v[0];
        let mut sum = minor * minor;
        for axis in 2..D {
            for before in 0..axis {
                let minor = u[before] * v[axis] - u[axis] * v[before];
                sum += minor * minor;
            }
        }
        sum
    }

    /// The squared distance to the segment from `start` to `end`, times its squared length.
    #[inline(always)]
    pub(crate) fn scaled_deviation(self, start: Self, end: Self) -> S::f64s {
        let (along, offset) = (end.minus(start), self.minus(start));
        let (area_squared, ahead, middle) =
            (along.area_squared(offset), along.dot(offset), along.dot(along) * 0.5);
        // Most points lie beside the segment, and not beyond either end.
        if (ahead - middle).abs().simd_lt(middle * (1.0 - ROUNDING_SLACK)).all_true() {
            return area_squared;
        }
        let beyond = along.dot(self.minus(end)).max(-ahead).max(0.0);
        area_squared + beyond * beyond
    }
}
