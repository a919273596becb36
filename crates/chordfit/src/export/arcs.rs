//! Arcs cut into smaller pieces.

use chordfit_geometry::{Arc, Segment};

/// The arc cut at its middle.
pub(super) fn halves(arc: Arc) -> [Arc; 2] {
    let Segment { start, end } = arc.chord;
    let middle = (start + end) * 0.5 - (end - start).perpendicular() * (arc.bulge / 2.0);
    let bulge = arc.bulge / (1.0 + (1.0 + arc.bulge * arc.bulge).sqrt());
    [Segment::new(start, middle), Segment::new(middle, end)].map(|chord| Arc { chord, bulge })
}

/// How many chords replace `arc` if they may sag by `sag`, but no more than `most`, and how far
/// that many do sag at worst.
pub(super) fn chord_count(arc: Arc, sag: f64, most: u32) -> (u32, f64) {
    if arc.bulge == 0.0 {
        return (1, 0.0);
    }
    // One of n chords sags by r (1 - cos(sweep / 2n)), which is less than r sweep² / 8n².
    let single = arc.radius() * arc.sweep() * arc.sweep() / 8.0;
    let count = ((single / sag).sqrt().ceil() as u32).clamp(1, most);
    (count, single / (f64::from(count) * f64::from(count)))
}
