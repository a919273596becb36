//! The scan of `cal` for points that arrive one at a time.

use chordfit_geometry::{CurveError, Point};

use super::cal::RATIO;
use super::scan::{Bound, Scan};
use crate::FitError;
use crate::parameter::TOLERANCE;

/// Reduces a curve in the plane or in space while it is being measured, in constant memory.
///
/// Every point is within the tolerance of the segment that replaces it. A vertex is settled by
/// the point after it, and never taken back. The vertices are those of the method `cal` without
/// its optional stages, with one exception: where a ring has fewer than three, `cal` goes back
/// for more and a stream cannot.
///
/// ```
/// use chordfit_algorithms::chord_arc::ChordArcStream;
///
/// let mut stream = ChordArcStream::new(0.5)?;
/// let mut vertices = Vec::new();
/// for point in [[0.0, 0.0, 0.0], [4.0, 0.1, 0.0], [8.0, 0.0, 0.0], [8.0, 0.0, 5.0]] {
///     vertices.extend(stream.push(point)?);
/// }
/// vertices.extend(stream.finish()?);
/// assert_eq!(vertices.iter().map(|vertex| vertex.index).collect::<Vec<_>>(), [0, 2, 3]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct ChordArcStream<const D: usize> {
    bound: Bound,
    /// The first point and the scan, once there is a point.
    started: Option<(Point<D>, Scan<D>)>,
    count: usize,
}

/// A point that a [`ChordArcStream`] keeps.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct StreamVertex<const D: usize> {
    /// Its place among the accepted points, counted from 0.
    pub index: usize,
    /// Its coordinates, as they were pushed.
    pub point: [f64; D],
}

impl<const D: usize> ChordArcStream<D> {
    /// A stream that keeps within `tolerance`, which must be finite and not negative.
    pub fn new(tolerance: f64) -> Result<Self, FitError> {
        TOLERANCE.check(&tolerance.to_string())?;
        Ok(Self::within(Bound::Deviation(tolerance)))
    }

    /// A stream that keeps each piece within `ratio` times its chord's length, as `cal` does
    /// with `scale-invariant`. The ratio must be finite and not negative.
    pub fn scale_invariant(ratio: f64) -> Result<Self, FitError> {
        RATIO.check(&ratio.to_string())?;
        Ok(Self::within(Bound::Ratio(ratio)))
    }

    fn within(bound: Bound) -> Self {
        const { assert!(D == 2 || D == 3, "points have 2 or 3 coordinates") };
        Self { bound, started: None, count: 0 }
    }

    /// The number of points accepted so far.
    pub fn point_count(&self) -> usize {
        self.count
    }

    /// Takes the next point, and returns the vertex that it settles, if any. The first point is
    /// returned at once.
    ///
    /// A point with a NaN, infinite or too large coordinate is refused and not counted. The
    /// stream can go on as if it had not been pushed.
    #[inline]
    pub fn push(&mut self, point: [f64; D]) -> Result<Option<StreamVertex<D>>, CurveError> {
        Point(point).check(self.count)?;
        let settled = match &mut self.started {
            Some((_, scan)) => {
                let previous = StreamVertex { index: self.count - 1, point: scan.end().0 };
                scan.advance(Point(point)).then_some(previous)
            }
            None => {
                self.started = Some((Point(point), Scan::new(Point(point), self.bound)));
                Some(StreamVertex { index: 0, point })
            }
        };
        self.count = self.count.saturating_add(1);
        Ok(settled)
    }

    /// Ends an open curve, and returns its last point, unless all its points were in one place.
    /// It is an error if there was no point.
    pub fn finish(self) -> Result<Option<StreamVertex<D>>, CurveError> {
        let (_, scan) = self.started.ok_or(CurveError::Empty)?;
        Ok(scan.has_moved().then(|| StreamVertex { index: self.count - 1, point: scan.end().0 }))
    }

    /// Ends a ring by stepping back to its first point, and returns the last point if that step
    /// makes it a vertex. It is an error if there was no point.
    pub fn close(mut self) -> Result<Option<StreamVertex<D>>, CurveError> {
        let (first, _) = self.started.as_ref().ok_or(CurveError::Empty)?;
        self.push(first.0)
    }
}
