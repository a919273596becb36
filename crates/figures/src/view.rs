//! How a curve is seen: as it is in the plane, and from above and aside in space.

use chordfit_geometry::{AnyPolyline, Curve};
use chordfit_report::{Drawing, Ink};

/// Where a point of `curve` is drawn. The view in space is orthographic, from 37 degrees up.
pub fn project(curve: &Curve, [x, y, z]: [f64; 3]) -> [f64; 2] {
    if curve.dimension() == 2 {
        [x, y]
    } else {
        [0.8 * x - 0.6 * y, 0.6 * (0.6 * x + 0.8 * y) + 0.8 * z]
    }
}

/// What a curve is drawn on: nothing in the plane, and in space the floor of its bounding box, with
/// axes along three of the box's edges.
pub(crate) fn backdrop(curve: &Curve) -> Drawing {
    let mut drawing = Drawing::default();
    let AnyPolyline::Spatial(polyline) = AnyPolyline::of(curve) else { return drawing };
    let (low, high) = polyline.bounds();
    let ([left, front, floor], [right, back, top]) = (low.0, high.0);
    let beyond = 0.08 * low.distance(high);
    let corners = [[right, front, floor], [right, back, floor], [left, back, floor]];
    drawing.path(corners.map(|corner| project(curve, corner)).to_vec(), Ink::Input);
    // The z axis stands at the side, where the curve does not hide it.
    let axes = [("x", low.0, 0, right), ("y", low.0, 1, back), ("z", [left, back, floor], 2, top)];
    for (name, from, axis, end) in axes {
        let past_end = |distance: f64| {
            let mut point = from;
            point[axis] = end + distance;
            project(curve, point)
        };
        drawing.arrow(project(curve, from), past_end(beyond), Ink::Input);
        drawing.label(past_end(1.5 * beyond), name);
    }
    drawing
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_view_in_space_is_orthographic_with_z_upright() {
        let curve = Curve::open(&[[0.0; 3]]).unwrap();
        let [x, y, z] =
            [[1., 0., 0.], [0., 1., 0.], [0., 0., 1.]].map(|unit| project(&curve, unit));
        let dot = |a: usize, b: usize| x[a] * x[b] + y[a] * y[b] + z[a] * z[b];
        let faults = [dot(0, 0) - 1.0, dot(1, 1) - 1.0, dot(0, 1), z[0]];
        assert!(faults.iter().all(|fault| fault.abs() < 1e-12) && z[1] > 0.0);
    }
}
