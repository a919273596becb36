//! Distances and error measures against geometry worked out by hand or by dense sampling.
#![allow(clippy::unwrap_used)]

use chordfit_geometry::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 1e-12, "{actual} is not {expected}");
}

fn arc(start: [f64; 2], end: [f64; 2], bulge: f64) -> Arc {
    Arc { chord: Segment::new(Point(start), Point(end)), bulge }
}

#[test]
fn an_overshoot_counts_to_the_segment_but_not_to_the_line() {
    let curve = Curve::open(&[[0.0, 0.0], [2.0, -1.0], [7.0, 4.0], [4.0, 0.0]]).unwrap();
    let errors = Approximation::polygon(vec![0, 3]).errors(&curve).unwrap();
    close(errors.max_error, 5.0);
    close(errors.max_line_error, 4.0);
    close(errors.ise, 17.0);
    close(errors.absolute_error, 5.0);
}

#[test]
fn the_piece_across_a_rings_seam_is_measured() {
    let ring =
        Curve::closed(&[[-2.0, 3.0], [0.0, 6.0], [6.0, 3.0], [0.0, 0.0], [-1.0, 1.0]]).unwrap();
    let errors = Approximation::polygon(vec![1, 2, 3]).errors(&ring).unwrap();
    close(errors.max_error, 2.0);
    close(errors.ise, 5.0);
}

#[test]
fn space_curves_are_measured_in_space() {
    let curve = Curve::open(&[[0.0, 0.0, 0.0], [3.0, 4.0, 5.0], [0.0, 0.0, 9.0]]).unwrap();
    close(Approximation::polygon(vec![0, 2]).errors(&curve).unwrap().max_error, 5.0);
}

#[test]
fn moved_vertices_leave_the_curve_and_their_knots_count_once() {
    let curve = Curve::open(&[[0.0, 0.0], [1.0, 2.0], [2.0, 0.0]]).unwrap();
    let fit =
        Approximation::polygon(vec![0, 2]).with_vertices(&[Point([0.0, 1.0]), Point([2.0, 1.0])]);
    close(fit.errors(&curve).unwrap().ise, 3.0);
    assert_eq!(fit.outline(&curve).unwrap().indices, [None, None]);
}

#[test]
fn a_biarc_is_two_pieces_and_points_count_to_the_nearer() {
    let curve = Curve::open(&[[0.0, 0.0], [1.0, -1.5], [3.0, 1.0], [4.0, 0.0]]).unwrap();
    let biarc = Span::Biarc { join: Point([2.0, 0.0]), bulges: [1.0, -1.0] };
    let fit = Approximation::polygon(vec![0, 3]).with_spans(vec![biarc]);
    close(fit.errors(&curve).unwrap().ise, 0.25);
    let outline = fit.outline(&curve).unwrap();
    assert_eq!(outline.indices, [Some(0), None, Some(3)]);
    assert_eq!(outline.bulges, Some(vec![1.0, -1.0]));
}

#[test]
fn a_nearly_straight_arc_keeps_its_accuracy() {
    close(arc([0.0, 0.0], [2.0, 0.0], 1e-14).distance(Point([1.0, 0.5])), 0.5);
}

#[test]
fn approximations_of_another_curve_are_rejected() {
    let curve = Curve::open(&[[0.0, 0.0], [1.0, 2.0], [2.0, 0.0]]).unwrap();
    for knots in [vec![], vec![0, 3], vec![2, 0], vec![0, 0, 2], vec![1, 2], vec![0, 1]] {
        assert!(Approximation::polygon(knots.clone()).errors(&curve).is_err(), "{knots:?}");
    }
    let no_spans = Approximation::polygon(vec![0, 2]).with_spans(vec![]);
    assert!(no_spans.outline(&curve).is_err());
}

#[test]
fn bad_points_are_named() {
    assert_eq!(Curve::open::<2>(&[]), Err(CurveError::Empty));
    let message = Curve::open(&[[0.0, 0.0], [0.0, -1e180]]).unwrap_err().to_string();
    assert!(message.contains("point 1") && message.contains("-1e180") && message.contains("1e60"));
}

#[test]
fn smoothing_shrinks_a_circle_by_the_gaussians_transform() {
    let step = std::f64::consts::TAU / 100.0;
    let points = (0..100).map(|i| Point::at_angle(f64::from(i) * step)).collect();
    let smoothed = convolve(&Polyline::new(points, true).unwrap(), &gaussian_kernel(3.0));
    let expected = (-0.5 * (3.0 * step).powi(2)).exp();
    assert!(smoothed.iter().all(|point| (point.length() - expected).abs() < 1e-3));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn arc_distance_equals_dense_sampling(
        from in -3.0..3.0f64, sweep in -6.2..6.2f64, x in -4.0..4.0f64, y in -4.0..4.0f64,
    ) {
        let on_circle = |share: f64| {
            let angle = from + share * sweep;
            [1.0 + 2.0 * angle.cos(), 2.0 * angle.sin()]
        };
        let arc = arc(on_circle(0.0), on_circle(1.0), (sweep / 4.0).tan());
        let samples = (0..=4000).map(|i| on_circle(f64::from(i) / 4000.0));
        let sampled = samples.map(|p| (p[0] - x).hypot(p[1] - y)).fold(f64::MAX, f64::min);
        prop_assert!((arc.distance(Point([x, y])) - sampled).abs() < 2e-3);
        prop_assert!(arc.point_at(0.3).distance(Point(on_circle(0.3))) < 1e-9);
        prop_assert!((arc.radius() - 2.0).abs() < 1e-6);
    }
}
