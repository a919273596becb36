//! Geometry drawn at equal aspect, with y up.

use crate::canvas::{Anchor, Canvas, Drawn, GREY, INK, PALETTE, range};
use crate::{FigureError, Svg};

/// The longer side of a drawing and its margin, in pixels.
const SIDE: f64 = 300.0;
const MARGIN: f64 = 18.0;

/// What a mark stands for, which sets its colour and weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    /// The given curve: thin and grey.
    Input,
    /// The approximation: bold and blue.
    Fit,
    /// Something to look at: orange.
    Accent,
}

#[derive(Clone, Debug)]
enum Mark {
    Path(Ink),
    Arrow(Ink),
    Dots(Ink),
    Start,
    Label(String),
}

/// Marks in the order in which they are drawn.
#[derive(Clone, Debug, Default)]
pub struct Drawing(Vec<(Mark, Vec<[f64; 2]>)>);

impl Drawing {
    /// Adds a line through `points`.
    pub fn path(&mut self, points: Vec<[f64; 2]>, ink: Ink) {
        self.0.push((Mark::Path(ink), points));
    }

    /// Adds a line with a head at `to`.
    pub fn arrow(&mut self, from: [f64; 2], to: [f64; 2], ink: Ink) {
        self.0.push((Mark::Arrow(ink), vec![from, to]));
    }

    /// Adds a dot at each of `points`.
    pub fn dots(&mut self, points: Vec<[f64; 2]>, ink: Ink) {
        self.0.push((Mark::Dots(ink), points));
    }

    /// Rings the point at which a curve starts.
    pub fn start(&mut self, point: [f64; 2]) {
        self.0.push((Mark::Start, vec![point]));
    }

    /// Adds a few letters centred on `point`.
    pub fn label(&mut self, point: [f64; 2], text: &str) {
        self.0.push((Mark::Label(text.to_owned()), vec![point]));
    }

    /// Adds the marks of another drawing.
    pub fn append(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// The drawing with at most about `most` points in a line, and without any set of dots that
    /// has over a tenth as many.
    #[must_use]
    pub fn thinned(mut self, most: usize) -> Self {
        self.0.retain(|(mark, points)| !matches!(mark, Mark::Dots(_)) || points.len() <= most / 10);
        for (_, points) in self.0.iter_mut().filter(|(_, points)| points.len() > most) {
            let some = points.iter().step_by(points.len().div_ceil(most.max(1)));
            *points = some.chain(points.last()).copied().collect();
        }
        self
    }

    /// The drawing turned over if its marks were given with y down.
    #[must_use]
    pub fn upright(mut self, y_down: bool) -> Self {
        let points = self.0.iter_mut().filter(|_| y_down).flat_map(|(_, points)| points);
        points.for_each(|[_, y]| *y = -*y);
        self
    }

    /// Draws all the marks as large as they fit.
    pub fn render(&self) -> Result<Svg, FigureError> {
        let along = |axis: usize| {
            range(self.0.iter().flat_map(|(_, points)| points).map(|point| point[axis]))
        };
        let ([left, right], [bottom, top]) = (along(0)?, along(1)?);
        let extent = (right - left).max(top - bottom);
        let scale =
            if extent > f64::MIN_POSITIVE * SIDE { (SIDE - 2.0 * MARGIN) / extent } else { 1.0 };
        let inset = (SIDE - (right - left) * scale) / 2.0;
        let place = |point: &[f64; 2]| {
            [inset + (point[0] - left) * scale, MARGIN + (top - point[1]) * scale]
        };
        Canvas::render([SIDE, (top - bottom) * scale + 2.0 * MARGIN], |canvas| {
            self.0.iter().try_for_each(|(mark, points)| {
                mark.draw(canvas, &points.iter().map(place).collect::<Vec<_>>())
            })
        })
    }
}

impl Mark {
    fn draw(&self, canvas: &Canvas, places: &[[f64; 2]]) -> Drawn {
        let style = |ink: Ink| match ink {
            Ink::Input => (GREY, 0.8, 1.3),
            Ink::Fit => (PALETTE[0], 1.4, if places.len() > 80 { 1.8 } else { 2.8 }),
            Ink::Accent => (PALETTE[1], 1.2, 2.8),
        };
        match self {
            &Self::Path(ink) => canvas.line(places.iter().copied(), style(ink).0, style(ink).1),
            &Self::Dots(ink) => {
                places.iter().try_for_each(|&place| canvas.dot(place, style(ink).0, style(ink).2))
            }
            &Self::Arrow(ink) => {
                let ([from, to], colour) =
                    ([places[0], places[1]], if ink == Ink::Input { INK } else { style(ink).0 });
                let length =
                    ((to[0] - from[0]).powi(2) + (to[1] - from[1]).powi(2)).sqrt().max(1.0);
                let [x, y] = [0, 1].map(|axis| (from[axis] - to[axis]) / length);
                let barb = |side: f64| [to[0] + 9.0 * x - side * y, to[1] + 9.0 * y + side * x];
                canvas.line([from, to], colour, 1.2)?;
                canvas.shape([to, barb(3.0), barb(-3.0)], colour)
            }
            Self::Start => canvas.ring(places[0], PALETTE[1], 6.0),
            Self::Label(text) => canvas.label(places[0], text, Anchor::Middle),
        }
    }
}
