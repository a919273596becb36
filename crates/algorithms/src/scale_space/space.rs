//! All that a detector finds.

use std::ops::RangeInclusive;

use chordfit_geometry::{Approximation, Polyline};

use super::{FilterCost, Limb, Line};

/// A curve's scale-space map, its tree, and the corners read from them.
///
/// Positions are indices of the curve's points. Scales are whole numbers in the method's own unit.
#[derive(Clone, Debug, PartialEq)]
pub struct ScaleSpace {
    pub(super) axis: &'static str,
    pub(super) scales: RangeInclusive<usize>,
    pub(super) variances: Vec<f64>,
    pub(super) lines: Vec<Line>,
    pub(super) limbs: Vec<Limb>,
    pub(super) corners: Vec<usize>,
    pub(super) filter_cost: Option<FilterCost>,
}

impl ScaleSpace {
    /// What the scale counts, as a label for its axis.
    pub fn axis(&self) -> &'static str {
        self.axis
    }

    /// The scales of the map. There are none if the curve is shorter than the narrowest window.
    pub fn scales(&self) -> RangeInclusive<usize> {
        self.scales.clone()
    }

    /// The variance of the smoothing at `scale`, in squared steps: a unit that all kernels share.
    /// It is `None` outside [`Self::scales`], and from a method that does not smooth.
    pub fn variance_at(&self, scale: usize) -> Option<f64> {
        self.variances.get(scale.checked_sub(*self.scales.start())?).copied()
    }

    /// The lines of the map, in the order of the scales at which they begin.
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// The limbs of the tree, each after its parent. `ray-counter-scale` builds no tree.
    pub fn limbs(&self) -> &[Limb] {
        &self.limbs
    }

    /// The corners, ascending. Unlike the vertices of a fit, they do not include an
    /// open curve's ends, and a ring may have fewer than three.
    pub fn corners(&self) -> &[usize] {
        &self.corners
    }

    /// The polygon through the corners, and the ends of an open curve.
    pub(crate) fn into_polygon(self, curve: &Polyline<2>) -> Approximation {
        let mut knots = self.corners;
        if !curve.is_closed() {
            knots.insert(0, 0);
            knots.push(curve.end());
        }
        Approximation::polygon(knots)
    }
}

impl FilterCost {
    /// What the smoothing took, or `None` from a method that does not smooth.
    pub fn of(space: &ScaleSpace) -> Option<Self> {
        space.filter_cost
    }
}
