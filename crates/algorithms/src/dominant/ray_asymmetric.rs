//! Dominant points from an asymmetric region of support (Ray, chapter 8).
//!
//! Each arm of a point grows until its angle from the arm's first step rises and then does not
//! fall. The point's significance is the cosine between its two arms. Local maxima that are not
//! nearly straight are kept, and of two neighbours the one with the smaller support goes.
//!
//! The first step's own angle, 0, opens the sequence. Maxima need not be strict. Step 4 as printed
//! would keep minima too; section 8.4 asks for maxima, and the printed numbers agree with it.
//!
//! Cosines are rounded to single precision by default. That parts some exactly equal angles, and
//! all four curves of Table 8.1 then come out, against one with exact ties. It also makes the
//! result depend a little on the unit; `precision=double` does not.

use chordfit_geometry::{Approximation, Point, Polyline, ROUNDING_SLACK};

use super::{RINGS, STRAIGHT_COSINE, longest_arm};
use crate::method::Run;
use crate::source::RAY;
use crate::{Family, FitError, Kind, Method, Parameter, Settings};

const PRECISION: Parameter = Parameter::new(
    "precision",
    "round cosines to single precision, which gives the printed results, or keep exact ties",
    Kind::Choice(&["single", "double"]),
)
.or("single");

pub(crate) static METHOD: Method = Method {
    id: "ray-asymmetric",
    summary: "Keeps the maxima of the cosine between two arms of separate lengths",
    family: Family::DominantPoints,
    source: RAY.at("chapter 8"),
    parameters: &[PRECISION],
    accepts: RINGS,
    guarantees_tolerance: false,
    guarantee: "No bound on the error",
    run: Run::Plane(fit),
};

#[derive(Clone, Copy, PartialEq)]
enum Precision {
    Single,
    Double,
}

impl Precision {
    fn round(self, value: f64) -> f64 {
        let single = value as f32;
        if self == Self::Single && single.is_normal() { f64::from(single) } else { value }
    }

    fn cosine(self, a: Point<2>, b: Point<2>) -> f64 {
        let lengths = self.round((a.length_squared() * b.length_squared()).sqrt());
        if lengths > 0.0 { self.round(a.dot(b) / lengths) } else { 0.0 }
    }
}

fn fit(curve: &Polyline<2>, settings: &Settings) -> Result<Approximation, FitError> {
    let precision =
        if settings.word(&PRECISION)? == "single" { Precision::Single } else { Precision::Double };
    let (mut support, mut cosine) = (Vec::new(), Vec::new());
    for index in 0..curve.len() {
        let [right, left] = [1, -1].map(|way| arm_length(curve, index, way, precision));
        support.push(right + left);
        cosine.push(precision.cosine(curve.arm(index, right), curve.arm(index, -left)));
    }
    let neighbours = |index: usize| [-1, 1].map(|offset| curve.index_beside(index, offset));
    let is_maximum = |index: usize| {
        exceeds(cosine[index], precision.round(STRAIGHT_COSINE))
            && !neighbours(index).iter().any(|&other| exceeds(cosine[other], cosine[index]))
    };
    let is_dominant = |&index: &usize| {
        is_maximum(index)
            && !neighbours(index)
                .iter()
                .any(|&other| is_maximum(other) && support[other] > support[index])
    };
    Ok(Approximation::polygon((0..curve.len()).filter(is_dominant).collect()))
}

fn exceeds(a: f64, b: f64) -> bool {
    a > b + ROUNDING_SLACK
}

/// Procedure 8.3, forwards (`way` 1) or backwards (-1). A rising angle is a falling cosine.
fn arm_length(curve: &Polyline<2>, index: usize, way: isize, precision: Precision) -> isize {
    let cosine = |k: isize| precision.cosine(curve.arm(index, way), curve.arm(index, way * k));
    let (mut first, mut second) = (cosine(1), cosine(2));
    for k in 1..longest_arm(curve) {
        let third = cosine(k + 2);
        if exceeds(first, second) && !exceeds(third, second) {
            return k;
        }
        (first, second) = (second, third);
    }
    longest_arm(curve)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example_of_section_8_2_has_arms_of_2_and_4() {
        let mut place = Point::ZERO;
        let points = "112176776770071012122234445555565455453422112".bytes().map(|digit| {
            let here = place;
            place = place + Point::from_chain_code(digit - b'0');
            here
        });
        let figure_8 = Polyline::new(points.collect(), true).unwrap();
        assert_eq!([1, -1].map(|way| arm_length(&figure_8, 40, way, Precision::Single)), [2, 4]);
    }
}
