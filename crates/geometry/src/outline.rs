//! A result as a chain of single pieces, without the curve that it came from.

use crate::{Arc, Point, Segment};

/// An approximation as a chain of single pieces, ready to draw or write.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outline {
    /// Whether a last piece leads from the last vertex back to the first.
    pub closed: bool,
    /// The vertices, with z = 0 in the plane. A ring's first vertex is not repeated.
    pub vertices: Vec<[f64; 3]>,
    /// For each vertex, the input point that it is, or `None` if it is off the curve.
    pub indices: Vec<Option<usize>>,
    /// For each piece, tan(sweep / 4), positive anticlockwise. `None` from a polygon method.
    pub bulges: Option<Vec<f64>>,
}

impl Outline {
    /// The number of segments and arcs. A single point has none.
    pub fn piece_count(&self) -> usize {
        let count = self.vertices.len();
        count - usize::from(!self.closed || count == 1)
    }

    /// The bulge of the piece that starts at this vertex. It is 0 for a segment, or for no piece.
    pub fn bulge(&self, place: usize) -> f64 {
        self.bulges.as_ref().and_then(|bulges| bulges.get(place).copied()).unwrap_or(0.0)
    }

    /// The pieces, seen from above. A segment is an arc with no bulge.
    pub fn pieces(&self) -> impl Iterator<Item = Arc> + '_ {
        (0..self.piece_count()).map(|place| Arc {
            chord: Segment::new(self.vertex(place), self.vertex(place + 1)),
            bulge: self.bulge(place),
        })
    }

    /// Points along the pieces, seen from above, as [`Arc::samples`] spaces them. A ring's first
    /// point is repeated at its end.
    pub fn polyline(&self, turn: f64) -> Vec<[f64; 2]> {
        let along = self.pieces().flat_map(|piece| piece.samples(turn));
        [self.vertex(0)].into_iter().chain(along).map(|point| point.0).collect()
    }

    fn vertex(&self, place: usize) -> Point<2> {
        Point(self.vertices[place % self.vertices.len()]).resize()
    }
}
