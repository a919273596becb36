//! A stretch of a curve with one array for each coordinate, and the vector loops over it.
#![expect(clippy::needless_range_loop, reason = "loops over axes index several arrays, and unroll")]

use std::array;
use std::ops::{Range, RangeInclusive};

use chordfit_geometry::{Point, Polyline};
use fearless_simd::dispatch;
use fearless_simd::prelude::*;

use super::{Gauge, Lanes, Vectors};

/// The most lanes that any loop reads at once. So many copies of the last point follow it.
pub(crate) const PADDING: usize = 16;

/// Points counted from 0, whichever point of the curve they start at.
pub(crate) struct Columns<const D: usize> {
    pub(crate) axes: [Vec<f64>; D],
    pub(crate) vectors: Vectors,
}

impl<const D: usize> Columns<D> {
    /// The points with these indices, which may count on past the end of a ring.
    pub(crate) fn new(
        curve: &Polyline<D>,
        stretch: RangeInclusive<usize>,
        vectors: Vectors,
    ) -> Self {
        let count = stretch.end() + 1 - stretch.start();
        let mut axes: [Vec<f64>; D] = array::from_fn(|_| Vec::with_capacity(count + PADDING));
        let mut lap = &curve.points()[stretch.start() % curve.len()..];
        while axes[0].len() < count {
            let points = &lap[..lap.len().min(count - axes[0].len())];
            dispatch!(vectors.0, _ => deal(points, &mut axes));
            lap = curve.points();
        }
        axes.iter_mut().for_each(|column| column.resize(count + PADDING, column[count - 1]));
        Self { axes, vectors }
    }

    pub(crate) fn len(&self) -> usize {
        self.axes[0].len() - PADDING
    }

    #[inline(always)]
    pub(crate) fn at(&self, index: usize) -> Point<D> {
        Point(array::from_fn(|axis| self.axes[axis][index]))
    }

    /// The points from `index` on, one in each lane.
    #[inline(always)]
    pub(crate) fn load<S: Simd>(&self, simd: S, index: usize) -> Lanes<S, D> {
        let mut lanes = Lanes::splat(simd, Point::ZERO);
        for axis in 0..D {
            lanes.0[axis] = S::f64s::from_slice(simd, &self.axes[axis][index..][..S::f64s::LEN]);
        }
        lanes
    }

    /// The first point of `range`, which is not empty, that reads highest on `gauge`.
    pub(crate) fn peak(&self, gauge: &impl Gauge<D>, range: Range<usize>) -> (usize, f64) {
        dispatch!(self.vectors.0, simd => self.peak_in_lanes(simd, gauge, range))
    }

    #[inline(always)]
    pub(crate) fn peak_in_lanes<S: Simd>(
        &self,
        simd: S,
        gauge: &impl Gauge<D>,
        range: Range<usize>,
    ) -> (usize, f64) {
        let peaks = self.peaks(simd, gauge, range);
        let top = peaks.highest.reduce_max();
        let later = S::f64s::splat(simd, f64::INFINITY);
        let first = peaks.highest.simd_eq(top).select(peaks.steps, later).reduce_min();
        (peaks.first + first as i64 as usize, gauge.reading(top))
    }

    /// The highest scores in each lane, when the points of `range` are dealt out among them.
    #[inline(always)]
    pub(crate) fn peaks<S: Simd>(
        &self,
        simd: S,
        gauge: &impl Gauge<D>,
        range: Range<usize>,
    ) -> Peaks<S> {
        let (lowest, mut steps) =
            (S::f64s::splat(simd, f64::NEG_INFINITY), S::f64s::from_fn(simd, |lane| lane as f64));
        let mut peaks = Peaks::<S> { first: range.start, highest: lowest, steps, second: lowest };
        let mut index = range.start;
        while index < range.end {
            let mut scores = gauge.scores(simd, self.load(simd, index));
            if range.end - index < S::f64s::LEN {
                scores = S::mask64s::from_bitmask(simd, (1 << (range.end - index)) - 1)
                    .select(scores, lowest);
            }
            peaks.steps = scores.simd_gt(peaks.highest).select(steps, peaks.steps);
            peaks.second = peaks.second.max(peaks.highest.min(scores));
            peaks.highest = peaks.highest.max(scores);
            (index, steps) = (index + S::f64s::LEN, steps + S::f64s::LEN as f64);
        }
        peaks
    }
}

/// Appends each coordinate of `points` to its column.
#[inline(always)]
fn deal<const D: usize>(points: &[Point<D>], columns: &mut [Vec<f64>; D]) {
    let (chunks, rest) = points.as_chunks::<16>();
    for &chunk in chunks {
        for axis in 0..D {
            let mut values = [0.0; 16];
            (0..16).for_each(|lane| values[lane] = chunk[lane].0[axis]);
            columns[axis].extend_from_slice(&values);
        }
    }
    (0..D).for_each(|axis| columns[axis].extend(rest.iter().map(|point| point.0[axis])));
}

/// Each lane's highest score, where it first was, and its next highest.
pub(crate) struct Peaks<S: Simd> {
    first: usize,
    pub(crate) highest: S::f64s,
    /// The steps from `first` to the highest.
    steps: S::f64s,
    pub(crate) second: S::f64s,
}

impl<S: Simd> Peaks<S> {
    /// The index of a lane's highest point.
    #[inline(always)]
    pub(crate) fn place(&self, lane: usize) -> usize {
        self.first + self.steps[lane] as i64 as usize
    }
}
