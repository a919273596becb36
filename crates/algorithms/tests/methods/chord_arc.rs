//! Chord and arc length, and its stream.

use chordfit_algorithms::chord_arc::ChordArcStream;
use chordfit_datasets::{Generator, Step};
use chordfit_geometry::{Curve, CurveError};
use proptest::prelude::*;

use crate::common::*;

fn knots(curve: &Curve, words: &str) -> Vec<usize> {
    fit("cal", curve, words).knots().to_vec()
}

fn vertices(curve: &Curve, words: &str) -> Vec<[f64; 3]> {
    fit("cal", curve, words).outline(curve).unwrap().vertices
}

fn gap(a: [f64; 3], b: [f64; 3]) -> f64 {
    distance(a, b, b, true)
}

/// Equations 2 to 4 as printed, with `ends(S, C)` for the test.
fn as_printed(curve: &Curve, ends: impl Fn(f64, f64) -> bool) -> Vec<usize> {
    let points: Vec<[f64; 3]> = curve.points().chain(curve.points().take(1)).collect();
    let last = curve.point_count() - usize::from(!curve.is_closed());
    let mut knots = vec![0];
    for index in 1..=last {
        let start = knots[knots.len() - 1];
        let arc = (start..index).map(|k| gap(points[k], points[k + 1])).sum();
        knots.extend(ends(arc, gap(points[start], points[index])).then_some(index - 1));
    }
    knots.extend((!curve.is_closed()).then_some(last));
    knots
}

fn streamed(mut stream: ChordArcStream<3>, curve: &Curve) -> Vec<usize> {
    let mut kept: Vec<_> = curve.points().filter_map(|point| stream.push(point).unwrap()).collect();
    kept.extend(if curve.is_closed() { stream.close() } else { stream.finish() }.unwrap());
    kept.iter().map(|vertex| vertex.index).collect()
}

/// Walks in the plane and in space, on the grid and off it.
fn walks() -> impl Strategy<Value = Curve> {
    let walk = prop_oneof![grid_walks(2, 60), grid_walks(3, 60)];
    (walk, prop::sample::select(vec![0.0, 1e-9, 0.2]))
        .prop_map(|(curve, sigma)| Step::Jitter { sigma, seed: 5 }.apply(&curve).unwrap())
}

#[test]
fn the_scan_is_that_of_equation_4() {
    let helix = Generator::Helix { radius: 20.0, pitch: 9.0, turns: 3.0, points: 400 };
    for curve in [classic("leaf"), classic("chromosome"), helix.generate().unwrap()] {
        for bound in [0.3, 0.9, 1.7, 4.1] {
            let expected = as_printed(&curve, |s, c| (s * s - c * c).sqrt() / 2.0 > bound);
            assert_eq!(knots(&curve, &format!("tolerance={bound}")), expected);
        }
        let expected = as_printed(&curve, |s, c| (s * s / (c * c) - 1.0).sqrt() / 2.0 > 0.25);
        assert_eq!(knots(&curve, "scale-invariant=true"), expected);
    }
}

#[test]
fn the_isosceles_triangle_reaches_the_bound_and_a_tie_is_within_it() {
    let triangle = Curve::open(&[[0.0, 0.0, 0.0], [12.0, 3.0, 4.0], [24.0, 0.0, 0.0]]).unwrap();
    assert_eq!(knots(&triangle, "tolerance=5"), [0, 2]);
    assert_eq!(knots(&triangle, "tolerance=4.999999"), [0, 1, 2]);
}

#[test]
fn a_bound_within_rounding_of_a_point_is_settled_as_the_stream_settles_it() {
    let leaf = classic("leaf");
    // With the slack, this is the bound that a straight step and then a diagonal one reach.
    let tie = ((1.0 + 2.0_f64.sqrt()).powi(2) - 5.0).sqrt() / 2.0 / (1.0 + 1e-9);
    let mut counts = Vec::new();
    for nudge in -40..=40 {
        let tolerance = tie * (1.0 + f64::from(nudge) * f64::EPSILON);
        let batch = knots(&leaf, &format!("tolerance={tolerance}"));
        assert_eq!(batch, streamed(ChordArcStream::new(tolerance).unwrap(), &leaf));
        counts.push(batch.len());
    }
    assert!(counts[0] > counts[80], "the tolerances must straddle the tie");
}

/// S² is 10¹² here and is rounded to 10⁻⁴, but the limit on S² − C² is 4 × 10⁻⁸.
#[test]
fn the_guarantee_survives_a_nearly_straight_run_of_a_million_points() {
    let bowed = |height: f64| {
        let point = |index: u32| {
            let (along, share) = (f64::from(index), f64::from(index) / 1e6);
            let aside = 4.0 * height * share * (1.0 - share);
            [0.36 * along + 0.8 * aside, 0.48 * along - 0.6 * aside, 0.8 * along]
        };
        Curve::open(&(0..=1_000_000).map(point).collect::<Vec<_>>()).unwrap()
    };
    // On a flat parabola of height h the bound is 2h/√3, and h falls with the square of the length.
    for (height, pieces) in [(0.0, 1), (0.8e-4, 1), (1.1e-4, 2), (1e-2, 11)] {
        let curve = bowed(height);
        let fit = fit("cal", &curve, "tolerance=1e-4");
        assert_eq!(fit.knots().len(), pieces + 1, "{height}");
        assert!(fit.errors(&curve).unwrap().max_error <= 1e-4);
        assert_eq!(streamed(ChordArcStream::new(1e-4).unwrap(), &curve), fit.knots());
    }
}

#[test]
fn smoothing_spreads_a_spike_by_the_printed_windows() {
    let point = |x: i32| [f64::from(x), 0.0, f64::from(x == 0)];
    let spike = Curve::open(&(-9..=9).map(point).collect::<Vec<_>>()).unwrap();
    let halves: [&[f64]; 3] =
        [&[0.6827, 0.1586], &[0.4950, 0.2297, 0.0228], &[0.3829, 0.2417, 0.0606, 0.0062]];
    for half in halves {
        let found = vertices(&spike, &format!("tolerance=0 smoothing={}", 2 * half.len() - 1));
        for (x, &weight) in (0..).zip(half) {
            assert!(found.iter().any(|&vertex| gap(vertex, [f64::from(x), 0.0, weight]) < 1e-4));
        }
        assert_eq!([found[0], found[found.len() - 1]], [point(-9), point(9)]);
    }
}

#[test]
fn smoothing_does_not_shift_a_curve_that_is_far_from_the_origin() {
    let far = Step::Translate([5e5, 4e6]).apply(&classic("leaf")).unwrap();
    let pairs = vertices(&classic("leaf"), "smoothing=3").into_iter();
    for ([x, y, _], moved) in pairs.zip(vertices(&far, "smoothing=3")) {
        assert!(gap([x + 5e5, y + 4e6, 0.0], moved) < 1e-6);
    }
}

#[test]
fn merging_undoes_the_cuts_that_pixel_steps_cause() {
    let stairs: Vec<[f64; 2]> = (0..=300).map(|x| [f64::from(x), f64::from(x / 3)]).collect();
    let line = Curve::open(&stairs).unwrap();
    assert!(knots(&line, "").len() > 50);
    assert_eq!(knots(&line, "merge=true"), [0, 300]);
}

#[test]
fn least_squares_takes_the_midpoint_of_the_two_projections() {
    // By symmetry the two pieces' lines are y = 0.3 and x = 9.7, whatever the plane's tilt.
    let flat = [[0.0, 0.0], [5.0, 0.9], [10.0, 0.0], [9.1, 5.0], [10.0, 10.0]];
    let tilt = |[x, y]: [f64; 2]| [x, 0.6 * y, 0.8 * y];
    let found = vertices(&Curve::open(&flat.map(tilt)).unwrap(), "least-squares=true");
    let expected = [[0.0, 0.3], [9.85, 0.15], [9.7, 10.0]].map(tilt);
    assert_eq!(found.len(), 3);
    assert!(found.iter().zip(expected).all(|(&a, b)| gap(a, b) < 1e-9), "{found:?}");
}

#[test]
fn least_squares_no_longer_inscribes_a_circle() {
    let circle = Generator::Ellipse { radii: [100.0; 2], points: 3600 }.generate().unwrap();
    let errors = |words| fit("cal", &circle, words).errors(&circle).unwrap();
    let (plain, refitted) = (errors(""), errors("least-squares=true"));
    // Centring a parabola on its chord leaves a sixth of the ISE and two thirds of the height.
    assert!((refitted.ise / plain.ise - 1.0 / 6.0).abs() < 0.01);
    assert!((refitted.max_error / plain.max_error - 2.0 / 3.0).abs() < 0.02);
}

#[test]
fn a_stream_settles_a_vertex_at_the_next_point_and_outlives_a_bad_one() {
    let mut stream = ChordArcStream::new(0.1).unwrap();
    let mut push = |point| stream.push(point).map(|kept| kept.map(|v| (v.index, v.point)));
    assert_eq!(push([0.0, 0.0]), Ok(Some((0, [0.0, 0.0]))));
    assert_eq!(push([5.0, 0.0]), Ok(None));
    for bad in [f64::NAN, f64::INFINITY, -1e180] {
        assert!(matches!(push([1.0, bad]), Err(CurveError::Coordinate { index: 2, .. })));
    }
    assert_eq!(push([5.0, 5.0]), Ok(Some((1, [5.0, 0.0]))));
    assert_eq!(stream.finish().unwrap().map(|vertex| vertex.index), Some(2));
}

#[test]
fn a_stream_refuses_no_points_and_bad_bounds() {
    assert_eq!(ChordArcStream::<2>::new(1.0).unwrap().finish(), Err(CurveError::Empty));
    assert_eq!(ChordArcStream::<2>::new(1.0).unwrap().close(), Err(CurveError::Empty));
    for bad in [f64::NAN, f64::INFINITY, -1.0] {
        for stream in [ChordArcStream::<2>::new(bad), ChordArcStream::scale_invariant(bad)] {
            assert!(stream.unwrap_err().to_string().contains(&format!("not `{bad}`")));
        }
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_guarantee_holds_in_space(curve in walks(), tolerance in tolerances(), merge: bool) {
        let knots = knots(&curve, &format!("tolerance={tolerance} merge={merge}"));
        prop_assert!(max_error(&curve, &knots) <= tolerance + 1e-8);
    }

    #[test]
    fn no_vertex_is_left_that_merging_could_drop(curve in walks(), tolerance in tolerances()) {
        let merged = knots(&curve, &format!("tolerance={tolerance} merge=true"));
        let ends = usize::from(!curve.is_closed());
        for place in (ends..merged.len() - ends).filter(|_| merged.len() > 3) {
            let fewer = [&merged[..place], &merged[place + 1..]].concat();
            prop_assert!(max_error(&curve, &fewer) > tolerance);
        }
    }

    #[test]
    fn the_stream_gives_the_batch_vertices(curve in walks(), bound in tolerances()) {
        let forms = [
            (ChordArcStream::new(bound), format!("tolerance={bound}")),
            (ChordArcStream::scale_invariant(bound), format!("scale-invariant=true ratio={bound}")),
        ];
        for (stream, words) in forms {
            let (live, batch) = (streamed(stream.unwrap(), &curve), knots(&curve, &words));
            if curve.is_closed() && live.len() < 3 {
                prop_assert!(live.iter().all(|knot| batch.contains(knot)));
            } else {
                prop_assert_eq!(live, batch);
            }
        }
    }

    #[test]
    fn the_scale_invariant_form_ignores_scale(curve in walks(), scale in 1e-6..1e6) {
        let scaled = Step::Scale(scale).apply(&curve).unwrap();
        let words = "scale-invariant=true ratio=0.31";
        let (found, points) = (knots(&curve, words), curve.points().collect::<Vec<_>>());
        prop_assert_eq!(&found, &knots(&scaled, words));
        for pair in found.windows(2).filter(|_| !curve.is_closed()) {
            let (a, b) = (points[pair[0]], points[pair[1]]);
            let within = |&point| distance(point, a, b, true) <= 0.31 * gap(a, b) + 1e-9;
            prop_assert!(points[pair[0]..pair[1]].iter().all(within));
        }
    }
}
