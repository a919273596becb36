//! Numbers for what a paper says of a scale-space map. All are blank for a method without one.

use chordfit_algorithms::scale_space::{Beginning, Ending, FilterCost, Line, ScaleSpace};
use chordfit_geometry::{Curve, with_polyline};

use super::{Measured, Subject};
use crate::statistics::mean;

impl Subject<'_> {
    fn scale_space(&self) -> Option<&ScaleSpace> {
        self.space.get_or_init(|| self.scale_space_of(&self.input.curve)).as_ref()
    }

    fn scale_space_of(&self, curve: &Curve) -> Option<ScaleSpace> {
        self.solver.method()?.scale_space(curve, self.settings).ok()
    }
}

/// Something that is read from the subject's scale space.
pub fn of(fit: &Subject, read: impl Fn(&ScaleSpace) -> Option<usize>) -> Measured {
    Ok(fit.scale_space().and_then(read).map(|value| value as f64))
}

/// The lines that rise above scale 0, at which every point has one.
fn lines(space: &ScaleSpace) -> impl DoubleEndedIterator<Item = &Line> {
    space.lines().iter().filter(|line| *line.scales().end() > 0)
}

/// The lines that are there from the finest scale, in their order along the curve.
fn finest(space: &ScaleSpace) -> impl DoubleEndedIterator<Item = &Line> {
    lines(space).filter(|line| line.beginning() == Beginning::Finest)
}

pub fn beginning(fit: &Subject, beginning: Beginning) -> Measured {
    of(fit, |space| Some(lines(space).filter(|line| line.beginning() == beginning).count()))
}

pub fn ending(fit: &Subject, ending: Ending) -> Measured {
    of(fit, |space| Some(lines(space).filter(|line| line.ending() == ending).count()))
}

/// The number of scales that have more lines than the scale before.
pub fn rises(space: &ScaleSpace) -> Option<usize> {
    let present =
        |scale| space.lines().iter().filter(|line| line.scales().contains(&scale)).count();
    let counts: Vec<usize> = space.scales().map(present).collect();
    Some(counts.windows(2).filter(|pair| pair[1] > pair[0]).count())
}

/// The scale from which no line begins or ends.
pub fn settling(space: &ScaleSpace) -> Option<usize> {
    let change = |line: &Line| match line.ending() {
        Ending::Persists => *line.scales().start(),
        _ => line.scales().end() + 1,
    };
    space.lines().iter().map(change).max()
}

pub fn first_top(space: &ScaleSpace) -> Option<usize> {
    Some(*finest(space).next()?.scales().end())
}

pub fn last_top(space: &ScaleSpace) -> Option<usize> {
    Some(*finest(space).next_back()?.scales().end())
}

/// The number of times that lines which begin so move to another point.
pub fn moves(fit: &Subject, beginning: Beginning) -> Measured {
    of(fit, |space| {
        let chosen = lines(space).filter(|line| line.beginning() == beginning);
        chosen.map(|line| line.stays().count() - 1).reduce(|a, b| a + b)
    })
}

/// If the map begins with two lines, the points between them at each scale that has both.
fn gaps(space: &ScaleSpace) -> Option<Vec<usize>> {
    let [first, last] = finest(space).collect::<Vec<_>>()[..] else { return None };
    Some(first.track().zip(last.track()).map(|(a, b)| a.0.abs_diff(b.0)).collect())
}

/// How much the least gap between two lines is below the first.
pub fn approach(space: &ScaleSpace) -> Option<usize> {
    gaps(space).and_then(|gaps| Some(gaps.first()? - gaps.iter().min()?))
}

/// How much the last gap between two lines is above the least.
pub fn retreat(space: &ScaleSpace) -> Option<usize> {
    gaps(space).and_then(|gaps| Some(gaps.last()? - gaps.iter().min()?))
}

/// The number of lines that begin exactly at a known corner.
pub fn at_corners(fit: &Subject) -> Measured {
    let points: Vec<[f64; 2]> = fit.input.curve.points().map(|[x, y, _]| [x, y]).collect();
    let is_at_corner = |line: &&Line| fit.input.corners.contains(&points[line.first_index()]);
    of(fit, |space| Some(finest(space).filter(is_at_corner).count()))
}

pub fn variance(fit: &Subject) -> Measured {
    Ok(fit.scale_space().and_then(|space| space.variance_at(*space.scales().end())))
}

/// One of the costs of smoothing, unless a short cut has made it less than the published method's.
pub fn cost(fit: &Subject, pick: fn(FilterCost) -> u64) -> Measured {
    of(fit, |space| FilterCost::of(space).filter(|cost| !cost.shortened).map(|c| pick(c) as usize))
}

/// The mean number of points from each corner to the nearest that the method finds without the
/// run's own steps, which must keep the number of points.
pub fn shift(fit: &Subject) -> Measured {
    let (curve, size) = (&fit.input.curve, fit.input.curve.point_count());
    let plain = fit.plain.filter(|plain| plain.curve.point_count() == size);
    let before = plain.and_then(|plain| fit.scale_space_of(&plain.curve));
    let (Some(before), Some(after)) = (before, fit.scale_space()) else { return Ok(None) };
    let apart = |a: usize, b: usize| with_polyline!(curve, curve => curve.offset(a, b).abs());
    let nearest = |&corner: &usize| before.corners().iter().map(|&old| apart(corner, old)).min();
    Ok(mean(&after.corners().iter().filter_map(nearest).map(|d| d as f64).collect::<Vec<_>>()))
}
