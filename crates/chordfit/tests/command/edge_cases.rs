//! Faults that users have reported against other tools, from the file to the printed result.
//!
//! The methods' own tests repeat the geometric ones for every method that guarantees a tolerance,
//! with the very long curves. The readers' tests have the images, and `gcode` has the arcs.

use std::f64::consts::TAU;

use serde_json::{Value, json};

use crate::common::*;

/// The first curve of the result.
fn fitted(table: &str, flags: &str) -> Value {
    let desk = Desk::new();
    desk.put("curve.csv", table.replace(' ', "\n"));
    desk.json(&format!("fit curve.csv {flags}"))["curves"][0].clone()
}

fn refusal(table: &str, flags: &str) -> String {
    let desk = Desk::new();
    desk.put("curve.csv", table.replace(' ', "\n"));
    desk.refused(&format!("fit curve.csv {flags}")).messages
}

#[test]
fn overshoots_stay_collinear_points_go_and_rings_do_not_collapse() {
    for method in chordfit::methods().filter(|method| method.guarantees_tolerance) {
        let indices =
            |table, flags| fitted(table, &format!("-m {} {flags}", method.id))["indices"].clone();
        assert_eq!(indices("0,0 12,0 4,0", "-t 1"), json!([0, 1, 2]), "{}", method.id);
        // The methods' own tests say which of them must drop the middle point.
        let line = chordfit::Curve::open(&[[2.0, 7.0], [3.0, 7.0], [9.0, 7.0]]).unwrap();
        let settings = chordfit::Settings::new().with("tolerance", 0.0);
        let direct = chordfit::Fit::new(&line, method.id, &settings).unwrap();
        assert_eq!(indices("2,7 3,7 9,7", "-t 0"), json!(direct.indices()), "{}", method.id);
        let fewest = if method.family == chordfit::Family::Arcs { 2 } else { 3 };
        assert!(indices("0,0 2,0 2,2 0,2", "-t 50 --closed").as_array().unwrap().len() >= fewest);
    }
    assert_eq!(fitted("2,7 3,7 9,7", "-t 0")["indices"], json!([0, 2]));
}

#[test]
fn a_start_in_mid_edge_is_no_corner() {
    let mut ring = ["0,3", "0,0", "6,0", "6,6", "0,6"];
    for turn in 0..10 {
        if turn == 5 {
            ring.reverse();
        }
        ring.rotate_left(1);
        let vertices = fitted(&ring.join(" "), "-t 0 --closed")["vertices"].clone();
        let vertices = vertices.as_array().unwrap();
        assert!(vertices.len() == 4 && !vertices.contains(&json!([0, 3])), "{ring:?}");
    }
}

#[test]
fn a_rectangle_walked_50_000_times_gets_an_answer() {
    let curve = fitted(&"0,0 8,0 8,5 0,5 ".repeat(50_000), "-t 1");
    assert_eq!(curve["indices"].as_array().unwrap().len(), 200_000);
}

#[test]
fn too_few_points_give_a_message_or_that_point() {
    assert_has(&refusal("", ""), "curve.csv: there are no points");
    for table in ["3,4".to_owned(), "3,4 ".repeat(10)] {
        assert_eq!(fitted(&table, "")["vertices"], json!([[3, 4]]));
    }
}

#[test]
fn bad_numbers_are_named() {
    assert_has(&refusal("0,0 1,NaN", ""), "line 2: \"NaN\"");
    assert_has(&refusal("x,y 0,0 inf,1", ""), "line 3: \"inf\"");
    assert_has(&refusal("0,-1e180 0,0 5,0", "-t 2"), "between -1e60 and 1e60");
    for value in ["NaN", "inf", "-1"] {
        assert_has(&refusal("0,0 1,1", &format!("--tolerance {value}")), &format!("not `{value}`"));
    }
    assert_has(&refusal("0,0 1,1", "--units-per-pixel -2"), "not -2");
}

#[test]
fn far_from_the_origin_the_vertices_and_the_drawing_are_the_same() {
    let desk = Desk::new();
    let leaf = chordfit::read_chain(&desk.get("leaf.chain"), chordfit::Ends::Open).unwrap();
    desk.put_points(
        "far.csv",
        &leaf.points().map(|[x, y, _]| [x + 5e5, y + 4e6]).collect::<Vec<_>>(),
    );
    let indices = |file| desk.json(&format!("fit {file}"))["curves"][0]["indices"].clone();
    assert_eq!(indices("far.csv"), indices("leaf.chain"));
    let svg = desk.run("fit far.csv -f svg").out;
    assert_has(&svg, "data-origin=\"499");
    assert!(
        crate::read_back::pieces("svg", &svg).iter().all(|p| p.to[0].abs().max(p.to[1]) < 99.0)
    );
}

#[test]
fn arcs_follow_the_curve_and_not_just_its_points() {
    let square = fitted("0,0 40,0 40,40 0,40", "-m optimal-arcs -t 0.1 --closed");
    assert_eq!(square["bulges"], json!([0, 0, 0, 0]));

    let angles = (0..720).map(|step| TAU * f64::from(step) / 720.0);
    let circle: String =
        angles.map(|a| format!("{},{} ", 50.0 * a.cos(), 50.0 * a.sin())).collect();
    let bulges = fitted(&circle, "-m optimal-arcs -t 0.05 --closed")["bulges"].clone();
    let bulges: Vec<f64> = serde_json::from_value(bulges).unwrap();
    assert!(bulges.len() == 2 && bulges.iter().all(|&bulge| bulge > 0.4), "{bulges:?}");
}

#[test]
fn thin_parts_are_fitted_and_specks_are_left_out_aloud() {
    let desk = Desk::new();
    desk.put("dot.pbm", "P1 3 3 000 010 000");
    desk.put("line.pbm", "P1 9 5 000000000 010000000 000000000 001111100 000000000");
    assert_eq!(desk.json("fit dot.pbm")["curves"][0]["vertices"], json!([[1, 1]]));
    assert_has(&desk.run("fit line.pbm").messages, "1 speck");
    assert_eq!(desk.json("fit line.pbm")["curves"][0]["point_count"], 8);
    assert_eq!(desk.json("fit line.pbm --min-points 1")["curves"][1]["point_count"], 8);
}

#[test]
fn a_new_crossing_is_warned_of() {
    let desk = Desk::new();
    desk.put("spike.csv", "0,0\n5,-0.9\n10,0\n10,9\n5,9\n5,-0.5\n4,9");
    assert_has(&desk.run("fit spike.csv -t 1").messages, "crosses itself");
    assert_eq!(desk.run("fit spike.csv -t 0.1").messages, "");
    desk.put("eight.chain", std::fs::read(dataset("classic/figure-8.chain")).unwrap());
    assert_eq!(desk.run("fit eight.chain -t 1").messages, "");
}
