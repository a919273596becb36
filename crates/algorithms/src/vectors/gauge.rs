//! What the points of a run are compared by, in search of the one that stands out.

use chordfit_geometry::{Point, Segment};
use fearless_simd::prelude::*;

use super::lanes::Lanes;

/// A convex function of a point, which changes by no more than the point moves.
pub(crate) trait Gauge<const D: usize> {
    /// Numbers that sort as the points' readings do.
    fn scores<S: Simd>(&self, simd: S, points: Lanes<S, D>) -> S::f64s;

    /// The reading that a score stands for.
    fn reading(&self, score: f64) -> f64;

    /// The reading of the point at `offset` from `base`.
    fn read(&self, base: Point<D>, offset: Point<D>) -> f64;
}

/// The distance to a segment.
impl<const D: usize> Gauge<D> for Segment<D> {
    #[inline(always)]
    fn scores<S: Simd>(&self, simd: S, points: Lanes<S, D>) -> S::f64s {
        let start = Lanes::splat(simd, self.start);
        if (self.end - self.start).length_squared() > 0.0 {
            points.scaled_deviation(start, Lanes::splat(simd, self.end))
        } else {
            points.minus(start).dot(points.minus(start))
        }
    }

    #[inline(always)]
    fn reading(&self, score: f64) -> f64 {
        let length_squared = (self.end - self.start).length_squared();
        (if length_squared > 0.0 { score / length_squared } else { score }).sqrt()
    }

    #[inline(always)]
    fn read(&self, base: Point<D>, offset: Point<D>) -> f64 {
        let (along, from_start) = (self.end - self.start, base - self.start + offset);
        if along.length_squared() == 0.0 {
            return from_start.length();
        }
        let beyond = along.dot(base - self.end + offset).max(-along.dot(from_start)).max(0.0);
        self.reading(along.area_squared(from_start) + beyond * beyond)
    }
}

/// The signed distance from a plane through `origin`, towards the unit vector `up`.
pub(crate) struct Height<const D: usize> {
    pub(crate) origin: Point<D>,
    pub(crate) up: Point<D>,
}

impl<const D: usize> Gauge<D> for Height<D> {
    #[inline(always)]
    fn scores<S: Simd>(&self, simd: S, points: Lanes<S, D>) -> S::f64s {
        points.minus(Lanes::splat(simd, self.origin)).dot(Lanes::splat(simd, self.up))
    }

    #[inline(always)]
    fn reading(&self, score: f64) -> f64 {
        score
    }

    #[inline(always)]
    fn read(&self, base: Point<D>, offset: Point<D>) -> f64 {
        (base - self.origin + offset).dot(self.up)
    }
}
