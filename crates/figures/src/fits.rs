//! A curve, and the pieces that replace it.

use std::f64::consts::TAU;

use chordfit_geometry::{Arc, Curve, Outline, Point};
use chordfit_report::{Drawing, Ink};

use crate::view::{backdrop, project};

/// The most points of a curve that are drawn as dots.
const MOST_DOTS: usize = 130;

/// The turn of an arc that is drawn as one line.
const TURN: f64 = TAU / 60.0;

/// A curve, with its first point ringed.
pub fn curve(curve: &Curve) -> Drawing {
    let mut points: Vec<[f64; 2]> = curve.points().map(|point| project(curve, point)).collect();
    let mut drawing = backdrop(curve);
    drawing.start(points[0]);
    if points.len() <= MOST_DOTS {
        drawing.dots(points.clone(), Ink::Input);
    }
    points.extend(curve.is_closed().then_some(points[0]));
    drawing.path(points, Ink::Input);
    drawing
}

/// A result, to be laid over its curve. Vertices that are off the curve get the accent colour.
pub fn outline(curve: &Curve, outline: &Outline) -> Drawing {
    let (mut drawing, mut seen) = (Drawing::default(), outline.clone());
    seen.vertices.iter_mut().for_each(|vertex| *vertex = Point(project(curve, *vertex)).resize().0);
    drawing.path(seen.polyline(TURN), Ink::Fit);
    for (is_on_curve, ink) in [(true, Ink::Fit), (false, Ink::Accent)] {
        let vertices = seen.vertices.iter().zip(&seen.indices);
        let picked = vertices.filter(|(_, index)| index.is_some() == is_on_curve);
        drawing.dots(picked.map(|(&[x, y, _], _)| [x, y]).collect(), ink);
    }
    drawing
}

/// The points of a line that looks like the arc.
pub fn arc(arc: Arc) -> Vec<[f64; 2]> {
    [arc.chord.start].into_iter().chain(arc.samples(TURN)).map(|point| point.0).collect()
}
