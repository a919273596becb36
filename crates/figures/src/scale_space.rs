//! Pictures of a scale space: its corners, its map and its tree.

use chordfit_algorithms::scale_space::{Ending, FilterCost, Limb, Line, ScaleSpace};
use chordfit_geometry::{Curve, Point};
use chordfit_report::{Axis, Drawing, Ink, Plot, Series, Style};

/// The most corners that are labelled with their indices.
const MOST_LABELS: usize = 24;

/// The curve with its start ringed and its corners marked. Their indices, where there is room
/// for them, tie it to the map.
pub fn corners(curve: &Curve, space: &ScaleSpace, is_labelled: bool) -> Drawing {
    let mut points: Vec<[f64; 2]> = curve.points().map(|[x, y, _]| [x, y]).collect();
    let count = points.len();
    let mut drawing = Drawing::default();
    drawing.start(points[0]);
    points.extend(curve.is_closed().then_some(points[0]));
    drawing.path(points.clone(), Ink::Input);
    drawing.dots(space.corners().iter().map(|&index| points[index]).collect(), Ink::Fit);
    if is_labelled && space.corners().len() <= MOST_LABELS {
        let distance = |a: [f64; 2], b: [f64; 2]| Point(a).distance(Point(b));
        let size = points.iter().map(|&point| distance(point, points[0])).fold(0.0, f64::max);
        let mut taken: Vec<[f64; 2]> = Vec::new();
        for &index in space.corners() {
            // A label stands on the side that the corner points to.
            let at = points[index];
            let middle = |arm: usize| {
                let [a, b] = [index + count - arm, index + arm].map(|other| points[other % count]);
                [a[0].midpoint(b[0]), a[1].midpoint(b[1])]
            };
            let inside =
                (1..count / 2).map(middle).find(|&middle| distance(at, middle) > size / 50.0);
            let inside = inside.unwrap_or([at[0], at[1] - size]);
            let push = 0.06 * size / distance(at, inside);
            let place = [0, 1].map(|k| at[k] + push * (at[k] - inside[k]));
            let is_clear = |other: [f64; 2]| distance(place, other) > 0.055 * size;
            let mut dots = space.corners().iter().map(|&other| points[other]);
            if dots.all(is_clear) && taken.iter().copied().all(is_clear) {
                drawing.label(place, &index.to_string());
                taken.push(place);
            }
        }
    }
    drawing
}

/// The map: where each line is at each scale. The lines that give corners are bold.
///
/// The horizontal axis shows at least the points from `span[0]` to `span[1]`.
pub fn map(curve: &Curve, space: &ScaleSpace, span: [usize; 2]) -> Plot {
    let mut is_corner = vec![false; space.lines().len()];
    space.limbs().iter().for_each(|limb| is_corner[limb.line] |= limb.is_corner);
    let mut strokes = Vec::new();
    for (line, is_corner) in space.lines().iter().zip(is_corner) {
        // At scale 0 every point has a line, which says nothing.
        if *line.scales().end() == 0 {
            continue;
        }
        let has_no_tree = space.limbs().is_empty();
        let is_bold = is_corner || has_no_tree && space.corners().contains(&line.first_index());
        strokes.extend(split_at_seam(curve, &bends(space, line)).map(|part| (part, is_bold)));
    }
    plot(space, span, strokes)
}

/// The tree, with the limbs that stand for corners in bold. `None` if the method builds none.
pub fn tree(curve: &Curve, space: &ScaleSpace, span: [usize; 2]) -> Option<Plot> {
    FilterCost::of(space)?;
    let (mut strokes, count) = (Vec::new(), curve.point_count());
    for &Limb { index, from, to, parent, is_corner, .. } in space.limbs() {
        let mut path = vec![[index, from], [index, to]];
        if is_corner {
            strokes.push((path.clone(), true));
        }
        if let Some(host) = parent.map(|parent| space.limbs()[parent].index) {
            if crosses_seam(curve, index, host) {
                let [near, far] = if index < host { [0, count - 1] } else { [count - 1, 0] };
                path.push([near, to]);
                strokes.push((vec![[far, to], [host, to]], false));
            } else {
                path.push([host, to]);
            }
        }
        strokes.push((path, false));
    }
    Some(plot(space, span, strokes))
}

/// The places at which a line turns, and the start of the line that it merges into.
fn bends(space: &ScaleSpace, line: &Line) -> Vec<[usize; 2]> {
    let stays =
        line.stays().flat_map(|(index, stay)| [[index, *stay.start()], [index, *stay.end()]]);
    let mut bends: Vec<[usize; 2]> = stays.collect();
    if let Ending::MergesInto(merger) = line.ending() {
        let merger = &space.lines()[merger];
        bends.push([merger.first_index(), *merger.scales().start()]);
    }
    bends.dedup();
    bends
}

fn crosses_seam(curve: &Curve, from: usize, to: usize) -> bool {
    curve.is_closed() && 2 * from.abs_diff(to) > curve.point_count()
}

fn split_at_seam(curve: &Curve, path: &[[usize; 2]]) -> impl Iterator<Item = Vec<[usize; 2]>> {
    path.chunk_by(|a, b| !crosses_seam(curve, a[0], b[0])).map(<[_]>::to_vec)
}

/// Paths of (index, scale), each with whether it is bold.
fn plot(space: &ScaleSpace, span: [usize; 2], mut strokes: Vec<(Vec<[usize; 2]>, bool)>) -> Plot {
    let axis = |label: &str, ends: [usize; 2]| Axis {
        label: label.to_owned(),
        is_whole: true,
        includes: ends.map(|end| end as f64).to_vec(),
        ..Axis::default()
    };
    strokes.sort_by_key(|&(_, is_bold)| is_bold);
    let series = strokes.into_iter().map(|(path, is_bold)| Series {
        label: String::new(),
        points: path.into_iter().map(|place| place.map(|value| value as f64)).collect(),
        style: if is_bold { Style::Bold } else { Style::Thin },
    });
    let axes = [axis("point", span), axis(space.axis(), [0, *space.scales().end()])];
    Plot { axes, series: series.collect() }
}
