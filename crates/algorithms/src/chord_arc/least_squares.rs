//! Moving vertices to where the least-squares lines of their pieces pass (steps 5 to 7).
//!
//! Each line minimizes perpendicular distances to a piece's points, both knots included. A vertex
//! is the midpoint of its knot's projections on the lines before and after it. An end of an open
//! curve has one line, and is projected on that.

use std::array;

use chordfit_geometry::{Point, Polyline, ROUNDING_SLACK};

/// Enough squarings to separate two eigenvalues that differ by more than rounding.
const MOST_SQUARINGS: usize = 48;

/// One vertex for each knot.
pub(super) fn refit<const D: usize>(curve: &Polyline<D>, knots: &[usize]) -> Vec<Point<D>> {
    let lines: Vec<_> =
        curve.pieces(knots).map(|(start, end)| Line::fit(curve, start, end)).collect();
    let line_after = |place: usize| lines.get(place).copied();
    let mut before = line_after(knots.len() - 1);
    let vertex = |(place, &knot): (usize, &usize)| {
        let (point, after) = (curve.at(knot), line_after(place));
        let shift = match (std::mem::replace(&mut before, after), after) {
            (Some(one), Some(other)) => (one.shift(point) + other.shift(point)) * 0.5,
            (one, other) => one.or(other).map_or(Point::ZERO, |line| line.shift(point)),
        };
        point + shift
    };
    knots.iter().enumerate().map(vertex).collect()
}

#[derive(Clone, Copy)]
struct Line<const D: usize> {
    centre: Point<D>,
    /// A unit vector, or zero if the points are in one place.
    direction: Point<D>,
}

impl<const D: usize> Line<D> {
    fn fit(curve: &Polyline<D>, start: usize, end: usize) -> Self {
        let offsets = || (start..=end).map(|index| curve.at(index) - curve.at(start));
        let sum = offsets().fold(Point::ZERO, |sum, offset| sum + offset);
        let mean = sum * (1.0 / (end - start + 1) as f64);
        let scatter = offsets().map(|offset| offset - mean).fold([Point::ZERO; D], |rows, arm| {
            array::from_fn(|axis| rows[axis] + arm * arm.0[axis])
        });
        Self { centre: curve.at(start) + mean, direction: principal_axis(scatter) }
    }

    /// The vector from `point` to the nearest point of the line.
    fn shift(&self, point: Point<D>) -> Point<D> {
        let offset = point - self.centre;
        self.direction * offset.dot(self.direction) - offset
    }
}

/// The eigenvector of a scatter matrix's greatest eigenvalue.
///
/// Squaring the matrix again and again leaves only that vector in its rows. Unlike the power
/// method this needs no first guess, which a chord at right angles to the answer would spoil.
fn principal_axis<const D: usize>(mut rows: [Point<D>; D]) -> Point<D> {
    let trace = |rows: &[Point<D>; D]| (0..D).map(|axis| rows[axis].0[axis]).sum::<f64>();
    if !trace(&rows).is_normal() {
        return Point::ZERO;
    }
    for _ in 0..MOST_SQUARINGS {
        let scale = 1.0 / trace(&rows);
        let scaled = rows.map(|row| row * scale);
        rows = scaled.map(|row| Point(scaled.map(|column| row.dot(column))));
        // The eigenvalues summed to 1, so their squares do only if one of them is all of it.
        if trace(&rows) > 1.0 - ROUNDING_SLACK {
            break;
        }
    }
    let longer = |a: Point<D>, b: Point<D>| if b.length() > a.length() { b } else { a };
    let longest = rows.into_iter().fold(Point::ZERO, longer);
    longest.unit().unwrap_or(Point::ZERO)
}
